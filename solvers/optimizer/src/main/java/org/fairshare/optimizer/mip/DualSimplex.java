package org.fairshare.optimizer.mip;

import static org.fairshare.optimizer.mip.BasicSolution.COST_TOLERANCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The dual simplex method with bounded variables, which solves a program's linear relaxation again
 * in a few pivots after some bounds change. Its basis is always dual feasible, so its cost is a
 * lower bound at every step.
 *
 * <p>See Koberstein, "The dual simplex method, techniques for a fast and stable implementation",
 * PhD thesis, Paderborn (2005), which also describes both ratio tests.
 */
final class DualSimplex {
  private static final double NEARLY = 1e-5;
  private static final double DOLLARS_OF_DRIFT = 1e-3;

  /** With larger multipliers, the rounding errors of the check itself could come to dollars. */
  private static final double LONGEST_STEP = 1e9;

  /** What it costs at least to move a basic variable down, and up, for each unit. */
  record Penalties(double down, double up) {}

  private final Matrix matrix;
  private final Tableau tableau;
  private final BasicSolution solution;
  private final SafeBound safeBound;
  private final int[] candidates;

  DualSimplex(Program program) {
    this(program, 0);
  }

  DualSimplex(Program program, int rowsForCuts) {
    matrix = new Matrix(program, rowsForCuts);
    tableau = new Tableau(program, matrix);
    solution = new BasicSolution(program, tableau);
    safeBound = new SafeBound(program, matrix);
    candidates = new int[tableau.size()];
  }

  /** Where it stands. Change the bounds there, and solve again. */
  BasicSolution solution() {
    return solution;
  }

  /**
   * Returns a safe bound: infinity if there is no solution, and the least cost if {@link
   * #isFeasible}. It stops short at {@code cutoff}, at the deadline, or if it seems to cycle.
   */
  double solve(double cutoff, Deadline deadline) {
    for (boolean isRefactorized = false; ; isRefactorized = true) {
      int stuck = iterate(cutoff, deadline);
      if (stuck >= 0 && provesInfeasible(stuck)) {
        return Double.POSITIVE_INFINITY;
      }
      double cost = solution.cost();
      double safe = safeBound.lowerBound(tableau.duals(), solution);
      if (stuck < 0 && Math.abs(safe - cost) <= DOLLARS_OF_DRIFT + 1e-12 * Math.abs(cost)) {
        return cost;
      }
      if (isRefactorized) {
        return safe;
      }
      tableau.refactorize();
      solution.recompute();
    }
  }

  /** Whether the basis rests on this row, which then cannot be replaced. */
  boolean isTight(int row) {
    return !tableau.isBasic(matrix.width() + row);
  }

  /** Set the rows' bounds first. The basis stays, and the next solve goes on from it. */
  void replaceRows(Map<Integer, SparseVector> replacements) {
    matrix.replaceRows(replacements);
    solution.recompute();
  }

  boolean isFeasible() {
    return solution.mostInfeasible() < 0;
  }

  /**
   * The cost of the first dual step, for each of these basic variables. See Driebeek, "An algorithm
   * for the solution of mixed integer programming problems", Management Science 12 (1966). These
   * come from the tableau, so they only guide a search; {@link #boundWithin} makes a bound of one.
   */
  List<Penalties> penalties(int[] variables) {
    double[] forADollar = new double[tableau.size()];
    Arrays.setAll(
        forADollar,
        column ->
            solution.freedom(column)
                / Math.max(COST_TOLERANCE, Math.abs(tableau.reducedCost(column))));
    List<Penalties> penalties = new ArrayList<>(variables.length);
    for (int variable : variables) {
      double[] row = tableau.row(variable);
      double lowest = 0;
      double highest = 0;
      for (int column = 0; column < row.length; column++) {
        double change = row[column] * forADollar[column];
        if (change < lowest) {
          lowest = change;
        }
        if (change > highest) {
          highest = change;
        }
      }
      penalties.add(new Penalties(1 / Math.abs(lowest), 1 / Math.abs(highest)));
    }
    return penalties;
  }

  /**
   * A safe bound for the solutions in which a basic variable keeps to limits that it is now
   * outside. It takes a dual step as long as the penalty, with no pivot, and checks the multipliers
   * there.
   */
  double boundWithin(int basic, double lower, double upper, double penalty) {
    double[] ray = ray(basic, solution.value(basic) < lower ? 1 : -1);
    double oldLower = solution.lower(basic);
    double oldUpper = solution.upper(basic);
    solution.setBounds(basic, lower, upper);
    double bound;
    if (penalty < LONGEST_STEP) {
      double[] multipliers = tableau.duals();
      Tableau.addTo(multipliers, penalty, ray);
      bound = safeBound.lowerBound(multipliers, solution);
    } else {
      boolean isProven = safeBound.provesInfeasible(ray, solution);
      bound = isProven ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
    solution.setBounds(basic, oldLower, oldUpper);
    return bound;
  }

  /** Returns a basic variable that no other can bring within its bounds, or −1. */
  private int iterate(double cutoff, Deadline deadline) {
    int mostSteps = 20 * tableau.size();
    solution.resetWeights();
    for (int step = 1;
        step < mostSteps && solution.cost() < cutoff && (step % 64 > 0 || !deadline.hasPassed());
        step++) {
      int leaving = solution.mostInfeasible();
      if (leaving < 0) {
        break;
      }
      int entering = boundFlippingRatioTest(leaving);
      if (entering < 0) {
        return leaving;
      }
      solution.pivot(leaving, entering);
    }
    return -1;
  }

  /** The variable's row of the tableau gives the multipliers of a Farkas proof. */
  private boolean provesInfeasible(int stuck) {
    return safeBound.provesInfeasible(ray(stuck, Math.signum(solution.shortfall(stuck))), solution);
  }

  /** How the multipliers move when a basic variable is pushed up (1) or down (−1). */
  private double[] ray(int basic, double direction) {
    double[] ray = Arrays.copyOfRange(tableau.row(basic), tableau.width(), tableau.size());
    Arrays.setAll(ray, i -> tableau.width() + i == basic ? direction : -direction * ray[i]);
    return ray;
  }

  /**
   * A variable that reaches its other bound before the leaving one does just moves there, and the
   * next one is asked. Returns the variable that can finish the job, or −1.
   */
  private int boundFlippingRatioTest(int leaving) {
    double[] row = tableau.row(leaving);
    double direction = Math.signum(solution.shortfall(leaving));
    int count = 0;
    for (int variable = 0; variable < row.length; variable++) {
      // Counted with no branch, which the processor could not foresee.
      candidates[count] = variable;
      count += row[variable] * solution.freedom(variable) * direction > Tableau.LEAST_PIVOT ? 1 : 0;
    }
    while (count > 0) {
      int chosen = harrisRatioTest(row, count);
      int entering = candidates[chosen];
      double range = solution.upper(entering) - solution.lower(entering);
      if (count == 1
          || Math.abs(row[entering]) * range + NEARLY >= Math.abs(solution.shortfall(leaving))) {
        return entering;
      }
      solution.flip(entering);
      candidates[chosen] = candidates[--count];
    }
    return -1;
  }

  /**
   * Of the candidates that are all but the cheapest, the place of the one with the largest pivot.
   * See Harris, "Pivot selection methods of the Devex LP code", Mathematical Programming 5 (1973).
   */
  private int harrisRatioTest(double[] row, int count) {
    double limit = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      double cost = Math.abs(tableau.reducedCost(candidates[i])) + COST_TOLERANCE;
      if (cost < limit * Math.abs(row[candidates[i]])) {
        limit = cost / Math.abs(row[candidates[i]]);
      }
    }
    int chosen = -1;
    double largest = 0;
    for (int i = 0; i < count; i++) {
      double pull = Math.abs(row[candidates[i]]);
      if (Math.abs(tableau.reducedCost(candidates[i])) <= limit * pull && pull > largest) {
        chosen = i;
        largest = pull;
      }
    }
    return chosen;
  }
}
