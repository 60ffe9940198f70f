package org.fairshare.domain.routing.answer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import org.fairshare.domain.routing.answer.BrokenRule.Rule;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.RoutingProblemReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every leg here is 10 miles and 20 minutes, so that each case can be checked by hand. */
class RouteCheckerTest {
  private static final LocalDate MONDAY = LocalDate.parse("2027-01-04");
  private static final String PROBLEM =
      """
      {"days": ["2027-01-04", "2027-01-05"],
       "depots": [{"id": "main", "reloadMinutes": 30}, {"id": "other", "place": "main"}],
       "trucks": [{"id": "box", "depot": "main", "capacity": {"pounds": 100, "pallets": 4},
                   "refrigerated": true, "costPerMile": 2, "costPerHour": 60, "costPerDay": 50,
                   "from": 400, "until": 1000, "maxMinutes": 300, "maxTrips": 2}],
       "stops": [{"id": "a", "deliver": {"pounds": 80, "pallets": 3}, "cold": true, "minutes": 10,
                  "windows": [{"from": 480, "until": 500}, {"from": 600, "until": 640}]},
                 {"id": "b", "collect": {"pounds": 90}, "minutes": 10,
                  "windows": [{"day": "2027-01-04", "from": 700, "until": 720}]}],
       "travel": {"places": ["main", "a", "b"],
                  "miles": [[0, 10, 10], [10, 0, 10], [10, 10, 0]],
                  "minutes": [[0, 20, 20], [20, 0, 20], [20, 20, 0]]}}
      """;

  private final RoutingProblem problem = read(PROBLEM);
  private final RouteChecker checker = new RouteChecker(problem);

  private static RoutingProblem read(String json) {
    return RoutingProblemReader.read(json.getBytes(UTF_8));
  }

  private Route timed(String... visits) {
    return new RouteTimer(problem).time(new Itinerary("box", MONDAY, List.of(visits)));
  }

  private List<Rule> brokenBy(List<Route> routes, Unserved... unserved) {
    return checker.brokenRules(Routes.of(routes, List.of(unserved), 0)).stream()
        .map(BrokenRule::rule)
        .toList();
  }

  @Test
  void leavesLateAndTakesTheLaterWindowToSaveWaiting() {
    Route route = timed("a", "b");

    assertThat(route)
        .isEqualTo(
            new Route(
                "box",
                MONDAY,
                620,
                730,
                30,
                50 + 60 + 110,
                List.of(new Visit("a", 640), new Visit("b", 700))));
    assertThat(brokenBy(List.of(route))).isEmpty();
  }

  @Test
  void leavesAsEarlyAsItCanWithNoWait() {
    assertThat(timed("a").depart()).isEqualTo(460);
  }

  @Test
  void aReloadTakesItsMinutes() {
    assertThat(timed("a", "main", "b").visits())
        .containsExactly(new Visit("a", 620), new Visit("main", 650), new Visit("b", 700));
  }

  @Test
  void timesARouteThatBreaksRulesAndListsThem() {
    assertThat(checker.brokenRules(timed("b", "a")))
        .containsExactly(
            new BrokenRule(
                Rule.WINDOWS,
                "a",
                "box on 2027-01-04 starts at a at 12:10 pm, outside its windows."),
            new BrokenRule(
                Rule.CAPACITY, null, "box on 2027-01-04 carries 170 lb, and holds 100."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "pounds": 100         | "pounds": 89                    | CAPACITY
          "pallets": 4          | "pallets": 2                    | CAPACITY
          "refrigerated": true  | "refrigerated": false           | REFRIGERATION
          "from": 400           | "from": 601                     | TRUCK_HOURS
          "until": 1000         | "until": 729                    | TRUCK_HOURS
          "maxMinutes": 300     | "maxMinutes": 129               | LONGEST_DAY
          "maxTrips": 2         | "maxTrips": 1                   | TRIPS
          "maxTrips": 2         | "maxTrips": 2, "days": []       | WORKING_DAYS
          "cold": true          | "depot": "other"                | ALLOWED_TRUCKS
          "cold": true          | "trucks": []                    | ALLOWED_TRUCKS
          "day": "2027-01-04"   | "day": "2027-01-05"             | WINDOWS
          "reloadMinutes": 30   | "reloadMinutes": 31             | DRIVING_TIME
          "costPerDay": 50      | "costPerDay": 50.02             | TOTALS
          "id": "box"           | "id": "van"                     | KNOWN_IDS
          """)
  void findsEachRuleThatAChangedProblemBreaks(String from, String to, Rule rule) {
    assertThat(
            new RouteChecker(read(PROBLEM.replace(from, to))).brokenRules(timed("a", "main", "b")))
        .extracting(BrokenRule::rule)
        .containsExactly(rule);
  }

  @Test
  void eachStopAppearsOnceAndEachTruckOnceADay() {
    Unserved b = new Unserved("b", "It is closed.");

    assertThat(brokenBy(List.of(timed("a")), b)).isEmpty();
    assertThat(brokenBy(List.of(timed("a")))).containsExactly(Rule.EACH_STOP_ONCE);
    assertThat(brokenBy(List.of(timed("a", "b")), b)).containsExactly(Rule.EACH_STOP_ONCE);
    assertThat(brokenBy(List.of(timed("a")), new Unserved("b", " ")))
        .containsExactly(Rule.EACH_STOP_ONCE);
    assertThat(brokenBy(List.of(timed("a")), b, new Unserved("c", "?")))
        .containsExactly(Rule.KNOWN_IDS);
    assertThat(brokenBy(List.of(timed("a"), timed("b")))).containsExactly(Rule.ONE_ROUTE_A_DAY);
  }

  @Test
  void theTotalsMustBeTheSums() {
    assertThat(checker.brokenRules(new Routes(List.of(timed("a", "b")), List.of(), 30, 219, 0)))
        .extracting(BrokenRule::rule)
        .containsExactly(Rule.TOTALS);
  }

  @Test
  void cannotTimeAVisitToAnotherDepot() {
    assertThatThrownBy(() -> timed("a", "other"))
        .hasMessageContaining("visits other, which is neither a stop nor the truck's depot");
  }
}
