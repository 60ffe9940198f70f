package org.fairshare.data.records.settings;

import static java.util.Objects.requireNonNullElse;
import static org.fairshare.domain.scenario.FoodType.DRY;
import static org.fairshare.domain.scenario.FoodType.FROZEN;
import static org.fairshare.domain.scenario.FoodType.PRODUCE;
import static org.fairshare.domain.scenario.FoodType.REFRIGERATED;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.data.records.editing.Rule.Within;
import org.fairshare.domain.Buildable;
import org.fairshare.domain.Json;
import org.fairshare.domain.measures.NeedMeasure;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Parameters;
import org.jspecify.annotations.Nullable;

/** How a food bank turns its records into scenarios. */
@Buildable
public record SettingsDetails(
    Parameters parameters,
    @Schema(
            description =
                "Whose count gives the demand: people in poverty, or food-insecure people. With no"
                    + " choice, it is the measure that the counties have, and poverty if they have"
                    + " both.")
        @Nullable NeedMeasure needMeasure,
    @Schema(
            description =
                "Dollars that each person in need, by that measure, is short of each week")
        @Within(what = "dollars", least = 0.01, most = 1_000)
        double weeklyShortfall,
    @Schema(description = "Dollars a meal") @Within(what = "dollars", least = 0.01, most = 1_000)
        double mealCost,
    @Within(least = 0.01, most = 100) double poundsPerMeal,
    @Schema(
            description =
                "The scorecard's meals a year for each person in need. With none, counties are held"
                    + " against the food bank's mean.")
        @Within(what = "meals a year", least = 1, most = 2_000)
        @Nullable Double mealsTarget,
    @Schema(
            description =
                "The months of a year in which a food-insecure person is short of food. A count of"
                    + " people in poverty is not scaled by it.")
        @Within(what = "months of a year", least = 1, most = 12)
        double monthsInNeed,
    @Schema(description = "Each food type's fraction of the pounds") Map<FoodType, Double> shares,
    @Schema(
            description =
                "The fraction of each food type's undelivered stock that keeps for next month")
        Map<FoodType, Double> carryOver,
    @Schema(description = "Whether an unfinished month's supply is topped up to an estimate")
        boolean estimateSupply,
    @Schema(
            description =
                "The fraction that is added to each capacity derived from history: 0.2 allows 20%"
                    + " more")
        @Within(what = "a fraction", most = 10)
        double capacityHeadroom,
    @JsonInclude(JsonInclude.Include.ALWAYS)
        @Schema(
            nullable = true,
            description =
                "How far an agency's month may be from its usual pounds: 0.2 is 20% either way."
                    + " Null turns the limit off.")
        @Within(what = "a fraction", most = 1)
        @Nullable Double step,
    @Schema(
            description =
                "The planner's own figures for types of agency, which win over those that the"
                    + " ledger gives. A new list replaces the old.")
        List<AgencyType> agencyTypes,
    @Schema(description = "Road miles for each great-circle mile, in plans and in calendars")
        double roadFactor,
    @Schema(
            description =
                "Decides what day it is. Unless it is stated, it is the zone of the food bank's"
                    + " existing branches, else of its counties, else UTC. Null takes a stated zone"
                    + " back.",
            examples = "America/New_York")
        String timeZone,
    @Schema(
            description =
                "The same as `timeZone` while no zone is stated, and else left out. A change that"
                    + " sends both back as they were read states no zone.")
        @Nullable String impliedTimeZone,
    @Schema(description = "From this day on, next month is planned. 31 means the last day.")
        @Within(what = "a day of the month", least = 1, most = 31)
        int planningDay,
    @Schema(description = "Shown with every report of the distributions, as when they are made up")
        @Nullable String distributionsNote,
    DeliverySettings deliveries,
    OutlookSettings outlook,
    @Schema(description = "False for a food type that is not planned unless somebody asks")
        Map<FoodType, Boolean> plannedFoodTypes) {

  /** What an earlier release stored or logged lacks the settings that came after it. */
  public SettingsDetails {
    if (agencyTypes == null) {
      // These came together. A null step alone would not tell "off" from "not yet known".
      agencyTypes = List.of();
      step = STEP;
      monthsInNeed = NeedMeasure.USUAL_MONTHS_IN_NEED;
    }
    deliveries =
        requireNonNullElse(deliveries, DeliverySettings.DEFAULT).withRoadFactor(roadFactor);
    outlook = requireNonNullElse(outlook, OutlookSettings.DEFAULT).withKeeps(carryOver);
    Map<FoodType, Boolean> given = requireNonNullElse(plannedFoodTypes, Map.of());
    plannedFoodTypes = new EnumMap<>(FoodType.class);
    for (FoodType type : FoodType.values()) {
      plannedFoodTypes.put(type, given.getOrDefault(type, true));
    }
  }

  public static final String IMPLIED_ZONE = "impliedTimeZone";

  /** The paths that once were settings of their own, each with the path that it now stands for. */
  public static final Map<String, String> SECOND_NAMES =
      Map.of(
          "deliveries.roadFactor", "roadFactor",
          "outlook.keeps.dry", "carryOver.dry",
          "outlook.keeps.frozen", "carryOver.frozen",
          "outlook.keeps.refrigerated", "carryOver.refrigerated",
          "outlook.keeps.produce", "carryOver.produce");

  private static final double STEP = 0.2;

  /** The costs, the shortfall and the shares are the paper's figures for 2016. */
  public static final SettingsDetails DEFAULT =
      SettingsDetailsBuilder.builder()
          .parameters(Parameters.of(0.7235, 1.85, 11_000, 0, null).withExemptFullCounties(true))
          .weeklyShortfall(16.9)
          .mealCost(3)
          .poundsPerMeal(1.2)
          .monthsInNeed(NeedMeasure.USUAL_MONTHS_IN_NEED)
          .shares(
              new EnumMap<>(
                  Map.of(DRY, 0.4141, FROZEN, 0.1869, REFRIGERATED, 0.266, PRODUCE, 0.133)))
          .carryOver(OutlookSettings.DEFAULT.keeps())
          .estimateSupply(true)
          .step(STEP)
          .agencyTypes(List.of())
          .roadFactor(DeliverySettings.DEFAULT.roadFactor())
          .timeZone(LocalTimeZone.NOWHERE)
          .impliedTimeZone(LocalTimeZone.NOWHERE)
          .planningDay(25)
          .build();

  /** The pounds of one food type that each person of a count is short of in a mean month. */
  public double poundsPerPerson(NeedMeasure measure, FoodType type) {
    return poundsPerPerson(type) * measure.partOfYear(monthsInNeed);
  }

  /** The pounds of one food type that a person is short of in a month of need. */
  public double poundsPerPerson(FoodType type) {
    // In decimals, because in binary 8.4 ÷ 2.8 is a hair over 3 and would round up to 4.
    double meals =
        BigDecimal.valueOf(weeklyShortfall)
            .divide(BigDecimal.valueOf(mealCost), 0, RoundingMode.CEILING)
            .doubleValue();
    return meals * poundsPerMeal * 52 / 12 * shares.getOrDefault(type, 0.0);
  }

  /** The stated pounds a person a month, by the type of agency, trimmed and in lower case. */
  public Map<String, Double> poundsPerPersonByAgencyType() {
    return agencyTypes.stream()
        .collect(
            Collectors.toUnmodifiableMap(
                each -> AgencyType.keyOf(each.type()), AgencyType::poundsPerPerson));
  }

  public double carryOver(FoodType type) {
    return carryOver.getOrDefault(type, 0.0);
  }

  /** Those that are planned without being asked for. */
  public List<FoodType> typesToPlan() {
    return Stream.of(FoodType.values())
        .filter(type -> plannedFoodTypes.getOrDefault(type, true))
        .toList();
  }

  /** Whether what one month leaves can matter to the next. */
  public boolean carries(FoodType type) {
    return carryOver(type) > 0;
  }

  public boolean hasEnded(YearMonth month, Instant now) {
    return month.isBefore(monthAt(now));
  }

  public YearMonth monthAt(Instant time) {
    return YearMonth.from(dateAt(time));
  }

  public LocalDate dateAt(Instant time) {
    return LocalDate.ofInstant(time, ZoneId.of(timeZone));
  }

  /** With this zone as the one that the food bank's places imply. */
  SettingsDetails withImpliedZone(String zone) {
    return SettingsDetailsBuilder.builder(this).timeZone(zone).impliedTimeZone(zone).build();
  }

  public static String firstNameOf(String path) {
    return SECOND_NAMES.getOrDefault(path, path);
  }

  /**
   * Each setting once, by its path in the JSON, such as {@code parameters.equityCap}. A time zone
   * that is not stated is null.
   */
  public Map<String, JsonNode> byPath() {
    ObjectNode json =
        Json.tree(this).put("distributionsNote", distributionsNote).put("mealsTarget", mealsTarget);
    json.put("timeZone", impliedTimeZone == null ? timeZone : null).remove(IMPLIED_ZONE);
    json.put("needMeasure", needMeasure == null ? null : needMeasure.toString());
    json.withObjectProperty("parameters")
        .put("hub", parameters.hub())
        .put("transportBudget", parameters.transportBudget())
        .put("exemptFullCounties", parameters.exemptFullCounties())
        .withArrayProperty("fleet");
    for (FoodType type : FoodType.values()) {
      json.withObject("/outlook/storage").put(type.toString(), outlook.storage().get(type));
    }
    Map<String, JsonNode> values = new TreeMap<>();
    addLeaves("", json, values);
    values.keySet().removeAll(SECOND_NAMES.keySet());
    return values;
  }

  private static void addLeaves(String prefix, JsonNode object, Map<String, JsonNode> values) {
    object.forEachEntry(
        (name, value) -> {
          if (value.isObject()) {
            addLeaves(prefix + name + ".", value, values);
          } else {
            values.put(prefix + name, value);
          }
        });
  }
}
