package org.fairshare.data.overview;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fairshare.data.overview.NextStep.StepAction;
import org.fairshare.data.planning.replanning.MonthStatus;
import org.fairshare.domain.Figures;
import org.fairshare.domain.months.MonthBooks;

/**
 * Finds how far a month has come in its routine: records, plans, approval, calendar and report.
 *
 * @param statuses of the food types that the food bank plans
 */
record Routine(
    MonthBooks books,
    List<MonthStatus> statuses,
    boolean hasAgencies,
    boolean hasTrucks,
    boolean isCalendarStale) {

  /** A food type that lacks figures does not hold up those that can be planned. */
  NextStep nextStep() {
    if (any(status -> status.pendingRunId() != null)) {
      return NextStep.of(StepAction.WAIT, "New plans are being worked out.");
    }
    List<MonthStatus> plannable =
        statuses.stream()
            .filter(
                status ->
                    status.problems().stream().allMatch(problem -> problem.field().equals("run")))
            .toList();
    if (plannable.isEmpty()) {
      return missingRecords();
    }
    List<MonthStatus> behind =
        plannable.stream()
            .filter(status -> !status.closed())
            .filter(
                status ->
                    status.stale() || status.latestRunId() == null || !status.problems().isEmpty())
            .toList();
    if (books.tellsWhatHappened() || any(MonthStatus::closed)) {
      return afterTheMonth(behind);
    }
    if (!behind.isEmpty()) {
      return planning(
          StepAction.PLAN,
          behind.stream().anyMatch(MonthStatus::stale)
              ? "The records have changed since the plans were made."
              : "The records are ready.",
          behind);
    }
    return approval(plannable).orElseGet(this::calendar);
  }

  private NextStep missingRecords() {
    return statuses.stream()
        .map(MonthStatus::problems)
        .min(Comparator.comparingInt(List::size))
        .map(
            problems ->
                new NextStep(
                    StepAction.SUPPLY_RECORDS,
                    problems.get(0).sentence(),
                    List.of(),
                    List.of(),
                    problems))
        .orElse(NextStep.of(StepAction.CHOOSE_FOOD_TYPES, "No food type is planned."));
  }

  /**
   * A month that had no plans can still be planned in hindsight, to see what they would have done.
   */
  private NextStep afterTheMonth(List<MonthStatus> behind) {
    List<MonthStatus> inHindsight = any(MonthStatus::closed) ? List.of() : behind;
    return books.partial() || !books.hasShipments()
        ? planning(
            StepAction.BRING_LEDGER,
            "The month has ended, and the ledger does not cover all of it.",
            inHindsight)
        : planning(
            StepAction.REPORT_TO_BOARD,
            "The month has ended, and its report is ready for the board.",
            inHindsight);
  }

  private static NextStep planning(StepAction action, String sentence, List<MonthStatus> toPlan) {
    return new NextStep(
        action,
        sentence,
        toPlan.stream().map(MonthStatus::foodType).toList(),
        List.of(),
        List.of());
  }

  private static Optional<NextStep> approval(List<MonthStatus> planned) {
    List<MonthStatus> waiting =
        planned.stream()
            .filter(status -> status.approvedRunId() == null || status.newerRunId() != null)
            .toList();
    if (waiting.isEmpty()) {
      return Optional.empty();
    }
    List<String> newer =
        waiting.stream()
            .filter(status -> status.newerRunId() != null)
            .map(status -> status.foodType().toString())
            .toList();
    return Optional.of(
        new NextStep(
            newer.isEmpty() ? StepAction.APPROVE : StepAction.APPROVE_NEWER,
            newer.isEmpty()
                ? Figures.count(waiting.size(), "plan is", "plans are")
                    + " ready. A plan that you approve stays as it is when the records change."
                : "%s from what is approved: %s."
                    .formatted(
                        Figures.count(newer.size(), "newer plan differs", "newer plans differ"),
                        String.join(", ", newer)),
            List.of(),
            waiting.stream().map(status -> requireNonNull(status.latestRunId())).toList(),
            List.of()));
  }

  private NextStep calendar() {
    MonthBooks.CalendarSummary calendar = books.calendar();
    if (calendar == null) {
      return firstCalendar();
    }
    if (!calendar.approved()) {
      return NextStep.of(StepAction.APPROVE_CALENDAR, "A calendar is waiting for your approval.");
    }
    if (isCalendarStale) {
      return NextStep.of(
          StepAction.RENEW_CALENDAR,
          "The plans or the records have changed since the calendar was approved.");
    }
    return calendar.unservedLoads() > 0
        ? NextStep.of(
            StepAction.PLACE_UNSERVED,
            "The calendar is approved, but no truck carries "
                + Figures.count(calendar.unservedLoads(), "load", "loads")
                + ".")
        : NextStep.of(StepAction.PRINT_SHEETS, "The plans and the calendar are approved.");
  }

  private NextStep firstCalendar() {
    if (!hasAgencies) {
      return NextStep.of(
          StepAction.BRING_AGENCIES,
          "With your list of agencies, each gets its own pounds and delivery days.");
    }
    return hasTrucks
        ? NextStep.of(StepAction.MAKE_CALENDAR, "The plans are approved, and need days and trucks.")
        : NextStep.of(
            StepAction.ADD_TRUCKS, "The plans are approved. A calendar needs at least one truck.");
  }

  private boolean any(Predicate<MonthStatus> test) {
    return statuses.stream().anyMatch(test);
  }
}
