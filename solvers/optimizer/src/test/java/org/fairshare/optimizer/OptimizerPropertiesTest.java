package org.fairshare.optimizer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.Scenario;

class OptimizerPropertiesTest {
  private static final double CENTS = 0.05;

  private static Plan solve(Scenario scenario) {
    return Tiny.OPTIMIZER.solve(scenario, Tiny.EXACT, SolveControl.NONE);
  }

  @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
  void agreesWithThePapersFormulation(@ForAll long seed) {
    assertAgrees(RandomScenarios.small(seed));
  }

  @Property(seed = "4", tries = 300, shrinking = ShrinkingMode.OFF)
  void agreesPastThePaperToo(@ForAll long seed) {
    assertAgrees(RandomScenarios.extended(seed));
  }

  /** Large enough that lanes are dropped, floors are split and the tree search has work to do. */
  @Property(seed = "5", tries = 28, shrinking = ShrinkingMode.OFF)
  void agreesOnEveryKindOfNetwork(@ForAll long seed, @ForAll MadeUpNetwork.Kind kind) {
    assertAgrees(new MadeUpNetwork(seed, 5, 3).of(kind));
  }

  @Property(seed = "7", tries = 150, shrinking = ShrinkingMode.OFF)
  void agreesWhenFullCountiesAreExempt(@ForAll long seed) {
    assertAgrees(RandomScenarios.exempting(RandomScenarios.small(seed)));
  }

  @Property(seed = "8", tries = 100, shrinking = ShrinkingMode.OFF)
  void agreesWhenFullCountiesAreExemptBesideTheOtherRules(@ForAll long seed) {
    assertAgrees(RandomScenarios.exempting(RandomScenarios.extended(seed)));
  }

  @Property(seed = "9", tries = 28, shrinking = ShrinkingMode.OFF)
  void agreesOnEveryKindOfNetworkWhenFullCountiesAreExempt(
      @ForAll long seed, @ForAll MadeUpNetwork.Kind kind) {
    assertAgrees(RandomScenarios.exempting(new MadeUpNetwork(seed, 5, 3).of(kind)));
  }

  @Property(seed = "6", tries = 7, shrinking = ShrinkingMode.OFF)
  void givesTheSamePlanEachTimeAndAsGoodAOneOnTwoThreads(@ForAll MadeUpNetwork.Kind kind) {
    Scenario scenario = new MadeUpNetwork(1, 60, 8).of(kind);
    SolveLimits limits = new SolveLimits(0.005, 60);

    Plan first = Tiny.OPTIMIZER.solve(scenario, limits, SolveControl.NONE);
    Plan shared = new Optimizer(2).solve(scenario, limits, SolveControl.NONE);

    assertThat(Tiny.OPTIMIZER.solve(scenario, limits, SolveControl.NONE))
        .usingRecursiveComparison()
        .ignoringFields("solveSeconds")
        .isEqualTo(first);
    assertThat(shared.status()).isEqualTo(PlanStatus.OPTIMAL);
    assertThat(shared.lowerBound()).isLessThanOrEqualTo(first.cost().total());
  }

  private static void assertAgrees(Scenario scenario) {
    Plan plan = solve(scenario);

    OptionalDouble optimum = PaperFormulation.optimum(scenario);
    assertThat(plan.status())
        .isEqualTo(optimum.isPresent() ? PlanStatus.OPTIMAL : PlanStatus.INFEASIBLE);
    if (optimum.isPresent()) {
      // A plan counts as optimal within a dollar.
      assertThat(plan.cost().total() - optimum.getAsDouble()).isBetween(-CENTS, 1 + CENTS);
      assertThat(plan.lowerBound()).isLessThanOrEqualTo(optimum.getAsDouble() + CENTS);
    } else if (plan.leastBudget() != null) {
      assertThat(plan.leastBudget() - costOfCollecting(scenario)).isBetween(-CENTS, 1 + CENTS);
    }
  }

  /** The budget is a little off the least that is enough, where a wrong answer is most likely. */
  @Property(seed = "10", tries = 150, shrinking = ShrinkingMode.OFF)
  @StatisticsReport(onFailureOnly = true)
  void noGapAndNoCancelMakesAnAffordableScenarioInfeasible(@ForAll long seed) {
    Random random = new Random(seed);
    Scenario free = new MadeUpNetwork(seed, 4, 3).of(MadeUpNetwork.Kind.TIGHT_BRANCHES);
    double least = costOfCollecting(free);
    double spare = RandomScenarios.pick(random, -200, -0.5, -0.03, 0.01, 0.5, 20);
    Scenario scenario = free.with(free.parameters().withTransportBudget(least + spare));
    SolveLimits limits = new SolveLimits(RandomScenarios.pick(random, 0, 0.05, 1), 60);
    AtomicInteger polls = new AtomicInteger(random.nextInt(60));

    try {
      Plan plan = Tiny.OPTIMIZER.solve(scenario, limits, () -> polls.decrementAndGet() < 0);

      Statistics.collect(plan.status() == PlanStatus.INFEASIBLE ? "refused" : "planned");
      assertThat(plan.status() == PlanStatus.INFEASIBLE).isEqualTo(spare < 0);
      if (spare < 0) {
        assertThat(plan.leastBudget()).isGreaterThan(least - CENTS);
      }
    } catch (UndecidedException undecided) {
      Statistics.collect("undecided");
      assertThat(polls).as("polls left before the cancel").hasValueLessThan(0);
    }
    Statistics.coverage(
        outcomes ->
            Stream.of("planned", "refused", "undecided")
                .forEach(outcome -> outcomes.check(outcome).percentage(share -> share > 10)));
  }

  /** By the paper's formulation, with transport as the only cost. */
  private static double costOfCollecting(Scenario scenario) {
    return PaperFormulation.optimum(
            scenario
                .with(scenario.parameters().withTransportBudget(null).withWasteCostPerPound(0))
                .with(
                    scenario.counties(),
                    scenario.branches().stream()
                        .map(branch -> Branch.at(branch, branch.capacity(), 0, true))
                        .toList()))
        .orElseThrow();
  }

  /** With no budget, only a want of room makes a scenario infeasible. */
  private static void assertDecided(Plan plan, Scenario scenario) {
    assertThat(plan.status())
        .isEqualTo(
            scenario.totalSupply() > scenario.totalRoom()
                ? PlanStatus.INFEASIBLE
                : PlanStatus.OPTIMAL);
  }

  @Property(seed = "2", tries = 150, shrinking = ShrinkingMode.OFF)
  void costNeverRisesWithTheEquityCap(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.01, max = 0.5) double rise) {
    Scenario strict = RandomScenarios.small(seed);
    Scenario loose =
        strict.with(strict.parameters().withEquityCap(strict.parameters().equityCap() + rise));

    Plan strictPlan = solve(strict);
    Plan loosePlan = solve(loose);

    assertDecided(strictPlan, strict);
    assertDecided(loosePlan, loose);
    assertThat(loosePlan.cost().total()).isLessThanOrEqualTo(strictPlan.cost().total() + 1);
  }

  @Property(seed = "3", tries = 150, shrinking = ShrinkingMode.OFF)
  void ouncesAndMegatonsAreProvenToo(
      @ForAll long seed, @ForAll @IntRange(min = -3, max = 7) int magnitude) {
    Scenario scenario = RandomScenarios.small(seed, Math.pow(10, magnitude));

    Plan plan = Tiny.OPTIMIZER.solve(scenario, SolveLimits.DEFAULT, SolveControl.NONE);

    assertDecided(plan, scenario);
  }
}
