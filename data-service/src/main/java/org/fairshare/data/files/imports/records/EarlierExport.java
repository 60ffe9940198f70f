package org.fairshare.data.files.imports.records;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fairshare.data.records.settings.SettingsDetails;
import org.fairshare.domain.scenario.FoodType;
import org.jspecify.annotations.Nullable;

/**
 * The settings as release 1.0.0 or 1.1.0 exported them. Such a file lists every setting, so a value
 * at its old default is one that nobody had set. It is read as stored settings were migrated.
 */
final class EarlierExport {
  private static final List<String> ALWAYS_LISTED =
      List.of(
          "carryOver.dry",
          "carryOver.frozen",
          "carryOver.produce",
          "carryOver.refrigerated",
          "estimateSupply",
          "mealCost",
          "parameters.collectAll",
          "parameters.equityCap",
          "parameters.shippingCostPerMile",
          "parameters.truckCapacity",
          "parameters.wasteCostPerPound",
          "planningDay",
          "poundsPerMeal",
          "roadFactor",
          "shares.dry",
          "shares.frozen",
          "shares.produce",
          "shares.refrigerated",
          "timeZone",
          "weeklyShortfall");
  private static final List<String> NEVER_LISTED = List.of("step", "monthsInNeed", "agencyTypes");

  private static final String CAP = "parameters.equityCap";
  private static final String EXEMPT = "parameters.exemptFullCounties";
  private static final Map<FoodType, Double> OLD_KEEPS =
      Map.of(
          FoodType.DRY,
          0.98,
          FoodType.FROZEN,
          0.95,
          FoodType.REFRIGERATED,
          0.3,
          FoodType.PRODUCE,
          0.0);
  private static final String PAPERS_NOTE =
      "These distributions are made up. The food bank's real ones are not public.";

  private final Map<String, @Nullable Object> values;
  private final boolean isThePapers;

  private EarlierExport(Map<String, @Nullable Object> values) {
    this.values = values;
    isThePapers = PAPERS_NOTE.equals(values.get("distributionsNote"));
  }

  static boolean lists(Set<String> paths) {
    return paths.containsAll(ALWAYS_LISTED) && NEVER_LISTED.stream().noneMatch(paths::contains);
  }

  /** What each setting that has a new default is to be, by its first name. */
  static Map<String, @Nullable Object> upgrade(Map<String, @Nullable Object> values) {
    return new EarlierExport(values).upgraded();
  }

  private Map<String, @Nullable Object> upgraded() {
    SettingsDetails usual = SettingsDetails.DEFAULT;
    Map<String, @Nullable Object> next = new HashMap<>();
    next.put(CAP, ifSet(CAP, 0.05).orElse(usual.parameters().equityCap()));
    next.put(
        EXEMPT, ifSetOrThePapers(EXEMPT, false).orElse(usual.parameters().exemptFullCounties()));
    next.put(
        "roadFactor",
        ifSetOrThePapers("roadFactor", 1.0)
            .or(() -> ifSet("deliveries.roadFactor", 1.3))
            .orElse(usual.roadFactor()));
    next.put("timeZone", ifSet("timeZone", "UTC").orElse(null));
    boolean steers = Objects.equals(values.get("outlook.steersTheMonth"), true);
    OLD_KEEPS.forEach(
        (type, oldKeeps) -> {
          Optional<Object> carried = ifSetOrThePapers("carryOver." + type, 0.0);
          Optional<Object> kept = ifSet("outlook.keeps." + type, oldKeeps);
          // Where both were set, the one that the plans used comes first.
          next.put(
              "carryOver." + type,
              (steers ? Stream.of(kept, carried) : Stream.of(carried, kept))
                  .flatMap(Optional::stream)
                  .findFirst()
                  .orElse(usual.carryOver(type)));
        });
    return next;
  }

  private Optional<Object> ifSet(String path, Object oldDefault) {
    return Optional.ofNullable(values.get(path)).filter(value -> !value.equals(oldDefault));
  }

  /** The paper's example keeps the paper's values. */
  private Optional<Object> ifSetOrThePapers(String path, Object oldDefault) {
    return ifSet(path, oldDefault).or(() -> Optional.of(oldDefault).filter(value -> isThePapers));
  }
}
