package org.fairshare.data.ledger;

import java.time.YearMonth;
import java.util.Map;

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
}
