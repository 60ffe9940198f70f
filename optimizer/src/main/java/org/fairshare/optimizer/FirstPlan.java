package org.fairshare.optimizer;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fairshare.domain.Tally;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;

/**
 * A valid plan made with no solver: each load takes the nearest lane that still has room. It is
 * what a solve returns if it is stopped at once.
 */
final class FirstPlan {
  private final Network network;
  private final Map<Lane, Double> pounds = new LinkedHashMap<>();
  private final Tally room = new Tally();
  private final Tally stock = new Tally();

  private FirstPlan(Network network) {
    this.network = network;
  }

  static Routing of(Network network) {
    FirstPlan plan = new FirstPlan(network);
    plan.openEnoughBranches();
    plan.collect();
    Routing deliveringNothing = new Routing(network, plan.pounds);
    plan.deliver();
    Routing delivering = new Routing(network, plan.pounds);
    return delivering.cost().total() <= deliveringNothing.cost().total()
        ? delivering
        : deliveringNothing;
  }

  private void openEnoughBranches() {
    Comparator<Branch> cheapestRoomFirst =
        Comparator.comparingDouble(
            branch ->
                network.isAlwaysOpen(branch) ? -1 : branch.operatingCost() / branch.capacity());
    for (Branch branch :
        network.scenario().branches().stream().sorted(cheapestRoomFirst).toList()) {
      if (network.isAlwaysOpen(branch) || room.total() < network.supply()) {
        room.add(branch.id(), branch.capacity());
      }
    }
  }

  private void collect() {
    Optional<Branch> hub = network.scenario().hub();
    if (hub.isPresent()) {
      network.pickups().forEach(fan -> pounds.put(fan.lanes().get(0), fan.pounds()));
      double kept = Math.min(network.supply(), hub.get().capacity());
      stock.add(hub.get().id(), kept);
      store(network.supply() - kept, network.transfers());
    } else {
      // National sources are far from every branch, so they lose least by choosing last.
      network.pickups().stream()
          .sorted(
              Comparator.comparingDouble(
                  fan -> fan.lanes().isEmpty() ? 0 : fan.lanes().get(0).miles()))
          .forEach(fan -> store(fan.pounds(), fan.lanes()));
    }
  }

  private void store(double load, List<Lane> lanes) {
    spread(load, lanes, Lane::to, room).forEach((lane, moved) -> stock.add(lane.to(), moved));
  }

  /** Brings every county to the highest common fill, and then tops up while supply lasts. */
  private void deliver() {
    double spare = network.supply() - network.highestFloor() * network.scenario().totalDemand();
    for (Map.Entry<County, Network.Fan> delivery : network.deliveries().entrySet()) {
      double least = network.highestFloor() * delivery.getKey().demand();
      double extra = Math.max(0, Math.min(spare, delivery.getValue().pounds() - least));
      spare -= extra;
      spread(least + extra, delivery.getValue().lanes(), Lane::from, stock);
    }
  }

  /** Puts a load on the lanes in turn, each up to what its branch has available. */
  private Map<Lane, Double> spread(
      double load, List<Lane> lanes, Function<Lane, String> branchOf, Tally available) {
    Map<Lane, Double> placed = new LinkedHashMap<>();
    double left = load;
    for (int i = 0; i < lanes.size() && left > 0; i++) {
      String branch = branchOf.apply(lanes.get(i));
      double moved = Math.min(left, available.of(branch));
      if (moved > 0) {
        placed.put(lanes.get(i), moved);
        available.add(branch, -moved);
        left -= moved;
      }
    }
    pounds.putAll(placed);
    return placed;
  }
}
