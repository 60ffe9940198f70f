package org.fairshare.optimizer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairshare.optimizer.lagrangian.ReducedCostFixing;
import org.fairshare.optimizer.mip.Program;
import org.fairshare.optimizer.model.Subproblem;
import org.fairshare.optimizer.network.AllowedLane;
import org.fairshare.optimizer.network.LaneGroup;
import org.fairshare.optimizer.network.Network;
import org.fairshare.optimizer.network.Solution;

/**
 * An exact solve of a region on its core: the lanes that {@link ReducedCostFixing} leaves. It
 * either finds a better plan or raises the region's bound. The first core holds only the plans that
 * are closest to the bound. Each later one reaches twice as far and may take more nodes.
 */
final class CoreProblem {
  private static final long FIRST_NODES = 2400;

  /** In usual trucks. */
  private static final double FIRST_REACH = 4;

  private static final int MOST_DOUBLINGS = 20;

  private final Network network;
  private final RegionNode node;
  private final Incumbent incumbent;
  private final int doublings;

  /** Every plan that costs no more than this keeps to the core. */
  private final double reach;

  CoreProblem(Network network, RegionNode node, Incumbent incumbent) {
    this.network = network;
    this.node = node;
    this.incumbent = incumbent;
    doublings = Math.min(MOST_DOUBLINGS, node.beginCoreSolve());
    reach =
        Math.min(
            incumbent.cutoff(),
            node.bound()
                + FIRST_REACH * node.multipliers().usualTruckCost() * Math.pow(2, doublings));
  }

  SubproblemSolver.Task task() {
    ReducedCostFixing fixing =
        new ReducedCostFixing(
            node.relaxation(), node.multipliers(), reach - node.lagrangianBound());
    Map<LaneGroup, List<AllowedLane>> free = new LinkedHashMap<>();
    network.laneGroups().forEach(group -> free.put(group, fixing.allowedLanes(group)));
    return new SubproblemSolver.Task(
        new Subproblem(network, node.region(), free, Solution.empty(network)),
        new Program.Goal(
            incumbent.cutoff(),
            // A cheaper plan is allowed a slightly smaller gap, and its proof must still hold.
            0.99 * Math.max(0, incumbent.total() - incumbent.cutoff()),
            Double.NEGATIVE_INFINITY,
            FIRST_NODES << (2 * doublings)));
  }

  /** Whether it found a better plan. */
  boolean accept(SubproblemSolver.Result result) {
    node.raiseBound(Math.min(result.bound(), reach));
    Solution found = result.solution();
    return found != null && incumbent.offer(found);
  }
}
