package org.fairshare.domain.routing.problem;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An estimate of travel: the great circle times a factor for the roads, at one speed. */
public record GreatCircle(double roadFactor, double milesPerHour) implements Travel {
  private static final double EARTH_DIAMETER_MILES = 2 * 3958.8;

  @Override
  public Roads between(List<? extends Location> locations) {
    // Several visits to one agency share a place, which keeps the router's tables small.
    Map<Point, Integer> numbers = new LinkedHashMap<>();
    Map<String, Integer> places = new HashMap<>();
    for (Location location : locations) {
      places.put(
          location.id(), numbers.computeIfAbsent(Point.of(location), unused -> numbers.size()));
    }
    Point[] points = numbers.keySet().toArray(Point[]::new);
    return new Roads() {
      @Override
      public int places() {
        return points.length;
      }

      @Override
      public int placeOf(Location location) {
        return requireNonNull(places.get(location.id()));
      }

      @Override
      public double miles(int from, int to) {
        return roadFactor * EARTH_DIAMETER_MILES * arcsine(points[from].halfChordTo(points[to]));
      }

      @Override
      public double minutes(int from, int to) {
        return miles(from, to) * (60 / milesPerHour);
      }

      @Override
      public boolean isSymmetric() {
        return true;
      }
    };
  }

  /** Math.asin takes seconds for millions of pairs. Up to 790 miles, its series is as good. */
  private static double arcsine(double x) {
    double xx = x * x;
    return x < 0.1
        ? x * (1 + xx * (1.0 / 6 + xx * (3.0 / 40 + xx * (5.0 / 112 + xx * (35.0 / 1152)))))
        : Math.asin(Math.min(1, x));
  }

  /** A point on the unit sphere. */
  private record Point(double x, double y, double z) {
    static Point of(Location location) {
      double north = Math.toRadians(requireNonNull(location.latitude()));
      double east = Math.toRadians(requireNonNull(location.longitude()));
      double radius = StrictMath.cos(north);
      return new Point(
          radius * StrictMath.cos(east), radius * StrictMath.sin(east), StrictMath.sin(north));
    }

    double halfChordTo(Point other) {
      double dx = x - other.x;
      double dy = y - other.y;
      double dz = z - other.z;
      return Math.sqrt(dx * dx + dy * dy + dz * dz) / 2;
    }
  }
}
