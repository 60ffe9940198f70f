package org.fairshare.router.tour;

import java.util.List;

/**
 * A solution that no longer changes.
 *
 * @param tours the calls of each tour, between its two ends
 */
public record Snapshot(
    List<List<Integer>> tours, long unservedPriority, int unservedStops, double cost) {
  /** Less than this is the rounding of a running total. */
  private static final double LEAST_SAVING = 1e-6;

  /** The order of solutions: serve the most, and then spend least. */
  public static boolean beats(long unserved, double cost, long otherUnserved, double otherCost) {
    return unserved != otherUnserved ? unserved < otherUnserved : cost < otherCost - LEAST_SAVING;
  }

  public boolean isBeatenBy(long otherUnserved, double otherCost) {
    return beats(otherUnserved, otherCost, unservedPriority, cost);
  }

  /** Makes a solution of the same instance equal to this. */
  public void copyTo(Solution solution) {
    IntList calls = new IntList();
    for (int tour = 0; tour < tours.size(); tour++) {
      calls.clear();
      tours.get(tour).forEach(calls::add);
      solution.assign(solution.tour(tour), calls);
    }
  }
}
