package org.fairshare.data.planning.outlooks;

import java.time.YearMonth;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.fairshare.data.planning.months.UsualSupply;
import org.fairshare.data.records.ledger.MonthlyPounds;
import org.fairshare.domain.Figures;
import org.fairshare.domain.forecast.Backtest;
import org.fairshare.domain.forecast.Forecast;
import org.fairshare.domain.forecast.ForecastMethod;

/**
 * One food type's supply in the months after an outlook's first. The planner's own figure wins over
 * the forecast, and no month brings less than is pledged. What a place pledges beyond its usual is
 * on top of the forecast.
 *
 * @param firstSupply what the first month brings, which is all there is to go by where history is
 *     lacking
 * @param averages each place's pounds in an average month
 * @param pledged by month and place
 * @param plannersFigure for a month
 */
record ComingSupply(
    Forecast forecast,
    double firstSupply,
    Map<String, Double> averages,
    MonthlyPounds pledged,
    Function<YearMonth, Optional<Double>> plannersFigure) {

  double in(YearMonth month) {
    return Math.max(pledgedIn(month), plannersFigure.apply(month).orElseGet(() -> expected(month)));
  }

  /** One place's part of the month: its usual, or its pledges if they are more. */
  double from(String place, YearMonth month) {
    double shared =
        plannersFigure.apply(month).isEmpty() && forecast.hasHistory()
            ? forecast.in(month)
            : in(month);
    return Math.max(
        pledged.in(month).getOrDefault(place, 0.0), new UsualSupply(shared, averages).of(place));
  }

  double pledgedIn(YearMonth month) {
    return Figures.sum(pledged.in(month).values());
  }

  double uncertaintyIn(YearMonth month) {
    return plannersFigure.apply(month).isPresent() ? 0 : forecast.uncertainty();
  }

  String inWords() {
    if (!forecast.hasHistory()) {
      return "No receipts are on record for the last twelve months. A month with pledges is taken"
          + " to bring those, and any other as much as the months that have figures.";
    }
    Backtest tried = forecast.backtest();
    return "It is forecast by %s%s. %s"
        .formatted(
            forecast.method().words(),
            forecast.backtests().size() == 1 && forecast.method() == ForecastMethod.AVERAGE
                ? ", since it takes 13 months of receipts to find a trend and a season"
                : "",
            tried.months() == 0
                ? "There are too few months to know its errors."
                : "Over %s, that was off by %s on average."
                    .formatted(
                        Figures.count(tried.months(), "past month", "past months"),
                        Figures.percent(tried.error())));
  }

  /** A forecast of nothing would stretch one month's food over the whole year. */
  private double expected(YearMonth month) {
    if (forecast.hasHistory()) {
      return new UsualSupply(forecast.in(month), averages).totalWith(pledged.in(month));
    }
    return pledgedIn(month) > 0
        ? 0
        : DoubleStream.concat(
                DoubleStream.of(firstSupply),
                pledged.totals().values().stream().mapToDouble(Double::doubleValue))
            .filter(pounds -> pounds > 0)
            .average()
            .orElse(0);
  }
}
