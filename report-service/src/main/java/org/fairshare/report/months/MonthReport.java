package org.fairshare.report.months;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.measures.NeedMeasure;
import org.fairshare.domain.measures.Outcome;
import org.fairshare.domain.months.MonthBooks;
import org.fairshare.domain.months.MonthPhase;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.fairshare.CountyShare;
import org.fairshare.report.fairshare.Shares;
import org.fairshare.report.tables.Report;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.fairshare.report.why.WhyReport;
import org.jspecify.annotations.Nullable;

/** A month with its food types joined: what the ledger shows, and the plans that stand. */
public record MonthReport(
    YearMonth month,
    MonthPhase phase,
    @Schema(
            description =
                "Whether the month has ended with shipments on record, so that the ledger and not a"
                    + " plan tells it")
        boolean history,
    @Schema(description = "Null if the month has no entries") @Nullable LedgerReport ledger,
    Answers answers,
    @Schema(description = "Of the plans. Null if no food type has one.")
        @Nullable MonthTotals totals,
    List<FoodTypeSummary> foodTypes,
    @Schema(description = "The food types that the counties' actual figures cover")
        List<FoodType> actualFoodTypes,
    @Schema(description = "The food bank's note on its distributions, if any are shown")
        @Nullable String note,
    @Schema(description = "The measure of need that the food bank uses now")
        NeedMeasure needMeasure,
    List<CountyShare> counties,
    @Schema(description = "Null if no food type has a plan") @Nullable Spending spending,
    @Schema(description = "The last day of the ledger that the plans go by")
        @Nullable LocalDate ledgerThrough)
    implements Report {

  /** A food type with no run has only its name, and an infeasible one has no totals. */
  public record FoodTypeSummary(
      FoodType foodType,
      @Nullable UUID runId,
      boolean approved,
      @Nullable MonthTotals totals,
      @Nullable Double lowestFill,
      @Nullable Double highestFill,
      List<String> why) {}

  public static MonthReport of(Bank bank, YearMonth month) {
    return of(bank, new MonthPlans(bank, month));
  }

  public static MonthReport of(Bank bank, MonthPlans plans) {
    MonthBooks books = plans.books();
    Optional<LedgerReport> ledger = LedgerReport.of(bank, plans);
    Shares shares = new Shares(bank, plans.runs());
    return new MonthReport(
        books.month(),
        books.phase(),
        books.tellsWhatHappened(),
        ledger.orElse(null),
        books.tellsWhatHappened()
            ? Answers.ofWhatHappened(ledger.orElseThrow(), plans)
            : Answers.ofThePlans(shares.counties(), ledger, plans),
        plans.totals().orElse(null),
        Stream.of(FoodType.values()).map(type -> summaryOf(type, plans)).toList(),
        shares.typesWithActuals(),
        shares.note(),
        bank.needMeasure(),
        shares.counties(),
        plans.totals().map(Spending::of).orElse(null),
        plans.ledgerThrough().orElse(null));
  }

  private static FoodTypeSummary summaryOf(FoodType type, MonthPlans plans) {
    Optional<Fact.RunSolved> run = plans.of(type).map(Bank.MonthPlan::run);
    Optional<Outcome> outcome =
        run.map(solved -> Outcome.of(solved.scenario(), solved.plan())).filter(Outcome::hasPlan);
    return new FoodTypeSummary(
        type,
        run.map(Fact.RunSolved::runId).orElse(null),
        plans.of(type).filter(Bank.MonthPlan::approved).isPresent(),
        plans.totalsOf(type).orElse(null),
        outcome.map(Outcome::lowestFill).orElse(null),
        outcome.map(Outcome::highestFill).orElse(null),
        run.map(solved -> WhyReport.of(solved).sentences()).orElse(List.of()));
  }

  @Override
  public List<Table<?>> tables() {
    return Stream.concat(
            tablesOfThePlans().stream(), ledger == null ? Stream.empty() : ledger.tables().stream())
        .toList();
  }

  private List<Table<?>> tablesOfThePlans() {
    return List.of(
        Table.of("Food types", foodTypes)
            .text("Month", type -> month)
            .text("Food type", FoodTypeSummary::foodType)
            .with(FoodTypeSummary::totals, MonthTotals::columns)
            .number("Lowest fill", Unit.FRACTION, FoodTypeSummary::lowestFill)
            .number("Highest fill", Unit.FRACTION, FoodTypeSummary::highestFill)
            .text("Approved", type -> type.runId == null ? null : type.approved ? "yes" : "no")
            .text(
                "What limits it",
                type -> type.why.isEmpty() ? "There is no plan." : type.why.get(0)),
        Table.of("Totals", List.of(this))
            .text("Month", MonthReport::month)
            .with(MonthReport::totals, MonthTotals::columns)
            .with(MonthReport::spending, Spending::columns),
        CountyShare.table(counties, note));
  }
}
