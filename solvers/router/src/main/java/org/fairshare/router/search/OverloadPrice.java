package org.fairshare.router.search;

/**
 * What the search pays to overload a truck for a while. Passing through overloads lets it repack
 * full trucks. The price adapts so that a set share of solutions have none, as in Vidal and others
 * (2012).
 */
final class OverloadPrice {
  private final double legCost;
  private double legs = Tuning.FIRST_PRICE;

  OverloadPrice(double legCost) {
    this.legCost = legCost;
  }

  /** Dollars for an overload of one typical stop. */
  double dollars() {
    return legs * legCost;
  }

  void adapt(double shareWithinCapacity) {
    legs =
        shareWithinCapacity < Tuning.WITHIN_CAPACITY_SHARE
            ? legs * Tuning.PRICE_STEP
            : Math.max(Tuning.LEAST_PRICE, legs / Tuning.PRICE_STEP);
  }

  /** Whether no price has brought the search back within capacity. If so, it starts over. */
  boolean givesUp() {
    boolean givesUp = legs > Tuning.HIGHEST_PRICE;
    if (givesUp) {
      legs = Tuning.HIGHEST_PRICE / 10;
    }
    return givesUp;
  }
}
