package org.fairshare.domain.routing.problem;

/** Miles and minutes between places that are numbered from zero. Locations may share a place. */
public interface Roads {
  int places();

  int placeOf(Location location);

  double miles(int from, int to);

  double minutes(int from, int to);

  /** Whether each leg is the same both ways. */
  default boolean isSymmetric() {
    for (int from = 0; from < places(); from++) {
      for (int to = 0; to < from; to++) {
        if (miles(from, to) != miles(to, from) || minutes(from, to) != minutes(to, from)) {
          return false;
        }
      }
    }
    return true;
  }
}
