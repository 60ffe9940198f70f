package org.fairshare.report.months;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The dollars that a month's plans pay, apart from the value of the food that they lose, which
 * nobody pays.
 */
public record Spending(
    @Schema(
            description =
                "Running the branches, each counted once, and transport: the calendar's routes,"
                    + " else the plans' hauls")
        double moneySpent,
    @Nullable Double moneySpentOnAMeal,
    @Schema(description = "The wasted pounds × `wasteCostPerPound`") double valueOfFoodLost) {

  public static Spending of(MonthTotals month) {
    return new Spending(month.cost().total(), month.perMeal(), month.cost().waste());
  }

  /** For a whole month alone. Its totals already give the column of the lost food. */
  static Table<Spending> columns(Table<Spending> table) {
    return table
        .number("Money spent", Unit.DOLLARS, Spending::moneySpent)
        .number("Money spent on a meal", Unit.RATE, Spending::moneySpentOnAMeal);
  }
}
