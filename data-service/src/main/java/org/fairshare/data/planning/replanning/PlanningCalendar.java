package org.fairshare.data.planning.replanning;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;

/** Which months a food bank plans without being asked. */
final class PlanningCalendar {
  static final int MOST_MONTHS_AHEAD = 12;

  private PlanningCalendar() {}

  /**
   * The current month, and the next from the planning day on. Asking "has the day come", and not
   * "is it today", is what catches up a day that was missed.
   */
  static List<YearMonth> dueMonths(LocalDate today, int planningDay) {
    YearMonth current = YearMonth.from(today);
    return today.getDayOfMonth() >= Math.min(planningDay, current.lengthOfMonth())
        ? List.of(current, current.plusMonths(1))
        : List.of(current);
  }

  static Instant nextMidnight(Instant now, ZoneId zone) {
    return LocalDate.ofInstant(now, zone).plusDays(1).atStartOfDay(zone).toInstant();
  }
}
