package org.fairshare.report.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fairshare.domain.Figures;
import org.fairshare.domain.outlook.CountyPath;
import org.fairshare.domain.outlook.MonthRanges;
import org.fairshare.report.outlooks.FoodMonth;
import org.fairshare.report.outlooks.OutlookReport;
import org.fairshare.report.outlooks.Outlooks;
import org.fairshare.report.pdf.Pages;

/** The year ahead, in the board's report. */
final class OutlookPages {
  private static final int MOST_COUNTIES = 40;

  /** Less is what rounding leaves on the shelves. */
  private static final double LEAST_POUNDS = 10;

  private OutlookPages() {}

  static void addTo(Pages pages, Outlooks.Latest latest) {
    OutlookReport outlook = latest.report();
    pages.keepTogether(320);
    pages.heading("The year ahead");
    pages.sentence(String.join(" ", outlook.sentences()));
    pages.note(latest.stale() ? "The records have changed since this outlook was made." : null);
    outlook.notes().forEach(pages::note);
    pages.caption(
        "This is a forecast, which takes all food that comes in to be fit to eat. "
            + relationToThePlans(latest)
            + " A thin line shows the range of eight futures in ten.");
    chart(pages, "Supply, as forecast", outlook, FoodMonth::supply, MonthRanges.FoodRanges::supply);
    chart(
        pages,
        "Deliveries, as planned",
        outlook,
        FoodMonth::delivered,
        MonthRanges.FoodRanges::delivered);
    chart(
        pages,
        "Stock at the end of each month",
        outlook,
        FoodMonth::stock,
        MonthRanges.FoodRanges::stock);
    counties(pages, outlook.counties());
    if (!latest.whatIfs().isEmpty()) {
      pages.heading("What if supply changes?");
      for (OutlookReport whatIf : latest.whatIfs()) {
        pages.subheading(String.valueOf(whatIf.whatIf()));
        pages.sentence(String.join(" ", whatIf.sentences()));
      }
    }
  }

  private static String relationToThePlans(Outlooks.Latest latest) {
    if (!latest.steersTheMonth() && !latest.report().followsThePlans()) {
      return "The plans do not follow this outlook, so their pounds can differ from it.";
    }
    List<String> months =
        latest.approvedApart().stream()
            .map(period -> Figures.month(period.month()))
            .distinct()
            .toList();
    return months.isEmpty()
        ? "The current plans and this outlook give the same pounds."
        : "Some approved plans for "
            + Figures.listed(months)
            + " are older than this outlook, and give other pounds.";
  }

  private static void chart(
      Pages pages,
      String title,
      OutlookReport outlook,
      ToDoubleFunction<FoodMonth> figure,
      Function<MonthRanges.FoodRanges, MonthRanges.PoundsRange> range) {
    List<MonthCharts.RangedBar> bars = new ArrayList<>();
    for (FoodMonth month : outlook.months()) {
      double pounds = figure.applyAsDouble(month);
      bars.add(
          new MonthCharts.RangedBar(
              month.month(),
              pounds,
              Optional.ofNullable(month.ranges())
                  .map(range)
                  .orElse(new MonthRanges.PoundsRange(pounds, pounds))));
    }
    if (bars.stream().anyMatch(bar -> bar.pounds() >= LEAST_POUNDS)) {
      pages.keepTogether(150);
      pages.subheading(title);
      pages.drawing(120, canvas -> MonthCharts.rangedBars(canvas, bars));
    }
  }

  private static void counties(Pages pages, List<CountyPath> counties) {
    pages.keepTogether(160);
    pages.heading("Each county's way back to its fairshare");
    pages.caption(
        "100% is exactly a county's fairshare, counted from twelve months ago. Its plain share is"
            + " what it would get if the coming food were shared by need alone."
            + (counties.size() > MOST_COUNTIES
                ? " The " + MOST_COUNTIES + " counties that are furthest behind are shown."
                : ""));
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("County", "Why", "So far", "In 6 months", "In a year"));
    counties.stream()
        .limit(MOST_COUNTIES)
        .forEach(
            county ->
                rows.add(
                    List.of(
                        county.name(),
                        county.sentence(),
                        Optional.ofNullable(county.pastStanding())
                            .map(Figures::percent)
                            .orElse("–"),
                        Figures.percent(county.standings().get(5)),
                        Figures.percent(county.lastStanding()))));
    pages.table(rows, new float[] {1.6f, 6, 0.9f, 1.2f, 1}, 2, 1);
  }
}
