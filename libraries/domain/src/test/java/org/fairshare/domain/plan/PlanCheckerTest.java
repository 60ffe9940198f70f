package org.fairshare.domain.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Distance;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.ScenarioBuilder;
import org.fairshare.domain.scenario.TruckType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Breaks a valid plan in one way at a time. All places share a spot, so transport is free. */
class PlanCheckerTest {
  private final Scenario scenario =
      ScenarioBuilder.builder()
          .name("Check")
          .counties(
              List.of(
                  new County("a", "a", 0.0, 0.0, 100, 60, 150, 0),
                  new County("c", "c", 0.0, 0.0, 100, 100, 0, 0),
                  new County("none", "none", 0.0, 0.0, 0, 100, 0, 0)))
          .branches(
              List.of(
                  new Branch("b", "b", 0.0, 0.0, 150, 10, true, 0),
                  new Branch("new", "new", 0.0, 0.0, 20, 5, false, 0)))
          .nationalSources(List.of())
          .distances(List.of())
          .parameters(Parameters.of(1, 1, 100, 0.1, null))
          .build();

  /** Each lane is "from to pounds trucks". */
  private static List<Shipment> shipments(String lanes) {
    return Pattern.compile(", ")
        .splitAsStream(lanes)
        .map(lane -> lane.split(" ", -1))
        .map(
            part ->
                Shipment.of(
                    Set.of("b", "new").contains(part[0]) ? Leg.DELIVERY : Leg.COLLECTION,
                    part[0],
                    part[1],
                    Double.parseDouble(part[2]),
                    Long.parseLong(part[3]),
                    0,
                    0))
        .toList();
  }

  private List<String> check(PlanStatus status, String lanes, Cost cost, double bound) {
    Plan plan =
        new Plan(
            status,
            List.of("b"),
            shipments(lanes),
            cost,
            110,
            40,
            bound,
            0,
            0,
            null,
            null,
            null,
            null);
    return PlanChecker.brokenRules(scenario, plan, SolveLimits.DEFAULT);
  }

  private List<String> checkFigures(PlanStatus status, Cost cost, double bound) {
    return check(status, "a b 150 2, b a 50 1, b c 60 1", cost, bound);
  }

  @Test
  void passesAValidPlan() {
    assertThat(checkFigures(PlanStatus.OPTIMAL, Cost.of(10, 0, 40), 50)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a b 150 1                      | COLLECTION a → b has too few trucks
          a b 150 3                      | COLLECTION a → b has a truck too many
          a b 150 2, b a 0 0             | DELIVERY b → a is empty
          a b 150 2, a c 1 1             | COLLECTION a → c is not a lane
          a b 149 2                      | a does not have its supply collected
          a b 140 2, a new 10 1          | new must be open
          a b 120 2, a new 30 1          | new takes in more than its capacity
          a b 150 2, b a 60 1, b c 91 1  | b ships more than it takes in
          a b 150 2, b a 61 1, b c 61 1  | a gets more than its capacity
          a b 150 2, b a 49 1, b c 61 1  | c is past the equity cap
          a b 150 2, b none 1 1          | none gets food with no demand
          """)
  void findsABrokenRule(String lanes, String expected) {
    assertThat(check(PlanStatus.FEASIBLE, lanes, Cost.of(10, 0, 40), 0)).contains(expected);
  }

  @Test
  void findsCostsThatTheShipmentsDoNotGive() {
    assertThat(checkFigures(PlanStatus.FEASIBLE, Cost.of(9, 2, 41), 0))
        .map(rule -> rule.substring(0, rule.indexOf(' ')))
        .containsExactly("cost.operating", "cost.transport", "cost.waste", "cost.total");
  }

  @Test
  void findsClaimsThatAreNotProven() {
    Cost cost = Cost.of(10, 0, 40);

    assertThat(checkFigures(PlanStatus.OPTIMAL, cost, 45))
        .singleElement()
        .asString()
        .contains("gap");
    assertThat(checkFigures(PlanStatus.FEASIBLE, cost, 51))
        .singleElement()
        .asString()
        .contains("lowerBound");
    assertThat(checkFigures(PlanStatus.INFEASIBLE, cost, 0))
        .anyMatch(rule -> rule.contains("the supply fits"));
  }

  @Test
  void withAHubOnlyTheHubCollects() {
    Plan plan =
        new Plan(
            PlanStatus.FEASIBLE,
            List.of("b"),
            shipments("a b 150 2"),
            Cost.of(10, 0, 150),
            0,
            150,
            0,
            0,
            0,
            null,
            null,
            null,
            null);

    assertThat(
            PlanChecker.brokenRules(
                scenario.with(Parameters.of(1, 1, 100, 0, "new")), plan, SolveLimits.DEFAULT))
        .contains("COLLECTION a → b is not a lane", "new must be open");
  }

  private List<String> checkWith(Scenario other, Shipment... shipments) {
    Plan plan =
        new Plan(
            PlanStatus.FEASIBLE,
            List.of("b"),
            List.of(shipments),
            Cost.of(10, 0, 0),
            0,
            0,
            0,
            0,
            0,
            null,
            null,
            null,
            null);
    return PlanChecker.brokenRules(other, plan, SolveLimits.DEFAULT).stream()
        .filter(rule -> !rule.contains("the shipments give"))
        .toList();
  }

  @Test
  void inMidMonthStockCanBeShippedAndOnlyACountyThatGetsMoreMustBeLevel() {
    Scenario midMonth =
        scenario
            .with(scenario.parameters().withCollectAll(false))
            .with(
                List.of(
                    scenario.counties().get(0).withAlreadyDelivered(50),
                    scenario.counties().get(1)),
                List.of(scenario.branches().get(0).withOpeningStock(30)));
    Function<String, List<String>> check =
        lanes -> checkWith(midMonth, shipments(lanes).toArray(Shipment[]::new));

    assertThat(check.apply("b c 30 1")).isEmpty();
    assertThat(check.apply("b c 31 1")).containsExactly("b ships more than it takes in");
    assertThat(check.apply("b a 1 1")).containsExactly("a is past the equity cap");
    assertThat(check.apply("a b 100 1, b a 11 1, b c 61 1"))
        .containsExactly("a gets more than its capacity");
  }

  @ParameterizedTest
  @CsvSource({
    "van, 2, 400, ",
    "van, 1, 400, has too few trucks",
    "van, 3, 600, has a truck too many",
    "bus, 2, 400, not of the fleet",
    "van, 2, 399, more than the budget"
  })
  void aFleetsTrucksMustHoldTheLoadAndKeepToTheBudget(
      String type, long trucks, double budget, String broken) {
    Scenario withFleet =
        ScenarioBuilder.builder()
            .name("Fleet")
            .counties(scenario.counties())
            .branches(scenario.branches())
            .nationalSources(List.of())
            .distances(List.of(new Distance("a", "b", 50)))
            .parameters(
                scenario
                    .parameters()
                    .withFleet(List.of(new TruckType("van", 80, 2)))
                    .withTransportBudget(budget))
            .build();

    List<String> rules =
        checkWith(
            withFleet,
            new Shipment(Leg.COLLECTION, "a", "b", 150, trucks, 0, 0, Map.of(type, trucks)));

    assertThat(rules.isEmpty() ? "valid" : String.join("; ", rules))
        .contains(broken == null ? "valid" : broken);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | 0  | b a 60 1, b c 90 1    |
          false | 0  | b a 60 1, b c 90 1    | c is past the equity cap
          true  | 0  | b a 59 1, b c 90 1    | c is past the equity cap
          true  | 0  | b a 60 1, b c 40 1    | a is past the equity cap
          true  | 70 | b c 100 1             |
          true  | 70 | b c 100 1, b none 1 1 | none gets food with no demand
          """)
  void aFullCountyThatIsExemptSetsNoFloorButMustKeepToIt(
      boolean exempt, double had, String deliveries, String broken) {
    Scenario other =
        scenario
            .with(scenario.parameters().withExemptFullCounties(exempt))
            .with(
                scenario.counties().stream()
                    .map(
                        county ->
                            county.id().equals("a") ? county.withAlreadyDelivered(had) : county)
                    .toList(),
                scenario.branches());

    assertThat(checkWith(other, shipments("a b 150 2, " + deliveries).toArray(Shipment[]::new)))
        .isEqualTo(broken == null ? List.of() : List.of(broken));
  }
}
