package org.fairshare.router;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairshare.domain.routing.answer.Itinerary;
import org.fairshare.domain.routing.answer.Route;
import org.fairshare.domain.routing.answer.RouteChecker;
import org.fairshare.domain.routing.answer.Routes;
import org.fairshare.domain.routing.answer.Start;
import org.fairshare.domain.routing.answer.Unserved;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.RoutingProblemReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouterTest {
  private static final LocalDate MONDAY = LocalDate.parse("2027-01-04");
  private static final LocalDate TUESDAY = MONDAY.plusDays(1);
  private static final RouteLimits BRIEFLY = RouteLimits.ofIterations(2_000, 1);

  /** All stops are in one town, which is 10 miles and 20 minutes from the depot. */
  private static final String TOWN =
      """
      {"days": ["2027-01-04", "2027-01-05"],
       "depots": [{"id": "main"}, {"id": "empty", "place": "main"}],
       "trucks": [{"id": "box", "depot": "main", "capacity": {"pounds": 100, "pallets": 4},
                   "costPerMile": 1, "from": 480, "until": 1000},
                  {"id": "reefer", "depot": "main", "capacity": {"pounds": 100, "pallets": 4},
                   "costPerMile": 2, "from": 480, "until": 1000, "refrigerated": true,
                   "days": ["2027-01-04"], "maxTrips": 2}],
       "stops": [%s],
       "travel": {"places": ["main", "town"], "miles": [[0, 10], [10, 0]], "minutes": [[0, 20], [20, 0]]}}
      """;

  private final Router router = new Router(1);

  /** The stops are named a, b, c and so on, and each is given by its other fields. */
  private static RoutingProblem town(String... stops) {
    String all =
        IntStream.range(0, stops.length)
            .mapToObj(i -> "{'id': '%c', 'place': 'town', %s}".formatted('a' + i, stops[i]))
            .collect(Collectors.joining(","));
    return RoutingProblemReader.read(TOWN.formatted(all.replace('\'', '"')).getBytes(UTF_8));
  }

  private static String pounds(int pounds) {
    return "'deliver': {'pounds': " + pounds + "}";
  }

  private Routes from(
      RoutingProblem problem, Itinerary route, Set<String> pinned, double moveCost) {
    return router.route(
        problem, new Start(List.of(route), pinned, moveCost), BRIEFLY, RouteControl.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'collect': {'pounds': 101}                  | too heavy for any truck that may serve it: it has 101 lb, and the largest holds 100 lb
          'deliver': {'pallets': 5}                   | too many pallets
          'depot': 'empty'                            | its depot and its list of trucks allow
          'windows': []                               | runs on a day when it is open
          'windows': [{'from': 400, 'until': 499}]    | too far for its window: no truck can be there before 8:20 am
          'windows': [{'from': 981, 'until': 990}]    | miles away, and no truck can serve it in its window and be back within its hours
          'cold': true, 'windows': [{'day': '2027-01-05', 'from': 0, 'until': 900}] | No refrigerated truck
          """)
  void saysWhyAStopCannotBeServed(String stop, String reason) {
    Routes routes = router.route(town(stop, pounds(1)), BRIEFLY);

    assertThat(routes.unserved()).extracting(Unserved::id).containsExactly("a");
    assertThat(routes.unserved().get(0).reason()).contains(reason);
  }

  @Test
  void servesTheMostPoundsAndReloadsToDoSo() {
    String cold = "'cold': true, ";
    Routes routes =
        router.route(
            town(cold + pounds(60), cold + pounds(50), cold + pounds(50), cold + pounds(70)),
            BRIEFLY);

    assertThat(routes.unserved())
        .singleElement()
        .matches(left -> left.id().equals("a") && left.reason().startsWith("The fleet is full"));
    assertThat(routes.itineraries().get(0).visits())
        .containsExactlyInAnyOrder("b", "c", "main", "d");
    assertThat(routes.cost()).isEqualTo(80);
  }

  @Test
  void answersAProblemWithNoStopsOrNoTrucks() {
    RoutingProblem one = town(pounds(1));
    RoutingProblem noTrucks =
        new RoutingProblem(one.days(), one.depots(), List.of(), one.stops(), one.travel());

    assertThat(router.route(town(), BRIEFLY).routes()).isEmpty();
    assertThat(router.route(noTrucks, BRIEFLY).unserved())
        .containsExactly(new Unserved("a", "No truck runs on any day."));
  }

  @Test
  void movesAStopOnlyIfThatSavesMoreThanAMoveCosts() {
    Itinerary dear = new Itinerary("reefer", MONDAY, List.of("a"));

    assertThat(from(town(pounds(1)), dear, Set.of(), 21).itineraries()).containsExactly(dear);
    assertThat(from(town(pounds(1)), dear, Set.of(), 19).itineraries())
        .containsExactly(new Itinerary("box", MONDAY, List.of("a")));
  }

  @Test
  void aPinnedStopStaysEvenIfAHeavierOneMustBeLeft() {
    String tuesday = ", 'windows': [{'day': '2027-01-05', 'from': 0, 'until': 900}]";
    Itinerary pinned = new Itinerary("box", TUESDAY, List.of("a"));

    Routes routes = from(town(pounds(20), pounds(90) + tuesday), pinned, Set.of("a"), 0);

    assertThat(routes.itineraries()).containsExactly(pinned);
    assertThat(routes.unserved()).extracting(Unserved::id).containsExactly("b");
  }

  @Test
  void aStopThatIsPinnedToATruckThatIsOutIsUnserved() {
    Routes routes =
        from(
            town(pounds(1), pounds(1)),
            new Itinerary("reefer", TUESDAY, List.of("a", "b")),
            Set.of("a"),
            0);

    assertThat(routes.unserved())
        .containsExactly(
            new Unserved(
                "a", "It is pinned to one truck and day. That truck does not run that day."));
  }

  @Test
  void aSeedAndAnIterationLimitGiveTheSameRoutes() {
    RoutingProblem problem = new RandomProblems(1).onTheGlobe(80, 12);

    List<Route> first = router.route(problem, BRIEFLY).routes();

    assertThat(router.route(problem, BRIEFLY).routes()).isEqualTo(first);
    assertThat(router.route(problem, RouteLimits.ofIterations(2_000, 2)).routes())
        .isNotEqualTo(first);
  }

  @Test
  void aCancelEndsAnHoursSearchWithTheBestRoutesSoFar() {
    RoutingProblem problem = new RandomProblems(1).onTheGlobe(200, 60);
    AtomicInteger asked = new AtomicInteger();
    Heard heard =
        new Heard() {
          @Override
          public boolean isCancelled() {
            return asked.incrementAndGet() > 50;
          }
        };

    Routes routes = router.route(problem, Start.NONE, RouteLimits.ofSeconds(3_600, 1), heard);

    assertThat(asked).hasValue(51);
    assertThat(routes.cost()).isLessThan(heard.costs.get(0));
  }

  @Test
  void searchesOnEveryThreadThatItIsGiven() {
    RoutingProblem problem = new RandomProblems(1).onTheGlobe(80, 12);
    Heard heard = new Heard();

    Routes routes = new Router(2).route(problem, Start.NONE, BRIEFLY, heard);

    assertThat(heard.threads).hasSize(Math.min(2, Runtime.getRuntime().availableProcessors()));
    assertThat(new RouteChecker(problem).brokenRules(routes)).isEmpty();
  }
}
