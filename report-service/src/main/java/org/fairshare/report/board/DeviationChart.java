package org.fairshare.report.board;

import static java.util.Objects.requireNonNullElse;

import com.lowagie.text.Element;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.report.pdf.Canvas;
import org.fairshare.report.pdf.Pages;
import org.fairshare.report.pdf.Style;
import org.jspecify.annotations.Nullable;

/** A row for each county: its actual deviation as a bar, and its planned one as a dot. */
final class DeviationChart {
  private static final int MOST_ROWS = 40;
  private static final double ROW = 10.5;
  private static final double LEFT = 110;
  private static final double BOTTOM = 14;

  /** A county's share less its fairshare: as it went out, and as it was planned. */
  record Row(String name, @Nullable Double actualDeviation, @Nullable Double plannedDeviation) {}

  private final List<Row> rows;

  /** Of many counties, it shows those that are furthest from their fairshare. */
  private DeviationChart(List<Row> counties) {
    rows =
        counties.stream()
            .sorted(Comparator.comparingDouble(county -> -Math.abs(deviation(county))))
            .limit(MOST_ROWS)
            .sorted(Comparator.comparingDouble(DeviationChart::deviation))
            .toList();
  }

  /** The key says what the bars and the dots are. With nothing to show, it adds nothing. */
  static void addTo(Pages pages, List<Row> counties, String key) {
    DeviationChart chart = new DeviationChart(counties);
    if (chart.isFlat()) {
      return;
    }
    pages.keepTogether(chart.height() + 110);
    pages.heading("Each county beside its fairshare");
    pages.sentence(
        "A county's fairshare is its part of all need. The chart shows how many percentage points"
            + " its part of all food lies above or below that.");
    pages.caption(
        key
            + (counties.size() > MOST_ROWS
                ? " The " + MOST_ROWS + " counties furthest from their fairshare are shown."
                : ""));
    pages.drawing(chart.height(), chart::drawOn);
  }

  /** Whether every county is at its fairshare, so that there is nothing to draw. */
  private boolean isFlat() {
    return rows.stream().allMatch(county -> Math.abs(points(deviation(county))) < 0.01);
  }

  private double height() {
    return BOTTOM + rows.size() * ROW;
  }

  private void drawOn(Canvas canvas) {
    Axis axis =
        Axis.over(
            rows.stream()
                .flatMap(county -> Stream.of(county.plannedDeviation(), county.actualDeviation()))
                .filter(Objects::nonNull)
                .mapToDouble(DeviationChart::points),
            LEFT,
            canvas.width - 14);
    for (double tick : axis.ticks()) {
      canvas.line(
          axis.at(tick),
          BOTTOM,
          axis.at(tick),
          canvas.height,
          tick == 0 ? Style.MUTED : Style.RULE,
          0.4);
      canvas.label(
          (tick > 0 ? "+" : "") + Figures.number(tick),
          axis.at(tick),
          BOTTOM - 8,
          Element.ALIGN_CENTER,
          Style.MUTED);
    }
    double y = BOTTOM + ROW / 2;
    for (Row county : rows) {
      canvas.label(
          Canvas.fitted(county.name(), LEFT - 10), LEFT - 6, y, Element.ALIGN_RIGHT, Style.INK);
      Double actual = county.actualDeviation();
      if (actual != null) {
        canvas.box(
            axis.at(0),
            y - 3,
            axis.at(points(actual)) - axis.at(0),
            6,
            actual < 0 ? Style.ORANGE : Style.BLUE);
      }
      Double planned = county.plannedDeviation();
      if (planned != null) {
        canvas.dot(new Canvas.Spot(axis.at(points(planned)), y), 2.4, Style.INK);
      }
      y += ROW;
    }
  }

  private static double deviation(Row county) {
    return requireNonNullElse(
        county.actualDeviation(), requireNonNullElse(county.plannedDeviation(), 0.0));
  }

  private static double points(double fraction) {
    return Figures.round(100 * fraction, 3);
  }
}
