package org.fairshare.optimizer.mip;

/**
 * Checks what the simplex claims against the program's own figures, which pivots have not touched.
 * For any multipliers y, cost = (cost − Σ y · row) + Σ y · row, and each term of that has a least
 * value within its bounds. So rounding errors in y can weaken this bound, but cannot make it wrong.
 *
 * <p>See Neumaier and Shcherbina, "Safe bounds in linear and mixed-integer linear programming",
 * Mathematical Programming 99 (2004). They also direct the rounding of the sum itself; this does
 * not.
 */
final class SafeBound {
  private final Program program;
  private final double[] costs;
  private final Matrix matrix;

  SafeBound(Program program, Matrix matrix) {
    this.program = program;
    this.matrix = matrix;
    costs = program.coefficientsOf(program.cost());
  }

  /** No solution within these bounds costs less. */
  double lowerBound(double[] multipliers, BasicSolution bounds) {
    return program.fixedCost() + lowest(costs.clone(), multipliers, bounds);
  }

  /** With no cost the same sum is zero in any solution, so there is none if it must be more. */
  boolean provesInfeasible(double[] multipliers, BasicSolution bounds) {
    return lowest(new double[costs.length], multipliers, bounds) > Program.TOLERANCE / 2;
  }

  private double lowest(double[] rest, double[] multipliers, BasicSolution bounds) {
    double sum = 0;
    for (int row = 0; row < multipliers.length; row++) {
      double y = multipliers[row];
      if (y != 0) {
        sum += lowestTerm(y, rest.length + row, bounds);
        matrix.addRow(row, -y, rest);
      }
    }
    for (int variable = 0; variable < rest.length; variable++) {
      sum += lowestTerm(rest[variable], variable, bounds);
    }
    return sum;
  }

  private static double lowestTerm(double coefficient, int variable, BasicSolution bounds) {
    return coefficient * (coefficient > 0 ? bounds.lower(variable) : bounds.upper(variable));
  }
}
