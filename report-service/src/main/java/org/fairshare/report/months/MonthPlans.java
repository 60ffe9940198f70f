package org.fairshare.report.months;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Tally;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.months.MonthBooks;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.report.cost.Cents;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.maps.FlowMap;

/**
 * The plans that stand for one month, with each branch's operating cost counted once, and the
 * calendar's cost as their transport.
 */
public final class MonthPlans {
  private final Map<FoodType, Bank.MonthPlan> byType = new EnumMap<>(FoodType.class);
  private final Map<FoodType, Fact.RunSolved> feasible = new EnumMap<>(FoodType.class);
  private final Map<FoodType, Double> operating = new EnumMap<>(FoodType.class);
  private final Map<FoodType, Double> transport = new EnumMap<>(FoodType.class);
  private final Bank bank;
  private final MonthBooks books;

  public MonthPlans(Bank bank, YearMonth month) {
    this.bank = bank;
    books = bank.booksOf(month);
    for (FoodType type : FoodType.values()) {
      bank.planFor(new Period(month, type))
          .ifPresent(
              plan -> {
                byType.put(type, plan);
                if (plan.run().plan().status() != PlanStatus.INFEASIBLE) {
                  feasible.put(type, plan.run());
                }
              });
    }
    shareOutOperatingCost();
    calendar().ifPresent(this::shareOutTransport);
  }

  public MonthBooks books() {
    return books;
  }

  /** The month's calendar, unless it has no cost only because nothing is carried. */
  Optional<MonthBooks.CalendarSummary> calendar() {
    return Optional.ofNullable(books.calendar())
        .filter(calendar -> calendar.routes() > 0 || calendar.unservedLoads() == 0);
  }

  /** Those that somebody has approved. */
  public List<Fact.RunSolved> approvedRuns() {
    return byType.values().stream()
        .filter(Bank.MonthPlan::approved)
        .map(Bank.MonthPlan::run)
        .toList();
  }

  public FlowMap map() {
    return LedgerReport.of(bank, this)
        .filter(any -> books.tellsWhatHappened())
        .map(ledger -> FlowMap.ofCounties(ledger.counties()))
        .orElseGet(() -> FlowMap.of(runs()));
  }

  public boolean areSteered() {
    return runs().stream().anyMatch(run -> run.scenario().outlook() != null);
  }

  public Optional<Bank.MonthPlan> of(FoodType type) {
    return Optional.ofNullable(byType.get(type));
  }

  /** The runs that have a plan to follow. */
  public List<Fact.RunSolved> runs() {
    return List.copyOf(feasible.values());
  }

  public Optional<LocalDate> ledgerThrough() {
    return Scenario.oldestLedgerOf(runs().stream().map(Fact.RunSolved::scenario));
  }

  public Optional<MonthTotals> totalsOf(FoodType type) {
    return Optional.ofNullable(feasible.get(type))
        .map(
            run ->
                MonthTotals.of(
                    bank,
                    run,
                    operating.getOrDefault(type, 0.0),
                    transport.getOrDefault(type, run.plan().cost().transport()),
                    carriedOf(run)));
  }

  /**
   * The part of a month's pounds that its transport covers: less than all, if it starts late, or is
   * a plan's, which hauls only the shared food.
   */
  private double carriedOf(Fact.RunSolved run) {
    Optional<MonthBooks.CalendarSummary> calendar = calendar();
    if (calendar.isEmpty()) {
      return 1
          - Figures.ratio(
              run.scenario().totalAlreadyDelivered() + run.scenario().fromPrograms().allPlanned(),
              monthPoundsOf(run));
    }
    double all = runs().stream().mapToDouble(MonthPlans::monthPoundsOf).sum();
    return calendar.get().firstDay().getDayOfMonth() == 1
        ? 1
        : Math.min(1, Figures.ratio((double) calendar.get().pounds(), all));
  }

  private static double monthPoundsOf(Fact.RunSolved run) {
    return run.plan().withPrograms(run.scenario());
  }

  public Optional<MonthTotals> totals() {
    return MonthTotals.sum(
        bank, feasible.keySet().stream().flatMap(type -> totalsOf(type).stream()).toList());
  }

  /**
   * A branch's cost goes to the food types that open it, by the pounds that each has there. What
   * went out before a plan names no branch, and is spread like the rest.
   */
  private void shareOutOperatingCost() {
    Map<String, Double> costs = new TreeMap<>();
    Map<String, Map<FoodType, Double>> intakes = new HashMap<>();
    feasible.forEach(
        (type, run) -> {
          Tally intake = run.plan().intakeByBranch();
          double wholeMonth =
              1 + Figures.ratio(run.scenario().totalAlreadyDelivered(), run.scenario().totalFood());
          for (Branch branch : run.plan().openAmong(run.scenario().branches())) {
            // Plans that were made before and after a change can disagree.
            costs.merge(branch.id(), branch.operatingCost(), Math::max);
            intakes
                .computeIfAbsent(branch.id(), id -> new EnumMap<>(FoodType.class))
                .put(
                    type, wholeMonth * Math.max(0, intake.of(branch.id()) + branch.openingStock()));
          }
        });
    costs.forEach(
        (branch, cost) -> {
          Map<FoodType, Double> intake = requireNonNull(intakes.get(branch));
          double[] shares =
              Cents.shareOut(
                  cost, intake.values().stream().mapToDouble(Double::doubleValue).toArray());
          int next = 0;
          for (FoodType type : intake.keySet()) {
            operating.merge(type, shares[next++], Double::sum);
          }
        });
  }

  /** A truck carries all food types, so they share the routes by their pounds. */
  private void shareOutTransport(MonthBooks.CalendarSummary calendar) {
    double[] shares =
        Cents.shareOut(
            calendar.cost(), runs().stream().mapToDouble(MonthPlans::monthPoundsOf).toArray());
    int next = 0;
    for (FoodType type : feasible.keySet()) {
      transport.put(type, shares[next++]);
    }
  }
}
