package org.fairshare.domain.routing.answer;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A route with no times yet.
 *
 * @param day null for the problem's first or only day
 * @param visits the ids of its stops in order, with the depot's id for a reload
 */
public record Itinerary(String truck, @Nullable LocalDate day, List<String> visits) {
  /** For each id that the routes visit, the first route that does. */
  public static Map<String, Itinerary> byStop(List<Itinerary> routes) {
    Map<String, Itinerary> routeOf = new HashMap<>();
    routes.forEach(route -> route.visits().forEach(id -> routeOf.putIfAbsent(id, route)));
    return routeOf;
  }

  public boolean isSameShiftAs(Itinerary other) {
    return truck.equals(other.truck) && Objects.equals(day, other.day);
  }
}
