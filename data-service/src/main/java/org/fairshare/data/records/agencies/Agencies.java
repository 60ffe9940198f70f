package org.fairshare.data.records.agencies;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairshare.atlas.Coordinates;
import org.fairshare.atlas.UsAtlas;
import org.fairshare.atlas.UsCounty;
import org.fairshare.data.core.outbox.Outbox;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.records.editing.Edit;
import org.fairshare.data.records.editing.RecordKind;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.editing.TextFormat;
import org.fairshare.data.records.places.Counties;
import org.fairshare.domain.Json;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.scenario.Site;
import org.jspecify.annotations.Nullable;

@Singleton
public class Agencies extends RecordKind<AgencyDetails, StoredAgency> {
  public static final int MOST = 10_000;
  public static final String HOW_TO_PLACE =
      "Give coordinates, or the ZIP code of a street address. The pounds are planned all the same.";

  private final Counties counties;
  private final Outbox outbox;

  Agencies(Counties counties, Outbox outbox) {
    super("agencies", AgencyDetails.class, StoredAgency::new);
    this.counties = counties;
    this.outbox = outbox;
  }

  @Override
  public List<Stored<AgencyDetails>> all(String bank) {
    return allAsValues(bank);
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
  public AgencyDetails concealed(AgencyDetails agency) {
    return agency.confidential()
        ? Json.read(Json.write(Json.tree(agency).remove(Confidential.FIELDS)), AgencyDetails.class)
        : agency;
  }

  @Override
  protected List<String> concealedInHistory(String bank, String id) {
    boolean isHidden =
        Sql.exists(
            "select from change where bank = ?1 and record_id = ?2 and "
                + Confidential.IS_HIDDEN_CHANGE,
            bank,
            id);
    return isHidden ? Confidential.FIELDS : List.of();
  }

  @Override
  protected List<Problem> doubts(String bank, String id, AgencyDetails agency) {
    Stream<Problem> ofItsPlace =
        new ServiceArea(counties.sites(bank))
            .doubtsAbout(agency).stream()
                .map(doubt -> new Problem("id", id, doubt.message(), doubt.fix()));
    Problem unplaced =
        new Problem("id", id, "has no position, so no truck can be sent to it", HOW_TO_PLACE);
    return Stream.concat(ofItsPlace, Stream.of(unplaced).filter(any -> agency.lacksAPosition()))
        .toList();
  }

  @Override
  protected String newId(String bank, Fields body) {
    String id = body.text("id", Format.ID);
    // The same name under the same id in another letter case is the same agency.
    return chosenId(
        bank,
        Sql.find(
                String.class,
                "select id from agency where bank = ?1 and lower(id) = lower(?2) and lower(name) ="
                    + " lower(?3)",
                bank,
                id,
                body.optionalText("name", Format.TEXT).orElse(id))
            .orElse(id),
        MOST);
  }

  @Override
  protected AgencyDetails read(String bank, String id, Fields body) {
    Site site = Site.read(id, body);
    Optional<AgencyDetails> stored = lookUp(bank, id).map(StoredAgency::details);
    AgencyLocation where = readLocation(stored, site, body);
    return reader(bank, id, body, "county")
        .with("name", site.name())
        .with("county", readCounty(bank, where, body))
        .with("latitude", where.position().map(Coordinates::latitude).orElse(null))
        .with("longitude", where.position().map(Coordinates::longitude).orElse(null))
        .with("approximate", where.isApproximate())
        .read();
  }

  /** An agency that sat at the center of its old ZIP code moves to that of its new one. */
  private static AgencyLocation readLocation(
      Optional<AgencyDetails> stored, Site site, Fields body) {

    Optional<Coordinates> oldCenter =
        stored.filter(AgencyDetails::approximate).flatMap(AgencyDetails::position);
    return new AgencyLocation(
        Coordinates.of(site.latitude(), site.longitude())
            .filter(point -> !oldCenter.equals(Optional.of(point))),
        body.optionalText("zip", TextFormat.ZIP.format()).orElse(null));
  }

  private String readCounty(String bank, AgencyLocation where, Fields body) {
    Optional<String> stated = body.optionalText("county", Format.ID);
    if (stated.isPresent() && UsAtlas.county(stated.get()).isEmpty()) {
      counties.readReference(bank, body, "county");
    }
    Optional<String> county =
        stated
            .or(() -> where.county().map(UsCounty::fips))
            .map(found -> counties.countyFor(bank, found, where::positionInACounty))
            .or(() -> counties.only(bank));
    if (county.isEmpty()) {
      body.reject(
          "county",
          "is missing, and no coordinates or ZIP code tell it",
          "Give the agency's county, its coordinates or its ZIP code.");
    }
    return county.orElse("");
  }
}
