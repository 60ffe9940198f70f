package org.fairshare.domain.measures;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Tally;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.Shipment;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.Scenario;

/**
 * Where the pounds are that a plan does not deliver.
 *
 * @param behind not collected, by county or source
 * @param onShelves by branch
 */
public record Leftovers(Map<String, Double> behind, Map<String, Double> onShelves) {
  /** Less than this is the solver's rounding. */
  private static final double LEAST_POUNDS = 0.05;

  /** For a plan that is not infeasible. A place with nothing left is left out. */
  public static Leftovers of(Scenario scenario, Plan plan) {
    Tally left = new Tally();
    scenario.supplyByPlace().forEach(left::add);
    scenario.branches().forEach(branch -> left.add(branch.id(), branch.openingStock()));
    for (Shipment shipment : plan.shipments()) {
      left.add(shipment.from(), -shipment.pounds());
      if (shipment.leg() != Leg.DELIVERY) {
        left.add(shipment.to(), shipment.pounds());
      }
    }
    return new Leftovers(
        at(scenario.supplyByPlace().keySet(), left),
        at(scenario.branches().stream().map(Branch::id).toList(), left));
  }

  public double poundsBehind() {
    return behind.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  private static Map<String, Double> at(Collection<String> places, Tally left) {
    Map<String, Double> pounds = new LinkedHashMap<>();
    places.stream()
        .filter(id -> left.of(id) > LEAST_POUNDS)
        .forEach(id -> pounds.put(id, Figures.round(left.of(id), 2)));
    return pounds;
  }
}
