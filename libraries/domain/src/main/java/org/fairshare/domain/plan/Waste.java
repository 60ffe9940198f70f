package org.fairshare.domain.plan;

import static java.util.Objects.requireNonNull;

import org.fairshare.domain.Figures;
import org.fairshare.domain.scenario.Allotment;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.Steering;

/**
 * What a plan loses, as reports give it. A plan prices all undelivered food as waste, but what a
 * month's own plan leaves for a later month is stock.
 *
 * @param cost the plan's, with only the lost pounds priced
 */
public record Waste(double pounds, double stockPounds, Cost cost) {
  public static Waste of(Scenario scenario, Plan plan) {
    Steering outlook = scenario.outlook();
    Allotment allotment = scenario.allotment();
    if ((outlook == null && allotment == null) || plan.status() == PlanStatus.INFEASIBLE) {
      return new Waste(plan.wastedPounds(), 0, plan.cost());
    }
    double onShelves =
        scenario.totalFood()
            - scenario.totalSupply()
            + plan.intakeByBranch().total()
            - plan.deliveredPounds();
    // Agencies get whole pounds, which can leave a fraction of one.
    double left = allotment != null && onShelves < 1 ? 0 : Math.max(0, onShelves);
    double stock =
        Figures.round(
            outlook != null ? outlook.stockOf(left) : requireNonNull(allotment).stockOf(left), 2);
    double undelivered = Math.max(0, plan.wastedPounds() - stock);
    double lost =
        Figures.round(
            (allotment != null && undelivered < 1 ? 0 : undelivered)
                + (outlook == null ? 0 : outlook.uncollected()),
            2);
    return new Waste(
        lost,
        stock,
        Cost.of(
            plan.cost().operating(),
            plan.cost().transport(),
            lost * scenario.parameters().wasteCostPerPound()));
  }
}
