package org.fairshare.domain.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.fairshare.domain.Tally;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Mileage;
import org.fairshare.domain.scenario.NationalSource;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Place;
import org.fairshare.domain.scenario.Scenario;

/**
 * Checks a plan against its scenario from the shipments alone. It shares no code with the
 * optimizer's model, so that one mistake cannot hide in both.
 */
public final class PlanChecker {
  private static final double POUNDS = 0.05;
  private static final double DOLLARS = 0.5;
  private static final double FILL = 1e-6;

  private final Scenario scenario;
  private final Parameters parameters;
  private final Plan plan;
  private final List<String> broken = new ArrayList<>();
  private final Tally collected = new Tally();
  private final Tally takenIn = new Tally();
  private final Tally shippedOut = new Tally();
  private final Tally delivered = new Tally();
  private double transport;

  private PlanChecker(Scenario scenario, Plan plan) {
    this.scenario = scenario;
    this.parameters = scenario.parameters();
    this.plan = plan;
  }

  /** Returns each rule that the plan breaks; none for a valid plan. */
  public static List<String> brokenRules(Scenario scenario, Plan plan, SolveLimits limits) {
    PlanChecker checker = new PlanChecker(scenario, plan);
    if (plan.status() == PlanStatus.INFEASIBLE) {
      checker.checkSupplyDoesNotFit();
    } else {
      checker.checkShipments();
      checker.checkAllSupplyIsCollected();
      checker.checkBranches();
      checker.checkCounties();
      checker.checkCosts();
      checker.checkProof(limits);
    }
    return checker.broken;
  }

  private void checkSupplyDoesNotFit() {
    double room = scenario.branches().stream().mapToDouble(Branch::capacity).sum();
    require(scenario.totalSupply() > room, "the supply fits, so the scenario is not infeasible");
    require(plan.shipments().isEmpty(), "an infeasible plan has shipments");
  }

  private void checkShipments() {
    Map<String, Place> places = new HashMap<>();
    Stream.of(scenario.counties(), scenario.branches(), scenario.nationalSources())
        .forEach(kind -> kind.forEach(place -> places.put(place.id(), place)));
    Mileage mileage = new Mileage(scenario.distances());
    for (Shipment shipment : plan.shipments()) {
      String lane = shipment.leg() + " " + shipment.from() + " → " + shipment.to();
      Place from = places.get(shipment.from());
      Place to = places.get(shipment.to());
      if (from == null || to == null || !isLane(shipment.leg(), from, to)) {
        broken.add(lane + " is not a lane");
        continue;
      }
      double room = shipment.trucks() * parameters.truckCapacity();
      require(shipment.pounds() > 0 && shipment.trucks() > 0, lane + " is empty");
      require(shipment.pounds() <= room + POUNDS, lane + " has too few trucks");
      require(
          shipment.pounds() > room - parameters.truckCapacity(), lane + " has a truck too many");
      transport +=
          2 * mileage.between(from, to) * parameters.shippingCostPerMile() * shipment.trucks();
      tally(shipment);
    }
  }

  private boolean isLane(Leg leg, Place from, Place to) {
    String hub = parameters.hub();
    boolean collects = to instanceof Branch && (hub == null || hub.equals(to.id()));
    return switch (leg) {
      case NATIONAL -> from instanceof NationalSource && collects;
      case COLLECTION -> from instanceof County && collects;
      case TRANSFER -> from.id().equals(hub) && to instanceof Branch && !collects;
      case DELIVERY -> from instanceof Branch && to instanceof County;
    };
  }

  private void tally(Shipment shipment) {
    switch (shipment.leg()) {
      case NATIONAL, COLLECTION -> collected.add(shipment.from(), shipment.pounds());
      case TRANSFER -> takenIn.add(shipment.from(), -shipment.pounds());
      case DELIVERY -> shippedOut.add(shipment.from(), shipment.pounds());
    }
    (shipment.leg() == Leg.DELIVERY ? delivered : takenIn).add(shipment.to(), shipment.pounds());
  }

  private void checkAllSupplyIsCollected() {
    scenario.counties().forEach(county -> checkCollected(county.id(), county.localSupply()));
    scenario.nationalSources().forEach(source -> checkCollected(source.id(), source.supply()));
  }

  private void checkCollected(String id, double supply) {
    require(
        Math.abs(collected.of(id) - supply) <= POUNDS, id + " does not have its supply collected");
  }

  private void checkBranches() {
    Set<String> unknown = new TreeSet<>(plan.openBranches());
    for (Branch branch : scenario.branches()) {
      String id = branch.id();
      boolean open = unknown.remove(id);
      boolean used = takenIn.of(id) > POUNDS || shippedOut.of(id) > POUNDS;
      require(
          open || !(used || branch.existing() || id.equals(parameters.hub())),
          id + " must be open");
      require(
          takenIn.of(id) <= branch.capacity() + POUNDS, id + " takes in more than its capacity");
      require(shippedOut.of(id) <= takenIn.of(id) + POUNDS, id + " ships more than it takes in");
    }
    unknown.forEach(id -> broken.add(id + " is open, but is not a branch"));
  }

  private void checkCounties() {
    double lowestFill =
        scenario.countiesWithDemand().stream()
            .mapToDouble(county -> (delivered.of(county.id()) + POUNDS) / county.demand())
            .min()
            .orElse(0);
    for (County county : scenario.counties()) {
      double pounds = delivered.of(county.id()) - POUNDS;
      require(pounds <= county.capacity(), county.id() + " gets more than its capacity");
      require(
          pounds <= county.demand() * (lowestFill + parameters.equityCap() + FILL),
          county.id()
              + (county.hasDemand() ? " is past the equity cap" : " gets food with no demand"));
    }
  }

  private void checkCosts() {
    double operating =
        scenario.branches().stream()
            .filter(branch -> plan.openBranches().contains(branch.id()))
            .mapToDouble(Branch::operatingCost)
            .sum();
    double wasted = scenario.totalSupply() - delivered.total();
    double waste = wasted * parameters.wasteCostPerPound();
    checkFigure("deliveredPounds", plan.deliveredPounds(), delivered.total(), POUNDS);
    checkFigure("wastedPounds", plan.wastedPounds(), wasted, POUNDS);
    checkFigure("cost.operating", plan.cost().operating(), operating, DOLLARS);
    checkFigure("cost.transport", plan.cost().transport(), transport, DOLLARS);
    checkFigure("cost.waste", plan.cost().waste(), waste, DOLLARS);
    checkFigure("cost.total", plan.cost().total(), operating + transport + waste, DOLLARS);
  }

  private void checkFigure(String name, double claimed, double actual, double tolerance) {
    require(
        Math.abs(claimed - actual) <= tolerance,
        name + " is " + claimed + ", but the shipments give " + actual);
  }

  private void checkProof(SolveLimits limits) {
    double unproven = plan.cost().total() - plan.lowerBound();
    require(unproven >= 0, "lowerBound is above the plan's own cost");
    require(
        plan.status() != PlanStatus.OPTIMAL
            || unproven <= Math.max(1, limits.gap() * transport) + DOLLARS,
        "status is OPTIMAL, but the gap is above the target");
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      broken.add(otherwise);
    }
  }
}
