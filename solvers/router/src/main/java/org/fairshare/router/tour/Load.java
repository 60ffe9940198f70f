package org.fairshare.router.tour;

import static java.lang.Math.max;

import org.fairshare.domain.routing.problem.Truck;
import org.fairshare.router.model.Calls;
import org.fairshare.router.model.Dimension;

/**
 * The rule of capacity, for one dimension of one tour. It keeps the highest load before and after
 * each gap of a trip, so that pickups mixed with deliveries are judged in constant time, as in
 * Vidal and others (2014). An overload is counted in typical stops.
 */
final class Load {
  private static final double NOISE = 1e-6;

  private final Dimension dimension;
  private final double capacity;
  private final double perUnit;

  /** With one trip and no pickups, the truck is fullest as it leaves, and no profile is needed. */
  private final boolean onlyFalls;

  private double allDelivered;
  private double allCollected;
  private double overload;

  // By gap, within the gap's own trip.
  private double[] toDeliver = {};
  private double[] collected = {};
  private double[] peakBefore = {};
  private double[] peakAfter = {};

  Load(Dimension dimension, Truck truck, boolean hasPickups) {
    this.dimension = dimension;
    this.capacity = dimension.capacityOf(truck);
    this.perUnit = 1 / dimension.typical();
    this.onlyFalls = !hasPickups && truck.maxTrips() == 1;
  }

  void update(int[] calls, int gaps) {
    allDelivered = 0;
    for (int at = 1; at < gaps; at++) {
      allDelivered += dimension.delivered(calls[at]);
    }
    overload = onlyFalls ? over(allDelivered) : updateProfile(calls, gaps);
  }

  private double updateProfile(int[] calls, int gaps) {
    if (toDeliver.length < gaps) {
      toDeliver = new double[calls.length];
      collected = new double[calls.length];
      peakBefore = new double[calls.length];
      peakAfter = new double[calls.length];
    }
    allCollected = 0;
    for (int gap = 0; gap < gaps; gap++) {
      double picked = dimension.collected(calls[gap]);
      collected[gap] = calls[gap] == Calls.DEPOT ? 0 : collected[gap - 1] + picked;
      allCollected += picked;
    }
    for (int gap = gaps - 1; gap >= 0; gap--) {
      boolean endsTrip = calls[gap + 1] == Calls.DEPOT;
      toDeliver[gap] = endsTrip ? 0 : toDeliver[gap + 1] + dimension.delivered(calls[gap + 1]);
      double aboard = toDeliver[gap] + collected[gap];
      peakAfter[gap] = endsTrip ? aboard : max(aboard, peakAfter[gap + 1]);
    }
    double total = 0;
    for (int gap = 0; gap < gaps; gap++) {
      double aboard = toDeliver[gap] + collected[gap];
      boolean startsTrip = calls[gap] == Calls.DEPOT;
      peakBefore[gap] = startsTrip ? aboard : max(aboard, peakBefore[gap - 1]);
      total += startsTrip ? over(peakAfter[gap]) : 0;
    }
    return total;
  }

  double overload() {
    return overload;
  }

  /** A lower bound on the overload that a call adds to a tour of one trip, at any gap. */
  double leastAdded(int call) {
    double leaving = allDelivered + dimension.delivered(call);
    return onlyFalls
        ? over(leaving) - overload
        : max(0, over(max(leaving, allCollected + dimension.collected(call))) - overload);
  }

  /** The overload that a call adds at a gap. A reload can make it negative. */
  double added(int call, int gap, Reload reload) {
    if (onlyFalls) {
      return leastAdded(call);
    }
    double brings = dimension.delivered(call);
    double takes = dimension.collected(call);
    double was = over(max(peakBefore[gap], peakAfter[gap]));
    if (reload == Reload.NONE) {
      return over(max(peakBefore[gap] + brings, peakAfter[gap] + takes)) - was;
    }
    double first = peakBefore[gap] - toDeliver[gap];
    double second = peakAfter[gap] - collected[gap];
    return reload == Reload.BEFORE
        ? over(first) + over(max(toDeliver[gap] + brings, second + takes)) - was
        : over(max(first + brings, collected[gap] + takes)) + over(second) - was;
  }

  private double over(double peak) {
    return peak > capacity + NOISE ? (peak - capacity) * perUnit : 0;
  }
}
