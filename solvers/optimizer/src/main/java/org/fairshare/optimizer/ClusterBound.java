package org.fairshare.optimizer;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.fairshare.optimizer.lagrangian.CostSharing;
import org.fairshare.optimizer.lagrangian.LagrangianRelaxation;
import org.fairshare.optimizer.lagrangian.Multipliers;
import org.fairshare.optimizer.lagrangian.ReducedCostFixing;
import org.fairshare.optimizer.mip.Deadline;
import org.fairshare.optimizer.mip.Program;
import org.fairshare.optimizer.model.ClusterModel;
import org.fairshare.optimizer.network.Network;
import org.fairshare.optimizer.network.Solution;

/**
 * Raises the bound of a network that is too large for one {@link CoreProblem}. The Lagrangian bound
 * lets each branch balance with a fraction of a truck. Here each cluster of neighboring branches
 * must do it with whole ones, and what that costs the clusters is added up. Larger clusters take
 * longer, and lose less at their borders.
 *
 * <p>This is Lagrangian decomposition: see Guignard and Kim, "Lagrangean decomposition: a model
 * yielding stronger Lagrangean bounds", Mathematical Programming 39 (1987).
 */
final class ClusterBound {
  private static final List<Integer> SIZES = List.of(4, 8, 16);
  private static final int FEWEST_CLUSTERS = 3;
  private static final long MOST_NODES = 300;

  /** A cluster is credited with at most this part of what the best plan loses in it. */
  private static final double REACH = 0.7;

  /** A larger program has so many lanes at little cost that whole trucks add next to nothing. */
  private static final long MOST_CELLS = 2_500_000;

  private final LagrangianRelaxation relaxation;
  private final Multipliers multipliers;

  /** From the one in which the best plan loses most. */
  private final List<Set<Integer>> clusters;

  private final double[] reaches;

  /** The region must have no undecided candidate. */
  ClusterBound(LagrangianRelaxation relaxation, Multipliers multipliers, Solution best, int size) {
    this.relaxation = relaxation;
    this.multipliers = multipliers;
    double[] losses = relaxation.lossByBranch(best, multipliers);
    ToDoubleFunction<Set<Integer>> reach =
        cluster ->
            REACH * Math.max(0, cluster.stream().mapToDouble(branch -> losses[branch]).sum());
    clusters =
        new Neighborhoods(
                relaxation.network(),
                new ReducedCostFixing(relaxation, multipliers, multipliers.usualTruckCost() / 2))
            .clusters(size, relaxation.region()).stream()
                .sorted(Comparator.comparingDouble(reach).reversed())
                .toList();
    reaches = clusters.stream().mapToDouble(reach).toArray();
  }

  /**
   * The branches in a cluster, after so many earlier tries; 0 if no other try suits the network.
   */
  static int sizeFor(Network network, int tries) {
    boolean suits =
        network.trucks().areOneSize()
            && !network.hasHub()
            && tries < SIZES.size()
            && FEWEST_CLUSTERS * SIZES.get(tries) <= network.branchCount();
    return suits ? SIZES.get(tries) : 0;
  }

  /** No plan of the region costs less. It stops early once that is {@code enough}. */
  double upTo(double enough, SubproblemSolver solver, Deadline deadline) {
    CostSharing sharing = new CostSharing(relaxation, multipliers, clusters, reaches);
    double bound = relaxation.bound(multipliers);
    for (int i = 0; i < clusters.size() && bound < enough && !deadline.hasPassed(); i++) {
      Program program =
          new ClusterModel(relaxation.network(), relaxation.region(), sharing, i, clusters.get(i))
              .program();
      if (program.cells() <= MOST_CELLS) {
        Program.Goal goal =
            new Program.Goal(reaches[i], 0.02 * reaches[i], Double.NEGATIVE_INFINITY, MOST_NODES);
        bound += Math.max(0, Math.min(reaches[i], solver.bound(program, goal, deadline)));
      }
    }
    return bound;
  }
}
