package org.fairshare.optimizer.pricing;

import java.util.List;
import org.fairshare.optimizer.network.Fan;
import org.fairshare.optimizer.network.Lane;
import org.fairshare.optimizer.network.Network;
import org.fairshare.optimizer.network.Region;

/** A region's plans with the branches' rules priced and not enforced. See {@link Prices}. */
public final class Relaxation {
  private final Network network;
  private final Region region;
  private final List<List<Slot>> slots;
  private final boolean[] closed;

  public Relaxation(Network network, Region region) {
    this.network = network;
    this.region = region;
    slots = network.fans().stream().map(fan -> Slot.of(fan, region, network.trucks())).toList();
    closed = new boolean[network.branchCount()];
    network.branches().forEach(branch -> closed[branch] = region.isClosed(branch));
  }

  public Network network() {
    return network;
  }

  public Region region() {
    return region;
  }

  List<Slot> slotsOf(Fan fan) {
    return slots.get(fan.index());
  }

  /** The fan's lanes, but for those of closed branches. */
  List<Lane> lanesOf(Fan fan) {
    return fan.lanes().filter(lane -> !closed[lane.branch()]).toList();
  }

  boolean hasLane(Fan fan, int branch) {
    return !closed[branch] && fan.miles(branch) < Double.POSITIVE_INFINITY;
  }

  public double best(Slot slot, Prices prices) {
    return prices.best(slot, closed);
  }

  /** No plan of the region costs less, on any lanes. */
  public double bound(Prices prices) {
    double bound = network.parameters().wasteCostPerPound() * network.food();
    if (network.hasBudget()) {
      bound -= prices.budget() * network.budget();
    }
    for (int branch = 0; branch < closed.length; branch++) {
      bound +=
          switch (region.opening(branch)) {
            case OPEN -> prices.ofOpening(branch);
            case UNDECIDED -> Math.min(0, prices.ofOpening(branch));
            case CLOSED -> 0;
          };
    }
    for (List<Slot> ofFan : slots) {
      for (Slot slot : ofFan) {
        bound += slot.count() * best(slot, prices);
      }
    }
    return bound;
  }
}
