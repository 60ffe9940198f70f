package org.fairshare.router;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.fairshare.domain.routing.answer.Itinerary;
import org.fairshare.domain.routing.answer.Route;
import org.fairshare.domain.routing.answer.RouteChecker;
import org.fairshare.domain.routing.answer.RouteTimer;
import org.fairshare.domain.routing.answer.Routes;
import org.fairshare.domain.routing.answer.Start;
import org.fairshare.domain.routing.answer.Unserved;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.Stop;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the router against exhaustive search and the checker. {@code -Dseeds=N} tries more. */
class RouterPropertiesTest {
  private final Router router = new Router(1);

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("seeds", 60));
  }

  private static RoutingProblem anyKind(long seed) {
    RandomProblems problems = new RandomProblems(seed);
    int stops = 5 + (int) (seed % 7) * 8;
    int trucks = 1 + (int) (seed % 11);
    return seed % 2 == 0
        ? problems.onTheGlobe(stops, trucks)
        : problems.withAWildTable(stops, trucks);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void findsTheBestRoutesOfATinyProblem(long seed) {
    RoutingProblem problem = new RandomProblems(seed).onTheGlobe(6, 1 + (int) (seed % 3));
    Exhaustive exhaustive = new Exhaustive(problem);

    Exhaustive.Score found =
        exhaustive.scoreOf(router.route(problem, RouteLimits.ofIterations(20_000, seed)));

    Exhaustive.Score best = exhaustive.best();
    assertThat(found.served()).isEqualTo(best.served());
    assertThat(found.cost()).isCloseTo(best.cost(), within(0.05));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void keepsEveryRuleAndKnowsWhatItsRoutesCost(long seed) {
    RoutingProblem problem = anyKind(seed);
    Heard heard = new Heard();

    Routes routes = router.route(problem, Start.NONE, RouteLimits.ofIterations(2_000, seed), heard);

    assertThat(new RouteChecker(problem).brokenRules(routes)).isEmpty();
    // The timer may find a better choice of windows than the search had, but never a worse one.
    assertThat(routes.cost()).isLessThan(heard.lastCost() + 0.01 * (routes.routes().size() + 1));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void blamesTheFleetJustWhenATruckCouldServeTheStopAlone(long seed) {
    RoutingProblem problem = anyKind(seed);
    RouteTimer timer = new RouteTimer(problem);
    RouteChecker checker = new RouteChecker(problem);

    for (Unserved left : router.route(problem, RouteLimits.ofIterations(100, seed)).unserved()) {
      boolean couldRideAlone =
          problem.trucks().stream()
              .flatMap(
                  truck ->
                      problem.days().stream()
                          .map(day -> new Itinerary(truck.id(), day, List.of(left.id()))))
              .anyMatch(alone -> checker.brokenRules(timer.time(alone)).isEmpty());
      assertThat(left.reason().startsWith("The fleet is full"))
          .as(left.toString())
          .isEqualTo(couldRideAlone);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void keepsPinsAndDoesNoWorseThanItsStart(long seed) {
    RoutingProblem problem = anyKind(seed);
    Routes earlier = router.route(problem, RouteLimits.ofIterations(20, seed));
    Map<String, String> homes = shiftOfEachStop(problem, earlier);
    homes.keySet().removeIf(id -> id.hashCode() % 3 != 0);
    Start start = new Start(earlier.itineraries(), homes.keySet(), 0);

    Routes kept =
        router.route(problem, start, RouteLimits.ofIterations(0, seed), RouteControl.NONE);
    Routes later =
        router.route(problem, start, RouteLimits.ofIterations(1_000, seed), RouteControl.NONE);

    assertThat(shiftOfEachStop(problem, kept))
        .containsAllEntriesOf(shiftOfEachStop(problem, earlier));
    assertThat(shiftOfEachStop(problem, later)).containsAllEntriesOf(homes);
    assertThat(poundsLeft(problem, later)).isLessThanOrEqualTo(poundsLeft(problem, earlier));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void mendsTheRoutesOfAnotherProblem(long seed) {
    Routes foreign = router.route(anyKind(seed + 1), RouteLimits.ofIterations(0, seed));
    RoutingProblem problem = anyKind(seed);
    Start start = new Start(foreign.itineraries(), Set.of(), 10);

    Routes routes =
        router.route(problem, start, RouteLimits.ofIterations(200, seed), RouteControl.NONE);

    assertThat(new RouteChecker(problem).brokenRules(routes)).isEmpty();
  }

  private static Map<String, String> shiftOfEachStop(RoutingProblem problem, Routes routes) {
    Map<String, String> shifts = new HashMap<>();
    for (Route route : routes.routes()) {
      route.visits().forEach(visit -> shifts.put(visit.id(), route.truck() + route.day()));
    }
    problem.depots().forEach(depot -> shifts.remove(depot.id()));
    return shifts;
  }

  private static double poundsLeft(RoutingProblem problem, Routes routes) {
    List<String> left = routes.unserved().stream().map(Unserved::id).toList();
    return problem.stops().stream()
        .filter(stop -> left.contains(stop.id()))
        .mapToDouble(Stop::pounds)
        .sum();
  }
}
