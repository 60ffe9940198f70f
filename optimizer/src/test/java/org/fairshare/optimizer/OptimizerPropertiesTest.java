package org.fairshare.optimizer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;

class OptimizerPropertiesTest {
  private static final double CENTS = 0.05;

  private static Plan solve(Scenario scenario) {
    return Tiny.OPTIMIZER.solve(scenario, Tiny.EXACT, SolveControl.NONE);
  }

  @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
  void agreesWithThePapersFormulation(@ForAll long seed) {
    Scenario scenario = RandomScenarios.small(seed);

    Plan plan = solve(scenario);

    OptionalDouble optimum = PaperFormulation.optimum(scenario);
    assertThat(plan.status())
        .isEqualTo(optimum.isPresent() ? PlanStatus.OPTIMAL : PlanStatus.INFEASIBLE);
    if (optimum.isPresent()) {
      // A plan counts as optimal within a dollar.
      assertThat(plan.cost().total() - optimum.getAsDouble()).isBetween(-CENTS, 1 + CENTS);
      assertThat(plan.lowerBound()).isLessThanOrEqualTo(optimum.getAsDouble() + CENTS);
    }
  }

  @Property(seed = "2", tries = 150, shrinking = ShrinkingMode.OFF)
  void costNeverRisesWithTheEquityCap(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.01, max = 0.5) double rise) {
    Scenario strict = RandomScenarios.small(seed);
    Parameters p = strict.parameters();
    Scenario loose =
        strict.with(
            new Parameters(
                p.shippingCostPerMile(),
                p.wasteCostPerPound(),
                p.truckCapacity(),
                p.equityCap() + rise,
                p.hub()));

    assertThat(solve(loose).cost().total()).isLessThanOrEqualTo(solve(strict).cost().total() + 1);
  }

  @Property(seed = "3", tries = 150, shrinking = ShrinkingMode.OFF)
  void ouncesAndMegatonsAreProvenToo(
      @ForAll long seed, @ForAll @IntRange(min = -3, max = 7) int magnitude) {
    Scenario scenario = RandomScenarios.small(seed, Math.pow(10, magnitude));

    Plan plan = Tiny.OPTIMIZER.solve(scenario, SolveLimits.DEFAULT, SolveControl.NONE);

    assertThat(plan.status()).isNotEqualTo(PlanStatus.FEASIBLE);
  }
}
