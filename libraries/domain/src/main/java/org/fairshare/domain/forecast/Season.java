package org.fairshare.domain.forecast;

import java.time.Month;
import java.time.YearMonth;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;

/** Each calendar month's pounds, as a multiple of its year's average: the seasonal indices. */
final class Season {
  static final Season NONE = new Season(month -> 1);

  /** With fewer, a year's average would itself depend on the season. */
  private static final int LEAST_MONTHS_OF_A_YEAR = 10;

  private final ToDoubleFunction<Month> index;

  private Season(ToDoubleFunction<Month> index) {
    this.index = index;
  }

  /** It works each index out once. */
  static Season of(ToDoubleFunction<Month> index) {
    double[] indices = Stream.of(Month.values()).mapToDouble(index).toArray();
    return new Season(month -> indices[month.getValue() - 1]);
  }

  static Season of(MonthlySeries past) {
    Map<Month, DoubleSummaryStatistics> ratios = new EnumMap<>(Month.class);
    for (int yearsAgo = 0; yearsAgo < Forecast.MONTHS_READ / 12; yearsAgo++) {
      Map<YearMonth, Double> year = past.year(yearsAgo);
      double average = Figures.ratio(Figures.sum(year.values()), year.size());
      if (year.size() >= LEAST_MONTHS_OF_A_YEAR && average > 0) {
        year.forEach(
            (month, pounds) ->
                ratios
                    .computeIfAbsent(month.getMonth(), unused -> new DoubleSummaryStatistics())
                    .accept(pounds / average));
      }
    }
    return new Season(
        month ->
            Optional.ofNullable(ratios.get(month))
                .map(DoubleSummaryStatistics::getAverage)
                .orElse(1.0));
  }

  Season smoothed() {
    return new Season(month -> (at(month.minus(1)) + 2 * at(month) + at(month.plus(1))) / 4);
  }

  /** This season, scaled so that it would have given the pounds of the last twelve months. */
  ToDoubleFunction<YearMonth> atTheLevelOf(MonthlySeries past) {
    Map<YearMonth, Double> year = past.year(0);
    double level =
        Figures.ratio(
            Figures.sum(year.values()),
            year.keySet().stream().mapToDouble(month -> at(month.getMonth())).sum());
    return month -> level * at(month.getMonth());
  }

  double at(Month month) {
    return index.applyAsDouble(month);
  }
}
