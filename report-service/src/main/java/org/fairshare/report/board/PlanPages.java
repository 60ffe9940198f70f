package org.fairshare.report.board;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Tally;
import org.fairshare.domain.measures.Floor;
import org.fairshare.domain.months.MonthPhase;
import org.fairshare.report.facts.DataServiceClient;
import org.fairshare.report.fairshare.CountyShare;
import org.fairshare.report.months.FoodFlow;
import org.fairshare.report.months.LedgerReport;
import org.fairshare.report.months.MonthPlans;
import org.fairshare.report.months.MonthReport;
import org.fairshare.report.months.MonthTotals;
import org.fairshare.report.pdf.Pages;
import org.fairshare.report.scorecard.Scorecard;
import org.fairshare.report.tables.Columns;
import org.jspecify.annotations.Nullable;

/** A month's plans, with what has happened so far apart from them. The first page stands alone. */
final class PlanPages {
  private final MonthReport month;
  private final MonthPlans plans;
  private final MonthTotals totals;
  private final Pages pages;

  PlanPages(MonthReport month, MonthPlans plans, Pages pages) {
    this.month = month;
    this.plans = plans;
    this.pages = pages;
    totals = requireNonNull(month.totals());
  }

  void write(
      List<DataServiceClient.PlanState> states,
      List<Decision> decisions,
      Optional<Scorecard> scorecard) {
    pages.tiles(tiles());
    pages.caption(basis());
    pages.note(warningOn(states));
    Stream.ofNullable(month.ledger())
        .flatMap(ledger -> ledger.notes().stream())
        .forEach(pages::note);
    food();
    pages.heading("Are the plans fair?");
    pages.sentence(requireNonNull(month.answers().fairness()));
    scorecard.ifPresent(card -> ScorecardPanel.addTo(pages, card));
    pages.heading("What will it cost?");
    pages.sentence(requireNonNull(month.answers().money()));
    Decision.addTo(pages, decisions);
    pages.leaveTheFirstPage();
    counties();
  }

  private Optional<LedgerReport> soFar() {
    return Optional.ofNullable(month.ledger()).filter(any -> month.phase() == MonthPhase.RUNNING);
  }

  private Map<String, String> tiles() {
    Map<String, String> tiles = new LinkedHashMap<>();
    soFar()
        .map(LedgerReport::totals)
        .ifPresent(
            all -> {
              tiles.put("Gone out so far", Figures.wholePounds(all.shippedPounds()));
              tiles.put(
                  "Still planned", Figures.wholePounds(requireNonNull(all.stillPlannedPounds())));
            });
    tiles.put(Columns.PLANNED, Figures.wholePounds(totals.deliveredPounds()));
    tiles.put("Meals planned", Figures.whole(totals.meals()));
    tiles.put("Planned cost", Figures.wholeDollars(totals.cost().total()));
    return tiles;
  }

  private String basis() {
    String phase =
        switch (month.phase()) {
          case ENDED ->
              "The ledger has no shipments for this month, so these are plans, and not what"
                  + " happened.";
          case RUNNING -> "The month is under way.";
          case COMING -> "The month has not begun, so these are plans.";
        };
    return phase
        + Optional.ofNullable(plans.books().ledgerThrough())
            .filter(any -> month.phase() != MonthPhase.ENDED)
            .map(day -> " The ledger goes up to " + Figures.date(day) + ".")
            .orElse("");
  }

  private static @Nullable String warningOn(List<DataServiceClient.PlanState> states) {
    List<DataServiceClient.PlanState> open =
        states.stream().filter(state -> state.standingRunId() != null && !state.closed()).toList();
    if (open.stream().anyMatch(state -> state.newerRunId() != null)) {
      return "A newer plan differs from the approved one, and is waiting for approval.";
    }
    return open.stream().anyMatch(state -> state.stale() || !state.problems().isEmpty())
        ? "The records have changed since these plans were made."
        : null;
  }

  private void food() {
    pages.heading(
        soFar().isPresent() ? "What has happened, and what is still planned?" : "What is planned?");
    List<MonthReport.FoodTypeSummary> types =
        month.foodTypes().stream()
            .filter(type -> type.totals() != null || flowOf(type).isPresent())
            .toList();
    new PrintedTable<>(
            types,
            "Food type",
            type ->
                type.foodType().title()
                    + (type.approved() || type.totals() == null ? "" : " (not approved)"))
        .pounds("Came in so far", ofTheLedger(FoodFlow::receivedPounds))
        .pounds("Gone out so far", ofTheLedger(FoodFlow::shippedPounds))
        .pounds("Written off so far", ofTheLedger(FoodFlow::writtenOffPounds))
        .pounds("Still planned", ofTheLedger(FoodFlow::stillPlannedPounds))
        .pounds(Columns.PLANNED, ofThePlan(MonthTotals::deliveredPounds))
        .pounds("To be held as stock", ofThePlan(food -> food.undelivered().stockPounds()))
        .pounds("Expected waste", ofThePlan(MonthTotals::wastedPounds))
        .addTo(pages);
    pages.sentence(requireNonNull(month.answers().loss()));
  }

  private Optional<FoodFlow> flowOf(MonthReport.FoodTypeSummary type) {
    return soFar().stream()
        .flatMap(ledger -> ledger.foodTypes().stream())
        .filter(food -> food.foodType() == type.foodType())
        .findFirst();
  }

  private Function<MonthReport.FoodTypeSummary, @Nullable Double> ofTheLedger(
      Function<FoodFlow, @Nullable Double> figure) {
    return type -> flowOf(type).map(figure).orElse(null);
  }

  private static Function<MonthReport.FoodTypeSummary, @Nullable Double> ofThePlan(
      Function<MonthTotals, Double> figure) {
    return type -> Optional.ofNullable(type.totals()).map(figure).orElse(null);
  }

  /** What has gone out so far is no county's share yet, since each has its own delivery days. */
  private void counties() {
    Tally gone = new Tally();
    plans.books().foods().forEach(food -> food.shippedByCounty().forEach(gone::add));
    pages.heading("County by county");
    FillBars.addTo(pages, month.counties(), CountyShare::fill);
    new PrintedTable<>(
            month.counties().stream().sorted(Comparator.comparing(CountyShare::name)).toList(),
            "County",
            CountyShare::name)
        .pounds("Gone out so far", county -> gone.of(county.id()))
        .column("Planned", CountyShare::plannedPounds, Figures::wholePounds)
        .column("Meals planned", CountyShare::meals, Figures::whole)
        .percent("Need to be met", CountyShare::fill)
        .perPerson(
            month.needMeasure(),
            county -> county.forEachPerson(month.needMeasure(), county.plannedPounds()))
        .percent("Fairshare", CountyShare::fairshare)
        .percent("Planned share", CountyShare::plannedShare)
        .addTo(pages);
    boolean anyIsFull =
        !plans.areSteered()
            && plans.runs().stream()
                .anyMatch(run -> !Floor.of(run.scenario(), run.plan()).exempt().isEmpty());
    DeviationChart.addTo(
        pages,
        month.counties().stream()
            .map(county -> new DeviationChart.Row(county.name(), null, county.plannedDeviation()))
            .toList(),
        "Dots are the plans."
            + (anyIsFull
                ? " A county whose agencies can take no more lies below its fairshare, and holds no"
                    + " other back."
                : ""));
  }
}
