package org.fairshare.data.planning.months;

import java.time.YearMonth;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.domain.agencies.AgencyHistory;
import org.fairshare.domain.programs.Pool;
import org.fairshare.domain.programs.SplitPounds;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;

/**
 * What the agencies have had in the last twelve whole months on record, however long ago those
 * were, without the pounds of surges.
 */
final class AgencyPast {
  private final List<YearMonth> months;
  private final Map<Period, SplitPounds> whole = new HashMap<>();
  private final Map<Period, SplitPounds> since = new HashMap<>();
  private final YearMonth first;
  private final UnaryOperator<Map<YearMonth, Map<String, Double>>> withoutSurges;

  /**
   * @param months the whole ones before {@code next}, newest first
   */
  AgencyPast(
      List<YearMonth> months,
      YearMonth next,
      LedgerSums sums,
      UnaryOperator<Map<YearMonth, Map<String, Double>>> withoutSurges) {
    this.withoutSurges = withoutSurges;
    this.months = months;
    first = months.isEmpty() ? next : months.get(months.size() - 1);
    sums.byAgency(first, next)
        .forEach(
            (period, pounds) ->
                (months.contains(period.month()) ? whole : since).put(period, pounds));
  }

  YearMonth first() {
    return first;
  }

  AgencyHistory of(Pool pool) {
    Map<Period, Map<String, Double>> pounds = new HashMap<>();
    for (FoodType type : FoodType.values()) {
      of(pool, type).forEach((month, byAgency) -> pounds.put(new Period(month, type), byAgency));
    }
    pounds.values().removeIf(Map::isEmpty);
    Map<FoodType, Set<String>> fed = new EnumMap<>(FoodType.class);
    since.forEach(
        (period, split) ->
            split
                .of(pool)
                .forEach(
                    (agency, had) -> {
                      if (had > 0) {
                        fed.computeIfAbsent(period.foodType(), unused -> new HashSet<>())
                            .add(agency);
                      }
                    }));
    return new AgencyHistory(pounds, Map.of(), fed);
  }

  /** For each month, be it an empty one. */
  NavigableMap<YearMonth, Map<String, Double>> of(Pool pool, FoodType type) {
    NavigableMap<YearMonth, Map<String, Double>> pounds = new TreeMap<>();
    months.forEach(
        month ->
            pounds.put(
                month, whole.getOrDefault(new Period(month, type), SplitPounds.NONE).of(pool)));
    return new TreeMap<>(withoutSurges.apply(pounds));
  }

  /** The agencies that have had anything from outside the pool. */
  Set<String> servedOutside(Pool pool) {
    return Stream.concat(whole.values().stream(), since.values().stream())
        .flatMap(pounds -> pounds.byProgram().entrySet().stream())
        .filter(program -> !pool.holds(program.getKey()))
        .flatMap(program -> program.getValue().keySet().stream())
        .collect(Collectors.toSet());
  }
}
