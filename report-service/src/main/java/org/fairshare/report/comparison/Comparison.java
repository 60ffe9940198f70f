package org.fairshare.report.comparison;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.measures.Outcome;
import org.fairshare.domain.plan.PlanChanges;
import org.fairshare.domain.plan.PlanChanges.CountyChange;
import org.fairshare.domain.plan.PlanChanges.LaneChange;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.tables.OutcomeColumns;
import org.fairshare.report.tables.Report;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/** Two runs side by side: what changed in the input, and what in the result. */
public record Comparison(
    Side before,
    Side after,
    List<InputChange> inputs,
    @Schema(description = "After less before; null if either run is infeasible")
        @Nullable PlanChanges result,
    @Schema(description = "The name of each place in the result, by id") Map<String, String> names)
    implements Report {

  public record Side(UUID runId, String name, double meals, Outcome outcome) {
    static Side of(Bank bank, Fact.RunSolved run) {
      return new Side(
          run.runId(),
          run.scenario().name(),
          bank.meals(run.plan().monthPounds(run.scenario())),
          Outcome.of(run.scenario(), run.plan()));
    }
  }

  public static Comparison of(Bank bank, Fact.RunSolved before, Fact.RunSolved after) {
    Map<String, String> names = new TreeMap<>();
    Stream.of(before, after)
        .forEach(
            run -> run.scenario().placesById().forEach((id, place) -> names.put(id, place.name())));
    boolean bothHavePlans =
        Stream.of(before, after).noneMatch(run -> run.plan().status() == PlanStatus.INFEASIBLE);
    return new Comparison(
        Side.of(bank, before),
        Side.of(bank, after),
        InputChange.between(before.scenario(), after.scenario()),
        bothHavePlans
            ? PlanChanges.between(before.scenario(), before.plan(), after.scenario(), after.plan())
            : null,
        names);
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(
        OutcomeColumns.addTo(
            Table.of("Runs", List.of(before, after))
                .text("Run id", Side::runId)
                .text("Scenario", Side::name),
            side -> Optional.of(side.outcome)),
        Table.of("Inputs", inputs)
            .text("Part", InputChange::part)
            .text("Id", InputChange::id)
            .text("Name", InputChange::name)
            .text("Field", InputChange::field)
            .text("Before (lb, $, miles or fraction)", InputChange::before)
            .text("After (lb, $, miles or fraction)", InputChange::after),
        Table.of("Counties", result == null ? List.<CountyChange>of() : result.counties())
            .text("County id", CountyChange::id)
            .text("County", county -> names.get(county.id()))
            .number("Before", Unit.POUNDS, CountyChange::poundsBefore)
            .number("After", Unit.POUNDS, CountyChange::poundsAfter),
        Table.of("Lanes", result == null ? List.<LaneChange>of() : result.lanes())
            .text("From", lane -> names.get(lane.from()))
            .text("To", lane -> names.get(lane.to()))
            .number("Before", Unit.POUNDS, LaneChange::poundsBefore)
            .number("After", Unit.POUNDS, LaneChange::poundsAfter)
            .number("Truckloads before", Unit.COUNT, LaneChange::trucksBefore)
            .number("Truckloads after", Unit.COUNT, LaneChange::trucksAfter));
  }
}
