package org.fairshare.report.months;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.report.cost.Undelivered;
import org.fairshare.report.fairshare.CountyShare;
import org.jspecify.annotations.Nullable;

/** A month in sentences, which the overview and the board's report both print. */
public record Answers(
    @Nullable String fairness,
    @Nullable String loss,
    @Schema(description = "Null if what the month costs is not known") @Nullable String money,
    @Schema(description = "For a month that has ended: which plans were approved, and when")
        @Nullable String approval) {

  private static final double NEARLY_FULL = 0.95;

  static Answers ofWhatHappened(LedgerReport ledger, MonthPlans plans) {
    // The hauls of a plan that nobody approved say nothing of what the month cost.
    boolean isCostKnown =
        plans.calendar().isPresent() || plans.approvedRuns().size() == plans.runs().size();
    return new Answers(
        fairnessOf(ledger),
        lossOf(ledger.totals()),
        plans
            .totals()
            .filter(any -> isCostKnown)
            .map(totals -> moneyOf(totals, ledger.totals().meals(), plans))
            .orElse(null),
        approvalOf(ledger, plans));
  }

  static Answers ofThePlans(
      List<CountyShare> counties, Optional<LedgerReport> soFar, MonthPlans plans) {
    Optional<String> writtenOff =
        soFar
            .map(LedgerReport::totals)
            .filter(flow -> flow.writtenOffPounds() >= 0.5)
            .map(flow -> "So far the food bank has written off " + writeOffOf(flow));
    Optional<MonthTotals> totals = plans.totals();
    return new Answers(
        totals.map(any -> fairnessOf(counties, plans)).orElse(null),
        Stream.concat(writtenOff.stream(), totals.map(Answers::wasteOf).stream())
            .reduce((one, other) -> one + " " + other)
            .orElse(null),
        totals.map(all -> moneyOf(all, all.meals(), plans)).orElse(null),
        null);
  }

  private static String fairnessOf(LedgerReport ledger) {
    List<CountyShare> served =
        CountyShare.leastServedFirst(ledger.counties(), CountyShare::actualFill);
    if (served.isEmpty()) {
      return "No need is on record for the counties, so nothing shows how fair it was.";
    }
    List<String> types =
        ledger.foodTypes().stream()
            .filter(food -> food.shippedPounds() > 0)
            .map(food -> String.valueOf(food.foodType()))
            .toList();
    String need =
        types.size() == FoodType.values().length
            ? "need"
            : "need for " + Figures.listed(types) + " food";
    CountyShare least = served.get(0);
    CountyShare most = served.get(served.size() - 1);
    String lowest = Figures.percent(requireNonNull(least.actualFill()));
    String highest = Figures.percent(requireNonNull(most.actualFill()));
    return lowest.equals(highest)
        ? "%s got %s of its %s."
            .formatted(served.size() == 1 ? least.name() : "Every county", lowest, need)
        : "Counties got from %s to %s of their %s. %s got least, and %s most."
            .formatted(lowest, highest, need, least.name(), most.name());
  }

  private static String fairnessOf(List<CountyShare> counties, MonthPlans plans) {
    List<CountyShare> served = CountyShare.leastServedFirst(counties, CountyShare::fill);
    if (served.isEmpty()) {
      return "No county has any need on record.";
    }
    CountyShare least = served.get(0);
    String lowest = Figures.percent(requireNonNull(least.fill()));
    String highest = Figures.percent(requireNonNull(served.get(served.size() - 1).fill()));
    if (lowest.equals(highest)) {
      return "By the plans, %s gets %s of its need."
          .formatted(served.size() == 1 ? least.name() : "every county", lowest);
    }
    return "By the plans, counties get from %s to %s of their need. %s gets least%s."
        .formatted(lowest, highest, least.name(), whyLeast(least, plans));
  }

  /** A steered plan's capacities are the outlook's pounds, so each county seems to be full. */
  private static String whyLeast(CountyShare least, MonthPlans plans) {
    if (plans.areSteered()) {
      return ". The outlook sets the pounds, and counts what each county has had before";
    }
    Double capacity = least.capacity();
    return capacity != null
            && requireNonNullElse(least.plannedPounds(), 0.0) >= NEARLY_FULL * capacity
        ? ", since it is at its ceiling"
        : "";
  }

  private static String lossOf(FoodFlow flow) {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        flow.writtenOffPounds() < 0.5
            ? "Nothing was written off."
            : "The food bank wrote off " + writeOffOf(flow));
    if (flow.addedPounds() >= 0.5) {
      sentences.add("Other adjustments added " + Figures.wholePounds(flow.addedPounds()) + ".");
    }
    Double change = flow.stockChangePounds();
    if (change != null) {
      sentences.add(
          "By the ledger, the stock %s by %s."
              .formatted(change > 0 ? "grew" : "fell", Figures.wholePounds(Math.abs(change))));
    }
    return String.join(" ", sentences);
  }

  private static String writeOffOf(FoodFlow flow) {
    return Figures.wholePounds(flow.writtenOffPounds())
        + (flow.receivedPounds() >= flow.writtenOffPounds()
            ? ", which is "
                + Figures.smallPercent(flow.writtenOffPounds() / flow.receivedPounds())
                + " of what came in."
            : ".");
  }

  private static String wasteOf(MonthTotals totals) {
    if (totals.wastedPounds() < 0.5) {
      return "The plans waste nothing.";
    }
    Undelivered parts = totals.undelivered();
    double all = totals.deliveredPounds() + parts.stockPounds() + totals.wastedPounds();
    return "The plans would waste %s, or %s of the food%s.%s"
        .formatted(
            Figures.wholePounds(totals.wastedPounds()),
            Figures.smallPercent(totals.wastedPounds() / all),
            totals.cost().waste() < 0.5
                ? ""
                : ", which is worth " + Figures.wholeDollars(totals.cost().waste()),
            parts.carriedOverPounds() < 0.5
                ? ""
                : " But "
                    + Figures.poundsThat(parts.carriedOverPounds(), "of it keeps", "of it keep")
                    + " for next month.");
  }

  private static String moneyOf(MonthTotals totals, double meals, MonthPlans plans) {
    String transport = Figures.wholeDollars(totals.cost().transport());
    return "Running the branches comes to %s, and %s.%s"
        .formatted(
            Figures.wholeDollars(totals.cost().operating()),
            plans
                .calendar()
                .map(
                    calendar ->
                        "the %s calendar's routes to %s%s"
                            .formatted(
                                calendar.approved() ? "approved" : "draft",
                                transport,
                                calendar.firstDay().getDayOfMonth() == 1
                                    ? ""
                                    : " from " + Figures.date(calendar.firstDay()) + " on"))
                .orElse(
                    "transport%s to about %s, as estimated with no calendar"
                        .formatted(
                            totals.alreadyDeliveredPounds() > 0 ? " for the rest of the month" : "",
                            transport)),
            meals > 0 ? mealOf(totals, meals) : "");
  }

  private static String mealOf(MonthTotals totals, double meals) {
    return (totals.wholeMonthCost() - totals.cost().total() < 1
            ? " That is "
            : " With the whole month's transport at that rate, it is ")
        + Figures.dollars(totals.wholeMonthCost() / meals)
        + " a meal.";
  }

  private static String approvalOf(LedgerReport ledger, MonthPlans plans) {
    Optional<LocalDate> last =
        plans.books().plans().stream()
            .flatMap(plan -> Stream.ofNullable(plan.approvedOn()))
            .max(Comparator.naturalOrder());
    if (last.isEmpty()) {
      return "No plan was approved for this month.";
    }
    double known =
        plans.approvedRuns().stream()
            .mapToDouble(run -> run.scenario().totalAlreadyDelivered())
            .sum();
    List<String> without =
        ledger.foodTypes().stream()
            .filter(food -> food.approvedPounds() == null && food.shippedPounds() > 0)
            .map(food -> String.valueOf(food.foodType()))
            .toList();
    return "The plan is as it was approved on %s%s.%s%s"
        .formatted(
            Figures.date(last.get()),
            YearMonth.from(last.get()).isAfter(plans.books().month())
                ? ", after the month had ended"
                : "",
            known < 0.5
                ? ""
                : " It includes the "
                    + Figures.wholePounds(known)
                    + " that had gone out when it was made.",
            without.isEmpty()
                ? ""
                : " No plan was approved for " + Figures.listed(without) + " food.");
  }
}
