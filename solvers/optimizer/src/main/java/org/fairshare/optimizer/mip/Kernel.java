package org.fairshare.optimizer.mip;

/**
 * The square part of a {@link Tableau} from which all else follows: for each of the program's own
 * variables that is basic, the weight of each tight row's slack. It is kept packed, so that it
 * stays in the processor's cache. A variable has a place in it, and a tight row has a slot.
 */
final class Kernel {
  private final double[][] weights;
  private final int[] variables;
  private final int[] placeOfVariable;
  private final int[] rows;
  private final int[] slotOfRow;
  private int places;
  private int slots;

  Kernel(int width, int height) {
    // A pivot adds a place and a slot before it takes others away.
    int most = Math.min(width, height) + 1;
    weights = new double[most][0];
    variables = new int[most];
    rows = new int[most];
    placeOfVariable = new int[width];
    slotOfRow = new int[height];
  }

  int size() {
    return places;
  }

  /** The length of an array that can hold a figure for each slot. */
  int capacity() {
    return rows.length;
  }

  int variableAt(int place) {
    return variables[place];
  }

  int rowAt(int slot) {
    return rows[slot];
  }

  int slotOf(int tightRow) {
    return slotOfRow[tightRow];
  }

  /** By slot. */
  double[] weightsAt(int place) {
    return weights[place];
  }

  double[] weightsOf(int basicVariable) {
    return weights[placeOfVariable[basicVariable]];
  }

  /** Adds a multiple of some figures, by slot, to others. The plain loop is vectorized. */
  void addTo(double[] sum, double factor, double[] other) {
    for (int slot = 0, count = slots; slot < count; slot++) {
      sum[slot] += factor * other[slot];
    }
  }

  void clear() {
    places = 0;
    slots = 0;
  }

  /** Returns its slot, in which every weight is zero. */
  int addRow(int row) {
    for (int place = 0; place < places; place++) {
      weights[place][slots] = 0;
    }
    rows[slots] = row;
    slotOfRow[row] = slots;
    return slots++;
  }

  void removeRow(int row) {
    int slot = slotOfRow[row];
    slots--;
    for (int place = 0; place < places; place++) {
      weights[place][slot] = weights[place][slots];
    }
    rows[slot] = rows[slots];
    slotOfRow[rows[slot]] = slot;
  }

  void addVariable(int variable, double[] bySlot) {
    if (weights[places].length == 0) {
      weights[places] = new double[capacity()];
    }
    System.arraycopy(bySlot, 0, weights[places], 0, slots);
    variables[places] = variable;
    placeOfVariable[variable] = places++;
  }

  void removeVariable(int variable) {
    int place = placeOfVariable[variable];
    double[] freed = weights[place];
    places--;
    weights[place] = weights[places];
    weights[places] = freed;
    variables[place] = variables[places];
    placeOfVariable[variables[place]] = place;
  }
}
