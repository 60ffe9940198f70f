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
    return bank.planFor(period)
        .filter(plan -> plan.run().plan().status() != PlanStatus.INFEASIBLE)
        .map(
            plan ->
                new PlanAllocation(
                    period.foodType(),
                    Allocation.of(plan.run(), bank.rosterOf(plan.run())),
                    plan.approved()));
  }

  static List<PlanAllocation> standingFor(Bank bank, YearMonth month) {
    return Stream.of(FoodType.values())
        .flatMap(type -> standingFor(bank, new Period(month, type)).stream())
        .toList();
  }
}
