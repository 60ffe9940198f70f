package org.fairshare.report.fairshare;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.measures.Equity;
import org.fairshare.domain.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** Is it fair? Each county's share of the pounds beside its share of the need, as fractions. */
@JsonInclude(JsonInclude.Include.ALWAYS)
public record FairshareReport(
    UUID runId,
    double deliveredPounds,
    double lowestFill,
    double highestFill,
    @Schema(
            nullable = true,
            description = "The county whose capacity is the smallest part of its demand")
        @Nullable Bottleneck bottleneck,
    List<CountyShare> counties) {

  public record Bottleneck(String id, String name, double highestFill) {}

  /** A null figure has nothing to be measured on: no demand, no deliveries or no actuals. */
  @JsonInclude(JsonInclude.Include.ALWAYS)
  public record CountyShare(
      String id,
      String name,
      double demand,
      double fairshare,
      double plannedPounds,
      @Schema(nullable = true) @Nullable Double fill,
      @Schema(nullable = true) @Nullable Double plannedShare,
      @Schema(nullable = true) @Nullable Double plannedDeviation,
      @Schema(nullable = true) @Nullable Double actualPounds,
      @Schema(nullable = true) @Nullable Double actualShare,
      @Schema(nullable = true) @Nullable Double actualDeviation) {}

  public static FairshareReport of(Event.RunSolved run, Map<String, Double> actualPounds) {
    Scenario scenario = run.scenario();
    Equity planned = new Equity(scenario, run.plan().poundsByCounty());
    Equity actual = new Equity(scenario, actualPounds);
    return new FairshareReport(
        run.runId(),
        run.plan().deliveredPounds(),
        planned.lowestFill(),
        planned.highestFill(),
        scenario
            .bottleneck()
            .map(county -> new Bottleneck(county.id(), county.name(), county.highestFill()))
            .orElse(null),
        scenario.counties().stream()
            .map(
                county ->
                    new CountyShare(
                        county.id(),
                        county.name(),
                        county.demand(),
                        planned.fairshare(county),
                        Figures.round(planned.pounds(county), 2),
                        planned.fill(county).orElse(null),
                        planned.share(county).orElse(null),
                        planned.deviation(county).orElse(null),
                        actualPounds.isEmpty() ? null : actual.pounds(county),
                        actual.share(county).orElse(null),
                        actual.deviation(county).orElse(null)))
            .toList());
  }
}
