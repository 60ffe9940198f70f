package org.fairshare.atlas;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;

/** A county's outline, in a form that can be measured against a point. */
final class CountyShape {
  private static final double MILES_A_DEGREE = 69.09;

  private final List<double[][]> rings;
  private final DoubleSummaryStatistics eastings = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics northings = new DoubleSummaryStatistics();

  CountyShape(Outline outline) {
    rings =
        outline.rings().stream()
            .map(
                ring ->
                    ring.stream()
                        .map(corner -> new double[] {corner.get(0), corner.get(1)})
                        .toArray(double[][]::new))
            .toList();
    rings.stream()
        .flatMap(Stream::of)
        .forEach(
            corner -> {
              eastings.accept(corner[0]);
              northings.accept(corner[1]);
            });
  }

  /** A quick test: false only if the point is certainly further away than that. */
  boolean mayBeWithin(double miles, Coordinates point) {
    double x = westward(point);
    double y = point.latitude();
    return (Math.max(northings.getMin() - y, y - northings.getMax()) * MILES_A_DEGREE <= miles)
        && (Math.max(eastings.getMin() - x, x - eastings.getMax()) * milesEast(point) <= miles);
  }

  /**
   * Zero inside, which the even-odd rule decides: a ray from an inner point crosses the border an
   * odd number of times. The map is taken as flat around the point.
   */
  double milesFrom(Coordinates point) {
    double x = westward(point);
    double y = point.latitude();
    double milesEast = milesEast(point);
    boolean inside = false;
    double nearest = Double.POSITIVE_INFINITY;
    for (double[][] ring : rings) {
      for (int i = 0; i < ring.length; i++) {
        double[] next = ring[(i + 1) % ring.length];
        double x1 = (ring[i][0] - x) * milesEast;
        double y1 = (ring[i][1] - y) * MILES_A_DEGREE;
        double x2 = (next[0] - x) * milesEast;
        double y2 = (next[1] - y) * MILES_A_DEGREE;
        inside ^= (y1 > 0) != (y2 > 0) && x1 - y1 * (x2 - x1) / (y2 - y1) > 0;
        nearest = Math.min(nearest, distanceToEdge(x1, y1, x2 - x1, y2 - y1));
      }
    }
    return inside ? 0 : nearest;
  }

  /** From the origin to the edge that starts at x, y and runs for dx, dy. */
  private static double distanceToEdge(double x, double y, double dx, double dy) {
    double along = Math.max(0, Math.min(1, Figures.ratio(-(x * dx + y * dy), dx * dx + dy * dy)));
    double east = x + along * dx;
    double north = y + along * dy;
    return Math.sqrt(east * east + north * north);
  }

  private static double milesEast(Coordinates point) {
    return MILES_A_DEGREE * Math.cos(Math.toRadians(point.latitude()));
  }

  /** Outlines count all longitudes westward, for the sake of the Aleutians. */
  private static double westward(Coordinates point) {
    return point.longitude() > 0 ? point.longitude() - 360 : point.longitude();
  }
}
