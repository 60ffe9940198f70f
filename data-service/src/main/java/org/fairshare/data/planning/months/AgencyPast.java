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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.domain.agencies.AgencyHistory;
import org.fairshare.domain.programs.Pool;
import org.fairshare.domain.programs.SplitPounds;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;

/**
 * What the agencies have had in the last twelve whole months on record, however long ago those
 * were.
 */
final class AgencyPast {
  private final List<YearMonth> months;
  private final Map<Period, SplitPounds> whole = new HashMap<>();
  private final Map<Period, SplitPounds> since = new HashMap<>();
  private final YearMonth first;

  /**
   * @param months the whole ones before {@code next}, newest first
   */
  AgencyPast(List<YearMonth> months, YearMonth next, LedgerSums sums) {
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
    Map<Period, Map<String, Double>> pounds = poundsOf(pool, whole);
    Map<FoodType, Set<String>> fed = new EnumMap<>(FoodType.class);
    poundsOf(pool, since)
        .forEach(
            (period, byAgency) ->
                byAgency.forEach(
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
    return pounds;
  }

  /** The agencies that have had anything from outside the pool. */
  Set<String> servedOutside(Pool pool) {
    return Stream.concat(whole.values().stream(), since.values().stream())
        .flatMap(pounds -> pounds.byProgram().entrySet().stream())
        .filter(program -> !pool.holds(program.getKey()))
        .flatMap(program -> program.getValue().keySet().stream())
        .collect(Collectors.toSet());
  }

  private static Map<Period, Map<String, Double>> poundsOf(
      Pool pool, Map<Period, SplitPounds> all) {
    Map<Period, Map<String, Double>> pounds = new HashMap<>();
    all.forEach((period, split) -> pounds.put(period, split.of(pool)));
    pounds.values().removeIf(Map::isEmpty);
    return pounds;
  }
}
