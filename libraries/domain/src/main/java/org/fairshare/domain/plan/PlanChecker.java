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
import org.fairshare.domain.scenario.TruckType;
import org.jspecify.annotations.Nullable;

/**
 * Checks a plan against its scenario from the shipments alone. It shares no code with the
 * optimizer's model, so that one mistake cannot hide in both.
 */
public final class PlanChecker {
  static final double POUNDS = 0.05;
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
  private final Tally transferredIn = new Tally();
  private final Tally shuttledIn = new Tally();
  private final Tally shuttledOut = new Tally();
  private final @Nullable AllotmentChecker fixed;
  private double transport;

  private PlanChecker(Scenario scenario, Plan plan) {
    this.scenario = scenario;
    this.parameters = scenario.parameters();
    this.plan = plan;
    fixed =
        scenario.fixedPounds().map(pounds -> new AllotmentChecker(scenario, pounds)).orElse(null);
  }

  /** Returns each rule that the plan breaks; none for a valid plan. */
  public static List<String> brokenRules(Scenario scenario, Plan plan, SolveLimits limits) {
    PlanChecker checker = new PlanChecker(scenario, plan);
    if (plan.status() == PlanStatus.INFEASIBLE) {
      checker.checkObstacle();
    } else {
      checker.checkShipments();
      scenario.supplyByPlace().forEach(checker::checkCollected);
      checker.checkBranches();
      checker.checkCounties();
      checker.checkCosts();
      checker.checkProof(limits);
    }
    return checker.broken;
  }

  private void checkObstacle() {
    Double budget = parameters.transportBudget();
    Double least = plan.leastBudget();
    require(
        parameters.collectAll(), "supply may be left behind, so the scenario is not infeasible");
    if (least == null) {
      require(
          scenario.totalSupply() > scenario.totalRoom(),
          "the supply fits, so the scenario is not infeasible");
    } else {
      require(
          budget != null && budget < least,
          "the budget is enough, so the scenario is not infeasible");
    }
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
      checkTrucks(lane, shipment, mileage.between(from, to));
      tally(shipment);
    }
  }

  private void checkTrucks(String lane, Shipment shipment, double miles) {
    Map<TruckType, Long> convoy = shipment.convoy(parameters);
    require(shipment.pounds() > 0 && shipment.trucks() > 0, lane + " is empty");
    require(
        convoy.values().stream().allMatch(count -> count > 0)
            && convoy.values().stream().mapToLong(Long::longValue).sum() == shipment.trucks(),
        lane + " has trucks that are not of the fleet");
    require(shipment.pounds() <= shipment.room(parameters) + POUNDS, lane + " has too few trucks");
    require(shipment.lastLoad(parameters) > 0, lane + " has a truck too many");
    convoy.forEach((type, count) -> transport += 2 * miles * type.costPerMile() * count);
  }

  private boolean isLane(Leg leg, Place from, Place to) {
    String hub = parameters.hub();
    boolean collects = to instanceof Branch && (hub == null || hub.equals(to.id()));
    return switch (leg) {
      case NATIONAL -> from instanceof NationalSource && collects;
      case COLLECTION -> from instanceof County && collects;
      case TRANSFER ->
          from instanceof Branch
              && to instanceof Branch
              && !from.equals(to)
              && (fixed != null || from.id().equals(hub));
      case DELIVERY -> from instanceof Branch && to instanceof County;
    };
  }

  private void tally(Shipment shipment) {
    switch (shipment.leg()) {
      case NATIONAL, COLLECTION -> collected.add(shipment.from(), shipment.pounds());
      case TRANSFER -> tallyTransfer(shipment);
      case DELIVERY -> shippedOut.add(shipment.from(), shipment.pounds());
    }
    (shipment.leg() == Leg.DELIVERY ? delivered : takenIn).add(shipment.to(), shipment.pounds());
  }

  private void tallyTransfer(Shipment transfer) {
    takenIn.add(transfer.from(), -transfer.pounds());
    transferredIn.add(transfer.to(), transfer.pounds());
    if (!transfer.from().equals(parameters.hub())) {
      shuttledOut.add(transfer.from(), transfer.pounds());
      shuttledIn.add(transfer.to(), transfer.pounds());
    }
  }

  private void checkCollected(String id, double supply) {
    require(collected.of(id) <= supply + POUNDS, id + " gives more than its supply");
    require(
        !parameters.collectAll() || collected.of(id) >= supply - POUNDS,
        id + " does not have its supply collected");
  }

  private void checkBranches() {
    Set<String> unknown = new TreeSet<>(plan.openBranches());
    for (Branch branch : scenario.branches()) {
      String id = branch.id();
      boolean open = unknown.remove(id);
      boolean used = takenIn.of(id) > POUNDS || shippedOut.of(id) + shuttledOut.of(id) > POUNDS;
      require(
          open || !(used || branch.existing() || id.equals(parameters.hub())),
          id + " must be open");
      double lack = fixed == null ? 0 : fixed.lackAt(id);
      require(shuttledIn.of(id) <= lack + POUNDS, id + " is shuttled more than its agencies lack");
      // What a shuttle brings goes straight out again, and what one takes away was taken in first.
      double intake = takenIn.of(id) + shuttledOut.of(id) - Math.min(lack, transferredIn.of(id));
      require(intake <= branch.capacity() + POUNDS, id + " takes in more than its capacity");
      require(fixed != null || takenIn.of(id) >= -POUNDS, id + " passes on more than it collects");
      require(
          shippedOut.of(id) <= takenIn.of(id) + branch.openingStock() + POUNDS,
          id + " ships more than it takes in");
    }
    unknown.forEach(id -> broken.add(id + " is open, but is not a branch"));
  }

  private void checkCounties() {
    if (fixed != null) {
      broken.addAll(fixed.brokenRules(plan));
      return;
    }
    double lowestFill =
        scenario.countiesWithDemand().stream()
            .filter(county -> !isExempt(county))
            .mapToDouble(county -> (monthOf(county) + POUNDS) / county.demand())
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    for (County county : scenario.counties()) {
      if (delivered.of(county.id()) <= POUNDS) {
        continue; // It may have been ahead, or past its capacity, before this plan.
      }
      double pounds = monthOf(county) - POUNDS;
      require(pounds <= county.capacity(), county.id() + " gets more than its capacity");
      require(
          county.hasDemand()
              && pounds <= county.demand() * (lowestFill + parameters.equityCap() + FILL),
          county.id()
              + (county.hasDemand() ? " is past the equity cap" : " gets food with no demand"));
    }
  }

  private boolean isExempt(County county) {
    return parameters.exemptFullCounties() && monthOf(county) >= county.capacity() - POUNDS;
  }

  private double monthOf(County county) {
    return county.alreadyDelivered() + delivered.of(county.id());
  }

  private void checkCosts() {
    double operating =
        scenario.branches().stream()
            .filter(branch -> plan.openBranches().contains(branch.id()))
            .mapToDouble(Branch::operatingCost)
            .sum();
    double wasted = scenario.totalFood() - delivered.total();
    double waste = wasted * parameters.wasteCostPerPound();
    checkFigure("deliveredPounds", plan.deliveredPounds(), delivered.total(), POUNDS);
    checkFigure("wastedPounds", plan.wastedPounds(), wasted, POUNDS);
    checkFigure("cost.operating", plan.cost().operating(), operating, DOLLARS);
    checkFigure("cost.transport", plan.cost().transport(), transport, DOLLARS);
    checkFigure("cost.waste", plan.cost().waste(), waste, DOLLARS);
    checkFigure("cost.total", plan.cost().total(), operating + transport + waste, DOLLARS);
    Double budget = parameters.transportBudget();
    require(
        budget == null || transport <= budget + DOLLARS, "transport costs more than the budget");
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
            || unproven <= limits.allowedDollars(plan.cost(), parameters) + DOLLARS,
        "status is OPTIMAL, but the gap is above the target");
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      broken.add(otherwise);
    }
  }
}
