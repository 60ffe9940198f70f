package org.fairshare.report.cost;

import java.util.stream.DoubleStream;
import org.fairshare.domain.Figures;

/** Shares out dollars in whole cents that add up. */
public final class Cents {
  private Cents() {}

  /** In proportion to the weights, or evenly if they are all zero. Each is within a cent. */
  public static double[] shareOut(double dollars, double[] weights) {
    double allWeight = DoubleStream.of(weights).sum();
    double[] shares = new double[weights.length];
    double weightSoFar = 0;
    double given = 0;
    // Rounding the running total, and not each share, leaves no cent over.
    for (int i = 0; i < weights.length; i++) {
      weightSoFar += weights[i];
      double due =
          Figures.cents(
              dollars * (allWeight > 0 ? weightSoFar / allWeight : (i + 1.0) / weights.length));
      shares[i] = Figures.cents(due - given);
      given = due;
    }
    return shares;
  }
}
