package org.fairshare.optimizer;

import java.util.Optional;
import org.fairshare.optimizer.lagrangian.Boxstep;
import org.fairshare.optimizer.lagrangian.LagrangianRelaxation;
import org.fairshare.optimizer.lagrangian.Multipliers;
import org.fairshare.optimizer.lagrangian.RestrictedMaster;
import org.fairshare.optimizer.mip.Deadline;
import org.fairshare.optimizer.network.Network;
import org.fairshare.optimizer.network.Region;
import org.fairshare.optimizer.network.Solution;

/**
 * A Lagrangian heuristic: it takes the loads of the relaxed plan, and rounds each lane's trucks up.
 */
final class RoundingHeuristic {
  private static final int MOST_TRIES = 8;

  private RoundingHeuristic() {}

  /**
   * Whole trucks can pass a budget, so the relaxation gets less of it until they do not. Where less
   * money cannot bring every county up to the floor, the floor comes down.
   *
   * @param region with one floor, and no candidates
   * @param worthless a cost at which a plan is of no use
   */
  static Optional<Solution> of(
      Network network, Region region, Multipliers start, double worthless, Deadline deadline) {
    double floor = region.lowFloor();
    double budget = network.budget();
    for (int tries = 1; tries <= (network.hasBudget() ? MOST_TRIES : 1); tries++) {
      RestrictedMaster.Answer answer =
          new Boxstep(new LagrangianRelaxation(network, region.at(floor)), start, budget)
              .runUpTo(worthless, deadline)
              .answer();
      if (answer == null) {
        floor -= (floor - network.lowestFloor()) * tries * tries / 100;
        continue;
      }
      Solution solution = Solution.of(network, answer.loads(), floor);
      if (solution.isWithinBudget()) {
        return Optional.of(solution);
      }
      budget -= Math.sqrt(tries) * (solution.transport() - network.budget());
    }
    return Optional.empty();
  }
}
