package org.fairshare.report.history;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.measures.Equity;
import org.fairshare.domain.measures.NeedMeasure;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.fairshare.CountyShare;
import org.fairshare.report.tables.Report;
import org.fairshare.report.tables.Table;
import org.jspecify.annotations.Nullable;

/** Each county's share of what was really distributed over some months. It needs no plan. */
public record ActualShares(
    @Nullable FoodType foodType,
    @Nullable String note,
    @Schema(description = "The measure of need that the food bank uses now")
        NeedMeasure needMeasure,
    List<CountyShare> counties)
    implements Report {

  public static ActualShares of(Bank bank, Span span) {
    ActualMonths actuals = new ActualMonths(bank, span.foodTypes());
    Equity equity =
        Equity.joining(
            span.months().stream()
                .flatMap(month -> actuals.in(month).stream())
                .map(ActualMonths.Month::equity)
                .toList());
    List<CountyShare> counties = CountyShare.unplanned(bank, span.last(), equity);
    return new ActualShares(span.foodType(), actuals.note(), bank.needMeasure(), counties);
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(CountyShare.table(counties, note));
  }
}
