package org.fairshare.report.agencies;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.report.facts.Bank;

/** The allocation of a plan for one month and food type. */
record PlanAllocation(FoodType foodType, Allocation allocation, boolean approved) {
  /** Of the plan that stands for the period, if it has one that is feasible. */
  static Optional<PlanAllocation> standingFor(Bank bank, Period period) {
    return of(bank, period, bank.planFor(period));
  }

  /** Of each food type's newest plan, which may be waiting for approval. */
  static List<PlanAllocation> latestFor(Bank bank, YearMonth month) {
    return Stream.of(FoodType.values())
        .map(type -> new Period(month, type))
        .flatMap(period -> of(bank, period, bank.latestPlanFor(period)).stream())
        .toList();
  }

  private static Optional<PlanAllocation> of(
      Bank bank, Period period, Optional<Bank.MonthPlan> found) {
    return found
        .filter(plan -> plan.run().plan().status() != PlanStatus.INFEASIBLE)
        .map(
            plan ->
                new PlanAllocation(
                    period.foodType(), Allocation.of(bank, plan.run()), plan.approved()));
  }

  static List<PlanAllocation> standingFor(Bank bank, YearMonth month) {
    return Stream.of(FoodType.values())
        .flatMap(type -> standingFor(bank, new Period(month, type)).stream())
        .toList();
  }
}
