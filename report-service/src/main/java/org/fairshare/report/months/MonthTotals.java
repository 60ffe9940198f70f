package org.fairshare.report.months;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Optional;
import org.fairshare.domain.Figures;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.plan.Cost;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.Waste;
import org.fairshare.report.cost.Undelivered;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.tables.Columns;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What one food type, or all of a month's, delivers and costs.
 *
 * @param deliveredPounds in the whole month, with {@code alreadyDeliveredPounds} and the planned
 *     programs
 * @param alreadyDeliveredPounds what went out before a plan for the rest of the month. The hauls of
 *     that are not known, and so are not in the cost.
 * @param cost whose total is the money spent. Nobody pays its waste, the value of the food lost.
 * @param perMeal where the transport is of only a part of the month, the rest counts at its rate
 */
public record MonthTotals(
    double deliveredPounds,
    double alreadyDeliveredPounds,
    double wastedPounds,
    @JsonUnwrapped Undelivered undelivered,
    double meals,
    Cost cost,
    @Nullable Double perPoundDelivered,
    @Nullable Double perMeal) {

  /**
   * The costs are the run's shares of the month's.
   *
   * @param carried the part of the month's pounds whose transport that is
   */
  static MonthTotals of(
      Bank bank, Fact.RunSolved run, double operating, double transport, double carried) {
    Plan plan = run.plan();
    Waste waste = Waste.of(run.scenario(), plan);
    return of(
        bank,
        plan.withPrograms(run.scenario()),
        run.scenario().totalAlreadyDelivered(),
        waste.pounds(),
        Undelivered.of(bank, run),
        Cost.of(operating, transport, waste.cost().waste()),
        operating + (carried > 0 ? transport / carried : transport));
  }

  private static MonthTotals of(
      Bank bank,
      double delivered,
      double already,
      double wasted,
      Undelivered undelivered,
      Cost parts,
      double wholeMonth) {
    double meals = bank.meals(delivered);
    double spent = Figures.cents(parts.operating() + parts.transport());
    return new MonthTotals(
        Figures.round(delivered, 2),
        Figures.round(already, 2),
        Figures.round(wasted, 2),
        undelivered,
        meals,
        new Cost(parts.operating(), parts.transport(), parts.waste(), spent),
        delivered > 0 ? Figures.cents(wholeMonth) / delivered : null,
        meals > 0 ? Figures.cents(wholeMonth) / meals : null);
  }

  /** The money spent, with transport for all of the month's pounds. */
  double wholeMonthCost() {
    return perPoundDelivered == null
        ? cost.total()
        : Figures.cents(perPoundDelivered * deliveredPounds);
  }

  /** Empty if there is nothing to add up. */
  public static Optional<MonthTotals> sum(Bank bank, List<MonthTotals> parts) {
    return parts.stream()
        .reduce(
            (a, b) ->
                of(
                    bank,
                    a.deliveredPounds + b.deliveredPounds,
                    a.alreadyDeliveredPounds + b.alreadyDeliveredPounds,
                    a.wastedPounds + b.wastedPounds,
                    a.undelivered.plus(b.undelivered),
                    Cost.of(
                        a.cost.operating() + b.cost.operating(),
                        a.cost.transport() + b.cost.transport(),
                        a.cost.waste() + b.cost.waste()),
                    a.wholeMonthCost() + b.wholeMonthCost()));
  }

  public static Table<MonthTotals> columns(Table<MonthTotals> table) {
    return table
        .number(Columns.PLANNED, Unit.POUNDS, MonthTotals::deliveredPounds)
        .number("Wasted", Unit.POUNDS, MonthTotals::wastedPounds)
        .number("Meals", Unit.COUNT, MonthTotals::meals)
        .number("Transport", Unit.DOLLARS, month -> month.cost.transport())
        .number(Columns.FOOD_LOST, Unit.DOLLARS, month -> month.cost.waste())
        .number(Columns.OUT_BEFORE, Unit.POUNDS, MonthTotals::alreadyDeliveredPounds)
        .with(MonthTotals::undelivered, Undelivered::columns);
  }
}
