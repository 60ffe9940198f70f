package org.fairshare.router.search;

import java.util.List;
import java.util.SplittableRandom;
import org.fairshare.router.model.Calls;
import org.fairshare.router.model.Instance;
import org.fairshare.router.model.Shift;
import org.fairshare.router.tour.IntSet;
import org.fairshare.router.tour.Reload;
import org.fairshare.router.tour.Solution;
import org.fairshare.router.tour.Tour;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest position for a stop, and puts it there. It overlooks a position now and then:
 * the greedy insertion with blinks of Christiaens and Vanden Berghe (2020).
 */
final class Insertion {
  /** The price of an overload that is not allowed at all. */
  static final double FORBIDDEN = Double.POSITIVE_INFINITY;

  private final Solution solution;
  private final Instance instance;
  private final SplittableRandom random;
  private final int[] nearTours = new int[Tuning.NEIGHBORS];
  private final long[] seenInTurn;
  private long turn;

  // The stop in hand.
  private int stop;
  private float[] milesTo = {};
  private float[] milesFrom = {};
  private double overloadPrice;
  private double blinkRate;

  // Its best position so far.
  private double bestCost;
  private @Nullable Tour bestTour;
  private int bestCall;
  private int bestGap;
  private Reload bestReload = Reload.NONE;

  Insertion(Solution solution, SplittableRandom random) {
    this.solution = solution;
    this.instance = solution.instance();
    this.random = random;
    this.seenInTurn = new long[solution.tours() + 1];
  }

  /** Takes an unserved stop in hand, to look for any position that breaks no rule. */
  void begin(int stop) {
    begin(stop, FORBIDDEN, 0, Double.POSITIVE_INFINITY);
  }

  /** Takes an unserved stop in hand, to look for a position that costs less than a limit. */
  void begin(int stop, double overloadPrice, double blinkRate, double limit) {
    this.stop = stop;
    this.overloadPrice = overloadPrice;
    this.blinkRate = blinkRate;
    milesTo = instance.miles().to(instance.placeOf(stop));
    milesFrom = instance.miles().from(instance.placeOf(stop));
    bestCost = limit;
    bestTour = null;
    seenInTurn[solution.tours()] = ++turn;
  }

  /** It is the limit while no position has been found. */
  double bestCost() {
    return bestCost;
  }

  /** Puts the stop at the best position that was found, if there is one. */
  boolean commit() {
    if (bestTour != null) {
      solution.insert(bestTour, bestCall, bestGap, bestReload);
    }
    return bestTour != null;
  }

  void considerNeighbors() {
    int[] neighbors = instance.neighbors(stop);
    int count = 0;
    for (int i = 0; i < Math.min(Tuning.NEAR_STOPS, neighbors.length); i++) {
      // Lists each tour once, with no branch for the processor to guess wrong.
      int tour = solution.tourNumberOf(neighbors[i]);
      nearTours[count] = tour;
      count += seenInTurn[tour] == turn ? 0 : 1;
      seenInTurn[tour] = turn;
    }
    for (int i = 0; i < count; i++) {
      consider(solution.tour(nearTours[i]));
    }
  }

  void considerBusy(IntSet tours) {
    for (int i = 0; i < tours.size(); i++) {
      Tour tour = solution.tour(tours.get(i));
      if (!tour.isIdle() && seenInTurn[tour.index()] != turn) {
        seenInTurn[tour.index()] = turn;
        consider(tour);
      }
    }
  }

  /**
   * A truck costs the same on each day, so a fixed order would start every new tour on the first.
   */
  void considerIdle() {
    List<Shift> shifts = instance.shifts();
    int first = random.nextInt(Math.max(1, shifts.size()));
    for (int i = 0; i < shifts.size(); i++) {
      Shift shift = shifts.get((first + i) % shifts.size());
      double miles = milesTo[shift.depot()] + milesFrom[shift.depot()];
      if (shift.truck().costPerDay() + shift.truck().costPerMile() * miles < bestCost) {
        consider(solution.idleTourOf(shift));
      }
    }
  }

  void consider(@Nullable Tour tour) {
    if (tour == null || !tour.shift().stops().get(stop)) {
      return;
    }
    for (int call : instance.calls().of(stop, tour.shift().day())) {
      double fixed =
          instance.homes().moveCost(stop, tour.shift())
              + (tour.isIdle() ? tour.truck().costPerDay() : 0);
      considerGaps(tour, call, fixed);
      if (tour.mayReload()) {
        considerReloads(tour, call, fixed);
      }
    }
  }

  /** The inner loop of the search. The miles alone rule most gaps out. */
  private void considerGaps(Tour tour, int call, double fixed) {
    double floor = fixed + priceOf(tour.leastOverloadAdded(call));
    if (floor >= bestCost) {
      return;
    }
    double perMile = tour.truck().costPerMile();
    int first = tour.firstGap(call);
    int end = tour.endGap(call, first);
    for (int gap = first; gap < end; gap++) {
      double in = milesTo[tour.place(gap)];
      double detour = perMile * (in + milesFrom[tour.place(gap + 1)] - tour.miles(gap));
      if (floor + detour < bestCost) {
        judge(tour, call, gap, Reload.NONE, fixed + detour);
      }
    }
  }

  private void considerReloads(Tour tour, int call, double fixed) {
    int depot = tour.shift().depot();
    float[] toDepot = instance.miles().to(depot);
    float[] fromDepot = instance.miles().from(depot);
    double perMile = tour.truck().costPerMile();
    double floor =
        tour.shift().reloadMinutes() * tour.truck().costPerHour() / 60 - priceOf(tour.overload());
    int first = tour.firstGap(call);
    int end = tour.endGap(call, first);
    for (int gap = first; gap < end; gap++) {
      int previous = tour.place(gap);
      int next = tour.place(gap + 1);
      double kept = fixed - perMile * tour.miles(gap);
      double before =
          kept + perMile * ((double) toDepot[previous] + milesTo[depot] + milesFrom[next]);
      if (floor + before < bestCost && tour.call(gap) != Calls.DEPOT) {
        judge(tour, call, gap, Reload.BEFORE, before);
      }
      double after =
          kept + perMile * ((double) milesTo[previous] + milesFrom[depot] + fromDepot[next]);
      if (floor + after < bestCost && tour.call(gap + 1) != Calls.DEPOT) {
        judge(tour, call, gap, Reload.AFTER, after);
      }
    }
  }

  private void judge(Tour tour, int call, int gap, Reload reload, double costOfMiles) {
    double cost = costOfMiles + tour.wagesAdded(call, gap, reload);
    if (cost == Double.POSITIVE_INFINITY) {
      return;
    }
    cost += priceOf(tour.overloadAdded(call, gap, reload));
    if (cost < bestCost && random.nextDouble() >= blinkRate) {
      bestCost = cost;
      bestTour = tour;
      bestCall = call;
      bestGap = gap;
      bestReload = reload;
    }
  }

  private double priceOf(double overload) {
    return overload == 0 ? 0 : overload * overloadPrice;
  }
}
