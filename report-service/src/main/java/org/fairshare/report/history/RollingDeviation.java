package org.fairshare.report.history;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.measures.Equity;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.tables.Report;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Each county's actual share less its fairshare, over the twelve months that end with each month.
 */
public record RollingDeviation(
    @Nullable FoodType foodType,
    @Nullable String note,
    List<Window> months,
    List<CountyDeviations> counties)
    implements Report {

  /** Months with no distributions count for neither pounds nor demand. */
  public record Window(
      YearMonth month,
      @Schema(description = "How many of the twelve have distributions") int monthsWithData) {}

  public record CountyDeviations(
      String id,
      String name,
      @Schema(description = "One for each month; null where that month itself has no distributions")
          List<@Nullable Double> deviations) {}

  private record Row(CountyDeviations county, int month) {}

  public static RollingDeviation of(Bank bank, Span span) {
    ActualMonths actuals = new ActualMonths(bank, span.foodTypes());
    List<Window> windows = new ArrayList<>();
    List<CountyDeviations> counties =
        bank.counties().values().stream()
            .map(county -> new CountyDeviations(county.id(), county.name(), new ArrayList<>()))
            .toList();
    for (YearMonth month : span.months()) {
      List<Equity> year =
          Span.yearTo(month, null).months().stream()
              .flatMap(each -> actuals.in(each).stream())
              .map(ActualMonths.Month::equity)
              .toList();
      windows.add(new Window(month, year.size()));
      Optional<Equity> joined = actuals.in(month).map(present -> Equity.joining(year));
      counties.forEach(
          county ->
              county.deviations.add(
                  joined.flatMap(equity -> equity.deviation(county.id)).orElse(null)));
    }
    return new RollingDeviation(span.foodType(), actuals.note(), windows, counties);
  }

  @Override
  public List<Table<?>> tables() {
    List<Row> rows =
        counties.stream()
            .flatMap(
                county ->
                    IntStream.range(0, months.size()).mapToObj(month -> new Row(county, month)))
            .toList();
    return List.of(
        Table.of("Deviations", rows)
            .text("County id", row -> row.county.id)
            .text("County", row -> row.county.name)
            .text("Twelve months to", row -> months.get(row.month).month)
            .number("Months with data", Unit.COUNT, row -> months.get(row.month).monthsWithData)
            .number("Deviation", Unit.FRACTION, row -> row.county.deviations.get(row.month))
            .noting(note));
  }
}
