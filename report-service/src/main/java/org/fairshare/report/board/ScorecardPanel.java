package org.fairshare.report.board;

import static java.util.Objects.requireNonNullElse;

import com.lowagie.text.Element;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.fairshare.domain.Figures;
import org.fairshare.report.maps.FlowMap;
import org.fairshare.report.pdf.Canvas;
import org.fairshare.report.pdf.Pages;
import org.fairshare.report.pdf.Style;
import org.fairshare.report.scorecard.Scorecard;

/** The scorecard for a first page: its sentences, a small map and the trend. */
final class ScorecardPanel {
  private static final double HEIGHT = 76;
  private static final double MAP_WIDTH = 250;
  private static final double ROOM_FOR_A_LABEL = 11;
  private static final int MOST_QUARTERS = 8;
  private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM ’yy", Locale.US);

  private ScorecardPanel() {}

  static void addTo(Pages pages, Scorecard card) {
    pages.sentence(String.join(" ", card.sentences()));
    FlowMap map = new FlowMap(card.places(), List.of());
    List<Scorecard.Quarter> trend =
        card.trend().subList(Math.max(0, card.trend().size() - MOST_QUARTERS), card.trend().size());
    if (MapDrawing.canDraw(map) || trend.size() > 1) {
      pages.drawing(
          HEIGHT,
          canvas -> {
            if (MapDrawing.canDraw(map)) {
              new MapDrawing(
                      map,
                      canvas,
                      MAP_WIDTH,
                      fill -> Figures.whole(fill * card.goal()) + " meals a person")
                  .drawWithNoNames();
            }
            if (trend.size() > 1) {
              drawTrend(canvas, trend);
            }
          });
    }
  }

  private static void drawTrend(Canvas canvas, List<Scorecard.Quarter> trend) {
    double[] meals =
        trend.stream()
            .mapToDouble(quarter -> requireNonNullElse(quarter.mealsPerPerson(), 0.0))
            .toArray();
    double most = DoubleStream.of(meals).max().orElseThrow();
    double column = (canvas.width - MAP_WIDTH) / MOST_QUARTERS;
    canvas.label(
        "Meals a person, in the quarter to each month",
        MAP_WIDTH + 2,
        HEIGHT - 5,
        Element.ALIGN_LEFT,
        Style.MUTED);
    for (int i = 0; i < meals.length; i++) {
      double center = MAP_WIDTH + (i + 0.5) * column;
      double height = (HEIGHT - 3 * ROOM_FOR_A_LABEL) * Figures.ratio(meals[i], most);
      canvas.box(center - column / 4, ROOM_FOR_A_LABEL, column / 2, height, Style.BLUE);
      canvas.label(
          Figures.number(Figures.round(meals[i], 1)),
          center,
          ROOM_FOR_A_LABEL + height + 5,
          Element.ALIGN_CENTER,
          Style.INK);
      canvas.label(MONTH.format(trend.get(i).to()), center, 4, Element.ALIGN_CENTER, Style.MUTED);
    }
  }
}
