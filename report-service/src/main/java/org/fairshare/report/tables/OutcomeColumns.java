package org.fairshare.report.tables;

import java.util.Optional;
import java.util.function.Function;
import org.fairshare.domain.measures.Outcome;

/** The columns that sum a plan up. They stay empty for a row that has no plan. */
public final class OutcomeColumns {
  private OutcomeColumns() {}

  public static <R> Table<R> addTo(Table<R> table, Function<R, Optional<Outcome>> outcome) {
    Function<Function<Outcome, Object>, Table.Cell<R>> cell =
        figure -> row -> outcome.apply(row).filter(Outcome::hasPlan).map(figure).orElse(null);
    return table
        .text("Plan status", row -> outcome.apply(row).map(Outcome::status).orElse(null))
        .number(Columns.PLANNED, Unit.POUNDS, cell.apply(Outcome::deliveredPounds))
        .number("Wasted", Unit.POUNDS, cell.apply(Outcome::wastedPounds))
        .number("Lowest fill", Unit.FRACTION, cell.apply(Outcome::lowestFill))
        .number("Highest fill", Unit.FRACTION, cell.apply(Outcome::highestFill))
        .number("Truckloads", Unit.COUNT, cell.apply(Outcome::trucks))
        .number("Running the branches", Unit.DOLLARS, cell.apply(plan -> plan.cost().operating()))
        .number("Transport", Unit.DOLLARS, cell.apply(plan -> plan.cost().transport()))
        .number(Columns.FOOD_LOST, Unit.DOLLARS, cell.apply(plan -> plan.cost().waste()))
        .number(Columns.COULD_SAVE, Unit.FRACTION, cell.apply(Outcome::gap));
  }
}
