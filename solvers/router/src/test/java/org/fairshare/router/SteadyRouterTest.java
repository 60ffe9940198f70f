package org.fairshare.router;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.domain.routing.answer.Itinerary;
import org.fairshare.domain.routing.answer.Routes;
import org.fairshare.domain.routing.answer.RoutingJob;
import org.fairshare.domain.routing.answer.Start;
import org.fairshare.domain.routing.problem.Capacity;
import org.fairshare.domain.routing.problem.Cargo;
import org.fairshare.domain.routing.problem.Depot;
import org.fairshare.domain.routing.problem.GreatCircle;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.Stop;
import org.fairshare.domain.routing.problem.Truck;
import org.fairshare.domain.routing.problem.Window;
import org.junit.jupiter.api.Test;

class SteadyRouterTest {
  private static final LocalDate MONDAY = LocalDate.parse("2027-01-04");
  private static final List<LocalDate> FIRST_WEEK = MONDAY.datesUntil(MONDAY.plusDays(5)).toList();
  private static final List<LocalDate> SECOND_WEEK =
      FIRST_WEEK.stream().map(day -> day.plusWeeks(1)).toList();

  private static Stop visit(String agency, int number, int pounds, List<LocalDate> days) {
    Random place = new Random(agency.hashCode() * 7919L);
    String id = agency + "#" + number;
    return new Stop(
        id,
        id,
        place.nextDouble(35, 36),
        place.nextDouble(-79, -78),
        null,
        agency,
        new Cargo(pounds, 0),
        Cargo.NONE,
        false,
        10,
        days.stream().map(day -> new Window(day, 480, 960)).toList(),
        null,
        null);
  }

  private static Routes route(
      List<Stop> stops, Start start, Map<String, List<LocalDate>> preferred) {
    RoutingProblem problem =
        new RoutingProblem(
            Stream.concat(FIRST_WEEK.stream(), SECOND_WEEK.stream()).toList(),
            List.of(new Depot("main", "main", 35.5, -78.5, null, 0)),
            List.of(
                new Truck(
                    "box",
                    "main",
                    new Capacity(100, null),
                    false,
                    1,
                    0,
                    0,
                    0,
                    null,
                    null,
                    1,
                    null)),
            stops,
            new GreatCircle(1.3, 40));
    RoutingJob job = new RoutingJob(problem, start, preferred);
    Routes routes =
        new SteadyRouter(new Router(1))
            .route(job, RouteLimits.ofIterations(10_000, 1), RouteControl.NONE);
    assertThat(job.brokenRules(routes)).isEmpty();
    return routes;
  }

  private static LocalDate dayOf(Routes routes, String stop) {
    return Itinerary.byStop(routes.itineraries()).get(stop).day();
  }

  @Test
  void anAgencysVisitsFallOnOneWeekday() {
    List<String> agencies = IntStream.range(0, 15).mapToObj(i -> "a" + i).toList();

    Routes routes =
        route(
            agencies.stream()
                .flatMap(
                    id -> Stream.of(visit(id, 1, 25, FIRST_WEEK), visit(id, 2, 25, SECOND_WEEK)))
                .toList(),
            Start.NONE,
            Map.of());

    assertThat(agencies)
        .allSatisfy(
            id ->
                assertThat(dayOf(routes, id + "#2"))
                    .isEqualTo(dayOf(routes, id + "#1").plusWeeks(1)));
  }

  @Test
  void aStopLeavesItsPreferredDayOnlyToBeServedAtAll() {
    List<LocalDate> monday = List.of(MONDAY);
    List<LocalDate> friday = List.of(MONDAY.plusDays(4));

    Routes routes =
        route(
            List.of(
                visit("big", 1, 90, FIRST_WEEK),
                visit("less", 1, 80, FIRST_WEEK),
                visit("small", 1, 5, FIRST_WEEK)),
            Start.NONE,
            Map.of("big#1", monday, "less#1", monday, "small#1", friday));

    assertThat(routes.unserved()).isEmpty();
    assertThat(dayOf(routes, "big#1")).isEqualTo(MONDAY);
    assertThat(dayOf(routes, "small#1")).isEqualTo(friday.get(0));
  }

  @Test
  void aPinHoldsThroughEveryPassEvenIfItCannotBeServed() {
    LocalDate tuesday = MONDAY.plusDays(8);
    Start start =
        new Start(
            List.of(
                new Itinerary("box", MONDAY, List.of("a#1", "b#1")),
                new Itinerary("box", tuesday, List.of("a#2"))),
            Set.of("a#1", "a#2", "b#1"),
            0);

    Routes routes =
        route(
            List.of(
                visit("a", 1, 90, FIRST_WEEK),
                visit("a", 2, 90, SECOND_WEEK),
                visit("b", 1, 50, FIRST_WEEK)),
            start,
            Map.of());

    assertThat(dayOf(routes, "a#2")).isEqualTo(tuesday);
    assertThat(routes.unserved())
        .singleElement()
        .matches(left -> left.id().equals("b#1") && left.reason().contains("pinned"));
  }
}
