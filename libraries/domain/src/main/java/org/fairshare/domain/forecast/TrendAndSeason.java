package org.fairshare.domain.forecast;

import java.time.YearMonth;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.ToDoubleFunction;
import org.fairshare.domain.Figures;

/**
 * Forecasts level × growth × season. It is the model of Holt and Winters with a damped trend
 * (Winters, 1960), but growth and season are each estimated once from the whole history, since two
 * or three years are too few to fit their smoothing weights.
 */
final class TrendAndSeason {
  /** The weights of the newest month that are tried, steadiest first. */
  private static final double[] WEIGHTS = {0.05, 0.15, 0.3, 0.5};

  /** A livelier level must have this part of a steadier one's squared errors, or less. */
  private static final double TO_BEAT = 0.9;

  private record Level(double pounds, double squaredErrors) {}

  private TrendAndSeason() {}

  static ToDoubleFunction<YearMonth> fit(MonthlySeries past) {
    Growth growth = Growth.of(past);
    NavigableMap<YearMonth, Double> steady = growth.removedFrom(past);
    Season season = ShrunkSeason.of(steady);
    Level best = new Level(0, Double.POSITIVE_INFINITY);
    for (double weight : WEIGHTS) {
      Level level = smoothed(steady, season, weight);
      if (level.squaredErrors() < TO_BEAT * best.squaredErrors()) {
        best = level;
      }
    }
    double pounds = best.pounds();
    return month -> pounds * growth.factorIn(month) * season.at(month.getMonth());
  }

  /** A ratio of sums, so that a month that is out of season says little about the level. */
  private static Level smoothed(
      NavigableMap<YearMonth, Double> steady, Season season, double weight) {
    double pounds = 0;
    double indices = 0;
    double squaredErrors = 0;
    for (Map.Entry<YearMonth, Double> month : steady.entrySet()) {
      double index = season.at(month.getKey().getMonth());
      if (index > 0) {
        if (indices > 0) {
          squaredErrors += Math.pow(month.getValue() - index * pounds / indices, 2);
        }
        pounds = (1 - weight) * pounds + month.getValue();
        indices = (1 - weight) * indices + index;
      }
    }
    return new Level(Figures.ratio(pounds, indices), squaredErrors);
  }
}
