package org.fairshare.report.board;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.measures.Floor;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.fairshare.CountyShare;
import org.fairshare.report.history.InequityReport;
import org.fairshare.report.history.Span;
import org.fairshare.report.history.Trend;
import org.fairshare.report.maps.FlowMap;
import org.fairshare.report.months.MonthPlans;
import org.fairshare.report.months.MonthReport;
import org.fairshare.report.months.MonthTotals;
import org.fairshare.report.months.Spending;
import org.fairshare.report.outlooks.Outlooks;
import org.fairshare.report.pdf.Pages;
import org.fairshare.report.pdf.Style;
import org.jspecify.annotations.Nullable;

/** A month for the board, as a PDF: what it costs, whether it is fair, and what to change. */
public final class BoardReport {

  private static final String MISSING = "–";
  private static final double MAP_HEIGHT = 330;

  private final MonthReport month;
  private final MonthPlans plans;
  private final Pages pages;

  private BoardReport(Bank bank, MonthReport month, MonthPlans plans) {
    this.month = month;
    this.plans = plans;
    pages = Pages.report("Board report, " + Figures.month(month.month()), bank.name());
  }

  /** The outlook is shown for a month from the last one on, since a board meets after its month. */
  public static byte[] of(
      Bank bank,
      YearMonth month,
      Predicate<FoodType> isOutOfDate,
      Supplier<Optional<Outlooks.Latest>> outlook) {
    MonthPlans plans = new MonthPlans(bank, month);
    MonthTotals totals =
        plans
            .totals()
            .orElseThrow(
                () ->
                    new Refusal(
                        ErrorCode.NO_PLAN,
                        "No food type has a plan for " + month + " yet. Plan the month first."));
    Span year = Span.yearTo(month, null);
    BoardReport report = new BoardReport(bank, MonthReport.of(bank, month, plans), plans);
    Optional<Outlooks.Latest> ahead =
        outlook
            .get()
            .filter(
                latest -> !month.isBefore(latest.report().months().get(0).month().minusMonths(1)));
    new FirstPage(report.pages, report.month, totals)
        .write(
            Stream.of(FoodType.values())
                .anyMatch(type -> plans.totalsOf(type).isPresent() && isOutOfDate.test(type)),
            Scenario.ledgerAgeOf(plans.runs().stream().map(Fact.RunSolved::scenario)),
            Decisions.of(report.month, totals, plans, ahead));
    report.pages.newPage();
    report.counties();
    report.fairness();
    report.maps(FlowMap.of(plans.runs()));
    report.year(InequityReport.of(bank, year), Trend.of(bank, year));
    ahead.ifPresent(latest -> OutlookPages.addTo(report.pages, latest));
    return report.pages.finish();
  }

  private void fairness() {
    DeviationChart chart = new DeviationChart(month.counties());
    if (chart.isFlat()) {
      return;
    }
    pages.keepTogether(chart.height() + 130);
    pages.heading("Each county beside its fairshare");
    pages.sentence(
        "A county's fairshare is its part of all need. The chart shows how many percentage points"
            + " its part of all food lies above or below that.");
    if (plans.runs().stream()
        .anyMatch(run -> !Floor.of(run.scenario(), run.plan()).exempt().isEmpty())) {
      pages.sentence(
          "A county whose agencies can take no more may lie further below its fairshare than the"
              + " allowed gap, since the plans do not hold the other counties back for it.");
    }
    String bars =
        month.actualFoodTypes().isEmpty()
            ? "No distributions are recorded for the month."
            : "Bars are what was distributed (" + actualFoodTypes() + ").";
    String some =
        month.counties().size() > DeviationChart.MOST_ROWS
            ? " The "
                + DeviationChart.MOST_ROWS
                + " counties furthest from their fairshare are shown."
            : "";
    pages.caption("Dots are the plan. " + bars + some);

    pages.drawing(chart.height(), chart::drawOn);
  }

  private void maps(FlowMap map) {
    if (MapDrawing.canDraw(map)) {
      pages.keepTogether(MAP_HEIGHT + 80);
      pages.heading("Where does the food go?");
      pages.caption(
          "Counties are shaded by the part of their need that the plans meet. Lines are deliveries,"
              + " and thicker ones carry more pounds.");
      pages.drawing(
          MAP_HEIGHT,
          canvas -> new MapDrawing(map, canvas).draw(Set.of(Leg.DELIVERY), Style.BLUE.darker()));
    }
  }

  /** A chart of fewer than two months shows no trend, and is left out. */
  private void year(InequityReport inequity, Trend trend) {
    if (inequity.months().stream().filter(each -> each.box() != null).count() > 1) {
      pages.keepTogether(260);
      pages.heading("Differences between counties, as distributed");
      pages.caption(
          "For each pair of counties, the difference in the part of their need that was met. The"
              + " box holds the middle half of the pairs, and the line across it is the median.");
      pages.note(inequity.note());
      pages.drawing(160, canvas -> MonthCharts.boxPlots(canvas, inequity));
    }
    planned("Waste, as planned", trend, MonthTotals::wastedPounds, Figures::wholePounds);
    planned(
        "Money spent, as planned",
        trend,
        totals -> Spending.of(totals).moneySpent(),
        Style::wholeDollars);
  }

  private void planned(
      String title,
      Trend trend,
      ToDoubleFunction<MonthTotals> figure,
      DoubleFunction<String> words) {
    List<MonthTotals> known =
        trend.months().stream().flatMap(each -> Stream.ofNullable(each.totals())).toList();
    if (known.size() > 1 && known.stream().mapToDouble(figure).sum() >= 1) {
      pages.keepTogether(180);
      pages.heading(title);
      pages.drawing(130, canvas -> MonthCharts.bars(canvas, trend, figure, words));
    }
  }

  private void counties() {
    pages.heading("County by county");
    if (!month.actualFoodTypes().isEmpty()) {
      pages.caption(
          "The actual share is of the food types that have distributions: "
              + actualFoodTypes()
              + ".");
    }
    pages.note(month.note());
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "County",
            "Planned (lb)",
            "Meals",
            "Need met",
            "Per " + month.needMeasure().person() + " (lb)",
            "Fairshare",
            "Planned share",
            "Actual share"));
    month.counties().stream()
        .sorted(Comparator.comparing(CountyShare::name))
        .forEach(
            county ->
                rows.add(
                    List.of(
                        county.name(),
                        orMissing(county.plannedPounds(), Style::whole),
                        orMissing(county.meals(), Style::whole),
                        orMissing(county.fill(), BoardReport::percent),
                        orMissing(
                            county.poundsForEach(month.needMeasure()),
                            pounds -> String.format(Locale.US, "%,.1f", pounds)),
                        percent(county.fairshare()),
                        orMissing(county.plannedShare(), BoardReport::percent),
                        orMissing(county.actualShare(), BoardReport::percent))));
    pages.table(rows);
  }

  private String actualFoodTypes() {
    return month.actualFoodTypes().stream()
        .map(FoodType::toString)
        .collect(Collectors.joining(", "));
  }

  private static String percent(double fraction) {
    return String.format(Locale.US, "%,.2f%%", 100 * fraction);
  }

  private static String orMissing(@Nullable Double figure, Function<Double, String> words) {
    return figure == null ? MISSING : words.apply(figure);
  }
}
