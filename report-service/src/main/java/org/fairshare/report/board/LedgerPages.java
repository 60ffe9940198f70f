package org.fairshare.report.board;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.fairshare.domain.Figures;
import org.fairshare.domain.measures.Equity;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.fairshare.CountyShare;
import org.fairshare.report.months.FoodFlow;
import org.fairshare.report.months.LedgerReport;
import org.fairshare.report.months.MonthPlans;
import org.fairshare.report.months.MonthReport;
import org.fairshare.report.pdf.Pages;
import org.fairshare.report.scorecard.Scorecard;

/** A month that has ended, as the ledger has it. The first page stands alone. */
final class LedgerPages {
  private final Bank bank;
  private final MonthReport month;
  private final LedgerReport ledger;
  private final Pages pages;

  /** The approved plans joined, if all the food that went out had one. */
  private final Optional<Equity> approved;

  LedgerPages(Bank bank, MonthReport month, MonthPlans plans, Pages pages) {
    this.bank = bank;
    this.month = month;
    this.pages = pages;
    ledger = requireNonNull(month.ledger());
    approved =
        Optional.ofNullable(ledger.totals().approvedPounds())
            .map(
                any ->
                    Equity.joining(
                        plans.approvedRuns().stream()
                            .map(run -> Equity.ofAllFood(run.scenario(), run.plan()))
                            .toList()));
  }

  void write(Optional<Scorecard> scorecard) {
    firstPage(scorecard);
    if (!ledger.counties().isEmpty()) {
      pages.leaveTheFirstPage();
      counties();
    }
  }

  private void firstPage(Optional<Scorecard> scorecard) {
    FoodFlow all = ledger.totals();
    Map<String, String> tiles = new LinkedHashMap<>();
    if (all.receivedPounds() != 0) {
      tiles.put("Came in", Figures.wholePounds(all.receivedPounds()));
    }
    tiles.put("Went out", Figures.wholePounds(all.shippedPounds()));
    tiles.put("Meals", Figures.whole(all.meals()));
    tiles.put("Written off", Figures.wholePounds(all.writtenOffPounds()));
    pages.tiles(tiles);
    pages.caption("The month has ended, and these figures are from the ledger.");
    ledger.notes().forEach(pages::note);

    pages.heading("What came in and went out?");
    new PrintedTable<>(ledger.foodTypes(), "Food type", FoodFlow::title)
        .pounds("Came in", FoodFlow::receivedPounds)
        .pounds("Went out", FoodFlow::shippedPounds)
        .pounds("Written off", FoodFlow::writtenOffPounds)
        .column(
            "Change in stock",
            FoodFlow::stockChangePounds,
            change -> (change > 0 ? "+" : "−") + Figures.wholePounds(Math.abs(change)))
        .pounds("Approved plan", FoodFlow::approvedPounds)
        .addTo(pages);
    pages.caption(requireNonNull(month.answers().approval()));
    pages.sentence(requireNonNull(month.answers().loss()));

    pages.heading("Was it fair?");
    pages.sentence(requireNonNull(month.answers().fairness()));
    scorecard.ifPresent(card -> ScorecardPanel.addTo(pages, card));

    Optional.ofNullable(month.answers().money())
        .ifPresent(
            money -> {
              pages.heading("What did it cost?");
              pages.sentence(
                  money + " These sums go by the food bank's stated rates, and not by its bills.");
            });
    Decision.addTo(pages, Lessons.of(ledger, approved));
  }

  private void counties() {
    pages.heading("County by county");
    FillBars.addTo(pages, ledger.counties(), CountyShare::actualFill);
    new PrintedTable<>(
            ledger.counties().stream().sorted(Comparator.comparing(CountyShare::name)).toList(),
            "County",
            CountyShare::name)
        .pounds("Went out", CountyShare::actualPounds)
        .column(
            "Meals",
            county -> bank.meals(requireNonNullElse(county.actualPounds(), 0.0)),
            Figures::whole)
        .percent("Need met", CountyShare::actualFill)
        .perPerson(
            month.needMeasure(),
            county -> county.forEachPerson(month.needMeasure(), county.actualPounds()))
        .percent("Fairshare", CountyShare::fairshare)
        .percent("Share", CountyShare::actualShare)
        .pounds(
            "Approved plan", county -> approved.map(plan -> plan.pounds(county.id())).orElse(null))
        .addTo(pages);
    DeviationChart.addTo(
        pages,
        ledger.counties().stream()
            .map(
                county ->
                    new DeviationChart.Row(
                        county.name(),
                        county.actualDeviation(),
                        approved.flatMap(plan -> plan.deviation(county.id())).orElse(null)))
            .toList(),
        "Bars are what went out"
            + (approved.isPresent() ? ", and dots are the approved plan." : "."));
  }
}
