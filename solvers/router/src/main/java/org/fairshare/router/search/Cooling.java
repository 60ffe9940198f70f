package org.fairshare.router.search;

import org.fairshare.router.model.Instance;
import org.fairshare.router.tour.Solution;
import org.fairshare.router.tour.Tour;

/**
 * The temperature over a run, and the worth of unserved pounds. Both are scaled by what a leg
 * between two stops costs in the first routes, so that they suit any units.
 */
final class Cooling {
  private final double legCost;
  private final double typicalPriority;

  Cooling(Solution first) {
    legCost = legCost(first);
    typicalPriority =
        first.instance().problem().stops().stream()
            .mapToDouble(stop -> Math.max(1, 100 * stop.pounds()))
            .average()
            .orElse(1);
  }

  private static double legCost(Solution solution) {
    Instance instance = solution.instance();
    double sum = 0;
    int legs = 0;
    for (int i = 0; i < solution.busy().size(); i++) {
      Tour tour = solution.tour(solution.busy().get(i));
      for (int gap = 1; gap < tour.gaps() - 1; gap++) {
        double minutes = instance.minutes().between(tour.place(gap), tour.place(gap + 1));
        sum +=
            tour.truck().costPerMile() * tour.miles(gap)
                + tour.truck().costPerHour() * minutes / 60;
        legs++;
      }
    }
    double perStop = solution.cost() / Math.max(1, instance.stops());
    return sum > 0 ? sum / legs : Math.max(0.01, perStop);
  }

  double legCost() {
    return legCost;
  }

  /** It falls by the same factor in each equal part of the run. */
  double temperature(double progress) {
    double fall = Tuning.LAST_TEMPERATURE / Tuning.FIRST_TEMPERATURE;
    return legCost * Tuning.FIRST_TEMPERATURE * Math.pow(fall, progress);
  }

  /** Dollars for a unit of priority. It starts low, so that the search can trade stops freely. */
  double prize(double progress) {
    return legCost * Tuning.FIRST_PRIZE * Math.pow(Tuning.PRIZE_GROWTH, progress) / typicalPriority;
  }
}
