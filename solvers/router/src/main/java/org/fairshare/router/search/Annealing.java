package org.fairshare.router.search;

import java.util.SplittableRandom;
import org.fairshare.router.model.Instance;
import org.fairshare.router.tour.Checkpoint;
import org.fairshare.router.tour.IntList;
import org.fairshare.router.tour.Snapshot;
import org.fairshare.router.tour.Solution;

/**
 * One thread's search: ruin and recreate under simulated annealing, after Christiaens and Vanden
 * Berghe, "Slack Induction by String Removals for Vehicle Routing Problems" (2020).
 *
 * <p>It has two modes. While some stop that could ride alone is unserved, no truck may be
 * overloaded, and unserved pounds have a price that rises. Once all are served they stay served,
 * and it is overloads that have a price.
 */
public final class Annealing {
  private static final double SECONDS_BETWEEN_OFFERS = 0.1;

  private final Solution solution;
  private final StopFacts facts;
  private final Incumbent incumbent;
  private final SplittableRandom random;
  private final Ruin ruin;
  private final Recreate recreate;
  private final Checkpoint accepted;
  private final Checkpoint best;
  private final Cooling cooling;
  private final OverloadPrice overloadPrice;

  /** Starts from the incumbent. */
  public Annealing(
      Instance instance, StopFacts facts, Incumbent incumbent, SplittableRandom random) {
    this.facts = facts;
    this.incumbent = incumbent;
    this.random = random;
    solution = new Solution(instance);
    incumbent.best().copyTo(solution);
    ruin = new Ruin(solution, facts, random);
    recreate = new Recreate(solution, facts, random);
    accepted = new Checkpoint(solution);
    best = new Checkpoint(solution);
    solution.changed().clear();
    cooling = new Cooling(solution);
    overloadPrice = new OverloadPrice(cooling.legCost());
  }

  /** Searches until the budget is spent, and leaves its best with the incumbent. */
  public void run(Budget budget) {
    long done = 0;
    int meetings = 0;
    double nextOffer = 0;
    for (int round; (round = budget.nextRound(done)) > 0; done += round) {
      double progress = budget.progress(done);
      runRound(round, progress);
      if (budget.secondsUsed() >= nextOffer) {
        nextOffer = budget.secondsUsed() + SECONDS_BETWEEN_OFFERS;
        incumbent.offer(best);
      }
      if (progress * Tuning.MEETINGS >= meetings + 1) {
        meetings++;

        followTheLeader();
      }
    }

    best.restore();
    recreate.serveAllThatFit();
    best.save();
    incumbent.offer(best);
  }

  private void runRound(int iterations, double progress) {
    boolean servesAll = accepted.unservedPriority() <= facts.hopelessPriority();
    double temperature = cooling.temperature(progress);
    double prize = servesAll ? Double.POSITIVE_INFINITY : cooling.prize(progress);
    double price = servesAll ? overloadPrice.dollars() : Insertion.FORBIDDEN;
    int withinCapacity = 0;
    for (int i = 0; i < iterations; i++) {
      iterate(temperature, price, prize);
      withinCapacity += solution.isOverloaded() ? 0 : 1;
    }
    if (servesAll) {
      overloadPrice.adapt((double) withinCapacity / iterations);
      if (overloadPrice.givesUp()) {
        best.restore();
        keep();
      }
    }
  }

  private void iterate(double temperature, double price, double prize) {
    double ceiling =
        charged(accepted.cost(), accepted.overload(), price)
            - temperature * Math.log(1 - random.nextDouble());
    IntList removed = ruin.apply();
    boolean mayServeMore = accepted.unservedPriority() > 0;
    boolean whole =
        solution.isDrivable()
            && !(price == Insertion.FORBIDDEN && solution.isOverloaded())
            && recreate.insert(removed, price, mayServeMore ? Double.POSITIVE_INFINITY : ceiling);
    double lost = (double) (solution.unservedPriority() - accepted.unservedPriority());
    if (whole
        && charged(charged(solution.cost(), solution.overload(), price), lost, prize) <= ceiling) {
      keep();
    } else {
      accepted.restore();
      solution.changed().clear();
    }
  }

  /** Nothing costs nothing, even at an infinite price. */
  private static double charged(double cost, double amount, double price) {
    return amount == 0 ? cost : cost + amount * price;
  }

  private void keep() {
    accepted.save();
    best.noteChanges();
    if (!solution.isOverloaded()
        && Snapshot.beats(
            solution.unservedPriority(), solution.cost(), best.unservedPriority(), best.cost())) {
      best.save();
    }
    solution.changed().clear();
  }

  /** Goes on from another thread's routes, if they are better than any of this thread's. */
  private void followTheLeader() {
    Snapshot leader = incumbent.best();
    if (Snapshot.beats(
        leader.unservedPriority(), leader.cost(), best.unservedPriority(), best.cost())) {
      leader.copyTo(solution);
      keep();
    }
  }
}
