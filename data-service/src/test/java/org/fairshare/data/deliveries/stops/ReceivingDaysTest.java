package org.fairshare.data.deliveries.stops;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.data.deliveries.stops.MadeUpMonth.MONTH;
import static org.fairshare.domain.scenario.FoodType.DRY;

import java.time.LocalTime;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fairshare.domain.deliveries.Venue;
import org.fairshare.domain.routing.problem.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An agency's hours, from their text to the windows of its stops. */
class ReceivingDaysTest {
  private static ScheduleInput schedule(YearMonth month, String hours, String receives) {
    return new MadeUpMonth()
        .truck("box", "west", 10_000, true)
        .agency("a", "'minutes': 0, 'hours': '%s', 'receives': '%s'".formatted(hours, receives))
        .plan(DRY, "west", 1_000)
        .assemble(month, PastDays.none(month.atDay(1), Map.of()), StandingDays.NONE);
  }

  /** Each time of day with its days of the month, as in "09:00-11:00 on 2 9". */
  private static String windowsOf(ScheduleInput input) {
    return input.job().problem().stops().stream()
        .flatMap(stop -> stop.windows().stream())
        .collect(
            groupingBy(
                ReceivingDaysTest::timeOf,
                LinkedHashMap::new,
                mapping(window -> String.valueOf(window.day().getDayOfMonth()), joining(" "))))
        .entrySet()
        .stream()
        .map(time -> time.getKey() + " on " + time.getValue())
        .collect(joining("; "));
  }

  private static String timeOf(Window window) {
    return LocalTime.MIN.plusMinutes((long) window.from())
        + "-"
        + LocalTime.MIN.plusMinutes((long) window.until());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TUE, THU / FRI (2ND) 09:00 AM-12:00 PM     | 09:00-12:00 on 2 4 9 11 12 16 18 23 25
          WED / WED (1ST) 01:00 PM-03:00 PM          | 13:00-15:00 on 3 10 17 24
          Wed-Thu 9a-5p; Thu 9a-1p                   | 09:00-17:00 on 3 10 17 24; 09:00-13:00 on 4 11 18 25
          1st & 3rd Friday 12:30am - 2:00pm          | 12:30-14:00 on 5 19
          3rd Tuesday 9:30-11 AM (except holidays)   | 09:30-11:00 on 16
          Mondays 9-11 (except holidays)             | 09:00-11:00 on 1 8 22
          2nd Monday 11:00am                         | 11:00-13:00 on 8
          TUE (1,3) 10:00 AM-12:00 PM                | 10:00-12:00 on 2 16
          WED(4) 08:00 AM-10:00 AM                   | 08:00-10:00 on 24
          3rd Wednesday; 9a - 11a                    | 09:00-11:00 on 17
          Produce: 1st Thursday of month; 2p - 4p    | 14:00-16:00 on 4
          2nd Tue 9-3 (closed 12-1)                  | 09:00-12:00 on 9; 13:00-15:00 on 9
          Primer y tercer jueves de 10 a 12          | 10:00-12:00 on 4 18
          Thursdays 7-9                              | 08:00-16:00 on 4 11 18 25
          Every other Friday 1-3                     | 13:00-15:00 on 5 12 19 26
          Call first. Closed Mon-Thu                 | 08:00-16:00 on 5 12 19 26
          """)
  void aStopHasWindowsOnlyWhenTheHoursAllow(String hours, String windows) {
    assertThat(windowsOf(schedule(MONTH, hours, "delivery"))).isEqualTo(windows);
  }

  @ParameterizedTest
  @CsvSource({"2027-02, 13:00-15:00 on 2", "2027-06, 09:00-11:00 on 3 10 17 24"})
  void theCalendarFollowsTheSeasonOfItsMonth(YearMonth month, String windows) {
    assertThat(windowsOf(schedule(month, "May-Oct: Thu 9-11; Nov-Apr: 1st Tue 1-3", "delivery")))
        .isEqualTo(windows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Temporarily closed        | delivery | say that it is closed
          Tue 9-11 (closed for now) | pickup   | say that it is closed
          Tue 9-11, June to August  | delivery | leave no day in this month
          Tue 9-11, June to August  | pickup   | leave no day in this month
          1st and 15th, 9-11        | delivery | name no day that a calendar can use
          """)
  void anAgencyWithNoOpenDayGetsNoVisitAndTheCalendarSaysWhy(
      String hours, String receives, String reason) {
    Manifest manifest = schedule(MONTH, hours, receives).manifest();

    assertThat(manifest.stops()).isEmpty();
    assertThat(manifest.pickups()).isEmpty();
    assertThat(manifest.unserved()).hasSize(1);
    assertThat(manifest.unserved().get(0).reason()).contains(reason, hours);
    assertThat(manifest.unserved().get(0).consignment().totalPounds()).isEqualTo(1_000);
  }

  @Test
  void theDriverIsToldARemarkAndAskedToConfirmADoubt() {
    String remark = "Tue 9-11 (except holidays)";
    String slip = "Tue 12am-2pm";

    assertThat(schedule(MONTH, remark, "delivery").manifest().venues().get("agency/a"))
        .extracting(Venue::hours, Venue::hoursToConfirm)
        .containsExactly(remark, null);
    assertThat(schedule(MONTH, slip, "delivery").manifest().venues().get("agency/a"))
        .extracting(Venue::hours, Venue::hoursToConfirm)
        .containsExactly(null, slip);
  }
}
