package org.fairshare.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import java.util.stream.IntStream;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.TruckType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A budget is called too small only with a proof, whichever limit ends the solve. */
class InfeasibilityTest {
  private static final SolveControl CANCELLED = () -> true;

  /** Nearest first gives "t" the near branch and costs $101. The other way round costs $5. */
  private static Tiny twoSources(double budget) {
    return new Tiny()
        .source("t", 100)
        .source("u", 100)
        .branch("near", 100)
        .branch("far", 100)
        .miles("t", "near", 1)
        .miles("t", "far", 3)
        .miles("u", "near", 2)
        .miles("u", "far", 100)
        .with(p -> p.withTransportBudget(budget));
  }

  @ParameterizedTest
  @CsvSource({"5, OPTIMAL,", "4.98, INFEASIBLE, 5", "4.5, INFEASIBLE, 5"})
  void aBudgetThatCannotCollectEverythingIsToldTheLeastThatCan(
      double budget, PlanStatus status, Double least) {
    Plan plan = twoSources(budget).solve();

    assertThat(plan.status()).isEqualTo(status);
    assertThat(plan.leastBudget()).isEqualTo(least);
  }

  @Test
  void aCancelBeforeAPlanOrAProofLeavesTheSolveUndecided() {
    assertThatExceptionOfType(UndecidedException.class)
        .isThrownBy(() -> Tiny.OPTIMIZER.solve(twoSources(5).scenario(), Tiny.EXACT, CANCELLED))
        .withMessageContainingAll(
            "budget of $5.00", "between $3.00 and $101.00", "time limit", "budget to $101.00");
  }

  @Test
  void soDoesTheTimeLimit() {
    SolveLimits noTime = new SolveLimits(0, 0);

    assertThatExceptionOfType(UndecidedException.class)
        .isThrownBy(
            () -> Tiny.OPTIMIZER.solve(twoSources(5).scenario(), noTime, SolveControl.NONE));
  }

  @Test
  void aStoppedSolveWhoseBoundIsPastTheBudgetIsInfeasibleAndGivesARange() {
    Plan plan = Tiny.OPTIMIZER.solve(twoSources(2).scenario(), Tiny.EXACT, CANCELLED);

    assertThat(plan.status()).isEqualTo(PlanStatus.INFEASIBLE);
    assertThat(plan.reason()).contains("between $3.00 and $101.00");
    assertThat(plan.leastBudget()).isEqualTo(101);
  }

  @Test
  void aWideGapDoesNotPassForTheExactCost() {
    Plan plan =
        Tiny.OPTIMIZER.solve(twoSources(2).scenario(), new SolveLimits(1, 60), SolveControl.NONE);

    assertThat(plan.reason()).contains("between $3.00 and $101.00");
  }

  /** Nearest first costs $3.70, within a dollar of the bound of $3. The best way costs $3.10. */
  @Test
  void aBudgetWithinADollarOfTheFirstPlanIsStillDecidedExactly() {
    Plan plan = twoSources(3.2).miles("t", "far", 1.1).miles("u", "far", 2.7).solve();

    assertThat(plan.cost().transport()).isEqualTo(3.1);
  }

  /**
   * Every size costs the same a pound, so the search for a mix runs into its node limit. 81 trucks
   * of 1,000 lb and 20 of 951 lb carry the supply with no room to spare, for $2,000.40.
   */
  @Test
  void aMixOfTrucksThatMayNotBeTheCheapestProvesNothing() {
    List<TruckType> fleet =
        IntStream.of(1000, 999, 998, 997, 996, 951)
            .mapToObj(pounds -> new TruckType("t" + pounds, pounds, pounds / 1000.0))
            .toList();
    Scenario scenario =
        new Tiny()
            .source("s", 100_020)
            .branch("b", 200_000)
            .with(p -> p.withFleet(fleet).withTransportBudget(2001.0))
            .scenario();

    assertThatExceptionOfType(UndecidedException.class)
        .isThrownBy(() -> Tiny.OPTIMIZER.solve(scenario, new SolveLimits(0, 1), SolveControl.NONE));
  }
}
