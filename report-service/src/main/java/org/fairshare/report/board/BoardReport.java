package org.fairshare.report.board;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.fairshare.domain.Figures;
import org.fairshare.domain.months.MonthBooks;
import org.fairshare.domain.months.MonthPhase;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.facts.DataServiceClient;
import org.fairshare.report.history.Span;
import org.fairshare.report.maps.FlowMap;
import org.fairshare.report.months.MonthPlans;
import org.fairshare.report.months.MonthReport;
import org.fairshare.report.outlooks.Outlooks;
import org.fairshare.report.pdf.Pages;
import org.fairshare.report.scorecard.Scorecard;

/** A month for the board, as a PDF: what happened or is planned, how fairly, and what to change. */
public final class BoardReport {
  private static final double MAP_HEIGHT = 260;

  private BoardReport() {}

  /** The outlook is shown for a month from the last one on, since a board meets after its month. */
  public static byte[] of(
      Bank bank,
      YearMonth month,
      Supplier<List<DataServiceClient.PlanState>> states,
      Supplier<Optional<Outlooks.Latest>> outlook) {
    List<MonthBooks> year = bank.booksBetween(Span.yearTo(month, null).first(), month);
    MonthPlans plans = new MonthPlans(bank, month);
    MonthReport report = MonthReport.of(bank, plans);
    if (!report.history() && report.totals() == null) {
      throw new Refusal(
          ErrorCode.NO_PLAN,
          report.phase() == MonthPhase.ENDED
              ? month + " has no shipments on record, and no plan. Import its ledger first."
              : "No food type has a plan for " + month + " yet. Plan the month first.");
    }
    Optional<Outlooks.Latest> ahead =
        outlook
            .get()
            .filter(
                latest -> !month.isBefore(latest.report().months().get(0).month().minusMonths(1)));
    Pages pages = Pages.report("Board report, " + Figures.month(month), bank.name());
    Optional<Scorecard> scorecard = Scorecard.upTo(bank, month, ahead.map(Outlooks.Latest::report));
    if (report.history()) {
      new LedgerPages(bank, report, plans, pages).write(scorecard);
    } else {
      new PlanPages(report, plans, pages)
          .write(states.get(), Decisions.of(report, plans, ahead), scorecard);
    }
    map(pages, plans.map(), report.history());
    byMonth(pages, "What went out, month by month", year, MonthBooks.FoodBook::shipped);
    byMonth(pages, "What was written off, month by month", year, MonthBooks.FoodBook::writtenOff);
    ahead.ifPresent(latest -> OutlookPages.addTo(pages, latest));
    return pages.finish();
  }

  private static void map(Pages pages, FlowMap map, boolean isHistory) {
    if (MapDrawing.canDraw(map)) {
      pages.keepTogether(MAP_HEIGHT + 80);
      pages.heading(isHistory ? "Where did the food go?" : "Where is the food to go?");
      pages.caption(
          "Counties are shaded by the part of their need that "
              + (isHistory ? "was met." : "the plans meet."));
      pages.drawing(
          MAP_HEIGHT,
          canvas ->
              new MapDrawing(map, canvas, canvas.width, fill -> Figures.percent(fill) + " of need")
                  .draw());
    }
  }

  /** Of the whole months on record. Fewer than two show no trend, and no pounds need no chart. */
  private static void byMonth(
      Pages pages,
      String title,
      List<MonthBooks> year,
      ToDoubleFunction<MonthBooks.FoodBook> figure) {
    Predicate<MonthBooks> isWhole = books -> books.tellsWhatHappened() && !books.partial();
    SortedMap<YearMonth, Optional<Double>> pounds = new TreeMap<>();
    year.stream()
        .dropWhile(isWhole.negate())
        .filter(books -> books.phase() == MonthPhase.ENDED)
        .forEach(
            books ->
                pounds.put(
                    books.month(),
                    Optional.of(books)
                        .filter(isWhole)
                        .map(whole -> whole.foods().stream().mapToDouble(figure).sum())));
    List<Double> known = pounds.values().stream().flatMap(Optional::stream).toList();
    if (known.size() > 1 && Figures.sum(known) >= 1) {
      pages.keepTogether(180);
      pages.heading(title);
      pages.drawing(130, canvas -> MonthCharts.bars(canvas, pounds));
    }
  }
}
