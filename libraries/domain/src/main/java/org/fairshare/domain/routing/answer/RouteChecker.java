package org.fairshare.domain.routing.answer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fairshare.domain.routing.answer.BrokenRule.Rule;
import org.fairshare.domain.routing.problem.Depot;
import org.fairshare.domain.routing.problem.Roads;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.Stop;
import org.fairshare.domain.routing.problem.Truck;

/**
 * Checks routes against their problem from the visits alone. It shares no code with the router or
 * with {@link RouteTimer}, so that one mistake cannot hide in both.
 */
public final class RouteChecker {
  /** What a time, a load, a route's miles or its cost may be out by. */
  static final double SLACK = 0.01;

  private final RoutingProblem problem;
  private final Roads roads;
  private final Map<String, Depot> depots = new HashMap<>();
  private final Map<String, Truck> trucks = new HashMap<>();
  private final Map<String, Stop> stops = new HashMap<>();

  public RouteChecker(RoutingProblem problem) {
    this.problem = problem;
    roads = problem.roads();
    problem.depots().forEach(depot -> depots.put(depot.id(), depot));
    problem.trucks().forEach(truck -> trucks.put(truck.id(), truck));
    problem.stops().forEach(stop -> stops.put(stop.id(), stop));
  }

  /** Returns each rule that one route breaks by itself; none for a valid route. */
  public List<BrokenRule> brokenRules(Route route) {
    Truck truck = trucks.get(route.truck());
    if (truck == null) {
      return unknownId(route, "names a truck that the problem does not have");
    }
    for (Visit visit : route.visits()) {
      if (!stops.containsKey(visit.id()) && !visit.id().equals(truck.depot())) {
        return unknownId(
            route, "visits " + visit.id() + ", which is neither a stop nor the truck's depot");
      }
    }
    return new DriveCheck(truck, problem.dayOrFirst(route.day()), route)
        .brokenRules(problem, roads, requireNonNull(depots.get(truck.depot())), stops);
  }

  private static List<BrokenRule> unknownId(Route route, String words) {
    return List.of(
        new BrokenRule(Rule.KNOWN_IDS, null, "The route of " + route.truck() + " " + words + "."));
  }

  /** Returns each rule that a whole answer breaks; none for a valid answer. */
  public List<BrokenRule> brokenRules(Routes answer) {
    List<BrokenRule> broken = new ArrayList<>();
    Set<Itinerary> shifts = new HashSet<>();
    for (Route route : answer.routes()) {
      broken.addAll(brokenRules(route));
      if (!shifts.add(new Itinerary(route.truck(), problem.dayOrFirst(route.day()), List.of()))) {
        String sentence = route.truck() + " has more than one route in a day.";
        broken.add(new BrokenRule(Rule.ONE_ROUTE_A_DAY, null, sentence));
      }
    }
    checkEachStopOnce(answer, broken);
    Routes added = Routes.of(answer.routes(), answer.unserved(), 0);
    double allowed = SLACK * (answer.routes().size() + 1);
    if (!(Math.abs(added.cost() - answer.cost()) <= allowed
        && Math.abs(added.miles() - answer.miles()) <= allowed)) {
      broken.add(new BrokenRule(Rule.TOTALS, null, "The totals are not the sums of the routes."));
    }
    return broken;
  }

  private void checkEachStopOnce(Routes answer, List<BrokenRule> broken) {
    Map<String, Integer> seen = new HashMap<>();
    for (Route route : answer.routes()) {
      route.visits().forEach(visit -> seen.merge(visit.id(), 1, Integer::sum));
    }
    for (Unserved left : answer.unserved()) {
      String id = left.id();
      seen.merge(id, 1, Integer::sum);
      if (!stops.containsKey(id)) {
        broken.add(new BrokenRule(Rule.KNOWN_IDS, id, id + " is unserved, but is not a stop."));
      } else if (left.reason().isBlank()) {
        broken.add(new BrokenRule(Rule.EACH_STOP_ONCE, id, id + " is unserved with no reason."));
      }
    }
    for (Stop stop : problem.stops()) {
      int times = seen.getOrDefault(stop.id(), 0);
      if (times != 1) {
        String sentence = stop.id() + " appears " + times + " times, and must appear once.";
        broken.add(new BrokenRule(Rule.EACH_STOP_ONCE, stop.id(), sentence));
      }
    }
  }
}
