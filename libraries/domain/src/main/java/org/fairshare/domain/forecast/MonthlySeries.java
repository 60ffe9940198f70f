package org.fairshare.domain.forecast;

import java.time.YearMonth;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The pounds of each month before {@code now}. A month with no entry is unknown, and not zero.
 *
 * @param now the first month that is not yet known
 */
record MonthlySeries(NavigableMap<YearMonth, Double> pounds, YearMonth now) {
  MonthlySeries {
    pounds = new TreeMap<>(pounds.headMap(now, false));
  }

  /** What was known at the start of an earlier month. */
  MonthlySeries asOf(YearMonth month) {
    return new MonthlySeries(pounds, month);
  }

  /** The known months among twelve, which end so many years ago. */
  NavigableMap<YearMonth, Double> year(int yearsAgo) {
    YearMonth end = now.minusYears(yearsAgo);
    return pounds.subMap(end.minusYears(1), true, end, false);
  }
}
