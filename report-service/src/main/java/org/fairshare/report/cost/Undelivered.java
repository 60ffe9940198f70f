package org.fairshare.report.cost;

import static java.util.Objects.requireNonNullElse;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.measures.Leftovers;
import org.fairshare.domain.plan.Waste;
import org.fairshare.domain.scenario.Period;
import org.fairshare.domain.scenario.Steering;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;

/**
 * What becomes of the pounds that a plan does not deliver. The first three parts add up to its
 * waste.
 */
public record Undelivered(
    @Schema(description = "At the branches, and good for next month") double carriedOverPounds,
    @Schema(description = "At the branches, and lost") double discardedPounds,
    @Schema(description = "Never collected") double leftBehindPounds,
    @Schema(description = "Left at the branches for a later month, which is no waste")
        double stockPounds) {

  /** A run with no month has no next month, and carries nothing over. */
  public static Undelivered of(Bank bank, Fact.RunSolved run) {
    double behind = Leftovers.of(run.scenario(), run.plan()).poundsBehind();
    Steering outlook = run.scenario().outlook();
    if (outlook != null || run.scenario().allotment() != null) {
      Waste waste = Waste.of(run.scenario(), run.plan());
      double uncollected =
          Math.min(waste.pounds(), behind + (outlook == null ? 0 : outlook.uncollected()));
      return rounded(
          0, Math.max(0, waste.pounds() - uncollected), uncollected, waste.stockPounds());
    }
    double onShelves = Math.max(0, run.plan().wastedPounds() - behind);
    Period period = run.period();
    double carried =
        Figures.round(
            period == null
                ? 0
                : onShelves
                    * requireNonNullElse(run.carryOver(), bank.carryOver(period.foodType())),
            2);
    return rounded(carried, onShelves - carried, behind, 0);
  }

  public Undelivered plus(Undelivered other) {
    return rounded(
        carriedOverPounds + other.carriedOverPounds,
        discardedPounds + other.discardedPounds,
        leftBehindPounds + other.leftBehindPounds,
        stockPounds + other.stockPounds);
  }

  private static Undelivered rounded(
      double carried, double discarded, double behind, double stock) {
    return new Undelivered(
        Figures.round(carried, 2),
        Figures.round(discarded, 2),
        Figures.round(behind, 2),
        Figures.round(stock, 2));
  }

  public static Table<Undelivered> columns(Table<Undelivered> table) {
    return table
        .number("Of the waste, carried over", Unit.POUNDS, Undelivered::carriedOverPounds)
        .number("Of the waste, discarded", Unit.POUNDS, Undelivered::discardedPounds)
        .number("Of the waste, left behind", Unit.POUNDS, Undelivered::leftBehindPounds)
        .number("Held as stock", Unit.POUNDS, Undelivered::stockPounds);
  }
}
