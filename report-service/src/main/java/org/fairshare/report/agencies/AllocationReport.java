package org.fairshare.report.agencies;

import java.time.YearMonth;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.tables.Report;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/** Each agency's pounds in one plan. */
public record AllocationReport(
    UUID runId,
    @Nullable YearMonth month,
    @Nullable FoodType foodType,
    @Schema(description = "Whether the plan covers only what is left of its month")
        boolean midMonth,
    @Schema(description = "The active agencies in the plan's counties") List<AgencyShare> agencies,
    List<CountyLevel> counties,
    List<OutsideAgency> outside,
    List<String> notes,
    List<ProgramTotal> programs)
    implements Report {

  /** How one county's pounds are shared. */
  public record CountyLevel(
      String id,
      String name,
      int agencies,
      double pounds,
      @Schema(description = "The fill of its agencies that are neither full nor ahead")
          double level,
      @Schema(description = "What no agency can take") double unallocated) {}

  public static AllocationReport of(Bank bank, Fact.RunSolved run) {
    Allocation allocation = Allocation.of(bank, run);
    Period period = run.period();
    return new AllocationReport(
        run.runId(),
        period == null ? null : period.month(),
        period == null ? null : period.foodType(),
        allocation.isMidMonth(),
        allocation.shares().toList(),
        allocation.counties().stream()
            .map(
                county ->
                    new CountyLevel(
                        county.county().id(),
                        county.county().name(),
                        county.shares().size(),
                        Figures.round(county.pounds(), 2),
                        Figures.round(county.level(), 6),
                        Figures.round(county.unallocated(), 2)))
            .toList(),
        allocation.outside().stream().map(OutsideAgency::of).toList(),
        AllocationNotes.of(bank, List.of(allocation)),
        ProgramTotal.of(List.of(allocation)));
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(
        ProgramTotal.withColumns(
            Table.of("Agencies", agencies)
                .text("Agency No", AgencyShare::id)
                .text("Agency Name", AgencyShare::name)
                .text("County", AgencyShare::countyName)
                .text("Month", agency -> month)
                .text("Food Type", agency -> foodType)
                .number("Pounds", Unit.POUNDS, AgencyShare::pounds)
                .number("Already delivered", Unit.POUNDS, AgencyShare::alreadyDelivered)
                .number("Month's limit", Unit.POUNDS, AgencyShare::monthPounds)
                .number("Need", Unit.POUNDS, AgencyShare::need)
                .number("Fill", Unit.FRACTION, AgencyShare::fill)
                .text("Full", agency -> agency.full() ? "yes" : "no")
                .number("Capacity", Unit.POUNDS, AgencyShare::capacity)
                .text("Capacity is", AgencyShare::capacityInWords)
                .number("People", Unit.COUNT, AgencyShare::weight)
                .text("People are", AgencyShare::weightInWords)
                .number("Usual", Unit.POUNDS, AgencyShare::usual)
                .number("Floor", Unit.POUNDS, AgencyShare::floor)
                .text("Standing", AgencyShare::standingInWords)
                .text("Agency Type", AgencyShare::type)
                .text("Branch", AgencyShare::branch)
                .text("Reason", AgencyShare::reason)
                .number("Has had", Unit.POUNDS, AgencyShare::had)
                .number("Still to come", Unit.POUNDS, AgencyShare::stillToCome),
            programs,
            (agency, program) -> agency.byProgram().getOrDefault(program, 0L)),
        Table.of("Counties", counties)
            .text("County Id", CountyLevel::id)
            .text("County", CountyLevel::name)
            .number("Agencies", Unit.COUNT, CountyLevel::agencies)
            .number("Pounds", Unit.POUNDS, CountyLevel::pounds)
            .number("Level", Unit.FRACTION, CountyLevel::level)
            .number("Unallocated", Unit.POUNDS, CountyLevel::unallocated),
        OutsideAgency.table(outside),
        Table.of("Notes", notes).text("Note", note -> note));
  }
}
