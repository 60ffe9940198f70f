package org.fairshare.domain.forecast;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;

/** The supply of one food type that its past leads one to expect. */
public final class Forecast {
  /** How far back it looks. */
  public static final int MONTHS_READ = 60;

  /** A year to learn a season from, and half a year to try it on. */
  public static final int LEAST_MONTHS_TO_CHOOSE = 18;

  /** The first of them must also be over a year ago. */
  private static final int LEAST_MONTHS_FOR_A_TREND = 10;

  /** With fewer, the trials knew too little of the trend to show its worth. */
  private static final int LEAST_MONTHS_FOR_FAIR_TRIALS = 24;

  private static final int LEAST_MONTHS_TO_TRY = 3;

  /** Another method must err this much less than the average does, or its lead may be luck. */
  private static final double LEAD = 0.05;

  /** Until the trials are fair, another method must err this much less than trend and season. */
  private static final double EARLY_LEAD = 0.25;

  /** Errors of a millionth of a pound are rounding, and must not decide. */
  private static final double ROUNDING = 1e-9;

  /** Assumed until there are errors to go by. */
  private static final double UNKNOWN_DEVIATION = 0.25;

  private static final double MOST_DEVIATION = 2;

  private final List<Backtest> backtests;
  private final Backtest chosen;
  private final boolean hasHistory;
  private final ToDoubleFunction<YearMonth> expected;

  private Forecast(MonthlySeries past) {
    hasHistory = !past.year(0).isEmpty();
    int months = hasHistory ? past.pounds().size() : 0;
    backtests = tried(past, months);
    chosen = choose(backtests, months);
    expected = chosen.method().fit(past);
  }

  private static List<Backtest> tried(MonthlySeries past, int months) {
    if (months < LEAST_MONTHS_FOR_A_TREND || months == past.year(0).size()) {
      return List.of(Backtest.of(ForecastMethod.AVERAGE, past, LEAST_MONTHS_TO_TRY));
    }
    return (months < LEAST_MONTHS_TO_CHOOSE
            ? Stream.of(ForecastMethod.TREND_SEASONAL)
            : Stream.of(ForecastMethod.values()))
        .map(method -> Backtest.of(method, past, 12))
        .toList();
  }

  /** The trials come simplest first, and the simpler method wins a tie. */
  private static Backtest choose(List<Backtest> backtests, int months) {
    Backtest simplest = backtests.get(0);
    Backtest fullest = backtests.get(backtests.size() - 1);
    if (!fullest.sawFood()) {
      return fullest;
    }
    Backtest best = simplest;
    double toBeat = (1 - LEAD) * simplest.error();
    for (Backtest backtest : backtests) {
      if (backtest.error() < toBeat - ROUNDING) {
        best = backtest;
        toBeat = backtest.error();
      }
    }
    return months < LEAST_MONTHS_FOR_FAIR_TRIALS
            && best.error() > (1 - EARLY_LEAD) * fullest.error() + ROUNDING
        ? fullest
        : best;
  }

  /**
   * Reads only the months before {@code now}, whatever else it is given.
   *
   * @param received pounds by month; a month that is left out is unknown, and not zero
   */
  public static Forecast from(Map<YearMonth, Double> received, YearMonth now) {
    return new Forecast(
        new MonthlySeries(
            new TreeMap<>(received).tailMap(now.minusMonths(MONTHS_READ), true), now));
  }

  /** Whether any of the last twelve months is known. If none is, it forecasts nothing. */
  public boolean hasHistory() {
    return hasHistory;
  }

  public ForecastMethod method() {
    return chosen.method();
  }

  /** Of each method that was tried. */
  public List<Backtest> backtests() {
    return backtests;
  }

  /** That of the chosen method. */
  public Backtest backtest() {
    return chosen;
  }

  public double in(YearMonth month) {
    return expected.applyAsDouble(month);
  }

  /** The standard deviation of a month's supply, as a fraction of its forecast. */
  public double uncertainty() {
    return chosen.months() < LEAST_MONTHS_TO_TRY || !chosen.sawFood()
        ? UNKNOWN_DEVIATION
        : Math.min(MOST_DEVIATION, Figures.round(chosen.deviation(), 4));
  }
}
