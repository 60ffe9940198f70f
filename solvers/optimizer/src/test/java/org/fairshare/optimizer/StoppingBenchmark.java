package org.fairshare.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.Figure.print;

import java.io.IOException;
import java.util.function.DoubleSupplier;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.Scenario;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * How late a solve ends after its time limit or a cancel. It is no part of the tests:
 * docs/performance.md has its command.
 */
class StoppingBenchmark {
  private static final double[] SECONDS = {0.1, 1, 3, 8};

  private final Optimizer optimizer = new Optimizer(Integer.getInteger("threads", 1));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fbcenc-dry-fleet",
        "north-carolina-siting",
        "texas",
        "southeast",
        "united-states"
      })
  void lateness(String name) throws IOException {
    Scenario scenario = Benchmarks.read(name + ".json", "");
    double afterLimit = 0;
    double afterCancel = 0;
    for (double seconds : SECONDS) {
      afterLimit = Math.max(afterLimit, secondsFor(scenario, seconds, 3_600) - seconds);
      afterCancel = Math.max(afterCancel, secondsFor(scenario, 3_600, seconds) - seconds);
    }
    print(
        "%s: at most %.2f s after the limit, and %.2f s after a cancel",
        name, afterLimit, afterCancel);
  }

  private double secondsFor(Scenario scenario, double limit, double cancelAt) {
    long began = System.nanoTime();
    DoubleSupplier used = () -> (System.nanoTime() - began) / 1e9;
    Plan plan =
        optimizer.solve(scenario, new SolveLimits(0, limit), () -> used.getAsDouble() > cancelAt);
    assertThat(plan.deliveredPounds()).isPositive();
    return used.getAsDouble();
  }
}
