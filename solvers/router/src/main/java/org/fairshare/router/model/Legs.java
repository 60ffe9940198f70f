package org.fairshare.router.model;

/**
 * Miles or minutes between places. Both the legs from a place and the legs to it lie in one row,
 * since an insertion reads both. Floats halve the memory, and are good to 0.003 minutes in a month.
 */
public final class Legs {
  /** One measure of the leg between two places. */
  interface Measure {
    double of(int from, int to);
  }

  private final float[][] from;
  private final float[][] to;

  Legs(int places, Measure measure, boolean symmetric) {
    from = rows(places, measure);
    to = symmetric ? from : rows(places, (row, column) -> from[column][row]);
  }

  private static float[][] rows(int places, Measure measure) {
    float[][] rows = new float[places][];
    for (int row = 0; row < places; row++) {
      rows[row] = row(places, measure, row);
    }
    return rows;
  }

  private static float[] row(int places, Measure measure, int row) {
    float[] values = new float[places];
    for (int column = 0; column < places; column++) {
      values[column] = (float) measure.of(row, column);
    }
    return values;
  }

  public double between(int start, int end) {
    return from[start][end];
  }

  /** The legs that start at a place, by where they end. */
  public float[] from(int place) {
    return from[place];
  }

  /** The legs that end at a place, by where they start. */
  public float[] to(int place) {
    return to[place];
  }
}
