package org.fairshare.domain.scenario;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Miles between the places of a scenario. */
public final class Mileage {
  private static final double EARTH_RADIUS_MILES = 3958.8;

  private record Route(String from, String to) {}

  private final Map<Route, Double> stated = new HashMap<>();

  public Mileage(List<Distance> distances) {
    // An entry serves both directions, unless the other direction has its own.
    distances.forEach(d -> stated.put(new Route(d.to(), d.from()), d.miles()));
    distances.forEach(d -> stated.put(new Route(d.from(), d.to()), d.miles()));
  }

  public boolean knows(Place from, Place to) {
    return (from.hasCoordinates() && to.hasCoordinates()) || isStated(from, to);
  }

  public boolean isStated(Place from, Place to) {
    return stated.containsKey(new Route(from.id(), to.id()));
  }

  public double between(Place from, Place to) {
    Double miles = stated.isEmpty() ? null : stated.get(new Route(from.id(), to.id()));
    return miles != null ? miles : greatCircle(from, to);
  }

  private static double greatCircle(Place from, Place to) {
    double fromLatitude = radians(from.latitude());
    double toLatitude = radians(to.latitude());
    double east = radians(to.longitude()) - radians(from.longitude());
    double h =
        haversine(toLatitude - fromLatitude)
            + Math.cos(fromLatitude) * Math.cos(toLatitude) * haversine(east);
    return 2 * EARTH_RADIUS_MILES * Math.asin(Math.sqrt(Math.min(1, h)));
  }

  private static double haversine(double angle) {
    return Math.pow(Math.sin(angle / 2), 2);
  }

  private static double radians(@Nullable Double degrees) {
    return Math.toRadians(requireNonNull(degrees, "a place with no coordinates needs distances"));
  }
}
