package org.fairshare.optimizer.model;

/**
 * The function of mixed-integer rounding. In each truckload it rises with the load up to {@code
 * remainder}, and is then flat. It never falls, and is subadditive, so from a + b ≥ c follows at(a)
 * + at(b) ≥ at(c).
 *
 * <p>See Nemhauser and Wolsey, "A recursive procedure to generate all cuts for 0-1 mixed integer
 * programs", Mathematical Programming 46 (1990).
 */
record Rounding(double truckload, double remainder) {
  /** A remainder this close to nothing, or to a whole truck, gives a cut that is all noise. */
  private static final double LEAST_PART = 0.003;

  /** The one that gives the strongest cut for this right-hand side. */
  static Rounding toReach(double load, double truckload) {
    return new Rounding(truckload, load - truckload * Math.floor(load / truckload));
  }

  double at(double load) {
    double trucks = Math.floor(load / truckload);
    return trucks * remainder + Math.min(remainder, load - trucks * truckload);
  }

  boolean isUseful() {
    return remainder > LEAST_PART * truckload && remainder < (1 - LEAST_PART) * truckload;
  }

  /** Makes the violations of cuts with different remainders comparable. */
  double scale() {
    return Math.sqrt(remainder * (truckload - remainder));
  }
}
