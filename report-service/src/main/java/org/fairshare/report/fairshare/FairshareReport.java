package org.fairshare.report.fairshare;

import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.measures.Equity;
import org.fairshare.domain.measures.Floor;
import org.fairshare.domain.measures.NeedMeasure;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.tables.Report;
import org.fairshare.report.tables.Table;
import org.jspecify.annotations.Nullable;

/** Is it fair? Each county's share of the pounds beside its share of the need, as fractions. */
public record FairshareReport(
    UUID runId,
    @Schema(description = "In the whole month, with what the counties have already had")
        double deliveredPounds,
    double meals,
    double lowestFill,
    double highestFill,
    @Schema(
            description =
                "The county whose capacity is the smallest part of its demand. Null if full"
                    + " counties are exempt.")
        @Nullable Bottleneck bottleneck,
    @Schema(description = "The food bank's note on its distributions, if any are shown")
        @Nullable String note,
    List<CountyShare> counties,
    @Schema(description = "The ids of the counties that are full, if the scenario exempts those")
        List<String> exemptCounties,
    @Schema(
            description =
                "The lowest fill of the counties that are not exempt, which K is measured from")
        @Nullable Double floorFill,
    @Schema(description = "The measure of need that the food bank uses now")
        NeedMeasure needMeasure)
    implements Report {

  public record Bottleneck(String id, String name, double highestFill) {}

  public static FairshareReport of(Bank bank, Fact.RunSolved run) {
    Shares shares = new Shares(bank, List.of(run));
    Equity planned = Equity.ofAllFood(run.scenario(), run.plan());
    Floor floor = Floor.of(run.scenario(), run.plan());
    return new FairshareReport(
        run.runId(),
        run.plan().withPrograms(run.scenario()),
        bank.meals(run.plan().withPrograms(run.scenario())),
        planned.lowestFill(),
        planned.highestFill(),
        run.scenario()
            .bottleneck()
            .map(county -> new Bottleneck(county.id(), county.name(), county.highestFill()))
            .orElse(null),
        shares.note(),
        shares.counties(),
        floor.exemptIds(),
        floor.fill().orElse(null),
        bank.needMeasure());
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(CountyShare.table(counties, note));
  }
}
