package org.fairshare.report.board;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.Element;
import java.awt.Color;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fairshare.atlas.Outline;
import org.fairshare.report.maps.FlowMap;
import org.fairshare.report.maps.FlowMap.MapPlace;
import org.fairshare.report.maps.FlowMap.PlaceKind;
import org.fairshare.report.pdf.Canvas;
import org.fairshare.report.pdf.Canvas.Spot;
import org.fairshare.report.pdf.Style;

/** Counties shaded by fill, and the branches. */
final class MapDrawing {
  /** Of the height. */
  private static final double MARGIN = 0.046;

  private static final double LEGEND_WIDTH = 110;

  private static final int MOST_LABELS = 25;
  private static final Color EMPTIEST = new Color(0xe9f2f8);
  private static final Color FULLEST = new Color(0x7fb5d6);

  /** Fills that differ by less than this range are not stretched over all the shades. */
  private static final double LEAST_FILL_RANGE = 0.05;

  private final FlowMap map;
  private final Canvas canvas;
  private final double allWidth;
  private final DoubleFunction<String> fillInWords;
  private final Map<String, Spot> spots = new HashMap<>();
  private final DoubleSummaryStatistics east = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics north = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics fills;

  /** It takes so many points at the left of the canvas, with its legend. */
  MapDrawing(FlowMap map, Canvas canvas, double allWidth, DoubleFunction<String> fillInWords) {
    this.allWidth = allWidth;
    this.fillInWords = fillInWords;
    this.map = map;
    this.canvas = canvas;
    fills =
        map.places().stream()
            .flatMap(place -> Stream.ofNullable(place.fill()))
            .mapToDouble(Double::doubleValue)
            .summaryStatistics();
    // A national source is far away, and would shrink the counties to a speck.
    local()
        .flatMap(MapDrawing::cornersOf)
        .forEach(
            corner -> {
              east.accept(corner.get(0));
              north.accept(corner.get(1));
            });
    local()
        .forEach(
            place -> centerOf(place).ifPresent(center -> spots.put(place.id(), project(center))));
  }

  static boolean canDraw(FlowMap map) {
    return map.places().stream()
        .anyMatch(place -> place.kind() == PlaceKind.COUNTY && place.latitude() != null);
  }

  void draw() {
    drawWithNoNames();
    nameCounties();
    drawBranches();
  }

  void drawWithNoNames() {
    local().filter(place -> place.kind() == PlaceKind.COUNTY).forEach(this::drawCounty);
    drawLegend();
  }

  private void drawCounty(MapPlace county) {
    Double fill = county.fill();
    Color color = fill == null ? Style.WASH : shadeOf(fill);
    Outline outline = county.outline();
    if (outline != null) {
      canvas.shape(
          outline.rings().stream().map(ring -> ring.stream().map(this::project).toList()).toList(),
          color);
    } else {
      Optional.ofNullable(spots.get(county.id())).ifPresent(spot -> canvas.dot(spot, 7, color));
    }
  }

  /** A name that would run into another is left out. */
  private void nameCounties() {
    List<Spot> taken = new ArrayList<>();
    local()
        .filter(place -> place.kind() == PlaceKind.COUNTY && spots.containsKey(place.id()))
        .forEach(
            county -> {
              Spot spot = requireNonNull(spots.get(county.id()));
              String name = Canvas.fitted(county.name(), 60);
              if (taken.stream()
                  .noneMatch(
                      other ->
                          Math.abs(other.y() - spot.y()) < 8
                              && Math.abs(other.x() - spot.x()) < 40)) {
                taken.add(spot);
                canvas.label(name, spot.x(), spot.y() - 9, Element.ALIGN_CENTER, Style.INK);
              }
            });
  }

  private void drawBranches() {
    List<MapPlace> branches = local().filter(place -> place.kind() == PlaceKind.BRANCH).toList();
    for (MapPlace branch : branches) {
      Spot spot = spots.get(branch.id());
      if (spot != null) {
        canvas.dot(spot, branches.size() <= MOST_LABELS ? 3.5 : 1.5, Style.INK);
        if (branches.size() <= MOST_LABELS) {
          String name = Canvas.fitted(branch.name(), 80);
          canvas.box(spot.x() + 5, spot.y() - 4.5, Canvas.widthOf(name) + 3, 9, Color.WHITE);
          canvas.label(name, spot.x() + 6.5, spot.y(), Element.ALIGN_LEFT, Style.INK);
        }
      }
    }
  }

  private void drawLegend() {
    double x = allWidth - LEGEND_WIDTH + 10;
    double y = canvas.height - 30;
    Map<String, Double> shown = new LinkedHashMap<>();
    if (fills.getCount() > 0) {
      DoubleStream.of(fills.getMax(), fills.getMin())
          .forEach(fill -> shown.put(fillInWords.apply(fill), fill));
    }
    for (Map.Entry<String, Double> fill : shown.entrySet()) {
      canvas.box(x, y - 4, 14, 8, shadeOf(fill.getValue()));
      canvas.label(fill.getKey(), x + 19, y, Element.ALIGN_LEFT, Style.INK);
      y -= 14;
    }
    if (local().anyMatch(place -> place.kind() == PlaceKind.BRANCH)) {
      canvas.dot(new Spot(x + 7, y), 3.5, Style.INK);
      canvas.label("Branch", x + 19, y, Element.ALIGN_LEFT, Style.INK);
    }
  }

  private Color shadeOf(double fill) {
    double range = Math.max(LEAST_FILL_RANGE, fills.getMax() - fills.getMin());
    double part =
        Math.max(0, Math.min(1, 0.5 + (fill - (fills.getMin() + fills.getMax()) / 2) / range));
    Function<Function<Color, Integer>, Integer> mix =
        channel ->
            (int) Math.round(channel.apply(EMPTIEST) * (1 - part) + channel.apply(FULLEST) * part);
    return new Color(
        mix.apply(Color::getRed), mix.apply(Color::getGreen), mix.apply(Color::getBlue));
  }

  /** Degrees east are narrowed as they are at the middle latitude. */
  private Spot project(List<Double> degrees) {
    double middleEast = (east.getMin() + east.getMax()) / 2;
    double middleNorth = (north.getMin() + north.getMax()) / 2;
    double narrowing = Math.cos(Math.toRadians(middleNorth));
    double width = allWidth - LEGEND_WIDTH;
    double scale =
        Math.min(
            (width - 2 * MARGIN * canvas.height)
                / Math.max(0.1, (east.getMax() - east.getMin()) * narrowing),
            canvas.height * (1 - 2 * MARGIN) / Math.max(0.1, north.getMax() - north.getMin()));
    return new Spot(
        width / 2 + (degrees.get(0) - middleEast) * narrowing * scale,
        canvas.height / 2 + (degrees.get(1) - middleNorth) * scale);
  }

  private Stream<MapPlace> local() {
    return map.places().stream().filter(place -> place.kind() != PlaceKind.SOURCE);
  }

  private static Stream<List<Double>> cornersOf(MapPlace place) {
    return Stream.concat(
        centerOf(place).stream(),
        Stream.ofNullable(place.outline())
            .flatMap(outline -> outline.rings().stream())
            .flatMap(List::stream));
  }

  private static Optional<List<Double>> centerOf(MapPlace place) {
    Double latitude = place.latitude();
    Double longitude = place.longitude();
    return latitude == null || longitude == null
        ? Optional.empty()
        : Optional.of(List.of(longitude, latitude));
  }
}
