package org.fairshare.optimizer.mip;

/**
 * Checks what a tableau claims against the program's own figures, which pivots have not touched.
 * For any multipliers y, cost = (cost − Σ y · row) + Σ y · row, and each term of that has a least
 * value within its bounds. So rounding errors in y can weaken this bound, but cannot make it wrong.
 */
final class Certificate {
  private final Program program;
  private final double[] costs;
  private final int[][] variables;
  private final double[][] weights;

  Certificate(Program program) {
    this.program = program;
    costs = program.weightsOf(program.cost());
    variables =
        program.rows().stream()
            .map(row -> row.sum().terms().stream().mapToInt(Sum.Term::variable).toArray())
            .toArray(int[][]::new);
    weights =
        program.rows().stream()
            .map(row -> row.sum().terms().stream().mapToDouble(Sum.Term::weight).toArray())
            .toArray(double[][]::new);
  }

  /** The bounds are those of the program's variables, followed by those of its rows. */
  double leastCost(double[] multipliers, double[] least, double[] most) {
    return program.fixedCost() + lowest(costs.clone(), multipliers, least, most);
  }

  /** With no cost the same sum is zero in any solution, so there is none if it must be more. */
  boolean rulesOutAll(double[] multipliers, double[] least, double[] most) {
    return lowest(new double[costs.length], multipliers, least, most) > Program.TOLERANCE / 2;
  }

  private double lowest(double[] rest, double[] multipliers, double[] least, double[] most) {
    double sum = 0;
    for (int row = 0; row < multipliers.length; row++) {
      double y = multipliers[row];
      if (y != 0) {
        sum += y * (y > 0 ? least : most)[rest.length + row];
        for (int term = 0; term < variables[row].length; term++) {
          rest[variables[row][term]] -= y * weights[row][term];
        }
      }
    }
    for (int variable = 0; variable < rest.length; variable++) {
      sum += rest[variable] * (rest[variable] > 0 ? least : most)[variable];
    }
    return sum;
  }
}
