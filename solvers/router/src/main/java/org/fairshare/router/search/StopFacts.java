package org.fairshare.router.search;

import java.util.SplittableRandom;
import org.fairshare.router.model.Instance;
import org.fairshare.router.tour.Solution;

/** What each stop would cost with a truck to itself, and whether any truck suits it at all. */
public final class StopFacts {
  private final double[] costAlone;
  private final boolean[] servable;

  private final long hopelessPriority;

  public StopFacts(Instance instance) {
    Insertion insertion = new Insertion(new Solution(instance), new SplittableRandom(0));
    costAlone = new double[instance.stops()];
    servable = new boolean[instance.stops()];

    long hopeless = 0;
    for (int each = 0; each < instance.stops(); each++) {
      int stop = each;
      insertion.begin(stop);
      insertion.considerIdle();
      costAlone[stop] = insertion.bestCost();
      servable[stop] = instance.shifts().stream().anyMatch(shift -> instance.suits(shift, stop));
      hopeless += canRideAlone(stop) ? 0 : instance.priority(stop);
    }
    hopelessPriority = hopeless;
  }

  /** The least cost of a route with this stop alone, which may be infinite. */
  double costAlone(int stop) {
    return costAlone[stop];
  }

  public boolean canRideAlone(int stop) {
    return costAlone[stop] < Double.POSITIVE_INFINITY;
  }

  /** False if no truck may serve it on any day that it is open. */
  boolean isServable(int stop) {
    return servable[stop];
  }

  /** The priority of the stops that cannot ride alone, which even a large fleet may not serve. */
  long hopelessPriority() {
    return hopelessPriority;
  }
}
