package org.fairshare.optimizer.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairshare.optimizer.mip.RandomProgram.EXACT;
import static org.fairshare.optimizer.mip.RandomProgram.NEVER;
import static org.fairshare.optimizer.mip.RandomProgram.TOLERANCE;
import static org.fairshare.optimizer.mip.RandomProgram.optimumByScip;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.fairshare.optimizer.mip.RandomProgram.Kind;

/** Holds the tree search against SCIP, on random mixed-integer programs. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class LpBranchAndBoundTest {
  @Property(seed = "1", tries = 200)
  void findsTheOptimumOrProvesThatThereIsNone(@ForAll long seed, @ForAll Kind kind) {
    RandomProgram random = new RandomProgram(seed, kind);
    Program program = random.program();
    double optimum = optimumByScip(program);

    Program.Outcome outcome = search(random, EXACT, NEVER);

    assertThat(Double.isInfinite(optimum))
        .isEqualTo(kind == Kind.INFEASIBLE || kind == Kind.INTEGER_INFEASIBLE);
    assertThat(program.costOf(outcome.values())).isCloseTo(optimum, within(TOLERANCE));
    assertThat(outcome.bound()).isCloseTo(optimum, within(TOLERANCE));
  }

  @Property(seed = "2", tries = 100)
  void keepsToACutoffAndAGap(@ForAll long seed) {
    RandomProgram random = new RandomProgram(seed, Kind.FEASIBLE);
    Program program = random.program();
    double optimum = optimumByScip(program);
    Random dice = new Random(~seed);
    double cutoff = optimum + dice.nextInt(-10, 20) + 0.5;
    double gap = 10 * dice.nextInt(2);

    Program.Outcome outcome =
        search(random, new Program.Goal(cutoff, gap, EXACT.enough(), EXACT.mostNodes()), NEVER);

    double found = program.costOf(outcome.values());
    assertThat(outcome.bound())
        .isBetween(Math.min(cutoff, found - gap) - TOLERANCE, optimum + TOLERANCE);
  }

  @Property(seed = "3", tries = 100)
  void itsBoundHoldsWhenANodeLimitOrACancelStopsIt(@ForAll long seed) {
    RandomProgram random = new RandomProgram(seed, Kind.FEASIBLE);
    Random dice = new Random(~seed);
    Program.Goal few = new Program.Goal(EXACT.cutoff(), 0, EXACT.enough(), dice.nextInt(1, 10));
    AtomicInteger polls = new AtomicInteger(dice.nextInt(20));

    Program.Outcome outcome =
        search(random, few, new Deadline(3600, () -> polls.decrementAndGet() < 0));

    assertThat(outcome.bound()).isLessThanOrEqualTo(optimumByScip(random.program()) + TOLERANCE);
  }

  /** Whatever the goal, it must need no help from SCIP, and what it finds must be a solution. */
  private static Program.Outcome search(
      RandomProgram random, Program.Goal goal, Deadline deadline) {
    LpBranchAndBound tree = new LpBranchAndBound(random.program(), goal, deadline);
    Program.Outcome outcome = tree.run();
    assertThat(tree.isInDoubt()).isFalse();
    if (outcome.values() != null) {
      random.assertSolves(outcome.values());
      random.assertIntegral(outcome.values());
    }
    return outcome;
  }
}
