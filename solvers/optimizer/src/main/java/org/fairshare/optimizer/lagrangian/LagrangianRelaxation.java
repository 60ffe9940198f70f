package org.fairshare.optimizer.lagrangian;

import java.util.List;
import org.fairshare.optimizer.network.Lane;
import org.fairshare.optimizer.network.LaneGroup;
import org.fairshare.optimizer.network.Load;
import org.fairshare.optimizer.network.Network;
import org.fairshare.optimizer.network.Region;
import org.fairshare.optimizer.network.Solution;

/**
 * The Lagrangian relaxation of a region. Three rules tie the lane groups together: a branch takes
 * in what arrives, it ships no more than it has, and transport keeps to the budget. The relaxation
 * charges {@link Multipliers} for breaking them and does not enforce them. Each {@link TruckBatch}
 * and each branch then chooses alone, and the sum of their costs is a lower bound whatever the
 * multipliers are.
 *
 * <p>See Fisher, "The Lagrangian relaxation method for solving integer programming problems",
 * Management Science 27 (1981).
 */
public final class LagrangianRelaxation {
  private final Network network;
  private final Region region;
  private final List<List<TruckBatch>> batches;
  private final boolean[] closed;

  public LagrangianRelaxation(Network network, Region region) {
    this.network = network;
    this.region = region;
    batches =
        network.laneGroups().stream()
            .map(group -> TruckBatch.of(group, region, network.trucks()))
            .toList();
    closed = new boolean[network.branchCount()];
    network.branches().forEach(branch -> closed[branch] = region.isClosed(branch));
  }

  public Network network() {
    return network;
  }

  public Region region() {
    return region;
  }

  List<TruckBatch> batchesOf(LaneGroup group) {
    return batches.get(group.index());
  }

  /** The lane group's lanes, but for those of closed branches. */
  List<Lane> lanesOf(LaneGroup group) {
    return group.lanes().filter(lane -> !closed[lane.branch()]).toList();
  }

  boolean hasLane(LaneGroup group, int branch) {
    return !closed[branch] && group.miles(branch) < Double.POSITIVE_INFINITY;
  }

  public double leastTruckCost(TruckBatch batch, Multipliers multipliers) {
    return multipliers.leastTruckCost(batch, closed);
  }

  /**
   * Where a solution loses the dollars by which it lies above the bound. A lane group's loss is
   * spread over the branches that it uses.
   */
  public double[] lossByBranch(Solution solution, Multipliers multipliers) {
    double[] losses = new double[closed.length];
    for (LaneGroup group : network.laneGroups()) {
      List<Load> loads = solution.loadsOf(group);
      double loss =
          -batchesOf(group).stream()
              .mapToDouble(batch -> batch.count() * leastTruckCost(batch, multipliers))
              .sum();
      for (Load load : loads) {
        loss +=
            (1 + multipliers.budget())
                    * load.lane().roundTrip(network.trucks().mixFor(load.pounds()).costPerMile())
                + load.pounds() * multipliers.costPerPound(load.lane());
      }
      for (Load load : loads) {
        losses[load.lane().branch()] += loss / loads.size();
      }
    }
    for (int branch = 0; branch < closed.length; branch++) {
      losses[branch] +=
          closed[branch]
              ? 0
              : multipliers.inbound(branch) * solution.takenIn(branch)
                  - multipliers.outbound(branch) * solution.shipped(branch)
                  + network.branch(branch).operatingCost()
                  - multipliers.openingCost(branch);
    }
    return losses;
  }

  /** No plan of the region costs less, on any lanes. */
  public double bound(Multipliers multipliers) {
    double bound = network.parameters().wasteCostPerPound() * network.food();
    if (network.hasBudget()) {
      bound -= multipliers.budget() * network.budget();
    }
    for (int branch = 0; branch < closed.length; branch++) {
      bound +=
          switch (region.opening(branch)) {
            case OPEN -> multipliers.openingCost(branch);
            case UNDECIDED -> Math.min(0, multipliers.openingCost(branch));
            case CLOSED -> 0;
          };
    }
    for (List<TruckBatch> ofGroup : batches) {
      for (TruckBatch batch : ofGroup) {
        bound += batch.count() * leastTruckCost(batch, multipliers);
      }
    }
    return bound;
  }
}
