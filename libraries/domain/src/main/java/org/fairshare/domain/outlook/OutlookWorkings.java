package org.fairshare.domain.outlook;

import java.time.YearMonth;
import java.util.List;
import org.fairshare.domain.Figures;
import org.fairshare.domain.forecast.Forecast;
import org.fairshare.domain.forecast.ForecastMethod;

/**
 * Where the figures of a food bank's outlook came from.
 *
 * @param notes what a reader should know, such as which food type is left out
 */
public record OutlookWorkings(List<SupplyForecast> forecasts, List<String> notes) {
  /**
   * How one food type's supply was forecast.
   *
   * @param uncertainty the standard deviation of a month's supply, as a fraction of its forecast
   * @param errors of each method that could be tried
   * @param pastMonths the chosen method's forecasts for a month ahead, beside what came
   */
  public record SupplyForecast(
      String foodType,
      ForecastMethod method,
      String sentence,
      double uncertainty,
      List<MethodError> errors,
      List<PastForecast> pastMonths) {

    public static SupplyForecast of(String foodType, Forecast forecast, String sentence) {
      return new SupplyForecast(
          foodType,
          forecast.method(),
          sentence,
          forecast.uncertainty(),
          forecast.backtests().stream()
              .filter(backtest -> backtest.months() > 0)
              .map(
                  backtest ->
                      new MethodError(
                          backtest.method(),
                          backtest.method().words(),
                          Figures.round(backtest.error(), 4),
                          backtest.months()))
              .toList(),
          forecast.backtest().trials().stream()
              .filter(trial -> trial.month().equals(trial.madeIn()))
              .map(
                  trial ->
                      new PastForecast(
                          trial.month(),
                          Figures.round(trial.forecast(), 0),
                          Figures.round(trial.received(), 0)))
              .toList());
    }
  }

  /** A method's mean absolute error over some past months, as a fraction of their mean pounds. */
  public record MethodError(ForecastMethod method, String name, double error, long months) {}

  public record PastForecast(YearMonth month, double forecast, double received) {}
}
