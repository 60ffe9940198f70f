package org.fairshare.report.board;

import com.lowagie.text.Element;
import java.awt.Color;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.measures.PairwiseInequity;
import org.fairshare.domain.outlook.MonthRanges;
import org.fairshare.report.history.InequityReport;
import org.fairshare.report.history.Trend;
import org.fairshare.report.months.MonthTotals;
import org.fairshare.report.pdf.Canvas;
import org.fairshare.report.pdf.Style;

/** The charts that have a column for each month. */
final class MonthCharts {
  private static final double LEFT = 56;
  private static final double BOTTOM = 16;
  private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM yy", Locale.US);

  private final Canvas canvas;
  private final Axis axis;
  private final double column;

  private MonthCharts(
      Canvas canvas, List<YearMonth> months, DoubleStream values, DoubleFunction<String> words) {
    this.canvas = canvas;
    axis = Axis.over(values, BOTTOM, canvas.height - 6);
    column = (canvas.width - LEFT) / months.size();
    for (double tick : axis.ticks()) {
      canvas.line(LEFT, axis.at(tick), canvas.width, axis.at(tick), Style.RULE, 0.4);
      canvas.label(words.apply(tick), LEFT - 4, axis.at(tick), Element.ALIGN_RIGHT, Style.MUTED);
    }
    for (int i = 0; i < months.size(); i++) {
      canvas.label(
          MONTH.format(months.get(i)), center(i), BOTTOM - 9, Element.ALIGN_CENTER, Style.MUTED);
    }
  }

  static void boxPlots(Canvas canvas, InequityReport report) {
    List<InequityReport.MonthInequity> months =
        report.months().stream().dropWhile(month -> month.box() == null).toList();
    MonthCharts chart =
        new MonthCharts(
            canvas,
            months.stream().map(InequityReport.MonthInequity::month).toList(),
            months.stream()
                .flatMap(month -> Stream.ofNullable(month.box()))
                .mapToDouble(box -> 100 * box.most()),
            tick -> Figures.points(tick / 100));
    for (int i = 0; i < months.size(); i++) {
      PairwiseInequity box = months.get(i).box();
      if (box == null) {
        chart.missing(i);
      } else {
        chart.boxPlot(i, box);
      }
    }
  }

  static void bars(
      Canvas canvas,
      Trend trend,
      ToDoubleFunction<MonthTotals> figure,
      DoubleFunction<String> words) {
    List<Trend.MonthTrend> months =
        trend.months().stream().dropWhile(month -> month.totals() == null).toList();
    MonthCharts chart =
        new MonthCharts(
            canvas,
            months.stream().map(Trend.MonthTrend::month).toList(),
            months.stream().flatMap(month -> Stream.ofNullable(month.totals())).mapToDouble(figure),
            words);
    for (int i = 0; i < months.size(); i++) {
      MonthTotals totals = months.get(i).totals();
      if (totals == null) {
        chart.missing(i);
      } else {
        chart.bar(i, figure.applyAsDouble(totals), Style.BLUE);
      }
    }
  }

  /** One month's pounds, and the range that they may turn out in. */
  record RangedBar(YearMonth month, double pounds, MonthRanges.PoundsRange range) {}

  static void rangedBars(Canvas canvas, List<RangedBar> bars) {
    MonthCharts chart =
        new MonthCharts(
            canvas,
            bars.stream().map(RangedBar::month).toList(),
            bars.stream().mapToDouble(bar -> Math.max(bar.pounds, bar.range.high())),
            Figures::wholePounds);
    for (int i = 0; i < bars.size(); i++) {
      RangedBar bar = bars.get(i);
      chart.bar(i, bar.pounds, Style.PALE_BLUE);
      canvas.line(
          chart.center(i),
          chart.axis.at(bar.range.low()),
          chart.center(i),
          chart.axis.at(bar.range.high()),
          Style.BLUE,
          1);
    }
  }

  private void bar(int month, double value, Color color) {
    canvas.box(center(month) - column / 4, BOTTOM, column / 2, axis.at(value) - BOTTOM, color);
  }

  private void boxPlot(int month, PairwiseInequity box) {
    double x = center(month);
    double half = column / 4;
    double low = axis.at(100 * box.lowerQuartile());
    double median = axis.at(100 * box.median());
    canvas.line(x, axis.at(100 * box.least()), x, axis.at(100 * box.most()), Style.BLUE, 0.8);
    canvas.box(x - half, low, 2 * half, axis.at(100 * box.upperQuartile()) - low, Style.PALE_BLUE);
    canvas.line(x - half, median, x + half, median, Style.BLUE, 1.6);
  }

  private void missing(int month) {
    canvas.label("–", center(month), BOTTOM + 7, Element.ALIGN_CENTER, Style.MUTED);
  }

  private double center(int month) {
    return LEFT + (month + 0.5) * column;
  }
}
