package org.fairshare.data.records.ledger;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fairshare.domain.Figures;

/**
 * Net pounds by month and place. A month with no entries at all is left out: it is unknown, not
 * zero.
 */
public record MonthlyPounds(Map<YearMonth, Map<String, Double>> byMonth) {
  public Map<String, Double> in(YearMonth month) {
    return byMonth.getOrDefault(month, Map.of());
  }

  /** The place's pounds in each known month, zeros included, from lowest to highest. */
  public double[] sortedFor(String placeId) {
    return byMonth.values().stream()
        .mapToDouble(places -> places.getOrDefault(placeId, 0.0))
        .sorted()
        .toArray();
  }

  /** Each place's pounds in an average known month. */
  public Map<String, Double> averages() {
    return byMonth.values().stream()
        .flatMap(places -> places.keySet().stream())
        .distinct()
        .collect(
            Collectors.toMap(
                place -> place, place -> Arrays.stream(sortedFor(place)).average().orElseThrow()));
  }

  /** Of all places together. */
  public Map<YearMonth, Double> totals() {
    return byMonth.keySet().stream()
        .collect(Collectors.toMap(month -> month, month -> Figures.sum(in(month).values())));
  }

  public MonthlyPounds without(Set<YearMonth> months) {
    Map<YearMonth, Map<String, Double>> rest = new HashMap<>(byMonth);
    rest.keySet().removeAll(months);
    return new MonthlyPounds(rest);
  }

  /** From this month on. */
  public MonthlyPounds since(YearMonth first) {
    return new MonthlyPounds(new TreeMap<>(byMonth).tailMap(first));
  }
}
