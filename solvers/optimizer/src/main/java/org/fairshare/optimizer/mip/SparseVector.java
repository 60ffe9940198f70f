package org.fairshare.optimizer.mip;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The figures of a row or a column that are not zero, in arrays for loops that must be fast. */
final class SparseVector {
  static final SparseVector EMPTY = new SparseVector(new int[0], new double[0]);

  private final int[] indexes;
  private final double[] values;

  private SparseVector(int[] indexes, double[] values) {
    this.indexes = indexes;
    this.values = values;
  }

  /** Terms of the same variable are added up, in an array of zeros that is left as it was. */
  static SparseVector of(LinearSum sum, double[] zeros) {
    for (LinearSum.Term term : sum.terms()) {
      zeros[term.variable()] += term.coefficient();
    }
    int[] indexes = new int[sum.terms().size()];
    double[] values = new double[indexes.length];
    int size = 0;
    for (LinearSum.Term term : sum.terms()) {
      if (Math.abs(zeros[term.variable()]) > 1e-14) {
        indexes[size] = term.variable();
        values[size++] = zeros[term.variable()];
      }
      zeros[term.variable()] = 0;
    }
    return new SparseVector(Arrays.copyOf(indexes, size), Arrays.copyOf(values, size));
  }

  /** The columns of the matrix with these rows. */
  static SparseVector[] transposed(SparseVector[] rows, int width) {
    int[] sizes = new int[width];
    for (SparseVector row : rows) {
      for (int column : row.indexes) {
        sizes[column]++;
      }
    }
    SparseVector[] columns = new SparseVector[width];
    Arrays.setAll(
        columns, column -> new SparseVector(new int[sizes[column]], new double[sizes[column]]));
    for (int row = 0; row < rows.length; row++) {
      for (int entry = 0; entry < rows[row].size(); entry++) {
        int column = rows[row].indexes[entry];
        columns[column].indexes[--sizes[column]] = row;
        columns[column].values[sizes[column]] = rows[row].values[entry];
      }
    }
    return columns;
  }

  int size() {
    return indexes.length;
  }

  int index(int entry) {
    return indexes[entry];
  }

  double value(int entry) {
    return values[entry];
  }

  LinearSum toSum() {
    return new LinearSum(
        IntStream.range(0, size())
            .mapToObj(i -> new LinearSum.Term(indexes[i], values[i]))
            .toList());
  }

  double length() {
    double square = 0;
    for (double value : values) {
      square += value * value;
    }
    return Math.sqrt(square);
  }

  /** Adds a multiple of this to the part of an array that starts at {@code offset}. */
  void addTo(double[] sum, int offset, double factor) {
    for (int i = 0; i < indexes.length; i++) {
      sum[offset + indexes[i]] += factor * values[i];
    }
  }

  double dot(double[] other) {
    double sum = 0;
    for (int i = 0; i < indexes.length; i++) {
      sum += values[i] * other[indexes[i]];
    }
    return sum;
  }
}
