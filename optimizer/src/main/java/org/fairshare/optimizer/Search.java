package org.fairshare.optimizer;

import java.util.List;
import java.util.stream.Stream;
import org.fairshare.domain.plan.Plan;

/**
 * The steps of one solve: a first plan, an exact solve on each place's nearest lanes, and an exact
 * solve on all lanes. Only the last raises the bound, since leaving out lanes can lose the best
 * plan.
 */
final class Search {
  private static final int NEAREST = 3;
  private static final double TIME_FOR_NEAREST = 0.25;

  /** A larger model would spend the time and the memory on its first relaxation. */
  private static final int MOST_LANES = 50_000;

  private final Network network;
  private final Incumbent best;
  private final Deadline deadline;
  private final int threads;

  Search(Network network, Incumbent best, Deadline deadline, int threads) {
    this.network = network;
    this.best = best;
    this.deadline = deadline;
    this.threads = threads;
  }

  Plan run() {
    List<Lane> all = network.lanes().toList();
    boolean canSolveAll = all.size() <= MOST_LANES;
    // The first plan's lanes keep the smaller model feasible.
    List<Lane> nearest =
        Stream.concat(network.nearestLanes(NEAREST), best.routing().lanes().stream())
            .distinct()
            .toList();
    if (nearest.size() < all.size() && shouldGoOn()) {
      solve(nearest, best.allowedDollars() / 2, deadline.part(canSolveAll ? TIME_FOR_NEAREST : 1))
          .forEach(result -> best.offer(result.routing()));
    }
    if (canSolveAll) {
      prove(all);
    }
    return best.toPlan(deadline.secondsUsed());
  }

  /** A better plan has less transport and so a smaller allowance, which can take another round. */
  private void prove(List<Lane> all) {
    double tried = Double.POSITIVE_INFINITY;
    while (best.allowedDollars() < tried && shouldGoOn()) {
      tried = best.allowedDollars();
      for (ScipSolve.Result result : solve(all, 0.95 * tried, deadline)) {
        best.raiseBound(result.bound());
        best.offer(result.routing());
      }
    }
  }

  private List<ScipSolve.Result> solve(List<Lane> lanes, double dollars, Deadline until) {
    return Race.run(new ScipSolve.Task(network, lanes, best.routing(), dollars), threads, until);
  }

  private boolean shouldGoOn() {
    return !best.isProven() && !deadline.hasPassed();
  }
}
