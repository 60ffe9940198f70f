package org.fairshare.data.deliveries.calendar;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairshare.domain.routing.answer.Itinerary;
import org.fairshare.domain.routing.answer.Route;
import org.fairshare.domain.routing.answer.RouteChecker;
import org.fairshare.domain.routing.answer.RouteTimer;
import org.fairshare.domain.routing.answer.Routes;
import org.fairshare.domain.routing.answer.Unserved;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.Truck;
import org.jspecify.annotations.Nullable;

/**
 * Moves stops between routes. A stop goes where it breaks the fewest rules, and among such places
 * where it costs least.
 */
final class RouteEditor {
  private record Shift(String truck, @Nullable LocalDate day) {}

  private final RouteTimer timer;
  private final RouteChecker checker;
  private final Map<String, String> depotOfTruck;
  private final Map<Shift, Route> routes = new LinkedHashMap<>();
  private final List<Unserved> unserved;

  RouteEditor(RoutingProblem problem, Routes start) {
    timer = new RouteTimer(problem);
    checker = new RouteChecker(problem);
    depotOfTruck = problem.trucks().stream().collect(toMap(Truck::id, Truck::depot));
    start.routes().forEach(route -> routes.put(new Shift(route.truck(), route.day()), route));
    unserved = new ArrayList<>(start.unserved());
  }

  void make(Move move) {
    unserved.removeIf(left -> left.id().equals(move.stop()));
    List.copyOf(routes.keySet()).stream()
        .filter(shift -> visitsOf(shift).contains(move.stop()))
        .forEach(shift -> remove(move.stop(), shift));
    Shift target = new Shift(move.truck(), move.day());
    List<String> visits = visitsOf(target);
    String depot = depotOf(target);
    List<Route> candidates = new ArrayList<>();
    for (int gap = 0; gap <= visits.size(); gap++) {
      for (List<String> added :
          List.of(List.of(move.stop()), List.of(depot, move.stop()), List.of(move.stop(), depot))) {
        List<String> tried = new ArrayList<>(visits);
        tried.addAll(gap, added);
        candidates.add(timed(target, tried));
      }
    }
    routes.put(
        target,
        Collections.min(
            candidates,
            comparingInt((Route route) -> checker.brokenRules(route).size())
                .thenComparingDouble(Route::cost)));
  }

  Routes routes() {
    return Routes.of(List.copyOf(routes.values()), unserved, 0);
  }

  private void remove(String stop, Shift shift) {
    Route rest = timed(shift, visitsOf(shift).stream().filter(id -> !id.equals(stop)).toList());
    if (rest.visits().isEmpty()) {
      routes.remove(shift);
    } else {
      routes.put(shift, rest);
    }
  }

  /** Leaves out any reload that would make an empty trip. */
  private Route timed(Shift shift, List<String> visits) {
    String depot = depotOf(shift);
    List<String> kept = new ArrayList<>();
    for (int at = 0; at < visits.size(); at++) {
      boolean isBetweenStops =
          !kept.isEmpty() && at + 1 < visits.size() && !visits.get(at + 1).equals(depot);
      if (!visits.get(at).equals(depot) || isBetweenStops) {
        kept.add(visits.get(at));
      }
    }
    return timer.time(new Itinerary(shift.truck, shift.day, kept));
  }

  private List<String> visitsOf(Shift shift) {
    Route route = routes.get(shift);
    return route == null ? List.of() : route.itinerary().visits();
  }

  private String depotOf(Shift shift) {
    return requireNonNull(depotOfTruck.get(shift.truck));
  }
}
