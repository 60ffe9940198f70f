package org.fairshare.data.records.agencies;

import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.fairshare.atlas.Coordinates;
import org.fairshare.atlas.UsAtlas;
import org.fairshare.atlas.UsCounty;
import org.fairshare.atlas.ZipCodes;
import org.fairshare.data.core.outbox.Outbox;
import org.fairshare.data.records.editing.ByFoodType;
import org.fairshare.data.records.editing.Edit;
import org.fairshare.data.records.editing.PlaceUse;
import org.fairshare.data.records.editing.RecordKind;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.places.Branches;
import org.fairshare.data.records.places.Counties;
import org.fairshare.data.records.settings.DeliverySettings;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Json;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.scenario.Site;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.jspecify.annotations.Nullable;

@Singleton
public class Agencies extends RecordKind<AgencyDetails, StoredAgency> implements PlaceUse {
  public static final int MOST = 10_000;

  private static final Range PEOPLE = new Range("a number of people", 0, 1e8);
  private static final Range VISITS = new Range("visits a month", 0, 62);

  public static final Format<String> ZIP =
      new Format<>(ZipCodes::codeIn, "Give a US ZIP code, like 27601.", "");

  private final Counties counties;
  private final Branches branches;
  private final Instance<AgencyUse> users;
  private final Outbox outbox;

  Agencies(Counties counties, Branches branches, Instance<AgencyUse> users, Outbox outbox) {
    this.counties = counties;
    this.branches = branches;
    this.users = users;
    this.outbox = outbox;
  }

  @Override
  public String name() {
    return "agencies";
  }

  public static Refusal tooMany() {
    return new Refusal(
        ErrorCode.TOO_LARGE,
        "A food bank may have "
            + Figures.number(MOST)
            + " agencies at most. Delete those that it never served.");
  }

  @Override
  public List<Stored<AgencyDetails>> all(String bank) {
    return allAsValues(bank, AgencyDetails.class);
  }

  /** Tells the report service of an agency, or with no details, that it is gone. */
  public void publish(String bank, long revision, String id, @Nullable AgencyDetails agency) {
    outbox.add(
        agency == null
            ? new Fact.AgencyDescribed(bank, id, revision, id, null, null, false)
            : new Fact.AgencyDescribed(
                bank,
                id,
                revision,
                agency.name(),
                agency.county(),
                agency.peopleServed(),
                agency.active()));
  }

  @Override
  protected void changed(
      Edit edit, String id, @Nullable AgencyDetails before, @Nullable AgencyDetails after) {
    publish(edit.bank(), edit.revision(), id, after);
  }

  @Override
  public Optional<String> useOf(String bank, String placeId) {
    return PlaceUse.counted(
        count("bank = ?1 and ?2 in (details.county, details.branch)", bank, placeId), name());
  }

  @Override
  public AgencyDetails concealed(AgencyDetails agency) {
    return agency.confidential()
        ? Json.read(Json.write(Json.tree(agency).remove(Confidential.FIELDS)), AgencyDetails.class)
        : agency;
  }

  @Override
  protected List<String> concealedInHistory(String bank, String id) {
    boolean isHidden =
        getSession()
            .createNativeQuery(
                "select exists (select from change where bank = ?1 and record_id = ?2 and "
                    + Confidential.IS_HIDDEN_CHANGE
                    + ")",
                Boolean.class)
            .setParameter(1, bank)
            .setParameter(2, id)
            .getSingleResult();
    return isHidden ? Confidential.FIELDS : List.of();
  }

  @Override
  protected List<Problem> doubts(String bank, String id, AgencyDetails agency) {
    return new ServiceArea(counties.sites(bank))
        .doubtsAbout(agency).stream()
            .map(doubt -> new Problem("id", id, doubt.message(), doubt.fix()))
            .toList();
  }

  @Override
  protected StoredAgency newRecord() {
    return new StoredAgency();
  }

  @Override
  protected String newId(String bank, Fields body) {
    String id = body.text("id", Format.ID);
    if (lookUp(bank, id).isPresent()) {
      throw new Refusal(
          ErrorCode.ALREADY_EXISTS,
          new Problem(
              "id",
              id,
              "is taken by another agency",
              "Choose another id, or change that record with PUT."));
    }
    if (count("bank", bank) >= MOST) {
      throw tooMany();
    }
    return id;
  }

  @Override
  protected List<String> uses(String bank, String id) {
    return users.stream().flatMap(user -> user.useOfAgency(bank, id).stream()).toList();
  }

  @Override
  protected AgencyDetails read(String bank, String id, Fields body) {
    Site site = Site.read(id, body);
    Optional<AgencyDetails> stored = lookUp(bank, id).map(StoredAgency::details);
    AgencyLocation where = readLocation(stored, site, body);
    return new AgencyDetails(
        site.name(),
        readCounty(bank, where, body),
        body.optionalText("address", Format.TEXT).orElse(null),
        body.optionalText("city", Format.TEXT).orElse(null),
        where.zip(),
        where.position().map(Coordinates::latitude).orElse(null),
        where.position().map(Coordinates::longitude).orElse(null),
        where.isApproximate(),
        body.has("peopleServed") ? body.number("peopleServed", PEOPLE) : null,
        ByFoodType.read(body.object("capacity"), Range.POUNDS),
        body.optionalText("receives", Receives.FORMAT).orElse(null),
        body.has("visitsPerMonth") ? (int) body.wholeNumber("visitsPerMonth", VISITS) : null,
        body.has("minutes") ? body.number("minutes", DeliverySettings.MINUTES) : null,
        body.optionalText("hours", Format.LONG_TEXT).orElse(null),
        branches.readReference(bank, body, "branch").orElse(null),
        body.optionalText("contact", Format.TEXT).orElse(null),
        body.optionalText("notes", Format.LONG_TEXT).orElse(null),
        body.flag("active", true),
        body.flag("confidential", false),
        readType(stored, body).orElse(null));
  }

  /** A program that does not know the field must not wipe it when it changes an agency. */
  private static Optional<String> readType(Optional<AgencyDetails> stored, Fields body) {
    return body.mentions("type")
        ? body.optionalText("type", Format.TEXT)
        : stored.map(AgencyDetails::type);
  }

  /** An agency that sat at the center of its old ZIP code moves to that of its new one. */
  private static AgencyLocation readLocation(
      Optional<AgencyDetails> stored, Site site, Fields body) {
    body.ignore("approximate");
    Optional<Coordinates> oldCenter =
        stored.filter(AgencyDetails::approximate).flatMap(AgencyDetails::position);
    return new AgencyLocation(
        Coordinates.of(site.latitude(), site.longitude())
            .filter(point -> !oldCenter.equals(Optional.of(point))),
        body.optionalText("zip", ZIP).orElse(null));
  }

  private String readCounty(String bank, AgencyLocation where, Fields body) {
    Optional<String> stated = body.optionalText("county", Format.ID);
    if (stated.isPresent() && UsAtlas.county(stated.get()).isEmpty()) {
      counties.readReference(bank, body, "county");
    }
    Optional<String> county =
        stated.or(() -> where.county().map(UsCounty::fips)).or(() -> counties.only(bank));
    if (county.isEmpty()) {
      body.reject(
          "county",
          "is missing, and no coordinates or ZIP code tell it",
          "Give the agency's county, its coordinates or its ZIP code.");
    }
    return county.orElse("");
  }
}
