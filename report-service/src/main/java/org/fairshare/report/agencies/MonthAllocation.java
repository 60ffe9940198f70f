package org.fairshare.report.agencies;

import java.time.YearMonth;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.tables.Report;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/** Each agency's pounds of every food type, by the plans that stand for a month. */
public record MonthAllocation(
    YearMonth month,
    List<AllocatedPlan> plans,
    List<AgencyMonth> agencies,
    List<OutsideAgency> outside,
    List<String> notes,
    @Schema(description = "Those whose food is part of the limits") List<ProgramTotal> programs)
    implements Report {

  public record AllocatedPlan(FoodType foodType, UUID runId, boolean approved, boolean midMonth) {}

  /** Each map is by food type, and has those whose plan knows the agency. */
  public record AgencyMonth(
      String id,
      String name,
      String county,
      String countyName,
      @Schema(description = "Still to come: the limit, less what it has had")
          Map<FoodType, Long> pounds,
      @Schema(description = "By the ledger as it is now") Map<FoodType, Long> had,
      @Schema(description = "With what was already delivered: the month's order limit")
          Map<FoodType, Long> limit,
      @Schema(description = "The food types in which it ends at its capacity") List<FoodType> full,
      @Schema(
              description =
                  "Its mean shared pounds a month over the last six months on record. Empty if the"
                      + " ledger names no agencies in its county.")
          Map<FoodType, Double> usual,
      @Schema(description = "The month's limits of all food types together") long totalLimit,
      @Nullable Double totalUsual,
      @Schema(
              description =
                  "By a program's id and then by food type, its part of the limit. The rest is"
                      + " shared food.")
          Map<String, Map<FoodType, Long>> byProgram) {

    /** The part of a limit that compares with its usual. */
    long shared(FoodType type) {
      return limit.getOrDefault(type, 0L)
          - byProgram.keySet().stream().mapToLong(program -> partOf(program, type)).sum();
    }

    long totalShared() {
      return limit.keySet().stream().mapToLong(this::shared).sum();
    }

    private long partOf(String program, FoodType type) {
      return byProgram.getOrDefault(program, Map.of()).getOrDefault(type, 0L);
    }

    private static AgencyMonth of(Map<FoodType, AgencyShare> shares) {
      AgencyShare any = shares.values().iterator().next();
      Map<FoodType, Long> pounds = new EnumMap<>(FoodType.class);
      Map<FoodType, Long> had = new EnumMap<>(FoodType.class);
      Map<FoodType, Long> limit = new EnumMap<>(FoodType.class);
      Map<FoodType, Double> usual = new EnumMap<>(FoodType.class);
      Map<String, Map<FoodType, Long>> byProgram = new TreeMap<>();
      shares.forEach(
          (type, share) -> {
            Optional.ofNullable(share.usual()).ifPresent(mean -> usual.put(type, mean));
            pounds.put(type, share.stillToCome());
            had.put(type, share.had());
            limit.put(type, share.monthPounds());
            share
                .byProgram()
                .forEach(
                    (program, part) ->
                        byProgram
                            .computeIfAbsent(program, unused -> new EnumMap<>(FoodType.class))
                            .put(type, part));
          });
      return new AgencyMonth(
          any.id(),
          any.name(),
          any.county(),
          any.countyName(),
          pounds,
          had,
          limit,
          shares.entrySet().stream()
              .filter(share -> share.getValue().full())
              .map(Map.Entry::getKey)
              .toList(),
          usual,
          limit.values().stream().mapToLong(Long::longValue).sum(),
          usual.isEmpty() ? null : Figures.round(Figures.sum(usual.values()), 2),
          byProgram);
    }
  }

  private record Limit(AgencyMonth agency, FoodType foodType) {}

  public static MonthAllocation of(Bank bank, YearMonth month) {
    return of(bank, month, PlanAllocation.standingFor(bank, month));
  }

  static MonthAllocation of(Bank bank, YearMonth month, List<PlanAllocation> plans) {
    Map<String, Map<FoodType, AgencyShare>> byAgency = new TreeMap<>();
    plans.forEach(
        plan ->
            plan.allocation()
                .shares()
                .forEach(
                    share ->
                        byAgency
                            .computeIfAbsent(share.id(), id -> new EnumMap<>(FoodType.class))
                            .put(plan.foodType(), share)));
    List<Allocation> allocations = plans.stream().map(PlanAllocation::allocation).toList();
    return new MonthAllocation(
        month,
        plans.stream()
            .map(
                plan ->
                    new AllocatedPlan(
                        plan.foodType(),
                        plan.allocation().run().runId(),
                        plan.approved(),
                        plan.allocation().isMidMonth()))
            .toList(),
        byAgency.values().stream().map(AgencyMonth::of).toList(),
        allocations.stream()
            .flatMap(allocation -> allocation.outside().stream())
            .filter(agency -> !byAgency.containsKey(agency.id()))
            .map(OutsideAgency::of)
            .distinct()
            .toList(),
        plans.isEmpty() ? List.of("The month has no plan.") : AllocationNotes.of(bank, allocations),
        ProgramTotal.of(allocations));
  }

  /**
   * An ordering system replaces all its limits with these, so none would wipe them. A file has no
   * room to say that the plans have no agencies, as the JSON does.
   */
  public MonthAllocation requireLimits(boolean isAFile) {
    if (plans.isEmpty()) {
      throw new Refusal(
          ErrorCode.NO_PLAN, month + " has no plan, and so no order limits. Plan the month first.");
    }
    if (isAFile && agencies.isEmpty()) {
      throw new Refusal(
          ErrorCode.NO_PLAN,
          "The plans of "
              + month
              + " have no agencies, and so no order limits. Add the agencies, and plan the month"
              + " again.");
    }
    return this;
  }

  /** What each agency ends the period with, by the plan that stands for it. */
  public static Map<String, Long> limitsIn(Bank bank, Period period) {
    return PlanAllocation.standingFor(bank, period).stream()
        .flatMap(plan -> plan.allocation().shares())
        .collect(Collectors.toMap(AgencyShare::id, AgencyShare::monthPounds));
  }

  @Override
  public List<Table<?>> tables() {
    List<Limit> limits =
        agencies.stream()
            .flatMap(
                agency -> agency.limit().keySet().stream().map(type -> new Limit(agency, type)))
            .toList();
    return List.of(
        ProgramTotal.withColumns(
            Table.of("Order limits", limits)
                .text("Agency No", limit -> limit.agency.id())
                .text("Agency Name", limit -> limit.agency.name())
                .text("Month", limit -> month)
                .text("Food Type", Limit::foodType)
                .number(
                    "Month's limit", Unit.POUNDS, limit -> limit.agency.limit().get(limit.foodType))
                .number(
                    "Still to come",
                    Unit.POUNDS,
                    limit -> limit.agency.pounds().get(limit.foodType))
                .number("Usual", Unit.POUNDS, limit -> limit.agency.usual().get(limit.foodType))
                .number("Has had", Unit.POUNDS, limit -> limit.agency.had().get(limit.foodType)),
            programs,
            (limit, program) -> limit.agency.partOf(program, limit.foodType)),
        byAgency(),
        OutsideAgency.table(outside),
        Table.of("Notes", notes).text("Note", note -> note));
  }

  /** A row for each agency. */
  Table<AgencyMonth> byAgency() {
    Table<AgencyMonth> wide =
        Table.of("By agency", agencies)
            .text("Agency No", AgencyMonth::id)
            .text("Agency Name", AgencyMonth::name)
            .text("County", AgencyMonth::countyName)
            .text("Month", agency -> month);
    plans.forEach(
        plan ->
            wide.number(
                "Month's limit, " + plan.foodType(),
                Unit.POUNDS,
                agency -> agency.limit().get(plan.foodType())));
    wide.number("Month's limit, all food", Unit.POUNDS, AgencyMonth::totalLimit)
        .number("Usual, all food", Unit.POUNDS, AgencyMonth::totalUsual);
    plans.forEach(
        plan ->
            wide.number(
                "Usual, " + plan.foodType(),
                Unit.POUNDS,
                agency -> agency.usual().get(plan.foodType())));
    return ProgramTotal.withColumns(
        wide,
        programs,
        (agency, program) ->
            Stream.of(FoodType.values()).mapToLong(type -> agency.partOf(program, type)).sum());
  }
}
