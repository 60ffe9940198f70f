package org.fairshare.domain.forecast;

import java.time.YearMonth;
import java.util.function.ToDoubleFunction;

/** The ways to forecast, simplest first. */
public enum ForecastMethod {
  AVERAGE("the average of the last twelve months"),
  /** Simple exponential smoothing. */
  RECENT("an average that favors recent months"),
  /** Classical multiplicative decomposition. */
  SEASONAL("the last year's level, with each month's usual part"),
  /** The same, with each month's index averaged with its neighbors'. */
  SMOOTH_SEASONAL("the last year's level, with a smoothed season"),
  /** Level, damped growth and season together. */
  TREND_SEASONAL("its trend and its season together");

  private static final double SMOOTHING = 0.3;

  /**
   * No month is expected to bring over this many times the largest so far. A large gift out of
   * season could otherwise be multiplied by the peak's index.
   */
  private static final double MOST_OF_THE_LARGEST = 2;

  private final String words;

  ForecastMethod(String words) {
    this.words = words;
  }

  /** As in "by the average of the last twelve months". */
  public String words() {
    return words;
  }

  /** The pounds that it expects in each later month. */
  ToDoubleFunction<YearMonth> fit(MonthlySeries past) {
    double most = MOST_OF_THE_LARGEST * past.pounds().values().stream().reduce(0.0, Math::max);
    ToDoubleFunction<YearMonth> expected = unbounded(past);
    return month -> Math.min(most, expected.applyAsDouble(month));
  }

  private ToDoubleFunction<YearMonth> unbounded(MonthlySeries past) {
    return switch (this) {
      case AVERAGE -> Season.NONE.atTheLevelOf(past);
      case RECENT -> {
        double level =
            past.pounds().values().stream()
                .reduce((before, pounds) -> before + SMOOTHING * (pounds - before))
                .orElse(0.0);
        yield month -> level;
      }
      case SEASONAL -> Season.of(past).atTheLevelOf(past);
      case SMOOTH_SEASONAL -> Season.of(past).smoothed().atTheLevelOf(past);
      case TREND_SEASONAL -> TrendAndSeason.fit(past);
    };
  }
}
