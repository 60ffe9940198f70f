package org.fairshare.router.search;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fairshare.router.model.Instance;
import org.fairshare.router.tour.IntList;
import org.fairshare.router.tour.IntSet;
import org.fairshare.router.tour.Solution;

/** Puts stops back one at a time, in an order drawn as in Christiaens and Vanden Berghe (2020). */
final class Recreate {
  private final Solution solution;
  private final Instance instance;
  private final StopFacts facts;
  private final SplittableRandom random;
  private final Insertion insertion;

  Recreate(Solution solution, StopFacts facts, SplittableRandom random) {
    this.solution = solution;
    this.instance = solution.instance();
    this.facts = facts;
    this.random = random;
    this.insertion = new Insertion(solution, random);
  }

  /**
   * Inserts those of the stops that fit.
   *
   * @param ceiling a cost, with the price of overloads, at which to give up
   * @return false if it gave up
   */
  boolean insert(IntList stops, double overloadPrice, double ceiling) {
    order(stops);
    for (int i = 0; i < stops.size(); i++) {
      int stop = stops.get(i);
      double spent =
          solution.cost() + (solution.isOverloaded() ? overloadPrice * solution.overload() : 0);
      double price = facts.canRideAlone(stop) ? overloadPrice : Insertion.FORBIDDEN;
      if (solution.tourOf(stop) == null
          && !insertNearby(stop, price, ceiling - spent)
          && ceiling < Double.POSITIVE_INFINITY) {
        return false;
      }
    }
    return true;
  }

  private boolean insertNearby(int stop, double overloadPrice, double limit) {
    insertion.begin(stop, overloadPrice, Tuning.BLINK_RATE, limit);
    insertion.considerNeighbors();
    insertion.considerBusy(solution.changed());
    // A truck of its own, or none at all, is worth a look at every tour first.
    if (insertion.bestCost() >= facts.costAlone(stop)) {
      insertion.considerBusy(solution.busy());
      insertion.considerIdle();
    }
    return insertion.commit();
  }

  /** Tries every unserved stop at every position, the heaviest first, and breaks no rule. */
  void serveAllThatFit() {
    IntSet unserved = solution.unserved();
    List<Integer> stops =
        IntStream.range(0, unserved.size())
            .mapToObj(unserved::get)
            .filter(facts::isServable)
            .sorted(Comparator.comparingLong(instance::priority).reversed())
            .toList();
    for (int stop : stops) {
      insertion.begin(stop);
      insertion.considerNeighbors();
      insertion.considerBusy(solution.busy());
      insertion.considerIdle();
      insertion.commit();
    }
  }

  /** Random, heaviest first, farthest first or nearest first, in the paper's ratio of 4:4:2:1. */
  private void order(IntList stops) {
    for (int i = stops.size() - 1; i > 0; i--) {
      swap(stops, i, random.nextInt(i + 1));
    }
    int draw = random.nextInt(11);
    if (draw >= 4) {
      for (int i = 1; i < stops.size(); i++) {
        for (int at = i; at > 0 && key(draw, stops.get(at)) > key(draw, stops.get(at - 1)); at--) {
          swap(stops, at, at - 1);
        }
      }
    }
  }

  private double key(int draw, int stop) {
    if (draw < 8) {
      return (double) instance.priority(stop);
    }
    return draw < 10 ? facts.costAlone(stop) : -facts.costAlone(stop);
  }

  private static void swap(IntList stops, int i, int j) {
    int stop = stops.get(i);
    stops.set(i, stops.get(j));
    stops.set(j, stop);
  }
}
