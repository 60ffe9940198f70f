package org.fairshare.report.outlooks;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.outlook.MonthRanges;
import org.fairshare.domain.outlook.Outlook;
import org.fairshare.domain.outlook.OutlookMonth;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Some food in one month of an outlook. The opening stock and the supply add up to what is
 * delivered, spoiled and left in stock.
 */
public record FoodMonth(
    YearMonth month,
    double openingStock,
    double supply,
    double delivered,
    double spoiled,
    double stock,
    @Schema(description = "The pounds delivered ÷ the demand") double needMet,
    @Schema(description = "Over the sampled futures") MonthRanges.@Nullable FoodRanges ranges) {

  /** Of one food type, or of all. */
  static List<FoodMonth> of(OutlookProblem problem, Outlook outlook, @Nullable String foodType) {
    Set<String> types = foodType == null ? problem.foodTypes().keySet() : Set.of(foodType);
    ToDoubleFunction<ToDoubleFunction<String>> sum =
        figure -> Figures.round(types.stream().mapToDouble(figure).sum(), 2);
    double demand =
        problem.counties().stream().mapToDouble(county -> sum.applyAsDouble(county::demand)).sum();
    double opening =
        sum.applyAsDouble(type -> requireNonNull(problem.foodTypes().get(type)).openingStock());
    List<FoodMonth> months = new ArrayList<>();
    for (OutlookMonth month : outlook.months()) {
      MonthRanges ranges = month.ranges();
      double delivered = sum.applyAsDouble(month::delivered);
      double stock = sum.applyAsDouble(month::stock);
      months.add(
          new FoodMonth(
              month.month(),
              opening,
              sum.applyAsDouble(problem.months().get(months.size())::supply),
              delivered,
              sum.applyAsDouble(month::spoiled),
              stock,
              Figures.round(Figures.ratio(delivered, demand), 4),
              ranges == null
                  ? null
                  : foodType == null ? ranges.all() : ranges.byType().get(foodType)));
      opening = stock;
    }
    return months;
  }

  static Table<FoodMonth> columns(Table<FoodMonth> table) {
    return table
        .text("Month", FoodMonth::month)
        .number("Opening stock", Unit.POUNDS, FoodMonth::openingStock)
        .number("Supply", Unit.POUNDS, FoodMonth::supply)
        .number("To deliver", Unit.POUNDS, FoodMonth::delivered)
        .number("Spoiled", Unit.POUNDS, FoodMonth::spoiled)
        .number("Closing stock", Unit.POUNDS, FoodMonth::stock)
        .number("Need met", Unit.FRACTION, FoodMonth::needMet)
        .with(
            FoodMonth::ranges,
            ranges ->
                ranges
                    .number("Supply, low", Unit.POUNDS, of -> of.supply().low())
                    .number("Supply, high", Unit.POUNDS, of -> of.supply().high())
                    .number("To deliver, low", Unit.POUNDS, of -> of.delivered().low())
                    .number("To deliver, high", Unit.POUNDS, of -> of.delivered().high())
                    .number("Closing stock, low", Unit.POUNDS, of -> of.stock().low())
                    .number("Closing stock, high", Unit.POUNDS, of -> of.stock().high())
                    .number("Chance of no stock", Unit.FRACTION, of -> of.chanceOfNoStock()));
  }
}
