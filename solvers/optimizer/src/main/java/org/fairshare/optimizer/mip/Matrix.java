package org.fairshare.optimizer.mip;

import java.util.Arrays;
import java.util.Map;

/** A program's coefficients, by row and by column. After its own rows come some for cuts. */
final class Matrix {
  private final SparseVector[] rows;
  private SparseVector[] columns;

  /** The rows that are long enough for a vectorized loop to win; empty for the others. */
  private final double[][] denseRows;

  Matrix(Program program, int rowsForCuts) {
    double[] zeros = new double[program.variables().size()];
    rows = new SparseVector[program.rows().size() + rowsForCuts];
    Arrays.setAll(
        rows,
        row ->
            row < program.rows().size()
                ? SparseVector.of(program.rows().get(row).sum(), zeros)
                : SparseVector.EMPTY);
    columns = SparseVector.transposed(rows, zeros.length);
    denseRows = new double[rows.length][];
    Arrays.setAll(denseRows, this::denseIfLong);
  }

  int width() {
    return columns.length;
  }

  int height() {
    return rows.length;
  }

  SparseVector row(int row) {
    return rows[row];
  }

  SparseVector column(int variable) {
    return columns[variable];
  }

  void replaceRows(Map<Integer, SparseVector> replacements) {
    replacements.forEach((row, sum) -> rows[row] = sum);
    replacements.keySet().forEach(row -> denseRows[row] = denseIfLong(row));
    columns = SparseVector.transposed(rows, width());
  }

  /** Adds a multiple of a row to the start of an array. */
  void addRow(int row, double factor, double[] sum) {
    double[] dense = denseRows[row];
    if (dense.length == 0) {
      rows[row].addTo(sum, 0, factor);
    }
    for (int variable = 0; variable < dense.length; variable++) {
      sum[variable] += factor * dense[variable];
    }
  }

  private double[] denseIfLong(int row) {
    if (rows[row].size() < width() / 10) {
      return new double[0];
    }
    double[] dense = new double[width()];
    rows[row].addTo(dense, 0, 1);
    return dense;
  }
}
