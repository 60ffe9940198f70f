package org.fairshare.router.search;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fairshare.domain.routing.answer.Itinerary;
import org.fairshare.domain.routing.answer.RouteTimer;
import org.fairshare.domain.routing.answer.Visit;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.router.model.Calls;
import org.fairshare.router.model.Instance;
import org.fairshare.router.tour.Checkpoint;
import org.fairshare.router.tour.IntList;
import org.fairshare.router.tour.Snapshot;
import org.fairshare.router.tour.Solution;
import org.fairshare.router.tour.Tour;
import org.jspecify.annotations.Nullable;

/**
 * Builds the routes that a search begins with: what can be kept of the start, and then the rest.
 */
public final class FirstRoutes {
  private final Instance instance;
  private final Solution solution;
  private final Insertion insertion;
  private final Map<String, Integer> stopById = new HashMap<>();
  private final Map<Itinerary, Tour> idleTours = new HashMap<>();

  private FirstRoutes(Instance instance, SplittableRandom random) {
    this.instance = instance;
    this.solution = new Solution(instance);
    this.insertion = new Insertion(solution, random);
    RoutingProblem problem = instance.problem();
    problem.stops().forEach(stop -> stopById.put(stop.id(), stopById.size()));
    for (int i = 0; i < solution.tours(); i++) {
      Tour tour = solution.tour(i);
      idleTours.put(key(tour.truck().id(), problem.calendar().get(tour.shift().day())), tour);
    }
  }

  public static Snapshot of(
      Instance instance, StopFacts facts, List<Itinerary> start, SplittableRandom random) {
    FirstRoutes first = new FirstRoutes(instance, random);
    RouteTimer timer = new RouteTimer(instance.problem());
    start.forEach(route -> first.keep(route, timer));
    new Recreate(first.solution, facts, random).serveAllThatFit();
    return new Checkpoint(first.solution).snapshot();
  }

  private Itinerary key(String truck, @Nullable LocalDate day) {
    return new Itinerary(truck, instance.problem().dayOrFirst(day), List.of());
  }

  private void keep(Itinerary route, RouteTimer timer) {
    Tour tour = idleTours.remove(key(route.truck(), route.day()));
    if (tour == null) {
      return;
    }
    String depot = tour.truck().depot();
    List<String> visits =
        route.visits().stream().filter(id -> id.equals(depot) || take(id, tour)).toList();
    // The times say which of its windows each stop is in.
    IntList calls = new IntList();
    for (Visit visit : timer.time(new Itinerary(route.truck(), route.day(), visits)).visits()) {
      Integer stop = stopById.remove(visit.id());
      if (stop != null) {
        calls.add(instance.calls().nearest(stop, tour.shift().day(), visit.start()));
      } else if (visit.id().equals(depot)) {
        calls.add(Calls.DEPOT);
      }
    }
    solution.assign(tour, calls);
    if (!tour.isDrivable() || tour.overload() > 0) {
      rebuild(tour);
    }
  }

  private boolean take(String id, Tour tour) {
    Integer stop = stopById.get(id);
    return stop != null && instance.suits(tour.shift(), stop);
  }

  /** Empties a tour that breaks a rule, and puts back what fits: pins first, then the heaviest. */
  private void rebuild(Tour tour) {
    List<Integer> stops =
        IntStream.range(1, tour.gaps())
            .filter(at -> tour.call(at) != Calls.DEPOT)
            .mapToObj(tour::stop)
            .sorted(Comparator.comparingLong(instance::priority).reversed())
            .toList();
    solution.assign(tour, new IntList());
    for (int stop : stops) {
      insertion.begin(stop);
      insertion.consider(tour);
      insertion.commit();
    }
  }
}
