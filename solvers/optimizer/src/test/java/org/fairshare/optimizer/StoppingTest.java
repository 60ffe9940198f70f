package org.fairshare.optimizer;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.Progress;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoppingTest {
  private static final SolveLimits ENDLESS = new SolveLimits(0, 3600);
  private final Scenario hard = RandomScenarios.hard();

  @ParameterizedTest
  @CsvSource({"0.001, 1", "2, 1", "2, 2"})
  void theTimeLimitEndsTheSolveWithAValidPlanAndAnOpenGap(double seconds, int threads) {
    SolveLimits limits = new SolveLimits(0, seconds);

    Plan plan = new Optimizer(threads).solve(hard, limits, SolveControl.NONE);

    assertThat(plan.status()).isEqualTo(PlanStatus.FEASIBLE);
    assertThat(plan.deliveredPounds()).isPositive();
    assertThat(plan.lowerBound()).isPositive().isLessThan(plan.cost().total());
  }

  @Test
  void aCancelKeepsWhatTheSolverHadFound() {
    Plan atOnce = Tiny.OPTIMIZER.solve(hard, ENDLESS, () -> true);
    Instant cancelAt = Instant.now().plusSeconds(3);

    Plan later = Tiny.OPTIMIZER.solve(hard, ENDLESS, () -> Instant.now().isAfter(cancelAt));

    assertThat(later.status()).isEqualTo(PlanStatus.FEASIBLE);
    assertThat(later.cost().total()).isLessThan(atOnce.cost().total());
  }

  @Test
  void progressOnlyImprovesAndEndsAtThePlan() {
    List<Progress> steps = new ArrayList<>();
    SolveControl recorder =
        new SolveControl() {
          @Override
          public boolean isCancelled() {
            return false;
          }

          @Override
          public void onProgress(Progress progress) {
            steps.add(progress);
          }
        };

    Plan plan = Tiny.OPTIMIZER.solve(hard, new SolveLimits(0, 2), recorder);

    assertThat(steps)
        .isSortedAccordingTo(Comparator.comparingDouble(Progress::lowerBound))
        .isSortedAccordingTo(Comparator.comparingDouble(Progress::bestTotal).reversed())
        .endsWith(new Progress(plan.cost().total(), plan.lowerBound(), plan.gap()));
  }
}
