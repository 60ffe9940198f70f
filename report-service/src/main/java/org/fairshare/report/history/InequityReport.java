package org.fairshare.report.history;

import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import org.fairshare.domain.Figures;
import org.fairshare.domain.measures.PairwiseInequity;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.tables.Report;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/** For each month, the box plot of the differences in actual fill between pairs of counties. */
public record InequityReport(
    @Nullable FoodType foodType, @Nullable String note, List<MonthInequity> months)
    implements Report {

  /** A month with no distributions has no food types, no pounds and no box. */
  public record MonthInequity(
      YearMonth month,
      List<FoodType> foodTypes,
      @Nullable Double pounds,
      @Nullable PairwiseInequity box) {}

  public static InequityReport of(Bank bank, Span span) {
    ActualMonths actuals = new ActualMonths(bank, span.foodTypes());
    List<MonthInequity> months =
        span.months().stream()
            .map(
                month ->
                    actuals
                        .in(month)
                        .map(
                            actual ->
                                new MonthInequity(
                                    month,
                                    actual.foodTypes(),
                                    Figures.round(actual.equity().allPounds(), 2),
                                    actual.equity().pairwiseInequity().orElse(null)))
                        .orElse(new MonthInequity(month, List.of(), null, null)))
            .toList();
    return new InequityReport(span.foodType(), actuals.note(), months);
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(
        Table.of("Months", months)
            .text("Month", MonthInequity::month)
            .text("Food types", month -> Trend.listed(month.foodTypes))
            .number("Distributed", Unit.POUNDS, MonthInequity::pounds)
            .number("Pairs of counties", Unit.COUNT, ofBox(PairwiseInequity::pairs))
            .number("Least", Unit.FRACTION, ofBox(PairwiseInequity::least))
            .number("Lower quartile", Unit.FRACTION, ofBox(PairwiseInequity::lowerQuartile))
            .number("Median", Unit.FRACTION, ofBox(PairwiseInequity::median))
            .number("Upper quartile", Unit.FRACTION, ofBox(PairwiseInequity::upperQuartile))
            .number("Most", Unit.FRACTION, ofBox(PairwiseInequity::most))
            .noting(note));
  }

  private static Table.Cell<MonthInequity> ofBox(Function<PairwiseInequity, Object> figure) {
    return month -> month.box == null ? null : figure.apply(month.box);
  }
}
