package org.fairshare.optimizer.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairshare.optimizer.mip.RandomProgram.NEVER;
import static org.fairshare.optimizer.mip.RandomProgram.TOLERANCE;
import static org.fairshare.optimizer.mip.RandomProgram.optimumByScip;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.fairshare.optimizer.mip.RandomProgram.Kind;

/** Holds the simplex against SCIP, on random linear programs. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class DualSimplexTest {
  private static final double NO_CUTOFF = Double.POSITIVE_INFINITY;

  @Property(seed = "1", tries = 200)
  void findsTheOptimumOrProvesThatThereIsNone(@ForAll long seed, @ForAll Kind kind) {
    RandomProgram random = new RandomProgram(seed, kind);

    assertSolves(new DualSimplex(random.relaxation()), random);
  }

  /** Bounds are both tightened and loosened, as they are when a search jumps between nodes. */
  @Property(seed = "2", tries = 60)
  void solvesAgainFromItsLastBasisAfterBoundsChange(@ForAll long seed, @ForAll Kind kind) {
    RandomProgram random = new RandomProgram(seed, kind);
    Program first = random.relaxation();
    DualSimplex simplex = new DualSimplex(first);
    Random dice = new Random(~seed);

    for (int change = 0; change < 6; change++) {
      int variable = dice.nextInt(4);
      int lower = dice.nextInt((int) first.lower(variable), (int) first.upper(variable) + 1);
      int upper = dice.nextInt(lower, (int) first.upper(variable) + 1);
      simplex.solution().setBounds(variable, lower, upper);
      random.setBounds(variable, lower, upper);

      assertSolves(simplex, random);
    }
  }

  @Property(seed = "3", tries = 100)
  void stopsBetweenTheCutoffAndTheOptimum(@ForAll long seed) {
    Program program = new RandomProgram(seed, Kind.FEASIBLE).relaxation();
    double optimum = optimumByScip(program);
    double cutoff = optimum - new Random(~seed).nextDouble(100);

    assertThat(new DualSimplex(program).solve(cutoff, NEVER))
        .isBetween(cutoff, optimum + TOLERANCE);
  }

  @Property(seed = "4", tries = 100)
  void aTruePenaltyPassesItsCheckAndAFalseOneCannotRaiseTheBound(
      @ForAll long seed, @ForAll boolean isDegenerate) {
    RandomProgram random = new RandomProgram(seed, isDegenerate ? Kind.DEGENERATE : Kind.FEASIBLE);
    Program program = random.relaxation();
    DualSimplex simplex = new DualSimplex(program);
    double cost = simplex.solve(NO_CUTOFF, NEVER);
    double[] values = simplex.solution().values();
    int[] fractional =
        IntStream.range(0, values.length)
            .filter(i -> Math.abs(values[i] - Math.rint(values[i])) > 0.01)
            .toArray();
    Assume.that(fractional.length > 0);
    int variable = fractional[0];
    double below = Math.floor(values[variable]);
    double part = values[variable] - below;

    DualSimplex.Penalties penalties = simplex.penalties(fractional).get(0);

    for (boolean isUp : List.of(false, true)) {
      double lower = isUp ? below + 1 : program.lower(variable);
      double upper = isUp ? program.upper(variable) : below;
      double penalty = isUp ? penalties.up() : penalties.down();
      random.setBounds(variable, lower, upper);
      double optimum = optimumByScip(random.relaxation());

      assertThat(simplex.boundWithin(variable, lower, upper, penalty))
          .isLessThanOrEqualTo(optimum + TOLERANCE)
          // A vast penalty is the tableau's rounding error, in a branch that has no solution.
          .isGreaterThanOrEqualTo(
              penalty > 1e6
                  ? Double.NEGATIVE_INFINITY
                  : cost + penalty * (isUp ? 1 - part : part) - TOLERANCE);
      for (double wrong : List.of(-5.0, 1.5 * penalty + 1, 1e4, Double.POSITIVE_INFINITY)) {
        assertThat(simplex.boundWithin(variable, lower, upper, wrong))
            .isLessThanOrEqualTo(optimum + TOLERANCE);
      }
    }
  }

  private static void assertSolves(DualSimplex simplex, RandomProgram random) {
    Program program = random.relaxation();
    double optimum = optimumByScip(program);

    assertThat(simplex.solve(NO_CUTOFF, NEVER)).isCloseTo(optimum, within(TOLERANCE));
    assertThat(simplex.isFeasible()).isEqualTo(Double.isFinite(optimum));
    if (simplex.isFeasible()) {
      random.assertSolves(simplex.solution().values());
      assertThat(program.costOf(simplex.solution().values())).isCloseTo(optimum, within(TOLERANCE));
    }
  }
}
