package org.fairshare.roads;

import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.EdgeIteratorState;
import java.util.Optional;

/**
 * Some stretch of road.
 *
 * @param weight what GraphHopper makes least: mostly time, but more on roads that trucks should
 *     avoid
 */
record Drive(double weight, double miles, double minutes) {
  static final Drive NONE = new Drive(0, 0, 0);
  static final double METRES_IN_A_MILE = 1_609.344;

  /** Empty if a truck may not drive the edge that way. */
  static Optional<Drive> along(EdgeIteratorState edge, boolean reverse, Weighting weighting) {
    double weight = weighting.calcEdgeWeight(edge, reverse);
    return Double.isInfinite(weight)
        ? Optional.empty()
        : Optional.of(
            new Drive(
                weight,
                edge.getDistance() / METRES_IN_A_MILE,
                weighting.calcEdgeMillis(edge, reverse) / 60_000.0));
  }

  Drive plus(Drive other) {
    return new Drive(weight + other.weight, miles + other.miles, minutes + other.minutes);
  }

  Drive times(double fraction) {
    return new Drive(fraction * weight, fraction * miles, fraction * minutes);
  }
}
