package org.fairshare.domain.plan;

import org.fairshare.domain.Figures;

/** What a plan costs, in dollars. */
public record Cost(double operating, double transport, double waste, double total) {
  public static Cost of(double operating, double transport, double waste) {
    double total = Figures.cents(operating) + Figures.cents(transport) + Figures.cents(waste);
    return new Cost(
        Figures.cents(operating),
        Figures.cents(transport),
        Figures.cents(waste),
        Figures.cents(total));
  }

  /** The distance to a lower bound, as a fraction of transport cost. */
  public double gapTo(double lowerBound) {
    return (total - lowerBound) / Math.max(1, transport);
  }
}
