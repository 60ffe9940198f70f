package org.fairshare.report.why;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Tally;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Mileage;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Proposition 1 of the paper: what decides the one fill that all counties share at K = 0. It takes
 * trucks as fractional, so near the break-even cost a plan can differ.
 *
 * @param highestFill the bottleneck's capacity ÷ demand, or supply ÷ demand if that is less
 * @param breakEvenShippingCost the dollars a mile above which delivering nothing is cheapest; null
 *     if no county is any distance from its branch
 */
public record PerfectEquity(
    CostCase costCase, double highestFill, @Nullable Double breakEvenShippingCost) {

  /** The rows of the proposition, with its last row in three. */
  public enum CostCase {
    NO_COSTS,
    FREE_SHIPPING,
    FREE_WASTE,
    BELOW_BREAK_EVEN,
    AT_BREAK_EVEN,
    ABOVE_BREAK_EVEN
  }

  /** Empty unless the model is the paper's, K is zero, and some county has demand. */
  static Optional<PerfectEquity> of(Scenario scenario, Plan plan) {
    Parameters parameters = scenario.parameters();
    return scenario
        .bottleneck()
        .filter(county -> parameters.equityCap() == 0 && isThePapersModel(scenario))
        .map(
            bottleneck -> {
              double truckMiles = 2 / parameters.truckCapacity() * demandMiles(scenario, plan);
              Double breakEven =
                  truckMiles > 0
                      ? parameters.wasteCostPerPound() * scenario.totalDemand() / truckMiles
                      : null;
              return new PerfectEquity(
                  caseOf(parameters, breakEven),
                  Math.min(
                      bottleneck.highestFill(), scenario.totalSupply() / scenario.totalDemand()),
                  breakEven);
            });
  }

  String sentence() {
    String highest =
        "the highest fill that all counties can share, " + Figures.percent(highestFill);
    String breakEven =
        breakEvenShippingCost == null
            ? ""
            : " the break-even cost of " + Figures.dollars(breakEvenShippingCost) + " a mile";
    return switch (costCase) {
      case NO_COSTS ->
          "Shipping and waste both cost nothing, so any fill is as good as " + highest + ".";
      case FREE_SHIPPING -> "Shipping costs nothing, so it pays to deliver " + highest + ".";
      case FREE_WASTE ->
          "Waste costs nothing and shipping does, so it is cheapest to deliver nothing.";
      case BELOW_BREAK_EVEN ->
          (breakEven.isEmpty()
                  ? "Deliveries need no miles"
                  : "Shipping costs less than" + breakEven)
              + ", so it pays to deliver "
              + highest
              + ".";
      case AT_BREAK_EVEN -> "Shipping is at" + breakEven + ", so every fill costs the same.";
      case ABOVE_BREAK_EVEN ->
          "Shipping costs more than" + breakEven + ", so it is cheapest to deliver nothing.";
    };
  }

  private static boolean isThePapersModel(Scenario scenario) {
    Parameters parameters = scenario.parameters();
    return parameters.fleet().isEmpty()
        && parameters.collectAll()
        && parameters.transportBudget() == null
        && scenario.totalAlreadyDelivered() == 0
        && scenario.totalFood() == scenario.totalSupply();
  }

  private static CostCase caseOf(Parameters parameters, @Nullable Double breakEven) {
    double shipping = parameters.shippingCostPerMile();
    if (parameters.wasteCostPerPound() == 0) {
      return shipping == 0 ? CostCase.NO_COSTS : CostCase.FREE_WASTE;
    }
    if (shipping == 0) {
      return CostCase.FREE_SHIPPING;
    }
    double excess = breakEven == null ? -1 : Figures.round(shipping - breakEven, 9);
    return excess == 0
        ? CostCase.AT_BREAK_EVEN
        : excess < 0 ? CostCase.BELOW_BREAK_EVEN : CostCase.ABOVE_BREAK_EVEN;
  }

  /** Σ miles · D. A county's miles are those of its deliveries, else of its nearest open branch. */
  private static double demandMiles(Scenario scenario, Plan plan) {
    Tally poundMiles = new Tally();
    plan.shipments().stream()
        .filter(shipment -> shipment.leg() == Leg.DELIVERY)
        .forEach(delivery -> poundMiles.add(delivery.to(), delivery.pounds() * delivery.miles()));
    Map<String, Double> delivered = plan.poundsByCounty();
    Mileage mileage = new Mileage(scenario.distances());
    List<Branch> open = plan.openAmong(scenario.branches());
    double sum = 0;
    for (County county : scenario.countiesWithDemand()) {
      double pounds = delivered.getOrDefault(county.id(), 0.0);
      double miles =
          pounds > 0
              ? poundMiles.of(county.id()) / pounds
              : open.stream()
                  .mapToDouble(branch -> mileage.between(branch, county))
                  .min()
                  .orElse(0);
      sum += miles * county.demand();
    }
    return sum;
  }
}
