package org.fairshare.router;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fairshare.domain.routing.answer.Itinerary;
import org.fairshare.domain.routing.answer.Route;
import org.fairshare.domain.routing.answer.RouteTimer;
import org.fairshare.domain.routing.answer.Routes;
import org.fairshare.domain.routing.problem.Location;
import org.fairshare.domain.routing.problem.Roads;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.Stop;
import org.fairshare.domain.routing.problem.Truck;

/**
 * Another router, for the instances that have one depot, one kind of truck, and at most one window
 * for each stop. Node 0 is the depot, and node {@code i} is stop {@code i - 1}.
 */
abstract class Rival {
  final RoutingProblem problem;
  final Truck truck;
  final int nodes;
  final double[][] miles;

  Rival(RoutingProblem problem) {
    this.problem = problem;
    this.truck = problem.trucks().get(0);
    this.nodes = problem.stops().size() + 1;
    Roads roads = problem.roads();
    int[] places =
        Stream.<Location>concat(problem.depots().stream(), problem.stops().stream())
            .mapToInt(roads::placeOf)
            .toArray();
    // In these instances a leg's minutes are its miles.
    this.miles =
        Arrays.stream(places)
            .mapToObj(
                from -> Arrays.stream(places).mapToDouble(to -> roads.miles(from, to)).toArray())
            .toArray(double[][]::new);
  }

  /** The nodes of each route that it finds on one thread. */
  abstract List<List<Integer>> search(int seconds);

  /** Its routes, timed and costed as ours are. */
  Routes route(int seconds) {
    RouteTimer timer = new RouteTimer(problem);
    List<Route> routes = new ArrayList<>();
    for (List<Integer> visits : search(seconds)) {
      if (!visits.isEmpty()) {
        List<String> ids = visits.stream().map(node -> stop(node).id()).toList();
        routes.add(timer.time(new Itinerary(problem.trucks().get(routes.size()).id(), null, ids)));
      }
    }
    return Routes.of(routes, List.of(), seconds);
  }

  Stop stop(int node) {
    return problem.stops().get(node - 1);
  }

  boolean hasWindows() {
    return truck.until() != null;
  }
}
