package org.fairshare.optimizer.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.scenario.County;
import org.fairshare.optimizer.mip.LinearSum;
import org.fairshare.optimizer.mip.Program;
import org.fairshare.optimizer.network.LaneGroup;
import org.fairshare.optimizer.network.Load;
import org.fairshare.optimizer.network.Network;
import org.fairshare.optimizer.network.Region;
import org.fairshare.optimizer.network.Solution;

/**
 * The planning model for one subproblem: a method for each rule that ties lanes together. A new
 * rule goes here, and in the plan checker. Each lane group's own rules come with its flows, and
 * which branches are open is decided before, by the subproblem's {@link Region}.
 */
public final class DistributionModel {
  private final Program program = new Program();
  private final Network network;
  private final Region region;
  private final Solution fixed;
  private final LinearSum floor;
  private final Map<LaneGroup, List<Flow>> byGroup = new LinkedHashMap<>();
  private final List<Flow> flows = new ArrayList<>();
  private final Map<Integer, LinearSum> takenIn = new TreeMap<>();
  private final Map<Integer, LinearSum> shipped = new TreeMap<>();

  public DistributionModel(Subproblem problem) {
    network = problem.network();
    region = problem.region();
    fixed = problem.fixed();
    floor = program.continuous(region.lowFloor(), region.highFloor());
    problem
        .free()
        .forEach(
            (group, lanes) ->
                byGroup.put(
                    group,
                    network.trucks().areOneSize()
                        ? OneSizeFlows.of(program, problem, group, lanes)
                        : FleetFlows.of(program, problem, group, lanes)));
    byGroup.values().forEach(flows::addAll);
    flows.forEach(this::tally);

    minimizeCost();
    byGroup.forEach(this::fillStaysWithinTheEquityCap);
    network.branches().forEach(this::branchShipsNoMoreThanItHas);
    network.branches().forEach(this::branchTakesInNoMoreThanItsCapacity);
    transportKeepsToTheBudget(Math.max(network.budget(), problem.rest().transport()));
    TruckCounts.of(network, byGroup.values()).forEach(program::markAsInteger);
    program.cutWith(CutSetSeparation.of(network, groupFlows(), branchFlows()));
  }

  public Program program() {
    return program;
  }

  /** Reads a solver's answer. Its tolerance must not buy a truck for a speck. */
  public Solution solution(double[] values) {
    List<Load> loads = new ArrayList<>();
    for (Flow flow : flows) {
      double room = flow.roomAt(values, network.trucks());
      loads.add(
          new Load(
              flow.lane(), Math.min(room, flow.load().valueAt(values) * network.poundsPerLoad())));
    }
    return fixed.replacing(byGroup.keySet(), loads, floor.valueAt(values));
  }

  /** Waste is priced as all food, less a credit for each pound delivered. */
  private void minimizeCost() {
    double operating =
        network
            .branches()
            .filter(branch -> !region.isClosed(branch))
            .mapToDouble(branch -> network.branch(branch).operatingCost())
            .sum();
    double wasteCost = network.parameters().wasteCostPerPound();
    program.minimize(
        operating + fixed.transport() + wasteCost * (network.food() - fixed.deliveredPounds()),
        transport()
            .plus(
                -wasteCost * network.poundsPerLoad(),
                LinearSum.over(shipped.values(), sum -> sum)));
  }

  /**
   * floor ≤ fill ≤ floor + K for each county says the same as a row for every pair. With one floor,
   * the lane group's own range says it already.
   */
  private void fillStaysWithinTheEquityCap(LaneGroup group, List<Flow> lanes) {
    if (!group.delivers() || region.hasOneFloor()) {
      return;
    }
    if (isFullAt(region.lowFloor(), group)) {
      return; // Its own range keeps it full, and that is below every floor of the region.
    }
    double demand = loads(group.county().demand());
    double had = loads(group.county().alreadyDelivered());
    LinearSum gets = LinearSum.over(lanes, Flow::load);
    LinearSum aboveFloor = gets.plus(-demand, floor);
    double allowed = demand * region.equityCap() - had;
    double ahead = -allowed - demand * region.lowFloor();
    LinearSum excused = shortfallIfFull(group, gets);
    if (ahead <= 0) {
      if (excused.terms().isEmpty()) {
        program.require(-had, aboveFloor, allowed);
      } else {
        program.atMost(aboveFloor, allowed);
        program.atLeast(aboveFloor.plus(excused), -had);
      }
      return;
    }
    // A county that is further ahead than K is excused, as long as it gets nothing more.
    LinearSum getsMore = program.integer(0, 1);
    program.atMost(gets.plus(-loads(group.most(region)), getsMore), 0);
    program.atMost(aboveFloor.plus(ahead, getsMore), allowed + ahead);
    program.atLeast(aboveFloor.plus(excused), -had);
  }

  /**
   * How far a county may end below the floor, in loads. That is nothing, unless it fills up within
   * the region's floors and the plan does fill it.
   */
  private LinearSum shortfallIfFull(LaneGroup group, LinearSum gets) {
    if (!isFullAt(region.highFloor(), group)) {
      return LinearSum.ZERO;
    }
    County county = group.county();
    LinearSum isFull = program.integer(0, 1);
    double least = group.least(region);
    double rest = county.poundsToReach(county.highestFill()) - least;
    program.atLeast(gets.plus(-loads(rest), isFull), loads(least));
    return isFull.times(loads(county.demand() * (region.highFloor() - county.highestFill())));
  }

  /** Only where full counties are exempt can a floor pass what a county can take. */
  private static boolean isFullAt(double floor, LaneGroup group) {
    return group.county().highestFill() < floor;
  }

  private void branchShipsNoMoreThanItHas(int branch) {

    requireOfBranch(
        Double.NEGATIVE_INFINITY,
        shipped
            .getOrDefault(branch, LinearSum.ZERO)
            .minus(takenIn.getOrDefault(branch, LinearSum.ZERO)),
        stockLeft(branch));
  }

  private void branchTakesInNoMoreThanItsCapacity(int branch) {
    requireOfBranch(
        -fixed.takenIn(branch), takenIn.getOrDefault(branch, LinearSum.ZERO), roomLeft(branch));
  }

  /** A solution that is past the budget may not go further past it. */
  private void transportKeepsToTheBudget(double budget) {
    if (network.hasBudget()) {
      double scale = 1 / network.usualTruckCost();
      program.atMost(transport().times(scale), (budget - fixed.transport()) * scale);
    }
  }

  private void requireOfBranch(double leastPounds, LinearSum sum, double mostPounds) {
    if (!sum.terms().isEmpty()
        || leastPounds > Solution.ROUNDING_POUNDS
        || mostPounds < -Solution.ROUNDING_POUNDS) {
      program.require(loads(leastPounds), sum, loads(mostPounds));
    }
  }

  private List<GroupFlows> groupFlows() {
    return byGroup.entrySet().stream()
        .map(
            each ->
                new GroupFlows(
                    each.getKey(),
                    each.getValue(),
                    loads(each.getKey().least(region)),
                    loads(each.getKey().most(region))))
        .toList();
  }

  private List<BranchFlows> branchFlows() {
    return network
        .branches()
        .filter(branch -> takenIn.containsKey(branch) || shipped.containsKey(branch))
        .mapToObj(
            branch ->
                new BranchFlows(
                    branch,
                    takenIn.getOrDefault(branch, LinearSum.ZERO),
                    shipped.getOrDefault(branch, LinearSum.ZERO),
                    loads(roomLeft(branch)),
                    loads(stockLeft(branch))))
        .toList();
  }

  private double stockLeft(int branch) {
    return network.branch(branch).openingStock() + fixed.takenIn(branch) - fixed.shipped(branch);
  }

  private double roomLeft(int branch) {
    return network.room(branch) - fixed.takenIn(branch);
  }

  private LinearSum transport() {
    return LinearSum.over(
        flows,
        flow -> flow.trucksAs(network.trucks(), type -> flow.lane().roundTrip(type.costPerMile())));
  }

  /** What the hub passes on does not count as taken in. */
  private void tally(Flow flow) {
    LaneGroup group = flow.lane().group();
    (group.delivers() ? shipped : takenIn)
        .merge(flow.lane().branch(), flow.load(), LinearSum::plus);
    if (group.leg() == Leg.TRANSFER) {
      takenIn.merge(network.hub(), flow.load().times(-1), LinearSum::plus);
    }
  }

  private double loads(double pounds) {
    return pounds / network.poundsPerLoad();
  }
}
