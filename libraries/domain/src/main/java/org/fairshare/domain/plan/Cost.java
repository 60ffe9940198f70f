package org.fairshare.domain.plan;

import org.fairshare.domain.Figures;
import org.fairshare.domain.scenario.Parameters;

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

  /**
   * The dollars that a gap is a fraction of. Under a budget one truck moves thousands of dollars of
   * waste, so waste counts too.
   */
  public double gapScale(Parameters parameters) {
    return Math.max(1, parameters.transportBudget() == null ? transport : transport + waste);
  }

  public double gapTo(double lowerBound, Parameters parameters) {
    return (total - lowerBound) / gapScale(parameters);
  }
}
