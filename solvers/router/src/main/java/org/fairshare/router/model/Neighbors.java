package org.fairshare.router.model;

import java.util.Arrays;

/**
 * Finds the stops nearest to a stop, by the miles there and back. Two stops with no open day in
 * common never share a tour, and so are no neighbors.
 */
final class Neighbors {
  private final int[] placeOfStop;
  private final Legs miles;

  /** One bit for each day. A calendar has fewer days than a long has bits. */
  private final long[] openDays;

  Neighbors(int[] placeOfStop, Legs miles, Calls calls, int days) {
    this.placeOfStop = placeOfStop;
    this.miles = miles;
    this.openDays = new long[placeOfStop.length];
    for (int stop = 0; stop < openDays.length; stop++) {
      for (int day = 0; day < days; day++) {
        openDays[stop] |= calls.of(stop, day).length > 0 ? 1L << day : 0;
      }
    }
  }

  /** Nearest first, and without the stop itself. */
  int[] of(int stop, int most) {
    float[] out = miles.from(placeOfStop[stop]);
    float[] back = miles.to(placeOfStop[stop]);
    int[] nearest = new int[most];
    float[] away = new float[most];
    Arrays.fill(away, Float.POSITIVE_INFINITY);
    int found = 0;
    // Counting on from the stop gives each of many stops at one place other neighbors.
    for (int step = 1; step < placeOfStop.length; step++) {
      int other = stop + step - (stop + step < placeOfStop.length ? 0 : placeOfStop.length);
      float distance = out[placeOfStop[other]] + back[placeOfStop[other]];
      if (distance < away[most - 1] && (openDays[stop] & openDays[other]) != 0) {
        int at = most - 1;
        for (; at > 0 && away[at - 1] > distance; at--) {
          away[at] = away[at - 1];
          nearest[at] = nearest[at - 1];
        }
        away[at] = distance;
        nearest[at] = other;
        found++;
      }
    }
    return Arrays.copyOf(nearest, Math.min(found, most));
  }
}
