package org.fairshare.optimizer.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/**
 * In these programs, x can rise to 1 for nothing, by way of a variable with a tiny coefficient. The
 * tableau takes that variable's cost of 0 for its tolerance, and so gives x a penalty of some
 * cents.
 */
class FalsePenaltyTest {
  private static final double CUTOFF = 0.01;

  private final Program program = new Program();

  @Test
  void aNodeIsNotDroppedOnIt() {
    tieToAFreeVariable(program.integer(0, 1));

    assertFindsTheOptimumOfZero(MipSolver.WITHOUT_CUTS);
  }

  @Test
  void aRestartDropsNoVariableOnIt() {
    LinearSum x = program.continuous(0, 1);
    tieToAFreeVariable(x);
    LinearSum spare = program.continuous(0, 1);
    program.addCeiling(x.plus(spare), spare, 1);
    program.minimize(0, spare.times(10));

    assertFindsTheOptimumOfZero(MipSolver.HYBRID);
  }

  private void tieToAFreeVariable(LinearSum x) {
    program.require(0.25, x.plus(-1e-6, program.continuous(0, 1e6)), 0.25);
  }

  private void assertFindsTheOptimumOfZero(MipSolver solver) {
    Program.Goal goal = new Program.Goal(CUTOFF, 0, Double.NEGATIVE_INFINITY, 1000);

    Program.Outcome outcome = solver.solve(program, goal, RandomProgram.NEVER);

    assertThat(outcome.bound()).isCloseTo(0, within(1e-6));
    assertThat(program.costOf(outcome.values())).isCloseTo(0, within(1e-6));
  }
}
