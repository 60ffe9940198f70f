package org.fairshare.data.deliveries.calendar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.fairshare.data.deliveries.stops.MadeUpMonth.MONTH;
import static org.fairshare.data.deliveries.stops.MadeUpMonth.calendarOf;
import static org.fairshare.data.deliveries.stops.MadeUpMonth.solved;
import static org.fairshare.domain.scenario.FoodType.DRY;

import java.util.List;
import java.util.stream.Stream;
import org.fairshare.data.deliveries.stops.MadeUpMonth;
import org.fairshare.domain.deliveries.DeliveryCalendar.CalendarChange;
import org.fairshare.domain.deliveries.TruckDay;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.junit.jupiter.api.Test;

class RearrangementTest {
  private static final String FIRST = "a#1@west";

  private final SolvedSchedule base =
      solved(
          new MadeUpMonth()
              .truck("box", "west", 1_000, true)
              .truck("van", "west", 500, true)
              .agency("a", "'hours': 'Mon, Tue', 'name': 'Alder Pantry'")
              .agency("b", "'hours': 'Wed'")
              .plan(DRY, "west", 2_400)
              .assemble());

  private Rearrangement with(int from, String body) {
    return Rearrangement.of(
        base,
        base.placements(),
        MONTH.atDay(from),
        Fields.parse(body.replace('\'', '"').getBytes(UTF_8)));
  }

  private Rearrangement moving(String stop, String truck, int day) {
    return with(
        1,
        "{'moves': [{'stop': '%s', 'truck': '%s', 'day': '%s'}]}"
            .formatted(stop, truck, MONTH.atDay(day)));
  }

  private static List<String> brokenRulesOf(Rearrangement edit) {
    return edit.moved().truckDays().stream()
        .flatMap(route -> route.brokenRules().stream())
        .toList();
  }

  @Test
  void aStopMayGoToAnyDayThatItsAgencyIsOpenAndIsPinnedThere() {
    Rearrangement edit = moving(FIRST, "box", 23);

    assertThat(brokenRulesOf(edit)).isEmpty();
    assertThat(calendarOf(edit.moved()).changes())
        .extracting(CalendarChange::sentence)
        .containsExactly("moves from Mon, Feb 8 (box) to Tue, Feb 23 (box).");
    assertThat(edit.toSolve(false).job().start().pinned()).containsExactly(FIRST);
    assertThat(edit.toSolve(true).job().start().pinned()).hasSize(4);
  }

  @Test
  void saysWhatAMoveBreaksInTheAgencysName() {
    assertThat(brokenRulesOf(moving(FIRST, "van", 1)))
        .containsExactly("van on 2027-02-01 carries 600 lb, and holds 500.");
    assertThat(brokenRulesOf(moving(FIRST, "box", 5)))
        .singleElement()
        .asString()
        .contains("Alder Pantry", "outside its windows");
  }

  @Test
  void aTruckReloadsIfTheMovedStopDoesNotFitBesideTheOthers() {
    Rearrangement edit = moving(FIRST, "box", 22);

    assertThat(brokenRulesOf(edit)).isEmpty();
    assertThat(edit.moved().truckDays())
        .filteredOn(route -> route.day().equals(MONTH.atDay(22)))
        .singleElement()
        .matches(
            route ->
                route.trips().size() == 2
                    && route.trips().get(1).depart() == route.trips().get(0).back() + 30);
  }

  @Test
  void daysThatHavePassedStay() {
    SolvedSchedule later = with(12, "{}").moved();

    assertThat(calendarOf(later).totals()).isEqualTo(calendarOf(base).totals());
    assertThat(later.truckDays())
        .extracting(TruckDay::past)
        .containsExactly(true, true, false, false);
    assertThatThrownBy(
            () ->
                with(
                    12,
                    "{'moves': [{'stop': '"
                        + FIRST
                        + "', 'truck': 'bus', 'day': '2027-02-02'}], 'pins': ['x']}"))
        .isInstanceOfSatisfying(
            InvalidInputException.class,
            invalid ->
                assertThat(invalid.problems())
                    .extracting(Problem::field)
                    .containsExactly("moves[0].stop", "moves[0].truck", "moves[0].day", "pins"));
  }

  @Test
  void theAlternativesCopyTheBusiestTruckAndDropTheIdlest() {
    assertThat(
            Stream.of(Alternative.values()).flatMap(alternative -> alternative.of(base).stream()))
        .extracting(
            Alternative.Trial::description, trial -> trial.input().job().problem().trucks().size())
        .containsExactly(tuple("One more truck like box", 3), tuple("Without van", 1));
  }
}
