package org.fairshare.optimizer.mip;

import java.util.Arrays;

/**
 * A basis of a program's linear relaxation. Each row of the program has a slack variable, which
 * equals the row's sum and is numbered after the program's own variables. A row of the tableau
 * gives one basic variable as a weighted sum of the nonbasic ones.
 *
 * <p>Few of a program's rows are tight, so only the kernel is stored: the weights of the nonbasic
 * slacks in the program's own basic variables. Any row or column follows from those and the
 * program. This is the revised simplex method, with the inverse of the basis's kernel kept whole.
 */
final class Tableau {
  static final double LEAST_PIVOT = 1e-7;
  private static final double ZERO = 1e-11;
  private static final long MOST_CELLS = 6_000_000;

  private final int width;
  private final int height;
  private final Matrix matrix;
  private final double[] costs;
  private final double[] reducedCosts;
  private final boolean[] isBasic;

  private final Kernel kernel;
  private final double[] row;
  private final double[] column;

  /** Of the last row, by the kernel's slots. */
  private final double[] slackWeights;

  /** Of the last column, by the kernel's places. */
  private final double[] changes;

  Tableau(Program program, Matrix matrix) {
    this.matrix = matrix;
    width = matrix.width();
    height = matrix.height();
    costs = Arrays.copyOf(program.coefficientsOf(program.cost()), size());
    reducedCosts = new double[size()];
    isBasic = new boolean[size()];
    kernel = new Kernel(width, height);
    row = new double[size()];
    column = new double[size()];
    slackWeights = new double[kernel.capacity()];
    changes = new double[kernel.capacity()];
    loadSlackBasis();
  }

  /** Whether a dense kernel is likely to be faster for this program than SCIP's sparse factors. */
  static boolean suits(Program program) {
    return program.cells() <= MOST_CELLS;
  }

  /** The program's own variables. */
  int width() {
    return width;
  }

  /** All variables, with the slacks. */
  int size() {
    return width + height;
  }

  boolean isBasic(int variable) {
    return isBasic[variable];
  }

  /** Of a nonbasic variable. */
  double reducedCost(int variable) {
    return reducedCosts[variable];
  }

  /** The dual value of each of the program's rows. */
  double[] duals() {
    return Arrays.copyOfRange(reducedCosts, width, size());
  }

  /**
   * The weight of each nonbasic variable in a basic one. The places of basic variables mean
   * nothing, and the array is used again by the next call.
   */
  double[] row(int basic) {
    Arrays.fill(row, 0);
    if (basic < width) {
      System.arraycopy(kernel.weightsOf(basic), 0, slackWeights, 0, kernel.size());
    } else {
      SparseVector sum = matrix.row(basic - width);
      sum.addTo(row, 0, 1);
      Arrays.fill(slackWeights, 0, kernel.size(), 0);
      for (int entry = 0; entry < sum.size(); entry++) {
        if (isBasic[sum.index(entry)]) {
          kernel.addTo(slackWeights, sum.value(entry), kernel.weightsOf(sum.index(entry)));
        }
      }
    }
    for (int slot = 0; slot < kernel.size(); slot++) {
      if (Math.abs(slackWeights[slot]) > ZERO) {
        row[width + kernel.rowAt(slot)] = slackWeights[slot];
        matrix.addRow(kernel.rowAt(slot), -slackWeights[slot], row);
      } else {
        slackWeights[slot] = 0;
      }
    }
    return row;
  }

  /**
   * How far every variable moves when a nonbasic one rises by 1. The array is used again by the
   * next call.
   */
  double[] column(int nonbasic) {
    Arrays.fill(column, 0);
    Arrays.fill(changes, 0, kernel.size(), 0);
    if (nonbasic < width) {
      SparseVector entries = matrix.column(nonbasic);
      column[nonbasic] = 1;
      entries.addTo(column, width, 1);
      for (int entry = 0; entry < entries.size(); entry++) {
        if (!isBasic[width + entries.index(entry)]) {
          addChanges(entries.index(entry), -entries.value(entry));
        }
      }
    } else {
      addChanges(nonbasic - width, 1);
    }
    for (int place = 0; place < kernel.size(); place++) {
      if (Math.abs(changes[place]) > ZERO) {
        column[kernel.variableAt(place)] = changes[place];
        matrix.column(kernel.variableAt(place)).addTo(column, width, changes[place]);
      }
    }
    return column;
  }

  private void addChanges(int tightRow, double rise) {
    int slot = kernel.slotOf(tightRow);
    for (int place = 0; place < kernel.size(); place++) {
      changes[place] += rise * kernel.weightsAt(place)[slot];
    }
  }

  /** Works the basic variables' values out from those of the nonbasic ones. */
  void solveBasics(double[] values) {
    for (int place = 0; place < kernel.size(); place++) {
      values[kernel.variableAt(place)] = 0;
    }
    Arrays.fill(changes, 0);
    for (int slot = 0; slot < kernel.size(); slot++) {
      int tight = kernel.rowAt(slot);
      addChanges(tight, values[width + tight] - matrix.row(tight).dot(values));
    }
    for (int place = 0; place < kernel.size(); place++) {
      values[kernel.variableAt(place)] = changes[place];
    }
    for (int i = 0; i < height; i++) {
      if (isBasic[width + i]) {
        values[width + i] = matrix.row(i).dot(values);
      }
    }
  }

  /**
   * Swaps one variable out of the basis, and another in. They must be the last two that {@link
   * #row} and {@link #column} were asked for.
   */
  void pivot(int leaving, int entering) {
    double inverse = 1 / row[entering];
    double step = reducedCosts[entering] * inverse;
    addTo(reducedCosts, -step, row);
    reducedCosts[entering] = 0;
    reducedCosts[leaving] = step;

    if (entering >= width) {
      slackWeights[kernel.slotOf(entering - width)] = 0;
    }
    for (int slot = 0; slot < kernel.size(); slot++) {
      slackWeights[slot] *= -inverse;
    }
    if (leaving < width) {
      kernel.removeVariable(leaving);
    } else {
      slackWeights[kernel.addRow(leaving - width)] = inverse;
    }
    for (int place = 0; place < kernel.size(); place++) {
      double factor = column[kernel.variableAt(place)];
      if (factor != 0) {
        kernel.addTo(kernel.weightsAt(place), factor, slackWeights);
      }
    }
    if (entering < width) {
      kernel.addVariable(entering, slackWeights);
    } else {
      kernel.removeRow(entering - width);
    }
    isBasic[leaving] = false;
    isBasic[entering] = true;
  }

  /** Works the same basis out again from the program, which clears the rounding errors. */
  void refactorize() {
    boolean[] wanted = isBasic.clone();
    loadSlackBasis();
    for (int variable = 0; variable < width; variable++) {
      if (wanted[variable]) {
        column(variable);
        int chosen = -1;
        double largest = LEAST_PIVOT;
        for (int slack = width; slack < size(); slack++) {
          if (isBasic[slack] && !wanted[slack] && Math.abs(column[slack]) > largest) {
            chosen = slack;
            largest = Math.abs(column[slack]);
          }
        }
        if (chosen >= 0) {
          row(chosen);
          pivot(chosen, variable);
        }
      }
    }
  }

  private void loadSlackBasis() {
    System.arraycopy(costs, 0, reducedCosts, 0, size());
    Arrays.fill(isBasic, 0, width, false);
    Arrays.fill(isBasic, width, size(), true);
    kernel.clear();
  }

  static void addTo(double[] sum, double factor, double[] other) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * other[i];
    }
  }
}
