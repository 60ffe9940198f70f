package org.fairshare.optimizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairshare.domain.plan.Leg;
import org.fairshare.optimizer.network.Lane;
import org.fairshare.optimizer.network.LaneGroup;
import org.fairshare.optimizer.network.Load;
import org.fairshare.optimizer.network.Network;
import org.fairshare.optimizer.network.Region;
import org.fairshare.optimizer.network.Solution;

/**
 * A greedy construction heuristic: each load takes the nearest lane that still has room. It needs
 * no solver, and its plan is what a solve returns if it is stopped at once.
 */
final class GreedyConstruction {
  private final Network network;
  private final List<Load> loads = new ArrayList<>();
  private final double[] room;
  private final double[] stock;

  private GreedyConstruction(Network network) {
    this.network = network;
    room = new double[network.branchCount()];
    stock = new double[network.branchCount()];
  }

  /** It is valid, unless all supply must be collected and that takes it past the budget. */
  static Solution of(Network network) {
    GreedyConstruction plan = new GreedyConstruction(network);
    plan.openEnoughBranches();
    plan.collect();
    if (network.hasFixedPounds()) {
      return plan.deliver();
    }
    Solution deliveringNothing =
        network.parameters().collectAll()
            ? Solution.of(network, plan.loads, network.lowestFloor())
            : Solution.empty(network);
    Solution delivering = plan.deliver();
    return delivering.isWithinBudget()
            && delivering.cost().total() <= deliveringNothing.cost().total()
        ? delivering
        : deliveringNothing;
  }

  private void openEnoughBranches() {
    Comparator<Integer> cheapestRoomFirst =
        Comparator.comparingDouble(
            b ->
                network.isAlwaysOpen(b)
                    ? -1
                    : network.branch(b).operatingCost() / network.branch(b).capacity());
    double wanted = network.scenario().totalSupply();
    for (int branch : network.branches().boxed().sorted(cheapestRoomFirst).toList()) {
      boolean holdsAllottedFood =
          network.hasFixedPounds() && network.branch(branch).openingStock() > 0;
      if (network.isAlwaysOpen(branch) || wanted > 0 || holdsAllottedFood) {
        room[branch] = network.room(branch);
        stock[branch] = network.branch(branch).openingStock();
        wanted -= room[branch];
      }
    }
  }

  private void collect() {
    // National sources are far from every branch, so they lose least by choosing last.
    List<LaneGroup> pickups = nearestFirst(groupsOf(Leg.COLLECTION, Leg.NATIONAL));
    Region any = Solution.empty(network).region();
    if (!network.hasHub()) {
      pickups.forEach(group -> store(group.most(any), group));
      return;
    }
    double[] hubRoom = new double[network.branchCount()];
    hubRoom[network.hub()] = Arrays.stream(room).sum();
    double collected =
        pickups.stream()
            .flatMap(group -> spread(group.most(any), group, hubRoom).stream())
            .mapToDouble(Load::pounds)
            .sum();
    double left = Math.max(0, collected - room[network.hub()]);
    stock[network.hub()] += collected - left;
    for (LaneGroup transfer : nearestFirst(groupsOf(Leg.TRANSFER))) {
      left -= store(left, transfer);
    }
  }

  private static List<LaneGroup> nearestFirst(Stream<LaneGroup> groups) {
    Map<LaneGroup, Double> miles = new LinkedHashMap<>();
    groups.forEach(
        group -> miles.put(group, group.nearest(branch -> true).map(Lane::miles).orElse(0.0)));
    return miles.keySet().stream()
        .sorted(Comparator.comparingDouble(group -> miles.getOrDefault(group, 0.0)))
        .toList();
  }

  /** Returns the pounds that found room. */
  private double store(double pounds, LaneGroup group) {
    List<Load> placed = spread(pounds, group, room);
    placed.forEach(load -> stock[load.lane().branch()] += load.pounds());
    return placed.stream().mapToDouble(Load::pounds).sum();
  }

  /** Brings every county to the highest common fill, and then tops up while the food lasts. */
  private Solution deliver() {
    double spare = Arrays.stream(stock).sum();
    Region region = Solution.empty(network).region().at(network.highestFloor(spare));
    spare -= groupsOf(Leg.DELIVERY).mapToDouble(group -> group.least(region)).sum();
    for (LaneGroup group : groupsOf(Leg.DELIVERY).toList()) {
      double extra = Math.max(0, Math.min(spare, group.most(region) - group.least(region)));
      spare -= extra;
      spread(group.least(region) + extra, group, stock);
    }
    return Solution.of(network, loads, region.lowFloor());
  }

  /** Puts pounds on the nearest lanes, each up to what its branch has available. */
  private List<Load> spread(double pounds, LaneGroup group, double[] available) {
    List<Load> placed = new ArrayList<>();
    for (double left = pounds; left > 0; ) {
      Optional<Lane> lane = group.nearest(branch -> available[branch] > 0);
      if (lane.isEmpty()) {
        break;
      }
      double moved = Math.min(left, available[lane.get().branch()]);
      placed.add(new Load(lane.get(), moved));
      available[lane.get().branch()] -= moved;
      left -= moved;
    }
    loads.addAll(placed);
    return placed;
  }

  private Stream<LaneGroup> groupsOf(Leg... legs) {
    return network.laneGroups().stream().filter(group -> List.of(legs).contains(group.leg()));
  }
}
