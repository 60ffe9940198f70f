package org.fairshare.optimizer.mip;

import java.util.Arrays;

/**
 * The values and the cost that go with a {@link Tableau}. Each nonbasic variable rests on the bound
 * that its reduced cost favors, which makes any basis dual feasible. The basic variables follow
 * from those, and may lie outside their own bounds.
 */
final class BasicSolution {
  static final double COST_TOLERANCE = 1e-7;

  private final Tableau tableau;
  private final double fixedCost;
  private final double[] costs;
  private final double[] lower;
  private final double[] upper;
  private final double[] values;

  /** The way in which each variable can move: 1 or −1; and 0 if it is basic or fixed. */
  private final double[] freedom;

  /** For each basic variable, about the square of its row's length. */
  private final double[] weights;

  private double cost;

  BasicSolution(Program program, Tableau tableau) {
    this.tableau = tableau;
    fixedCost = program.fixedCost();
    costs = program.coefficientsOf(program.cost());
    values = new double[tableau.size()];
    lower = new double[values.length];
    upper = new double[values.length];
    for (int variable = 0; variable < costs.length + program.rows().size(); variable++) {
      lower[variable] = program.lower(variable);
      upper[variable] = program.upper(variable);
    }
    freedom = new double[values.length];
    weights = new double[values.length];
    recompute();
  }

  double cost() {
    return cost;
  }

  double value(int variable) {
    return values[variable];
  }

  /** Of the program's own variables, without the slacks. */
  double[] values() {
    return Arrays.copyOf(values, tableau.width());
  }

  double lower(int variable) {
    return lower[variable];
  }

  double upper(int variable) {
    return upper[variable];
  }

  double freedom(int variable) {
    return freedom[variable];
  }

  void setBounds(int variable, double low, double high) {
    lower[variable] = low;
    upper[variable] = high;
    if (!tableau.isBasic(variable)) {
      moveTo(variable, favoredBound(variable));
    }
  }

  /** Starts the weights anew, since they drift upwards. */
  void resetWeights() {
    Arrays.fill(weights, 1);
  }

  /**
   * The basic variable that is furthest outside its bounds for the length of its row, or −1 if none
   * is outside. This is dual Devex pricing, as Koberstein describes it.
   */
  int mostInfeasible() {
    int worst = -1;
    double furthest = 0;
    for (int variable = 0; variable < values.length; variable++) {
      double value = values[variable];
      if (value < lower[variable] - Program.TOLERANCE
          || value > upper[variable] + Program.TOLERANCE) {
        double outside = shortfall(variable);
        if (outside * outside > furthest * weights[variable] && tableau.isBasic(variable)) {
          worst = variable;
          furthest = outside * outside / weights[variable];
        }
      }
    }
    return worst;
  }

  /** How far an infeasible variable must rise to be within its bounds; negative to fall. */
  double shortfall(int basic) {
    return violatedBound(basic) - values[basic];
  }

  /** Moves a nonbasic variable to its other bound. */
  void flip(int nonbasic) {
    moveTo(nonbasic, freedom[nonbasic] > 0 ? upper[nonbasic] : lower[nonbasic]);
  }

  /**
   * Moves the entering variable until the leaving one is on its bound, and then swaps the two. The
   * tableau's last row must be that of the leaving one.
   */
  void pivot(int leaving, int entering) {
    double bound = violatedBound(leaving);
    double[] column = tableau.column(entering);
    double weight = weights[leaving] / (column[leaving] * column[leaving]);
    for (int variable = 0; variable < weights.length; variable++) {
      double reached = column[variable] * column[variable] * weight;
      if (reached > weights[variable]) {
        weights[variable] = reached;
      }
    }
    weights[entering] = Math.max(1, weight);
    move(entering, column, shortfall(leaving) / column[leaving]);
    tableau.pivot(leaving, entering);
    freedom[entering] = 0;
    rest(leaving, bound);
  }

  /** Rests each nonbasic variable on its bound, and works out all else from those. */
  void recompute() {
    for (int variable = 0; variable < values.length; variable++) {
      freedom[variable] = 0;
      if (!tableau.isBasic(variable)) {
        rest(variable, favoredBound(variable));
      }
    }
    tableau.solveBasics(values);
    cost = fixedCost;
    for (int variable = 0; variable < costs.length; variable++) {
      cost += costs[variable] * values[variable];
    }
    resetWeights();
  }

  private double violatedBound(int basic) {
    return values[basic] < lower[basic] ? lower[basic] : upper[basic];
  }

  private double favoredBound(int nonbasic) {
    boolean wasHigh = values[nonbasic] >= upper[nonbasic];
    return tableau.reducedCost(nonbasic) < (wasHigh ? COST_TOLERANCE : -COST_TOLERANCE)
        ? upper[nonbasic]
        : lower[nonbasic];
  }

  private void moveTo(int nonbasic, double bound) {
    if (bound != values[nonbasic]) {
      move(nonbasic, tableau.column(nonbasic), bound - values[nonbasic]);
    }
    rest(nonbasic, bound);
  }

  private void move(int nonbasic, double[] column, double change) {
    cost += tableau.reducedCost(nonbasic) * change;
    Tableau.addTo(values, change, column);
  }

  private void rest(int nonbasic, double bound) {
    values[nonbasic] = bound;
    freedom[nonbasic] = lower[nonbasic] == upper[nonbasic] ? 0 : bound == lower[nonbasic] ? 1 : -1;
  }
}
