package org.fairshare.data.records.ledger;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.fairshare.data.records.places.Branches;
import org.fairshare.data.records.places.Counties;
import org.fairshare.data.records.places.Sources;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.scenario.FoodType;

@Singleton
public class Donations extends EntryKind<DonationDetails, StoredDonation> {
  private final Counties counties;
  private final Sources sources;
  private final Branches branches;

  Donations(Counties counties, Sources sources, Branches branches) {
    this.counties = counties;
    this.sources = sources;
    this.branches = branches;
  }

  @Override
  public String name() {
    return "donations";
  }

  @Override
  protected StoredDonation newRecord() {
    return new StoredDonation();
  }

  @Override
  String namesPlace() {
    return "? in (details.county, details.source, details.branch)";
  }

  @Override
  protected DonationDetails read(String bank, String id, Fields body) {
    Optional<String> county = counties.readReference(bank, body, "county");
    Optional<String> source = sources.readReference(bank, body, "source");
    if (county.isPresent() == source.isPresent()) {
      body.reject(
          "county",
          county.isPresent() ? "is given beside a source" : "is missing",
          "Say where the donation waits: in one county, or at one source.");
    }
    return new DonationDetails(
        body.text("date", Format.DATE),
        county.orElse(null),
        source.orElse(null),
        body.text("foodType", FoodType.FORMAT),
        readPounds(body),
        body.optionalText("status", DonationStatus.FORMAT).orElse(DonationStatus.RECEIVED),
        branches.readReference(bank, body, "branch").orElse(null),
        body.optionalText("donor", Format.TEXT).orElse(null),
        body.optionalText("entryNo", Format.TEXT).orElse(null));
  }
}
