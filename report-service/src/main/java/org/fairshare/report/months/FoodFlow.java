package org.fairshare.report.months;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.months.MonthBooks;
import org.fairshare.domain.months.MonthPhase;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/** What the ledger has of some food in a month, with the plans beside it. */
public record FoodFlow(
    @Schema(description = "Null for all food") @Nullable FoodType foodType,
    double receivedPounds,
    double shippedPounds,
    @Schema(description = "Of the shipped and the direct pounds") double meals,
    @Schema(description = "By negative adjustments") double writtenOffPounds,
    @Schema(description = "By positive adjustments") double addedPounds,
    @Schema(
            description =
                "What the entries come to. Null with no receipts on record, or if it is under 0.1%"
                    + " of what went out.")
        @Nullable Double stockChangePounds,
    @Schema(description = "The approved plan's. Null unless all of this food has one.")
        @Nullable Double approvedPounds,
    @Schema(
            description =
                "What the standing plan still has for the counties. Null once the month has ended.")
        @Nullable Double stillPlannedPounds,
    @Schema(description = "What the agencies collected themselves. Null if there is none.")
        @Nullable Double directPounds) {

  /** Of what went out, too little to speak of. */
  static final double NEGLIGIBLE = 0.001;

  static FoodFlow of(Bank bank, MonthBooks.FoodBook book, MonthPlans plans) {
    Optional<Bank.MonthPlan> plan =
        plans.of(book.foodType()).filter(any -> plans.totalsOf(book.foodType()).isPresent());
    return of(
        bank,
        book.foodType(),
        book.received(),
        book.shipped(),
        book.direct(),
        book.writtenOff(),
        book.added(),
        plan.filter(Bank.MonthPlan::approved)
            .map(Bank.MonthPlan::run)
            .map(run -> run.plan().withPrograms(run.scenario()))
            .orElse(null),
        plan.filter(any -> plans.books().phase() != MonthPhase.ENDED)
            .map(standing -> leftOf(standing.run(), book))
            .orElse(null));
  }

  /** A county that has had too much takes nothing from the others' plans. */
  private static double leftOf(Fact.RunSolved run, MonthBooks.FoodBook book) {
    return Figures.round(
        run.plan().withProgramsByCounty(run.scenario()).entrySet().stream()
            .mapToDouble(
                county ->
                    Math.max(
                        0,
                        county.getValue()
                            - book.shippedByCounty().getOrDefault(county.getKey(), 0.0)))
            .sum(),
        2);
  }

  static FoodFlow sum(Bank bank, List<FoodFlow> foods) {
    Function<Function<FoodFlow, @Nullable Double>, Optional<Double>> total =
        figure ->
            foods.stream()
                .flatMap(food -> Stream.ofNullable(figure.apply(food)))
                .reduce(Double::sum)
                .map(sum -> Figures.round(sum, 2));
    boolean isAllApproved =
        foods.stream().allMatch(food -> food.approvedPounds != null || food.shippedPounds == 0);
    return of(
        bank,
        null,
        total.apply(FoodFlow::receivedPounds).orElse(0.0),
        total.apply(FoodFlow::shippedPounds).orElse(0.0),
        total.apply(FoodFlow::directPounds).orElse(0.0),
        total.apply(FoodFlow::writtenOffPounds).orElse(0.0),
        total.apply(FoodFlow::addedPounds).orElse(0.0),
        total.apply(FoodFlow::approvedPounds).filter(any -> isAllApproved).orElse(null),
        total.apply(FoodFlow::stillPlannedPounds).orElse(null));
  }

  private static FoodFlow of(
      Bank bank,
      @Nullable FoodType type,
      double received,
      double shipped,
      double direct,
      double writtenOff,
      double added,
      @Nullable Double approved,
      @Nullable Double stillPlanned) {
    double change = Figures.round(received + added - shipped - writtenOff, 2);
    return new FoodFlow(
        type,
        received,
        shipped,
        bank.meals(shipped + direct),
        writtenOff,
        added,
        received == 0 || Math.abs(change) < Math.max(0.5, NEGLIGIBLE * shipped) ? null : change,
        approved,
        stillPlanned,
        direct == 0 ? null : direct);
  }

  public String title() {
    return foodType == null ? "All food" : foodType.title();
  }

  static Table<FoodFlow> table(List<FoodFlow> foods) {
    Table<FoodFlow> table =
        Table.of("Ledger", foods)
            .text("Food type", food -> food.foodType == null ? "all food" : food.foodType)
            .number("Came in", Unit.POUNDS, FoodFlow::receivedPounds)
            .number("Went out", Unit.POUNDS, FoodFlow::shippedPounds)
            .number("Written off", Unit.POUNDS, FoodFlow::writtenOffPounds)
            .number("Added by adjustments", Unit.POUNDS, FoodFlow::addedPounds)
            .number("Change in stock", Unit.POUNDS, FoodFlow::stockChangePounds)
            .number("Approved plan", Unit.POUNDS, FoodFlow::approvedPounds)
            .number("Still planned", Unit.POUNDS, FoodFlow::stillPlannedPounds);
    return foods.stream().anyMatch(food -> food.directPounds != null)
        ? table.number("Collected by agencies", Unit.POUNDS, FoodFlow::directPounds)
        : table;
  }
}
