package org.fairshare.data.deliveries.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.data.deliveries.stops.MadeUpMonth.MONTH;
import static org.fairshare.data.deliveries.stops.MadeUpMonth.calendarOf;
import static org.fairshare.data.deliveries.stops.MadeUpMonth.solved;
import static org.fairshare.domain.scenario.FoodType.DRY;

import org.fairshare.data.deliveries.stops.MadeUpMonth;
import org.fairshare.domain.deliveries.DeliveryCalendar;
import org.fairshare.domain.months.MonthBooks;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalendarSummariesTest {
  @ParameterizedTest
  @CsvSource({"1, nobody", "1, a", "15, nobody", "15, a"})
  void aSummaryHasTheFiguresOfTheCalendarThatItsReaderWouldSee(int from, String hidden) {
    SolvedSchedule schedule =
        solved(
                new MadeUpMonth()
                    .truck("box", "west", 1_000, true)
                    .agency("a", "'hours': 'Mon, Tue'")
                    .agency("b", "'hours': 'Wed'")
                    .agency("sunday", "'hours': 'Sun'")
                    .agency("fetches", "'receives': 'pickup'")
                    .plan(DRY, "west", 4_800)
                    .assemble())
            .withPastBefore(MONTH.atDay(from));
    Concealment concealment = new Concealment(venue -> venue.id().equals(hidden));
    DeliveryCalendar calendar = concealment.of(calendarOf(schedule));

    MonthBooks.CalendarSummary summary =
        CalendarSummaries.of(
            calendar.schedule(), true, schedule.input().manifest(), schedule.routes(), concealment);

    assertThat(calendar.unserved()).isNotEmpty();
    assertThat(calendar.pickups()).isNotEmpty();
    assertThat(summary)
        .isEqualTo(
            new MonthBooks.CalendarSummary(
                calendar.schedule(),
                true,
                from == 1 ? MONTH.atDay(1) : calendar.routes().get(0).day(),
                calendar.totals().routes(),
                4_800,
                calendar.totals().effort().cost(),
                calendar.unserved().size()));
  }
}
