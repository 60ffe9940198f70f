package org.fairshare.domain.outlook;

import java.util.Map;
import java.util.stream.DoubleStream;
import org.fairshare.domain.Figures;

/** How one month turns out over the sampled futures, for all food and for each type. */
public record MonthRanges(FoodRanges all, Map<String, FoodRanges> byType) {
  /**
   * How some food fares.
   *
   * @param chanceOfNoStock the fraction of the futures in which none is carried into the next month
   */
  public record FoodRanges(
      PoundsRange supply, PoundsRange delivered, PoundsRange stock, double chanceOfNoStock) {}

  /** The 10th and the 90th percentile: eight futures in ten lie between them. */
  public record PoundsRange(double low, double high) {
    public static PoundsRange of(DoubleStream pounds) {
      double[] sorted = pounds.sorted().toArray();
      return new PoundsRange(
          Figures.round(Figures.percentile(sorted, 0.1), 0),
          Figures.round(Figures.percentile(sorted, 0.9), 0));
    }
  }
}
