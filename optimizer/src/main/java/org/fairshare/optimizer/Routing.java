package org.fairshare.optimizer;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fairshare.domain.Figures;
import org.fairshare.domain.plan.Cost;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.Shipment;
import org.fairshare.domain.scenario.Branch;

/** Pounds on lanes. Trucks, open branches and costs all follow from them. */
final class Routing {
  private static final int POUND_DECIMALS = 5;

  private final Network network;
  private final Trucks trucks;
  private final Map<Lane, Double> pounds = new LinkedHashMap<>();
  private final List<Branch> open;
  private final double delivered;
  private final Cost cost;

  Routing(Network network, Map<Lane, Double> poundsByLane) {
    this.network = network;
    trucks = Trucks.of(network.scenario());
    Set<String> visited = new HashSet<>();
    poundsByLane.forEach(
        (lane, load) -> {
          double rounded = Figures.round(load, POUND_DECIMALS);
          if (trucks.neededFor(rounded) > 0) {
            pounds.put(lane, rounded);
            visited.add(lane.from());
            visited.add(lane.to());
          }
        });
    open =
        network.scenario().branches().stream()
            .filter(branch -> network.isAlwaysOpen(branch) || visited.contains(branch.id()))
            .toList();
    delivered =
        lanes().stream()
            .filter(lane -> lane.leg() == Leg.DELIVERY)
            .mapToDouble(this::poundsOn)
            .sum();
    cost =
        Cost.of(
            open.stream().mapToDouble(Branch::operatingCost).sum(),
            lanes().stream().mapToDouble(lane -> trucksOn(lane) * lane.truckCost()).sum(),
            wasted() * network.scenario().parameters().wasteCostPerPound());
  }

  Set<Lane> lanes() {
    return pounds.keySet();
  }

  double poundsOn(Lane lane) {
    return pounds.getOrDefault(lane, 0.0);
  }

  long trucksOn(Lane lane) {
    return trucks.neededFor(poundsOn(lane));
  }

  boolean opens(Branch branch) {
    return open.contains(branch);
  }

  Cost cost() {
    return cost;
  }

  Plan toPlan(PlanStatus status, double lowerBound, double solveSeconds) {
    return new Plan(
        status,
        open.stream().map(Branch::id).toList(),
        lanes().stream()
            .map(this::shipment)
            .sorted(
                Comparator.comparing(Shipment::leg)
                    .thenComparing(Shipment::from)
                    .thenComparing(Shipment::to))
            .toList(),
        cost,
        Figures.round(delivered, 2),
        Figures.round(wasted(), 2),
        lowerBound,
        cost.gapTo(lowerBound),
        solveSeconds,
        null,
        null);
  }

  private double wasted() {
    return Math.max(0, network.supply() - delivered);
  }

  private Shipment shipment(Lane lane) {
    return new Shipment(
        lane.leg(),
        lane.from(),
        lane.to(),
        poundsOn(lane),
        trucksOn(lane),
        Figures.round(lane.miles(), 2),
        Figures.cents(trucksOn(lane) * lane.truckCost()));
  }
}
