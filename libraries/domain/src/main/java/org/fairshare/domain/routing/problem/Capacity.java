package org.fairshare.domain.routing.problem;

import org.jspecify.annotations.Nullable;

/**
 * What a truck holds.
 *
 * @param pallets null for no limit
 */
public record Capacity(double pounds, @Nullable Double pallets) {
  /** The limit on pallets, which may be infinite. */
  public double mostPallets() {
    return pallets == null ? Double.POSITIVE_INFINITY : pallets;
  }
}
