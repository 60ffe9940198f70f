package org.fairshare.domain.months;

import java.time.YearMonth;

/** Where a month lies, by the food bank's own clock. */
public enum MonthPhase {
  ENDED,
  RUNNING,
  COMING;

  public static MonthPhase of(YearMonth month, YearMonth current) {
    return month.isBefore(current) ? ENDED : month.equals(current) ? RUNNING : COMING;
  }
}
