package org.fairshare.domain.measures;

import org.fairshare.domain.plan.Cost;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.Shipment;
import org.fairshare.domain.plan.Waste;
import org.fairshare.domain.scenario.Scenario;

/** A plan in a few figures. Pounds and fills include what the counties have already had. */
public record Outcome(
    PlanStatus status,
    Cost cost,
    double deliveredPounds,
    double wastedPounds,
    double lowestFill,
    double highestFill,
    long trucks,
    double gap) {
  public static Outcome of(Scenario scenario, Plan plan) {
    // The paper's model knows nothing of programs, and is judged without them.
    Equity equity =
        scenario.fixedPounds().isPresent()
            ? Equity.ofAllFood(scenario, plan)
            : Equity.of(scenario, plan);
    Waste waste = Waste.of(scenario, plan);
    return new Outcome(
        plan.status(),
        waste.cost(),
        plan.monthPounds(scenario),
        waste.pounds(),
        equity.lowestFill(),
        equity.highestFill(),
        plan.shipments().stream().mapToLong(Shipment::trucks).sum(),
        plan.gap());
  }

  public boolean hasPlan() {
    return status != PlanStatus.INFEASIBLE;
  }
}
