package org.fairshare.data.overview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.domain.scenario.FoodType.DRY;
import static org.fairshare.domain.scenario.FoodType.FROZEN;
import static org.fairshare.domain.scenario.FoodType.PRODUCE;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.fairshare.data.overview.NextStep.StepAction;
import org.fairshare.data.planning.replanning.MonthStatus;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.months.MonthBooks;
import org.fairshare.domain.months.MonthPhase;
import org.fairshare.domain.scenario.FoodType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutineTest {
  private static final YearMonth JUNE = YearMonth.of(2020, 6);
  private static final UUID OLD = UUID.randomUUID();
  private static final UUID NEW = UUID.randomUUID();

  private static MonthStatus status(
      FoodType type, UUID latest, UUID approved, boolean stale, String... lacking) {
    return new MonthStatus(
        JUNE,
        type,
        latest,
        null,
        approved,
        approved == null ? latest : approved,
        null,
        false,
        stale,
        Stream.of(lacking).map(field -> new Problem(field, null, "is missing", "Add it.")).toList(),
        null);
  }

  private static MonthStatus approved(FoodType type) {
    return status(type, OLD, OLD, false);
  }

  private static MonthBooks running(MonthBooks.CalendarSummary calendar) {
    return new MonthBooks(JUNE, MonthPhase.RUNNING, null, false, List.of(), List.of(), calendar);
  }

  private static MonthBooks ended(double shipped, boolean partial) {
    return new MonthBooks(
        JUNE,
        MonthPhase.ENDED,
        null,
        partial,
        List.of(new MonthBooks.FoodBook(DRY, 0, Map.of("a", shipped), 0, 0, Map.of())),
        List.of(),
        null);
  }

  private static NextStep stepOf(MonthBooks books, MonthStatus... statuses) {
    return new Routine(books, List.of(statuses), true, true, false).nextStep();
  }

  private static NextStep stepOf(MonthStatus... statuses) {
    return stepOf(running(null), statuses);
  }

  @Test
  void withNothingToPlanItAsksForWhatTheNearestFoodTypeLacks() {
    assertThat(
            stepOf(
                    status(FROZEN, null, null, false, "counties", "branches"),
                    status(DRY, null, null, false, "donations"))
                .problems())
        .extracting(Problem::field)
        .containsExactly("donations");
    assertThat(stepOf().action()).isEqualTo(StepAction.CHOOSE_FOOD_TYPES);
  }

  @Test
  void aFoodTypeThatLacksFiguresDoesNotHoldUpTheOthers() {
    assertThat(
            stepOf(status(FROZEN, null, null, false, "donations"), status(DRY, NEW, null, false))
                .runIds())
        .containsExactly(NEW);
  }

  @Test
  void onlyThePlansThatAreBehindOrHaveFailedAreAskedFor() {
    MonthStatus pending =
        new MonthStatus(JUNE, DRY, OLD, NEW, null, OLD, null, false, true, List.of(), null);

    assertThat(
            stepOf(
                    approved(DRY),
                    status(FROZEN, OLD, OLD, true),
                    status(PRODUCE, OLD, OLD, false, "run"))
                .foodTypes())
        .containsExactly(FROZEN, PRODUCE);
    assertThat(stepOf(pending, status(FROZEN, OLD, OLD, true)).action()).isEqualTo(StepAction.WAIT);
  }

  @Test
  void aNewerPlanComesBeforeTheCalendarOnlyIfItDiffers() {
    MonthStatus overtaken =
        new MonthStatus(JUNE, DRY, NEW, null, OLD, OLD, NEW, false, false, List.of(), null);

    assertThat(stepOf(overtaken, approved(FROZEN)))
        .extracting(NextStep::action, NextStep::runIds)
        .containsExactly(StepAction.APPROVE_NEWER, List.of(NEW));
    assertThat(stepOf(status(DRY, NEW, OLD, false)).action()).isEqualTo(StepAction.MAKE_CALENDAR);
  }

  @ParameterizedTest
  @CsvSource({
    "false, true, none, 0, BRING_AGENCIES",
    "true, false, none, 0, ADD_TRUCKS",
    "true, true, none, 0, MAKE_CALENDAR",
    "true, true, draft, 3, APPROVE_CALENDAR",
    "true, true, stale, 3, RENEW_CALENDAR",
    "true, true, approved, 3, PLACE_UNSERVED",
    "true, true, approved, 0, PRINT_SHEETS"
  })
  void approvedPlansLeadOnToTheCalendar(
      boolean hasAgencies, boolean hasTrucks, String calendar, int unserved, StepAction expected) {
    MonthBooks books =
        running(
            calendar.equals("none")
                ? null
                : new MonthBooks.CalendarSummary(
                    NEW, !calendar.equals("draft"), JUNE.atDay(1), 1, 1, 1, unserved));

    assertThat(
            new Routine(
                    books, List.of(approved(DRY)), hasAgencies, hasTrucks, calendar.equals("stale"))
                .nextStep()
                .action())
        .isEqualTo(expected);
  }

  @Test
  void aMonthThatHasEndedNeedsItsWholeLedgerAndThenItsReport() {
    MonthStatus closed =
        new MonthStatus(JUNE, DRY, OLD, null, null, OLD, null, true, false, List.of(), null);
    MonthStatus neverPlanned = status(FROZEN, null, null, false);

    assertThat(stepOf(ended(0, false), closed).action()).isEqualTo(StepAction.BRING_LEDGER);
    assertThat(stepOf(ended(5, true), closed).action()).isEqualTo(StepAction.BRING_LEDGER);
    assertThat(stepOf(ended(5, false), closed, neverPlanned))
        .extracting(NextStep::action, NextStep::foodTypes, NextStep::runIds)
        .containsExactly(StepAction.REPORT_TO_BOARD, List.of(), List.of());
    assertThat(stepOf(ended(5, false), neverPlanned).foodTypes()).containsExactly(FROZEN);
  }
}
