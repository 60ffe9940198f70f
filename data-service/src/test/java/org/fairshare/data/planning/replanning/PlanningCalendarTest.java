package org.fairshare.data.planning.replanning;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanningCalendarTest {
  @ParameterizedTest
  @CsvSource({
    "2016-12-24, 25, 1",
    "2016-12-25, 25, 2",
    "2016-12-29, 25, 2",
    "2017-02-27, 31, 1",
    "2017-02-28, 31, 2"
  })
  void nextMonthIsDueFromThePlanningDayOn(LocalDate today, int planningDay, int months) {
    YearMonth current = YearMonth.from(today);

    assertThat(PlanningCalendar.dueMonths(today, planningDay))
        .isEqualTo(List.of(current, current.plusMonths(1)).subList(0, months));
  }

  @Test
  void aDayStartsInTheFoodBanksOwnZone() {
    assertThat(
            PlanningCalendar.nextMidnight(
                Instant.parse("2016-12-25T03:00:00Z"), ZoneId.of("America/New_York")))
        .isEqualTo("2016-12-25T05:00:00Z");
  }
}
