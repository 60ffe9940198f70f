package org.fairshare.domain.routing.answer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairshare.domain.routing.problem.Depot;
import org.fairshare.domain.routing.problem.Roads;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.Stop;
import org.fairshare.domain.routing.problem.Truck;

/** Finds the parts of a problem by their ids, for {@link RouteTimer}. */
final class Directory {
  private final RoutingProblem problem;
  private final Roads roads;
  private final Map<String, Depot> depots = new HashMap<>();
  private final Map<String, Truck> trucks = new HashMap<>();
  private final Map<String, Stop> stops = new HashMap<>();

  Directory(RoutingProblem problem) {
    this.problem = problem;
    this.roads = problem.roads();
    problem.depots().forEach(depot -> depots.put(depot.id(), depot));
    problem.trucks().forEach(truck -> trucks.put(truck.id(), truck));
    problem.stops().forEach(stop -> stops.put(stop.id(), stop));
  }

  /** Says what an itinerary names that the problem lacks, in words that follow "The route". */
  Optional<String> unknownIdIn(Itinerary itinerary) {
    Truck truck = trucks.get(itinerary.truck());
    return truck == null
        ? Optional.of("names a truck that the problem does not have")
        : itinerary.visits().stream()
            .filter(id -> !stops.containsKey(id) && !id.equals(truck.depot()))
            .findFirst()
            .map(id -> "visits " + id + ", which is neither a stop nor the truck's depot");
  }

  /** The itinerary must have no unknown id in it. */
  Drive driveOf(Itinerary itinerary) {
    Truck truck = requireNonNull(trucks.get(itinerary.truck()));
    Depot depot = requireNonNull(depots.get(truck.depot()));
    List<Drive.Call> calls = new ArrayList<>();
    int here = roads.placeOf(depot);
    for (String id : Stream.concat(itinerary.visits().stream(), Stream.of(depot.id())).toList()) {
      Stop stop = stops.get(id);
      int next = roads.placeOf(stop == null ? depot : stop);
      double work = stop == null ? depot.reloadMinutes() : stop.minutes();
      calls.add(new Drive.Call(id, stop, roads.miles(here, next), roads.minutes(here, next), work));
      here = next;
    }
    return new Drive(truck, problem.dayOrFirst(itinerary.day()), calls);
  }
}
