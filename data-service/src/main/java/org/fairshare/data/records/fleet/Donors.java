package org.fairshare.data.records.fleet;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.fairshare.data.records.agencies.Agencies;
import org.fairshare.data.records.editing.PlaceUse;
import org.fairshare.data.records.editing.RecordKind;
import org.fairshare.data.records.places.Branches;
import org.fairshare.data.records.settings.DeliverySettings;
import org.fairshare.domain.hours.Hours;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.scenario.Site;

@Singleton
public class Donors extends RecordKind<DonorDetails, StoredDonor> implements PlaceUse {
  public static final int MOST = 2_000;

  private static final Range POUNDS = new Range("pounds", 1, 100_000);

  private final Branches branches;

  Donors(Branches branches) {
    this.branches = branches;
  }

  @Override
  public String name() {
    return "donors";
  }

  @Override
  public Optional<String> useOf(String bank, String placeId) {
    return PlaceUse.counted(count("bank = ?1 and details.branch = ?2", bank, placeId), name());
  }

  @Override
  protected StoredDonor newRecord() {
    return new StoredDonor();
  }

  @Override
  protected String newId(String bank, Fields body) {
    return chosenId(bank, body.text("id", Format.ID), MOST);
  }

  @Override
  protected DonorDetails read(String bank, String id, Fields body) {
    Site site = Site.read(id, body);
    return new DonorDetails(
        site.name(),
        body.optionalText("address", Format.TEXT).orElse(null),
        body.optionalText("zip", Agencies.ZIP).orElse(null),
        site.latitude(),
        site.longitude(),
        branches.readReference(bank, body, "branch").orElse(null),
        body.optionalText("hours", Hours.FORMAT).orElse(null),
        body.has("pounds") ? body.number("pounds", POUNDS) : null,
        body.has("cold") ? body.flag("cold", false) : null,
        body.has("minutes") ? body.number("minutes", DeliverySettings.MINUTES) : null,
        body.optionalText("contact", Format.TEXT).orElse(null),
        body.optionalText("notes", Format.LONG_TEXT).orElse(null));
  }
}
