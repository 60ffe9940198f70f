package org.fairshare.router.model;

import java.util.stream.IntStream;
import org.fairshare.domain.routing.problem.Location;
import org.fairshare.domain.routing.problem.Roads;

/**
 * Numbers the places again, along a chain of nearest neighbors. The legs that an insertion reads
 * then lie side by side in their row, and share lines of the processor's cache.
 */
final class NearbyFirst implements Roads {
  private final Roads roads;
  private final int[] original;
  private final int[] renumbered;

  NearbyFirst(Roads roads) {
    this.roads = roads;
    original = IntStream.range(0, roads.places()).toArray();
    renumbered = new int[original.length];
    for (int next = 1; next < original.length; next++) {
      int nearest = nearestFrom(next);
      int place = original[nearest];
      original[nearest] = original[next];
      original[next] = place;
      renumbered[place] = next;
    }
  }

  /** The position, from {@code next} on, of the place nearest to the end of the chain. */
  private int nearestFrom(int next) {
    int nearest = next;
    double least = Double.POSITIVE_INFINITY;
    for (int at = next; at < original.length; at++) {
      double miles = roads.miles(original[next - 1], original[at]);
      if (miles < least) {
        least = miles;
        nearest = at;
      }
    }
    return nearest;
  }

  @Override
  public int places() {
    return original.length;
  }

  @Override
  public int placeOf(Location location) {
    return renumbered[roads.placeOf(location)];
  }

  @Override
  public double miles(int from, int to) {
    return roads.miles(original[from], original[to]);
  }

  @Override
  public double minutes(int from, int to) {
    return roads.minutes(original[from], original[to]);
  }

  @Override
  public boolean isSymmetric() {
    return roads.isSymmetric();
  }
}
