package org.fairshare.domain.forecast;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fairshare.domain.Figures;

/**
 * How one method would have done: from each of the last 24 months, it forecasts up to twelve with
 * only what was known before (evaluation on a rolling origin; Tashman, 2000).
 */
public record Backtest(ForecastMethod method, List<Trial> trials) {
  private static final int ORIGINS = 24;
  private static final int HORIZON = 12;

  /** One forecast of a month that has since passed, made at the start of {@code madeIn}. */
  public record Trial(YearMonth month, YearMonth madeIn, double forecast, double received) {
    double error() {
      return forecast - received;
    }
  }

  /** It starts once so many months are known. */
  static Backtest of(ForecastMethod method, MonthlySeries past, int leastMonths) {
    List<Trial> trials = new ArrayList<>();
    for (YearMonth origin : past.pounds().tailMap(past.now().minusMonths(ORIGINS)).keySet()) {
      MonthlySeries known = past.asOf(origin);
      if (known.pounds().size() >= leastMonths && !known.year(0).isEmpty()) {
        ToDoubleFunction<YearMonth> forecast = method.fit(known);
        past.pounds()
            .subMap(origin, origin.plusMonths(HORIZON))
            .forEach(
                (month, received) ->
                    trials.add(new Trial(month, origin, forecast.applyAsDouble(month), received)));
      }
    }
    return new Backtest(method, trials);
  }

  /** The mean absolute error, as a fraction of the mean pounds. */
  public double error() {
    return Figures.ratio(mean(trial -> Math.abs(trial.error())), mean(Trial::received));
  }

  /** The root mean squared error, as a fraction of the mean pounds. */
  double deviation() {
    return Figures.ratio(
        Math.sqrt(mean(trial -> trial.error() * trial.error())), mean(Trial::received));
  }

  /** Errors are parts of the pounds, so trials on months that brought nothing show none. */
  boolean sawFood() {
    return mean(Trial::received) > 0;
  }

  /** How many months it was tried on. */
  public long months() {
    return trials.stream().map(Trial::month).distinct().count();
  }

  private double mean(ToDoubleFunction<Trial> figure) {
    return trials.stream().mapToDouble(figure).average().orElse(0);
  }
}
