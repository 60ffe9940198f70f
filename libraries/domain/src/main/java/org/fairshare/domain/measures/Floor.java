package org.fairshare.domain.measures;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Scenario;

/**
 * The fill that a plan's equity cap is measured from.
 *
 * @param exempt the counties with demand that are full, if the scenario exempts those
 * @param fill the lowest among the other counties with demand; empty if there are none
 */
public record Floor(List<County> exempt, Optional<Double> fill) {
  /** A county this near to its capacity is full, as the plan checker has it. */
  private static final double POUNDS = 0.05;

  public static Floor of(Scenario scenario, Plan plan) {
    Equity equity = Equity.of(scenario, plan);
    Predicate<County> isExempt =
        county ->
            // The outlook's pounds stand in for the capacities, so reaching them does not mean
            // full.
            scenario.outlook() == null
                && scenario.parameters().exemptFullCounties()
                && equity.pounds(county.id()) >= county.capacity() - POUNDS;
    List<County> counties = scenario.countiesWithDemand();
    return new Floor(
        counties.stream().filter(isExempt).toList(),
        counties.stream()
            .filter(isExempt.negate())
            .flatMap(county -> equity.fill(county.id()).stream())
            .min(Double::compare));
  }

  public List<String> exemptIds() {
    return exempt.stream().map(County::id).toList();
  }
}
