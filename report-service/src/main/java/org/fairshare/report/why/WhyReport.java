package org.fairshare.report.why;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.events.Fact;
import org.fairshare.report.tables.Report;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/** What limits a plan, and what should change: in plain sentences, and the figures behind them. */
public record WhyReport(
    UUID runId,
    Limit limit,
    @Schema(description = "The first is the headline") List<String> sentences,
    @Schema(
            description =
                "The ids of the bottleneck and of counties that tie with it, if they cost any"
                    + " pounds")
        List<String> limitingCounties,
    @Schema(description = "The ids of the branches that take in all that they can")
        List<String> fullBranches,
    @Nullable WasteCauses wastedPounds,
    @Schema(description = "The smallest K that allows the least waste") double knee,
    @Schema(description = "Only in the paper's model at K = 0")
        @Nullable PerfectEquity perfectEquity,
    @Schema(
            description =
                "What `exemptFullCounties` would save. Only if the equity cap wastes food.")
        @Nullable Exemption exemption)
    implements Report {

  /** The largest cause of waste; {@code SUPPLY} if there is none. */
  public enum Limit {
    BRANCH_CAPACITY,
    EQUITY_CAP,
    COUNTY_CAPACITY,
    SHIPPING_COST,
    BUDGET,
    SUPPLY
  }

  public static WhyReport of(Fact.RunSolved run) {
    return new Explanation(run).report();
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(
        Table.of("Why", sentences).text("Finding", sentence -> sentence),
        Table.of("Figures", Stream.ofNullable(wastedPounds).toList())
            .number("Wasted for the equity cap", Unit.POUNDS, WasteCauses::equityCap)
            .number("Wasted for county capacity", Unit.POUNDS, WasteCauses::countyCapacity)
            .number("Wasted for branch capacity", Unit.POUNDS, WasteCauses::branchCapacity)
            .number("Wasted for shipping cost", Unit.POUNDS, WasteCauses::shippingCost)
            .number("Equity cap with the least waste", Unit.FRACTION, causes -> knee)
            .number(
                "Break-even shipping cost of a mile",
                Unit.RATE,
                causes -> perfectEquity == null ? null : perfectEquity.breakEvenShippingCost())
            .number(
                "Saved if full counties were exempt",
                Unit.POUNDS,
                causes -> exemption == null ? null : exemption.savedPounds()));
  }
}
