package org.fairshare.domain.routing.answer;

import java.util.List;
import org.fairshare.domain.Figures;

/** The answer to a routing problem. Each stop is on one route, or is unserved. */
public record Routes(
    List<Route> routes, List<Unserved> unserved, double miles, double cost, double solveSeconds) {

  /** Adds up the miles and the cost. */
  public static Routes of(List<Route> routes, List<Unserved> unserved, double solveSeconds) {
    return new Routes(
        routes,
        unserved,
        Figures.round(routes.stream().mapToDouble(Route::miles).sum(), 3),
        Figures.cents(routes.stream().mapToDouble(Route::cost).sum()),
        Figures.round(solveSeconds, 3));
  }

  public List<Itinerary> itineraries() {
    return routes.stream().map(Route::itinerary).toList();
  }
}
