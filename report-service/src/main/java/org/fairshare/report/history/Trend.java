package org.fairshare.report.history;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fairshare.domain.months.MonthBooks;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.months.MonthPlans;
import org.fairshare.report.months.MonthTotals;
import org.fairshare.report.months.Spending;
import org.fairshare.report.tables.Report;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/** Waste and cost month by month, by the plans that stand. */
public record Trend(@Nullable FoodType foodType, List<MonthTrend> months) implements Report {

  /** A month with no plan has no food types and no totals. */
  public record MonthTrend(
      YearMonth month, List<FoodType> foodTypes, @Nullable MonthTotals totals) {}

  public static Trend of(Bank bank, Span span) {
    List<MonthTrend> months = new ArrayList<>();
    for (MonthBooks books : bank.booksBetween(span.first(), span.last())) {
      YearMonth month = books.month();
      MonthPlans plans = new MonthPlans(bank, month);
      Map<FoodType, MonthTotals> planned = new EnumMap<>(FoodType.class);
      span.foodTypes()
          .forEach(type -> plans.totalsOf(type).ifPresent(totals -> planned.put(type, totals)));
      months.add(
          new MonthTrend(
              month,
              List.copyOf(planned.keySet()),
              MonthTotals.sum(bank, List.copyOf(planned.values())).orElse(null)));
    }
    return new Trend(span.foodType(), months);
  }

  @Override
  public List<Table<?>> tables() {
    Table<MonthTrend> table =
        Table.of("Months", months)
            .text("Month", MonthTrend::month)
            .text("Food types", month -> listed(month.foodTypes))
            .with(MonthTrend::totals, MonthTotals::columns);
    if (foodType == null) {
      table.number(
          "Money spent",
          Unit.DOLLARS,
          month -> month.totals == null ? null : Spending.of(month.totals).moneySpent());
    }
    return List.of(table);
  }

  static String listed(List<FoodType> types) {
    return types.isEmpty()
        ? "no data"
        : types.stream().map(FoodType::toString).collect(Collectors.joining(", "));
  }
}
