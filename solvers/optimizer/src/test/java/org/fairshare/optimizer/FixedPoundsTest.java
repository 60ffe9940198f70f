package org.fairshare.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fairshare.optimizer.Tiny.lanesOf;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.fairshare.domain.Json;
import org.fairshare.domain.Tally;
import org.fairshare.domain.agencies.MonthPounds;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanChecker;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.scenario.Allotment;
import org.fairshare.domain.scenario.Allotment.FixedLane;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.ScenarioReader;
import org.junit.jupiter.api.Test;

/** The cheapest hauls for pounds that were fixed beforehand. */
class FixedPoundsTest {
  private static Scenario allotting(
      Scenario scenario,
      Map<String, Double> pounds,
      List<FixedLane> deliveries,
      List<FixedLane> arrivals) {
    return scenario
        .with(
            scenario
                .parameters()
                .withEquityCap(0)
                .withExemptFullCounties(true)
                .withTransportBudget(null))
        .withAllotment(new Allotment(pounds, deliveries, arrivals, 0, null));
  }

  private static Plan solve(Scenario scenario) {
    return Tiny.OPTIMIZER.solve(scenario, Tiny.EXACT, SolveControl.NONE);
  }

  /** All food arrives in the east, and the county's agencies belong to the west. */
  private static Scenario eastToWest() {
    return allotting(
        new Tiny()
            .county("c", 900, 900, 0)
            .source("s", 250)
            .branch("east", 900)
            .branch("west", 900)
            .miles("east", "west", 30)
            .miles("s", "east", 20)
            .scenario(),
        Map.of("c", 250.0),
        List.of(new FixedLane("west", "c", 200), new FixedLane("east", "c", 50)),
        List.of(new FixedLane("east", "s", 250)));
  }

  @Test
  void aLastPoundGetsItsTruck() {
    Scenario scenario = new Tiny().county("c", 900, 900, 101).branch("b", 900).scenario();

    assertThat(lanesOf(solve(scenario))).contains("b>c 100/1");
    assertThat(lanesOf(solve(allotting(scenario, Map.of("c", 101.0), List.of(), List.of()))))
        .contains("b>c 101/2");
  }

  @Test
  void aShuttleBringsABranchWhatItsAgenciesLack() {
    Plan plan = solve(eastToWest());

    assertThat(lanesOf(plan))
        .containsExactly("s>east 250/3", "east>west 200/2", "east>c 50/1", "west>c 200/2");
    assertThat(plan.cost().transport()).isEqualTo(3 * 20 + 2 * 30 + 3 * 10);
    assertThat(plan.lowerBound()).isCloseTo(plan.cost().total(), within(1.0));
  }

  @Test
  void theCheckerRefusesOtherLanesAndOtherPounds() {
    Scenario bound = eastToWest();
    Plan anyLanes = solve(bound.withAllotment(bound.allotment().unbound()));
    Plan fewerPounds = solve(allotting(bound, Map.of("c", 240.0), List.of(), List.of()));

    assertThat(PlanChecker.brokenRules(bound, anyLanes, Tiny.EXACT))
        .contains("s → east does not carry its fixed pounds");
    assertThat(PlanChecker.brokenRules(bound, fewerPounds, Tiny.EXACT))
        .contains("c does not get its allotted pounds");
    assertThat(
            PlanChecker.brokenRules(
                bound.withAllotment(bound.allotment().unbound()), solve(bound), Tiny.EXACT))
        .containsExactly("west is shuttled more than its agencies lack");
  }

  @Test
  void aTradeOffIsToldWhatEvenSharesWouldCost() {
    Scenario even =
        allotting(
            new Tiny()
                .county("a", 900, 900, 0)
                .county("b", 800, 900, 0)
                .source("s", 200)
                .branch("w", 900)
                .scenario(),
            Map.of("a", 106.0, "b", 94.0),
            List.of(),
            List.of());

    Plan plan = solve(even.with(even.parameters().withEquityCap(0.05)));

    assertThat(plan.cost().transport()).isEqualTo(40);
    assertThat(plan.evenTransport()).isEqualTo(50);
  }

  @Test
  void aFileWhoseAllotmentCannotBeDeliveredIsRefused() {
    String json = Json.write(eastToWest());

    assertThat(ScenarioReader.read(json.getBytes(StandardCharsets.UTF_8))).isEqualTo(eastToWest());
    assertThatThrownBy(
            () ->
                ScenarioReader.read(
                    json.replace("\"supply\":250", "\"supply\":90")
                        .getBytes(StandardCharsets.UTF_8)))
        .isInstanceOfSatisfying(
            InvalidInputException.class,
            refusal ->
                assertThat(refusal.problems())
                    .extracting(Problem::field)
                    .containsExactlyInAnyOrder("allotment.pounds", "allotment.arrivals"));
  }

  /** Each solve passes the checker, so the cost is all that is left to hold. */
  @Test
  void randomHaulsAreProvenAndCostWhatAPlainProgramFinds() {
    int shuttled = 0;
    for (int seed = 0; seed < 300; seed++) {
      Scenario scenario = randomlyBound(seed);
      ScenarioReader.require(scenario);

      Plan plan = solve(scenario);

      assertThat(plan.status()).as("seed %s", seed).isEqualTo(PlanStatus.OPTIMAL);
      if (scenario.parameters().hub() == null) {
        double least = leastCostOf(scenario) + plan.cost().waste();
        assertThat(plan.cost().total()).as("seed %s", seed).isCloseTo(least, within(1.05));
        assertThat(plan.lowerBound()).as("seed %s", seed).isLessThanOrEqualTo(least + 0.05);
        shuttled += plan.shipments().stream().anyMatch(lane -> lane.leg() == Leg.TRANSFER) ? 1 : 0;
      }
    }
    assertThat(shuttled).isGreaterThan(20);
  }

  private static Scenario randomlyBound(long seed) {
    Scenario scenario = RandomScenarios.extended(seed).planningWhatFits();
    Random random = new Random(seed);
    Map<String, Double> pounds =
        MonthPounds.of(scenario.counties(), Roster.EMPTY, scenario.shippablePounds()).byCounty();
    List<Branch> open = scenario.standingBranches();
    List<FixedLane> deliveries = new ArrayList<>();
    List<FixedLane> arrivals = new ArrayList<>();
    if (!open.isEmpty()) {
      Supplier<Branch> any = () -> open.get(random.nextInt(open.size()));
      pounds.forEach(
          (county, all) -> {
            if (random.nextInt(3) > 0) {
              deliveries.add(new FixedLane(any.get().id(), county, all / 4));
              deliveries.add(new FixedLane(any.get().id(), county, all * 3 / 4));
            }
          });
      Tally arrived = new Tally();
      scenario
          .supplyByPlace()
          .forEach(
              (place, supply) -> {
                Branch branch = any.get();
                if (random.nextInt(3) > 0
                    && arrived.of(branch.id()) + supply <= branch.capacity()) {
                  arrived.add(branch.id(), supply);
                  arrivals.add(new FixedLane(branch.id(), place, supply));
                }
              });
    }
    return allotting(scenario, pounds, deliveries, arrivals);
  }

  private static double leastCostOf(Scenario scenario) {
    return new PlainHauls(scenario).leastCost();
  }
}
