package org.fairshare.report.board;

import com.lowagie.text.Element;
import java.awt.Color;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.DoubleStream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.outlook.MonthRanges;
import org.fairshare.report.pdf.Canvas;
import org.fairshare.report.pdf.Style;

/** The charts that have a column for each month. */
final class MonthCharts {
  private static final double LEFT = 56;
  private static final double BOTTOM = 16;
  private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM ’yy", Locale.US);

  private final Canvas canvas;
  private final Axis axis;
  private final double column;

  private MonthCharts(Canvas canvas, List<YearMonth> months, DoubleStream values) {
    this.canvas = canvas;
    axis = Axis.over(values, BOTTOM, canvas.height - 6);
    column = (canvas.width - LEFT) / months.size();
    for (double tick : axis.ticks()) {
      canvas.line(LEFT, axis.at(tick), canvas.width, axis.at(tick), Style.RULE, 0.4);
      canvas.label(
          Figures.wholePounds(tick), LEFT - 4, axis.at(tick), Element.ALIGN_RIGHT, Style.MUTED);
    }
    for (int i = 0; i < months.size(); i++) {
      canvas.label(
          MONTH.format(months.get(i)), center(i), BOTTOM - 9, Element.ALIGN_CENTER, Style.MUTED);
    }
  }

  /** A month with no figure gets a dash. */
  static void bars(Canvas canvas, SortedMap<YearMonth, Optional<Double>> pounds) {
    MonthCharts chart =
        new MonthCharts(
            canvas,
            List.copyOf(pounds.keySet()),
            pounds.values().stream().flatMap(Optional::stream).mapToDouble(Double::doubleValue));
    int month = 0;
    for (Optional<Double> figure : pounds.values()) {
      if (figure.isPresent()) {
        chart.bar(month, figure.get(), Style.BLUE);
      } else {
        chart.missing(month);
      }
      month++;
    }
  }

  /** One month's pounds, and the range that they may turn out in. */
  record RangedBar(YearMonth month, double pounds, MonthRanges.PoundsRange range) {}

  static void rangedBars(Canvas canvas, List<RangedBar> bars) {
    MonthCharts chart =
        new MonthCharts(
            canvas,
            bars.stream().map(RangedBar::month).toList(),
            bars.stream().mapToDouble(bar -> Math.max(bar.pounds, bar.range.high())));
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

  private void missing(int month) {
    canvas.label("–", center(month), BOTTOM + 7, Element.ALIGN_CENTER, Style.MUTED);
  }

  private double center(int month) {
    return LEFT + (month + 0.5) * column;
  }
}
