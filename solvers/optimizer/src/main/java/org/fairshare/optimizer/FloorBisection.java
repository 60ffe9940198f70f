package org.fairshare.optimizer;

import org.fairshare.optimizer.lagrangian.Boxstep;
import org.fairshare.optimizer.lagrangian.LagrangianRelaxation;
import org.fairshare.optimizer.lagrangian.Multipliers;
import org.fairshare.optimizer.lagrangian.RestrictedMaster;
import org.fairshare.optimizer.mip.Deadline;
import org.fairshare.optimizer.network.Network;
import org.fairshare.optimizer.network.Region;
import org.fairshare.optimizer.network.Solution;

/**
 * Looks for the highest floor that a budget can pay for. With a small K, large neighborhood search
 * cannot spend what it saves, because it holds the floor still. So this halves the range of floors,
 * and keeps each one whose improved plan comes in under the budget.
 */
final class FloorBisection {
  private static final int HALVINGS = 7;

  private FloorBisection() {}

  /** The region has one floor: the highest that is worth trying. */
  static void search(
      Network network,
      Region region,
      Multipliers near,
      Incumbent incumbent,
      SubproblemSolver solver,
      Deadline deadline) {
    double low = incumbent.solution().floor();
    double high = region.highFloor();
    double dollarsForAllNeed =
        network.parameters().wasteCostPerPound() * network.scenario().totalDemand();
    for (int i = 0;
        i < HALVINGS
            && (high - low) * dollarsForAllNeed > incumbent.allowedDollars()
            && !incumbent.isProven();
        i++) {
      double floor = (low + high) / 2;
      double before = incumbent.total();
      RestrictedMaster.Answer answer =
          new Boxstep(new LagrangianRelaxation(network, region.at(floor)), near)
              .runUpTo(before, deadline)
              .answer();
      if (answer != null) {
        new LargeNeighborhoodSearch(
                network,
                Solution.of(network, answer.loads(), floor),
                near,
                incumbent,
                solver,
                deadline)
            .runUntilItStalls();
      }
      if (incumbent.total() < before) {
        low = floor;
      } else {
        high = floor;
      }
    }
  }
}
