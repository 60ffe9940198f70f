package org.fairshare.domain.routing.answer;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fairshare.domain.routing.problem.RoutingProblem;

/**
 * A routing problem, with what the planner would like of its answer.
 *
 * @param preferredDays the days on which a stop should be served, by its id. It is served on
 *     another of its days only if it would otherwise be unserved.
 */
public record RoutingJob(
    RoutingProblem problem, Start start, Map<String, List<LocalDate>> preferredDays) {
  public RoutingJob {
    preferredDays = Collections.unmodifiableMap(new TreeMap<>(preferredDays));
  }

  /** The rules of the problem that the routes break, and the pins that they have moved. */
  public List<String> brokenRules(Routes routes) {
    List<String> broken = new ArrayList<>();
    new RouteChecker(problem).brokenRules(routes).forEach(rule -> broken.add(rule.sentence()));
    Map<String, Itinerary> homes = Itinerary.byStop(start.routes());
    Itinerary.byStop(routes.itineraries())
        .forEach(
            (stop, route) -> {
              Itinerary home = homes.get(stop);
              if (start.pinned().contains(stop) && home != null && !home.isSameShiftAs(route)) {
                broken.add(stop + " has left the truck or the day that it is pinned to.");
              }
            });
    return broken;
  }
}
