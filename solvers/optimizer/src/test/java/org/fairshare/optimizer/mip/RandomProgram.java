package org.fairshare.optimizer.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.Loader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;

/** A small program from a seed, whose rows are laid around one integer point. */
final class RandomProgram {
  static final Deadline NEVER = new Deadline(3600, () -> false);
  static final Program.Goal EXACT =
      new Program.Goal(Double.POSITIVE_INFINITY, 0, Double.NEGATIVE_INFINITY, 1_000_000_000);
  static final double TOLERANCE = 1e-3;

  static {
    Loader.loadNativeLibraries();
  }

  enum Kind {
    FEASIBLE,
    /** Every row passes through one corner of the bounds, some twice, and many costs tie. */
    DEGENERATE,
    /** One row contradicts the sum of two others. */
    INFEASIBLE,
    /** An even sum must be odd, which only fractions can do. */
    INTEGER_INFEASIBLE
  }

  private final List<Program.Variable> variables = new ArrayList<>();
  private final List<Program.Row> rows = new ArrayList<>();
  private final Random random;
  private final double[] point;
  private final LinearSum cost;

  RandomProgram(long seed, Kind kind) {
    random = new Random(seed);
    boolean isDegenerate = kind == Kind.DEGENERATE;
    point = new double[random.nextInt(4, 15)];
    for (int i = 0; i < point.length; i++) {
      int lower = random.nextInt(-2, 2);
      int upper = lower + random.nextInt(i < 2 ? 1 : 0, 6);
      variables.add(new Program.Variable(lower, upper, i < 2 || random.nextInt(4) > 0));
      point[i] = isDegenerate ? lower : random.nextInt(lower, upper + 1);
    }
    cost = randomSum(isDegenerate ? 1 : 40);
    for (int count = random.nextInt(2, 12); count > 0; count--) {
      addRow(isDegenerate);
    }
    if (kind == Kind.INFEASIBLE) {
      LinearSum both = rows.get(0).sum().plus(rows.get(1).sum());
      double beyond = rows.get(0).upper() + rows.get(1).upper() + 0.5;
      rows.add(new Program.Row(beyond, both, Double.POSITIVE_INFINITY));
    } else if (kind == Kind.INTEGER_INFEASIBLE) {
      LinearSum even = firstTwo().times(2);
      rows.add(new Program.Row(even.valueAt(point) + 1, even, even.valueAt(point) + 1));
    }
  }

  Program program() {
    Program program = build(false);
    program.markAsInteger(firstTwo());
    return program;
  }

  Program relaxation() {
    return build(true);
  }

  /** Changes what is built from now on. */
  void setBounds(int variable, double lower, double upper) {
    variables.set(variable, new Program.Variable(lower, upper, variables.get(variable).integer()));
  }

  /** Infinite if SCIP proves that there is no solution. */
  static double optimumByScip(Program program) {
    Program.Outcome outcome = MipSolver.SCIP.solve(program, EXACT, NEVER);
    // SCIP gives up on a rare program, with "unresolved numerical troubles".
    Assume.that(outcome.bound() > Double.NEGATIVE_INFINITY);
    double optimum = program.costOf(outcome.values());
    assertThat(outcome.bound()).as("SCIP's proof").isCloseTo(optimum, within(TOLERANCE));
    return optimum;
  }

  /** Holds the values against the rows as they were drawn, and not as a program keeps them. */
  void assertSolves(double[] values) {
    for (int i = 0; i < values.length; i++) {
      Program.Variable variable = variables.get(i);
      assertThat(values[i]).isBetween(variable.lower() - 1e-6, variable.upper() + 1e-6);
    }
    for (Program.Row row : rows) {
      assertThat(row.sum().valueAt(values)).isBetween(row.lower() - 1e-5, row.upper() + 1e-5);
    }
  }

  void assertIntegral(double[] values) {
    IntStream.range(0, values.length)
        .filter(i -> variables.get(i).integer())
        .forEach(i -> assertThat(values[i]).isCloseTo(Math.rint(values[i]), within(1e-6)));
  }

  private Program build(boolean isRelaxed) {
    Program program = new Program();
    for (Program.Variable variable : variables) {
      if (variable.integer() && !isRelaxed) {
        program.integer(variable.lower(), variable.upper());
      } else {
        program.continuous(variable.lower(), variable.upper());
      }
    }
    rows.forEach(row -> program.require(row.lower(), row.sum(), row.upper()));
    program.minimize(100, cost);
    return program;
  }

  private void addRow(boolean isTight) {
    LinearSum sum = randomSum(isTight ? 2 : 9);
    double upper = sum.valueAt(point) + (isTight ? 0 : random.nextDouble(8));
    double lower =
        random.nextInt(4) > 0 ? Double.NEGATIVE_INFINITY : sum.valueAt(point) - random.nextInt(4);
    rows.add(new Program.Row(lower, sum, upper));
    if (isTight && random.nextBoolean()) {
      rows.add(new Program.Row(3 * lower, sum.times(3), 3 * upper));
    }
  }

  private LinearSum randomSum(int largest) {
    return LinearSum.over(
        IntStream.range(0, point.length).filter(i -> random.nextInt(4) > 0).boxed().toList(),
        i -> LinearSum.of(i).times(random.nextInt(-largest, largest + 1)));
  }

  /** These are always integer. */
  private static LinearSum firstTwo() {
    return LinearSum.of(0).plus(LinearSum.of(1));
  }
}
