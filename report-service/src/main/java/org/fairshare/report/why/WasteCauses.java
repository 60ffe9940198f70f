package org.fairshare.report.why;

import org.fairshare.domain.Figures;
import org.fairshare.domain.measures.Reach;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.scenario.Scenario;

/**
 * A plan's waste in pounds, by what would have to change to end it.
 *
 * @param branchCapacity supply that the branches cannot take in
 * @param countyCapacity more than all counties together can take
 * @param equityCap what a larger K would let through
 * @param shippingCost allowed, but past the budget, dearer to haul than to waste, or missed by a
 *     solve that stopped
 */
public record WasteCauses(
    double branchCapacity, double countyCapacity, double equityCap, double shippingCost) {
  static WasteCauses of(Scenario scenario, Plan plan) {
    Reach reach = new Reach(scenario);
    double allowed = reach.mostPoundsAt(scenario.parameters().equityCap());
    return new WasteCauses(
        Figures.round(scenario.poundsOver(), 2),
        Figures.round(reach.shippablePounds() - reach.mostPounds(), 2),
        Figures.round(reach.mostPounds() - allowed, 2),
        Figures.round(Math.max(0, allowed - plan.deliveredPounds()), 2));
  }
}
