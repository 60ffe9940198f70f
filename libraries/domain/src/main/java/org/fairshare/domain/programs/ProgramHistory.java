package org.fairshare.domain.programs;

import static java.util.Objects.requireNonNullElse;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/**
 * What one program has brought of one food type, to agencies or to counties.
 *
 * @param pounds by place, for each of the last twelve whole months on record, be it an empty one
 * @param began the month of its first shipment ever
 */
public record ProgramHistory(
    NavigableMap<YearMonth, Map<String, Double>> pounds, @Nullable YearMonth began) {
  private static final int RECENT_MONTHS = 6;

  /**
   * Each place's mean over the last six months, counted from its first shipment. A month in which
   * the program paused, as backpacks do in summer, is left out.
   */
  public Map<String, Double> usual() {
    Map<String, Double> totals = new HashMap<>();
    Map<String, Integer> months = new HashMap<>();
    int untilRecent = pounds.size() - RECENT_MONTHS;
    for (Map<String, Double> month : pounds.values()) {
      month.keySet().forEach(place -> months.putIfAbsent(place, 0));
      if (untilRecent-- <= 0 && !month.isEmpty()) {
        month.forEach((place, had) -> totals.merge(place, had, Double::sum));
        months.replaceAll((place, count) -> count + 1);
      }
    }
    totals.replaceAll((place, total) -> total / months.getOrDefault(place, 1));
    return totals;
  }

  /**
   * What each place had in this month last year, else its usual. If the program paused then,
   * nothing.
   */
  public Map<String, Double> commitmentsIn(YearMonth month) {
    YearMonth then = month.minusYears(1);
    Map<String, Double> lastYear = pounds.get(then);
    if (lastYear != null && lastYear.isEmpty() && began != null && began.isBefore(then)) {
      return Map.of();
    }
    Map<String, Double> commitments = usual();
    requireNonNullElse(lastYear, Map.<String, Double>of())
        .forEach(
            (place, had) -> {
              if (had > 0) {
                commitments.put(place, had);
              }
            });
    return commitments;
  }

  public double totalFor(String place) {
    return pounds.values().stream().mapToDouble(month -> month.getOrDefault(place, 0.0)).sum();
  }
}
