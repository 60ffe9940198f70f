package org.fairshare.optimizer.network;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fairshare.domain.Bisection;
import org.fairshare.domain.Figures;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Mileage;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Place;
import org.fairshare.domain.scenario.Scenario;

/** A scenario as groups of lanes, with the limits that every valid plan keeps to. */
public final class Network {
  private static final int NO_HUB = -1;

  private final Scenario scenario;
  private final Mileage mileage;
  private final Trucks trucks;
  private final double supply;
  private final double food;
  private final int hub;
  private final List<LaneGroup> groups = new ArrayList<>();
  private final double usualTruckCost;

  public Network(Scenario scenario) {
    this.scenario = scenario;
    mileage = new Mileage(scenario.distances());
    trucks = new Trucks(parameters().truckTypes());
    supply = scenario.totalSupply();
    food = scenario.totalFood();
    hub = scenario.hub().map(scenario.branches()::indexOf).orElse(NO_HUB);
    scenario.nationalSources().forEach(source -> addPickup(Leg.NATIONAL, source, source.supply()));
    scenario.counties().forEach(county -> addPickup(Leg.COLLECTION, county, county.localSupply()));
    branches().filter(to -> hasHub() && to != hub && room(to) > 0).forEach(this::addTransfer);
    scenario.countiesWithDemand().forEach(this::addDelivery);
    double usualMiles =
        Figures.median(
                groups.stream()
                    .flatMap(group -> group.nearest(branch -> group.miles(branch) > 0).stream())
                    .mapToDouble(Lane::miles))
            .orElse(0.0);
    usualTruckCost = Math.max(0.01, 2 * usualMiles * trucks.cheapestPerPound().costPerMile());
  }

  public Scenario scenario() {
    return scenario;
  }

  public Parameters parameters() {
    return scenario.parameters();
  }

  public Trucks trucks() {
    return trucks;
  }

  /** Pickups, then transfers, then deliveries. */
  public List<LaneGroup> laneGroups() {
    return groups;
  }

  /** The supply and the opening stock. */
  public double food() {
    return food;
  }

  /** The pounds that the branches must take in. */
  public double mustCollect() {
    return parameters().collectAll() ? supply : 0;
  }

  /** Infinite if there is none. */
  public double budget() {
    return requireNonNullElse(parameters().transportBudget(), Double.POSITIVE_INFINITY);
  }

  /** The most that a plan may spend: costs are rounded to cents, so the budget and one more. */
  public double spendingLimit() {
    return budget() + 0.01;
  }

  public boolean hasBudget() {
    return parameters().transportBudget() != null;
  }

  public int branchCount() {
    return scenario.branches().size();
  }

  public IntStream branches() {
    return IntStream.range(0, branchCount());
  }

  public Branch branch(int index) {
    return scenario.branches().get(index);
  }

  /** The most that a branch could take in. */
  public double room(int branch) {
    return Math.min(branch(branch).capacity(), supply);
  }

  public boolean hasHub() {
    return hub != NO_HUB;
  }

  public int hub() {
    return hub;
  }

  public boolean isAlwaysOpen(int branch) {
    return branch(branch).existing() || branch == hub;
  }

  /** Solvers count in this many pounds, which keeps their coefficients near 1. */
  public double poundsPerLoad() {
    return Math.max(1, Math.min(trucks.cheapestPerPound().capacity(), food));
  }

  /** What a truck to the nearest branch costs at the median place: a scale for tolerances. */
  public double usualTruckCost() {
    return usualTruckCost;
  }

  /** Whether each county must get just its demand, which is how fixed pounds are posed. */
  public boolean hasFixedPounds() {
    return scenario.fixedPounds().isPresent();
  }

  /** The lowest fill if no more is delivered than must be. */
  public double lowestFloor() {
    if (hasFixedPounds()) {
      return 1;
    }
    return scenario.countiesWithDemand().stream()
        .mapToDouble(county -> county.alreadyDelivered() / county.demand())
        .min()
        .orElse(0);
  }

  /**
   * The highest that the floor can be: the counties' capacities limit it, and so do these pounds.
   */
  public double highestFloor(double pounds) {
    if (hasFixedPounds()) {
      return 1;
    }
    List<County> counties = scenario.countiesWithDemand();
    return Bisection.most(
        lowestFloor(),
        scenario.highestFloor(),
        floor ->
            counties.stream().mapToDouble(county -> county.poundsToReach(floor)).sum() <= pounds);
  }

  private void addPickup(Leg leg, Place source, double pounds) {
    if (pounds > Trucks.DUST_POUNDS) {
      // The hub's cross-docking is not limited by its capacity.
      add(
          leg,
          source,
          parameters().collectAll() ? pounds : 0,
          pounds,
          to -> hasHub() ? to == hub : room(to) > 0);
    }
  }

  private void addTransfer(int to) {
    add(Leg.TRANSFER, branch(hub), 0, room(to), branch -> branch == to);
  }

  private void addDelivery(County county) {
    add(Leg.DELIVERY, county, 0, food, from -> room(from) + branch(from).openingStock() > 0);
  }

  private void add(Leg leg, Place place, double least, double most, IntPredicate hasLane) {
    double[] miles = new double[branchCount()];
    Arrays.fill(miles, Double.POSITIVE_INFINITY);
    branches()
        .filter(hasLane)
        .forEach(
            b ->
                miles[b] =
                    leg == Leg.DELIVERY
                        ? mileage.between(branch(b), place)
                        : mileage.between(place, branch(b)));
    groups.add(new LaneGroup(groups.size(), leg, place, least, most, miles));
  }
}
