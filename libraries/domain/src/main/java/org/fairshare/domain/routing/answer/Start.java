package org.fairshare.domain.routing.answer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.RoutingProblemReader;

/**
 * Earlier routes to start a search from. They may break rules, and may name trucks, days and stops
 * that the problem no longer has. The search keeps what it can of them.
 *
 * @param pinned the stops that must stay on the truck and the day that these routes give them
 * @param moveCost the dollars that moving a stop to another truck must save. Moving it to another
 *     day must save twice that. It steers the search, and is no part of the answer's cost.
 */
public record Start(List<Itinerary> routes, Set<String> pinned, double moveCost) {
  public static final Start NONE = new Start(List.of(), Set.of(), 0);

  /** Throws {@link InvalidInputException} for a pin that has no route to stay on. */
  public Start {
    Set<String> visited = new HashSet<>();
    routes.forEach(route -> visited.addAll(route.visits()));
    List<Problem> faults =
        pinned.stream()
            .filter(id -> !visited.contains(id))
            .sorted()
            .map(
                id ->
                    new Problem(
                        "A pinned stop",
                        id,
                        "is on none of the starting routes",
                        "Put it on one, or do not pin it."))
            .toList();
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
  }

  /** The trucks, days and stops of these routes that a problem does not have. */
  public List<String> idsUnknownTo(RoutingProblem problem) {
    Set<String> named = new LinkedHashSet<>();
    for (Itinerary route : routes) {
      named.add(route.truck());
      Optional.ofNullable(route.day()).ifPresent(day -> named.add(day.toString()));
      named.addAll(route.visits());
    }
    problem.trucks().forEach(truck -> named.remove(truck.id()));
    problem.days().forEach(day -> named.remove(day.toString()));
    problem.depots().forEach(depot -> named.remove(depot.id()));
    problem.stops().forEach(stop -> named.remove(stop.id()));
    return List.copyOf(named);
  }

  /** Reads the routes of an answer that a user may have edited. Its figures are not needed. */
  public static List<Itinerary> readRoutes(Fields answer) {
    answer.ignore("unserved", "miles", "cost", "solveSeconds");
    return answer.objects("routes", RoutingProblemReader.MOST_TRUCK_DAYS).stream()
        .map(Start::itinerary)
        .toList();
  }

  private static Itinerary itinerary(Fields route) {
    route.ignore("depart", "back", "miles", "cost");
    List<String> visits = new ArrayList<>();
    for (Fields visit : route.objects("visits", 2 * RoutingProblemReader.MOST_STOPS)) {
      visit.ignore("start");
      visits.add(visit.text("id", Format.ID));
    }
    return new Itinerary(
        route.text("truck", Format.ID),
        route.optionalText("day", Format.DATE).orElse(null),
        visits);
  }
}
