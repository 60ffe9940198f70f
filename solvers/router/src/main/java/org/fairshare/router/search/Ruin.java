package org.fairshare.router.search;

import java.util.SplittableRandom;
import org.fairshare.router.tour.IntList;
import org.fairshare.router.tour.IntSet;
import org.fairshare.router.tour.Solution;
import org.fairshare.router.tour.Tour;
import org.jspecify.annotations.Nullable;

/** The first half of an iteration: picks a seed and the operators, and lists the stops to place. */
final class Ruin {
  private final Solution solution;
  private final StopFacts facts;
  private final SplittableRandom random;
  private final StringRemoval strings;
  private final Perturbation truckSwap;
  private final Perturbation tailSwap;
  private final Perturbation tourSplit;

  private final IntList removed = new IntList();

  Ruin(Solution solution, StopFacts facts, SplittableRandom random) {
    this.solution = solution;
    this.facts = facts;
    this.random = random;
    Exchange exchange = new Exchange(solution, random);
    strings = new StringRemoval(solution, random);
    truckSwap = new TruckSwap(solution, exchange, random);
    tailSwap = new TailSwap(solution, exchange);
    tourSplit = new TourSplit(exchange);
  }

  /** Returns the stops that it removed, and a few that were unserved. The list is reused. */
  IntList apply() {
    removed.clear();
    retryUnserved();
    int seed =
        removed.size() > 0 && random.nextBoolean()
            ? removed.get(0)
            : random.nextInt(solution.instance().stops());
    Tour tour = solution.tourOf(seed);
    Perturbation perturbation = drawShake();
    if (tour != null && perturbation != null) {
      perturbation.apply(tour, seed, removed);
    }
    if (solution.isDrivable()) {
      strings.apply(seed, removed);
    }
    return removed;
  }

  private void retryUnserved() {
    IntSet unserved = solution.unserved();
    int tries = unserved.size() == 0 ? 0 : 1 + random.nextInt(Tuning.MOST_RETRIED);
    for (int i = 0; i < Math.min(tries, unserved.size()); i++) {
      int stop = unserved.get(random.nextInt(unserved.size()));
      if (facts.canRideAlone(stop)
          || (facts.isServable(stop) && random.nextDouble() < Tuning.LONG_SHOT_RATE)) {
        removed.add(stop);
      }
    }
  }

  private @Nullable Perturbation drawShake() {
    double draw = random.nextDouble();

    if (draw < Tuning.TRUCK_SWAP_RATE) {
      return truckSwap;
    }
    if (draw < Tuning.TRUCK_SWAP_RATE + Tuning.TAIL_SWAP_RATE) {
      return tailSwap;
    }
    return draw < Tuning.TRUCK_SWAP_RATE + Tuning.TAIL_SWAP_RATE + Tuning.NEW_TOUR_RATE
        ? tourSplit
        : null;
  }
}
