package org.fairshare.domain.scenario;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Range;

/** Reads a user's scenario, and notes every problem in the {@link Fields} that it came from. */
public final class ScenarioReader {
  public static final int MOST_COUNTIES = 5_000;
  public static final int MOST_BRANCHES = 500;
  public static final int MOST_SOURCES = 500;
  public static final int MOST_DISTANCES = 250_000;

  private final ScenarioReferences references = new ScenarioReferences();

  private ScenarioReader() {}

  /**
   * Reads a scenario, which is sound only once {@link Fields#finish()} has passed.
   *
   * @param overrides parameters that win over the scenario's own
   */
  public static Scenario read(Fields scenario, Fields overrides) {
    return new ScenarioReader().scenario(scenario, overrides);
  }

  /** Reads a whole file, or throws {@link InvalidInputException}. */
  public static Scenario read(byte[] json) {
    Fields fields = Fields.parse(json);
    Scenario scenario = read(fields, fields.beside("", Json.tree(Map.of())));
    fields.finish();
    return scenario;
  }

  /** Throws {@link InvalidInputException} unless it would pass as a file. */
  public static void require(Scenario scenario) {
    read(Json.write(scenario).getBytes(StandardCharsets.UTF_8));
  }

  private Scenario scenario(Fields fields, Fields overrides) {
    Fields parameters = fields.object("parameters");
    Scenario scenario =
        new Scenario(
            fields.optionalText("name", Format.TEXT).orElse("Scenario"),
            fields.objects("counties", MOST_COUNTIES).stream().map(this::county).toList(),
            fields.objects("branches", MOST_BRANCHES).stream().map(this::branch).toList(),
            fields.optionalObjects("nationalSources", MOST_SOURCES).stream()
                .map(this::source)
                .toList(),
            fields.optionalObjects("distances", MOST_DISTANCES).stream()
                .map(this::distance)
                .toList(),
            Parameters.read(parameters, overrides),
            fields.optionalObjects("notes", MOST_COUNTIES + MOST_SOURCES).stream()
                .map(Note::read)
                .toList(),
            fields.optionalTexts("capacitiesFromHistory", Format.ID),
            fields.has("outlook") ? Steering.read(fields.object("outlook")) : null,
            null,
            fields.optionalText("ledgerThrough", Format.DATE).orElse(null),
            fields.has("programs") ? ProgramPounds.read(fields.object("programs")) : null);
    ScenarioReferences.checkHub(scenario, Parameters.holderOf("hub", parameters, overrides));
    references.checkEveryLaneHasMiles(scenario);
    refuseOverridesThatTheFleetHides(scenario, overrides);
    return fields.has("allotment")
        ? scenario.withAllotment(AllotmentReader.read(fields.object("allotment"), scenario))
        : scenario;
  }

  private static void refuseOverridesThatTheFleetHides(Scenario scenario, Fields overrides) {
    for (String name : List.of("truckCapacity", "shippingCostPerMile")) {
      if (!scenario.parameters().fleet().isEmpty()
          && overrides.has(name)
          && !overrides.has("fleet")) {
        overrides.reject(
            name,
            "has no effect, since the scenario has a fleet",
            "Change the fleet, or set it to [] to plan with one size of truck.");
      }
    }
  }

  private County county(Fields fields) {
    return County.at(
            site(fields),
            fields.number("demand", Range.POUNDS),
            fields.number("capacity", Range.POUNDS),
            fields.number("localSupply", Range.POUNDS, 0))
        .withAlreadyDelivered(fields.number("alreadyDelivered", Range.POUNDS, 0));
  }

  private Branch branch(Fields fields) {
    return Branch.at(
            site(fields),
            fields.number("capacity", Range.POUNDS),
            fields.number("operatingCost", Range.DOLLARS),
            fields.flag("existing", true))
        .withOpeningStock(fields.number("openingStock", Range.POUNDS, 0));
  }

  private NationalSource source(Fields fields) {
    return NationalSource.at(site(fields), fields.number("supply", Range.POUNDS));
  }

  private Site site(Fields fields) {
    Site site = Site.read(fields);
    references.addPlace(site, fields);
    return site;
  }

  private Distance distance(Fields fields) {
    Distance distance = Distance.read(fields);
    references.addDistance(distance, fields);
    return distance;
  }
}
