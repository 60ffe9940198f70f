package org.fairshare.data.months;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.fairshare.domain.Tally;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;

/** What each agency has had in the months of history. */
final class AgencyHistory {
  /** For each food type, the months in which some entry names an agency, oldest first. */
  private final Map<FoodType, SortedMap<YearMonth, Map<String, Double>>> pounds =
      new EnumMap<>(FoodType.class);

  private final SortedSet<YearMonth> months = new TreeSet<>();
  private final Map<String, YearMonth> firstMonths = new HashMap<>();
  private final Tally totals = new Tally();

  AgencyHistory(Map<Period, Map<String, Double>> byPeriod) {
    byPeriod.entrySet().stream()
        // In order, so that the sums, and with them the run's fingerprint, are always the same.
        .sorted(
            Map.Entry.comparingByKey(
                Comparator.comparing(Period::month).thenComparing(Period::foodType)))
        .forEach(period -> add(period.getKey(), period.getValue()));
  }

  /**
   * The agency's pounds in each known month, from lowest to highest. The months before its first
   * entry are left out, so that a new agency does not look like a small one.
   */
  double[] sortedFor(String agency, FoodType foodType) {
    YearMonth first = firstMonths.get(agency);
    SortedMap<YearMonth, Map<String, Double>> known = pounds.get(foodType);
    return first == null || known == null
        ? new double[0]
        : known.tailMap(first).values().stream()
            .mapToDouble(month -> month.getOrDefault(agency, 0.0))
            .sorted()
            .toArray();
  }

  /** Of all food types together, since its first entry. Zero if it has had nothing. */
  double monthlyAverageOf(String agency) {
    YearMonth first = firstMonths.get(agency);
    return first == null ? 0 : totals.of(agency) / months.tailSet(first).size();
  }

  private void add(Period period, Map<String, Double> byAgency) {
    pounds
        .computeIfAbsent(period.foodType(), unused -> new TreeMap<>())
        .put(period.month(), byAgency);
    months.add(period.month());
    byAgency.forEach(
        (agency, had) -> {
          firstMonths.putIfAbsent(agency, period.month());
          totals.add(agency, had);
        });
  }
}
