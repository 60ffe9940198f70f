package org.fairshare.data.records.places;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.fairshare.atlas.Coordinates;
import org.fairshare.atlas.CountyLocator;
import org.fairshare.atlas.OwnCounties;
import org.fairshare.atlas.PlaceIndex;
import org.fairshare.atlas.RetiredCounty;
import org.fairshare.atlas.UsAtlas;
import org.fairshare.atlas.UsCounty;
import org.fairshare.data.core.outbox.Outbox;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.records.editing.Edit;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.scenario.Site;
import org.jspecify.annotations.Nullable;

@Singleton
public class Counties extends PlaceKind<CountyDetails, StoredCounty> {
  /** A new county has no {@code before}, and a deleted one no {@code after}. */
  public record Changed(
      Edit edit, String id, @Nullable CountyDetails before, @Nullable CountyDetails after) {}

  private static final String FOOD_INSECURITY = "foodInsecurity";

  /** The Census puts the points of some coastal counties well out at sea. */
  private static final double MOST_MILES_OUTSIDE = 100;

  private static final Range PEOPLE = new Range("a number of people", 0, 1e8);
  private static final Pattern YEAR = Pattern.compile("(19|2\\d)\\d\\d");
  private static final Format<String> STATE =
      new Format<>(UsAtlas::state, "Give a state's name or postal code, like NC.", "");

  private final Outbox outbox;
  private final Event<Changed> changes;

  Counties(Outbox outbox, Event<Changed> changes) {
    super("counties", CountyDetails.class, StoredCounty::new);
    this.outbox = outbox;
    this.changes = changes;
  }

  /** Tells the report service of a county, or with no details, that it is gone. */
  public void publish(String bank, long revision, String id, @Nullable CountyDetails county) {
    outbox.add(
        county == null
            ? new Fact.CountyDescribed(bank, id, revision, id, null)
            : new Fact.CountyDescribed(bank, id, revision, county.name(), county.need()));
  }

  /** As {@link OwnCounties#countyFor}. It reads no record for a county that never changed. */
  public String countyFor(String bank, String county, Supplier<Optional<Coordinates>> position) {
    return RetiredCounty.overlapping(county).isEmpty()
        ? county
        : ownOf(bank).countyFor(county, position.get());
  }

  @Override
  protected List<Problem> doubts(String bank, String id, CountyDetails county) {
    List<Problem> doubts = new ArrayList<>(super.doubts(bank, id, county));
    if (!RetiredCounty.overlapping(id).isEmpty()) {
      CountyOverlap.find(id, ownOf(bank))
          .ifPresent(
              overlap -> doubts.add(new Problem("id", id, overlap.message(), CountyOverlap.FIX)));
    }
    return doubts;
  }

  private OwnCounties ownOf(String bank) {
    return new OwnCounties(
        Sql.select(String.class, "select id from StoredCounty where bank = ?1", bank));
  }

  @Override
  protected void changed(
      Edit edit, String id, @Nullable CountyDetails before, @Nullable CountyDetails after) {
    publish(edit.bank(), edit.revision(), id, after);
    changes.fire(new Changed(edit, id, before, after));
  }

  /** A US county can be given by name and state in place of its FIPS code. */
  @Override
  protected String readId(Fields body) {
    if (body.has("id") || !body.has("state")) {
      return super.readId(body);
    }
    String state = body.text("state", STATE);
    List<Site> named = PlaceIndex.unitedStates().find(body.text("name", Format.TEXT), state);
    if (named.size() != 1 && !state.isEmpty()) {
      body.reject(
          "name",
          named.isEmpty()
              ? "is not a county of " + state
              : "could be " + PlaceIndex.describe(named),
          "Check it, or give the FIPS code as the id.");
    }
    return named.size() == 1 ? named.get(0).id() : "";
  }

  @Override
  protected CountyDetails read(String bank, String id, Fields body) {
    Site site = Site.read(id, body);
    Optional<UsCounty> county = UsAtlas.county(id);
    checkAgainstAtlas(site, county, body);
    refuseIfFarFromItsOutline(bank, site, body);
    Site located = site.hasCoordinates() ? site : county.map(UsCounty::site).orElse(site);
    return reader(bank, id, body)
        .at(located)
        .with("name", body.has("name") ? site.name() : county.map(UsCounty::name).orElse(id))
        .with("poverty", readCounts(body.object("poverty")))
        .with(FOOD_INSECURITY, readFoodInsecurity(bank, id, body))
        .read();
  }

  /**
   * Coordinates that are stored already are let through, so that the county can still be edited.
   */
  private void refuseIfFarFromItsOutline(String bank, Site site, Fields body) {
    Optional<Coordinates> point = Coordinates.of(site.latitude(), site.longitude());
    point
        .flatMap(given -> CountyLocator.milesOutside(site.id(), given))
        .filter(miles -> miles > MOST_MILES_OUTSIDE)
        .filter(
            miles ->
                !lookUp(bank, site.id())
                    .flatMap(
                        stored ->
                            Coordinates.of(
                                stored.details().latitude(), stored.details().longitude()))
                    .equals(point))
        .ifPresent(
            miles ->
                body.reject(
                    "latitude",
                    "and its longitude lie far outside "
                        + UsAtlas.nameWithState(site.id()).orElseThrow()
                        + ", whose FIPS code is "
                        + site.id(),
                    point.get().lacksItsMinus()
                        ? "The longitude may lack its minus sign."
                        : "Correct the coordinates. If the code is a ZIP code, give the place"
                            + " another id."));
  }

  private static void checkAgainstAtlas(Site site, Optional<UsCounty> county, Fields body) {
    Optional<String> state = body.optionalText("state", STATE);
    if (county.isPresent() && state.isPresent() && !state.get().equals(county.get().state())) {
      body.reject(
          "state",
          "is not the state of " + county.get().name() + ", " + county.get().state(),
          "Check the FIPS code.");
    }
    if (county.isEmpty() && !site.hasCoordinates() && UsCounty.fipsIn(site.id()).isPresent()) {
      body.reject(
          "id",
          "is not the FIPS code of a US county",
          "Give all five digits, or coordinates for a place that is no county.");
    }
  }

  /** A program that does not know the field must not wipe the counts when it changes a county. */
  private Map<Integer, Long> readFoodInsecurity(String bank, String id, Fields body) {
    return body.mentions(FOOD_INSECURITY)
        ? readCounts(body.object(FOOD_INSECURITY))
        : lookUp(bank, id).map(stored -> stored.details().foodInsecurity()).orElse(Map.of());
  }

  private static Map<Integer, Long> readCounts(Fields byYear) {
    Map<Integer, Long> people = new TreeMap<>();
    for (String year : byYear.names()) {
      if (YEAR.matcher(year).matches()) {
        people.put(Integer.valueOf(year), byYear.wholeNumber(year, PEOPLE));
      } else {
        byYear.reject(year, "is not under a year", "Give people by year, like {\"2016\": 17406}.");
      }
    }
    return people;
  }
}
