package org.fairshare.optimizer.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** What is believed when the tree search is in doubt, and its fallback has had a turn. */
class HybridSolverTest {
  /**
   * The tree finds the optimum of 10, at y = 1. With y = 0, x is 0.0000001, which passes for an
   * integer though 0 breaks the row. That node stays in doubt, with a bound of 6.
   */
  private static Program.Outcome withFallback(Program.Outcome answer) {
    Program program = new Program();
    LinearSum x = program.integer(0, 1);
    LinearSum y = program.integer(0, 1);
    program.atLeast(x.times(1e7).plus(2, y), 1);
    program.minimize(0, x.times(6e7).plus(10, y));
    return new HybridSolver((same, goal, deadline) -> answer)
        .solve(
            program,
            new Program.Goal(Double.POSITIVE_INFINITY, 0, Double.NEGATIVE_INFINITY, 100),
            RandomProgram.NEVER);
  }

  @Test
  void theFallbackSettlesTheDoubt() {
    assertThat(withFallback(new Program.Outcome(new double[] {0, 1}, 10)).bound()).isEqualTo(10);
  }

  @Test
  void aFallbackThatFindsNothingLosesNothing() {
    Program.Outcome outcome = withFallback(new Program.Outcome(null, Double.NEGATIVE_INFINITY));

    assertThat(outcome.values()).containsExactly(new double[] {0, 1}, within(0.0));
    assertThat(outcome.bound()).isCloseTo(6, within(1e-6));
  }

  @Test
  void aClaimOfInfeasibilityIsNotBelievedBesideASolution() {
    Program.Outcome outcome = withFallback(new Program.Outcome(null, Double.POSITIVE_INFINITY));

    assertThat(outcome.values()).isNotNull();
    assertThat(outcome.bound()).isCloseTo(6, within(1e-6));
  }
}
