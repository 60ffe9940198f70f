package org.fairshare.report.board;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fairshare.domain.Figures;
import org.fairshare.report.fairshare.CountyShare;
import org.fairshare.report.pdf.Canvas;
import org.fairshare.report.pdf.Pages;
import org.fairshare.report.pdf.Style;
import org.jspecify.annotations.Nullable;

/** A bar for each county's fill, or for the three at each end. */
final class FillBars {
  private static final int MOST_BARS = 6;
  private static final double BAR = 11;
  private static final double LEFT = 110;

  private FillBars() {}

  /** Nothing if all counties get the same. */
  static void addTo(
      Pages pages, List<CountyShare> all, Function<CountyShare, @Nullable Double> figure) {
    ToDoubleFunction<CountyShare> fill = county -> requireNonNull(figure.apply(county));
    List<CountyShare> shown = new ArrayList<>(CountyShare.leastServedFirst(all, figure));
    if (shown.stream().map(county -> Figures.percent(fill.applyAsDouble(county))).distinct().count()
        < 2) {
      return;
    }
    if (shown.size() > MOST_BARS) {
      shown.subList(MOST_BARS / 2, shown.size() - MOST_BARS / 2).clear();
    }
    pages.caption(
        "The part of each county's need that is met."
            + (shown.size() < all.size() && shown.size() == MOST_BARS
                ? " The chart has the three counties at each end."
                : ""));
    pages.drawing(BAR * shown.size(), canvas -> draw(canvas, shown, fill));
  }

  private static void draw(
      Canvas canvas, List<CountyShare> counties, ToDoubleFunction<CountyShare> fill) {
    double highest = fill.applyAsDouble(counties.get(counties.size() - 1));
    double y = canvas.height - BAR / 2;
    for (CountyShare county : counties) {
      double length = (canvas.width - LEFT - 40) * fill.applyAsDouble(county) / highest;
      canvas.label(
          Canvas.fitted(county.name(), LEFT - 10), LEFT - 6, y, Element.ALIGN_RIGHT, Style.INK);
      canvas.box(LEFT, y - 3.5, length, 7, Style.BLUE);
      canvas.label(
          Figures.percent(fill.applyAsDouble(county)),
          LEFT + length + 4,
          y,
          Element.ALIGN_LEFT,
          Style.MUTED);
      y -= BAR;
    }
  }
}
