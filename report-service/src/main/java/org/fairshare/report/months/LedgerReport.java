package org.fairshare.report.months;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.measures.Equity;
import org.fairshare.domain.months.MonthBooks;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.fairshare.CountyShare;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/** What has really happened in a month, whether or not it was planned. */
public record LedgerReport(
    @Schema(description = "The last day that the ledger covers, in whatever month")
        @Nullable LocalDate through,
    FoodFlow totals,
    @Schema(description = "Those that have entries or a plan") List<FoodFlow> foodTypes,
    @Schema(description = "Their actual figures, against the need for the food types that went out")
        List<CountyShare> counties,
    List<String> notes) {

  /** Empty for a month with no entries. */
  static Optional<LedgerReport> of(Bank bank, MonthPlans plans) {
    MonthBooks books = plans.books();
    if (books.foods().isEmpty()) {
      return Optional.empty();
    }
    List<FoodFlow> foods =
        Stream.of(FoodType.values())
            .filter(
                type -> books.foods().contains(books.of(type)) || plans.totalsOf(type).isPresent())
            .map(type -> FoodFlow.of(bank, books.of(type), plans))
            .toList();
    FoodFlow totals = FoodFlow.sum(bank, foods);
    Equity equity =
        Equity.joining(
            books.foods().stream()
                .filter(food -> food.shipped() + food.direct() > 0)
                .map(
                    food ->
                        new Equity(
                            bank.demandIn(new Period(books.month(), food.foodType())),
                            food.hadByCounty()))
                .toList());
    List<CountyShare> counties = CountyShare.unplanned(bank, books.month(), equity);
    return Optional.of(
        new LedgerReport(
            books.ledgerThrough(), totals, foods, counties, notesOn(bank, plans, totals, equity)));
  }

  private static List<String> notesOn(Bank bank, MonthPlans plans, FoodFlow totals, Equity equity) {
    MonthBooks books = plans.books();
    List<String> notes = new ArrayList<>();
    LocalDate through = books.ledgerThrough();
    if (books.partial()) {
      notes.add(
          "The ledger covers only a part of this month"
              + (through != null && YearMonth.from(through).equals(books.month())
                  ? ", up to " + Figures.date(through) + "."
                  : "."));
    }
    Double stillPlanned = totals.stillPlannedPounds();
    double beyond =
        stillPlanned == null
            ? 0
            : totals.shippedPounds()
                + stillPlanned
                - plans.totals().orElseThrow().deliveredPounds();
    if (beyond >= Math.max(1, FoodFlow.NEGLIGIBLE * totals.shippedPounds())) {
      notes.add(
          "Of what has gone out, "
              + Figures.poundsThat(beyond, "was", "were")
              + " beyond the counties' plans.");
    }
    double direct = requireNonNullElse(totals.directPounds(), 0.0);
    if (direct >= 1) {
      notes.add(
          "Agencies also collected "
              + Figures.wholePounds(direct)
              + " themselves, which count in the meals and in the counties' figures.");
    }
    double inNoCounty = totals.shippedPounds() + direct - equity.allPounds();
    if (inNoCounty >= 1) {
      notes.add(
          "The counties' figures leave out "
              + Figures.wholePounds(inNoCounty)
              + " that went where no need is on record.");
    }
    if (books.hasShipments()) {
      Optional.ofNullable(bank.distributionsNote()).ifPresent(notes::add);
    }
    return notes;
  }

  /** The part of all need that went out. */
  public double needMet() {
    return Figures.ratio(
        counties.stream()
            .mapToDouble(county -> requireNonNullElse(county.actualPounds(), 0.0))
            .sum(),
        counties.stream().mapToDouble(CountyShare::demand).sum());
  }

  List<Table<?>> tables() {
    return List.of(
        FoodFlow.table(Stream.concat(foodTypes.stream(), Stream.of(totals)).toList())
            .noting(notes.isEmpty() ? null : String.join(" ", notes)),
        Table.of("Ledger by county", counties)
            .text("County id", CountyShare::id)
            .text("County", CountyShare::name)
            .number("Went out", Unit.POUNDS, CountyShare::actualPounds)
            .number("Need met", Unit.FRACTION, CountyShare::actualFill));
  }
}
