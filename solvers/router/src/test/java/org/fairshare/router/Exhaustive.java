package org.fairshare.router;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.domain.routing.answer.BrokenRule;
import org.fairshare.domain.routing.answer.Itinerary;
import org.fairshare.domain.routing.answer.Route;
import org.fairshare.domain.routing.answer.RouteChecker;
import org.fairshare.domain.routing.answer.RouteTimer;
import org.fairshare.domain.routing.answer.Routes;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.Stop;
import org.fairshare.domain.routing.problem.Truck;

/** Tries every route of a tiny problem. It knows the rules only through the timer and checker. */
final class Exhaustive {
  /** The hundredths of a pound that routes serve, with one for a stop of none, and their cost. */
  record Score(long served, double cost) {}

  private final RoutingProblem problem;
  private final RouteTimer timer;
  private final RouteChecker checker;
  private final int subsets;

  Exhaustive(RoutingProblem problem) {
    this.problem = problem;
    this.timer = new RouteTimer(problem);
    this.checker = new RouteChecker(problem);
    this.subsets = 1 << problem.stops().size();
  }

  Score best() {
    double[] least = nothingServed();
    for (Truck truck : problem.trucks()) {
      for (LocalDate day : problem.calendar()) {
        double[] byThisTruck = nothingServed();
        extend(new Itinerary(truck.id(), day, List.of()), truck, 0, byThisTruck);
        least = combine(least, byThisTruck);
      }
    }
    double[] costs = least;
    return IntStream.range(0, subsets)
        .filter(set -> Double.isFinite(costs[set]))
        .mapToObj(set -> new Score(served(set), costs[set]))
        .min(Comparator.comparingLong(Score::served).reversed().thenComparingDouble(Score::cost))
        .orElseThrow();
  }

  Score scoreOf(Routes routes) {
    List<String> ids = problem.stops().stream().map(Stop::id).toList();
    int left = routes.unserved().stream().mapToInt(stop -> 1 << ids.indexOf(stop.id())).sum();
    return new Score(served(subsets - 1 - left), routes.cost());
  }

  private long served(int set) {
    return IntStream.range(0, problem.stops().size())
        .filter(stop -> (set >> stop & 1) == 1)
        .mapToLong(stop -> Math.max(1, Math.round(100 * problem.stops().get(stop).pounds())))
        .sum();
  }

  /** The least cost of each set of stops. */
  private double[] nothingServed() {
    return IntStream.range(0, subsets)
        .mapToDouble(set -> set == 0 ? 0 : Double.POSITIVE_INFINITY)
        .toArray();
  }

  private void extend(Itinerary sofar, Truck truck, int set, double[] least) {
    boolean mayReload =
        set != 0 && Collections.frequency(sofar.visits(), truck.depot()) + 1 < truck.maxTrips();
    for (int stop = 0; stop < problem.stops().size(); stop++) {
      if ((set >> stop & 1) == 0) {
        String id = problem.stops().get(stop).id();
        tryOut(with(sofar, id), truck, set | 1 << stop, least);
        if (mayReload) {
          tryOut(with(with(sofar, truck.depot()), id), truck, set | 1 << stop, least);
        }
      }
    }
  }

  private void tryOut(Itinerary itinerary, Truck truck, int set, double[] least) {
    Route route = timer.time(itinerary);
    List<BrokenRule> broken = checker.brokenRules(route);
    if (broken.isEmpty()) {
      least[set] = Math.min(least[set], route.cost());
    }
    // A later stop can shorten the way home, but cannot mend a stop that is already wrong.
    if (broken.stream().allMatch(rule -> rule.stop() == null)) {
      extend(itinerary, truck, set, least);
    }
  }

  private static Itinerary with(Itinerary itinerary, String id) {
    List<String> visits = Stream.concat(itinerary.visits().stream(), Stream.of(id)).toList();
    return new Itinerary(itinerary.truck(), itinerary.day(), visits);
  }

  private double[] combine(double[] one, double[] other) {
    double[] both = nothingServed();
    for (int a = 0; a < subsets; a++) {
      for (int b = 0; b < subsets; b++) {
        if ((a & b) == 0) {
          both[a | b] = Math.min(both[a | b], one[a] + other[b]);
        }
      }
    }
    return both;
  }
}
