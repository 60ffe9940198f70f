package org.fairshare.atlas;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;

/** Finds the outlines and centers of the shapes in a TopoJSON file. */
final class Topology {
  private record Point(double x, double y) {}

  private final List<List<Point>> arcs = new ArrayList<>();

  Topology(JsonNode file) {
    JsonNode scale = file.at("/transform/scale");
    JsonNode shift = file.at("/transform/translate");
    for (JsonNode steps : file.get("arcs")) {
      List<Point> arc = new ArrayList<>();
      long x = 0;
      long y = 0;
      for (JsonNode step : steps) {
        x += step.get(0).asLong();
        y += step.get(1).asLong();
        double longitude = x * scale.get(0).asDouble() + shift.get(0).asDouble();
        // The Aleutians cross the date line, so all longitudes are counted westward.
        arc.add(
            new Point(
                longitude > 0 ? longitude - 360 : longitude,
                y * scale.get(1).asDouble() + shift.get(1).asDouble()));
      }
      arcs.add(arc);
    }
  }

  /**
   * The centroid by the shoelace formula. Holes wind the other way, so they subtract themselves.
   */
  UsCounty locate(JsonNode geometry, String name, String state) {
    List<Integer> edges =
        ringsOf(geometry).flatMap(JsonNode::valueStream).map(JsonNode::asInt).toList();
    Point origin = arc(edges.get(0)).get(0);
    double area = 0;
    double x = 0;
    double y = 0;
    for (int edge : edges) {
      List<Point> arc = arc(edge);
      for (int i = 1; i < arc.size(); i++) {
        Point a = new Point(arc.get(i - 1).x - origin.x, arc.get(i - 1).y - origin.y);
        Point b = new Point(arc.get(i).x - origin.x, arc.get(i).y - origin.y);
        double cross = (a.x * b.y - b.x * a.y) * (edge < 0 ? -1 : 1);
        area += cross;
        x += cross * (a.x + b.x) / 3;
        y += cross * (a.y + b.y) / 3;
      }
    }
    // The smallest cities are simplified to a line.
    boolean hasArea = Math.abs(area) > 1e-9;
    double longitude = origin.x + (hasArea ? x / area : 0);
    double latitude = origin.y + (hasArea ? y / area : 0);
    return new UsCounty(
        geometry.get("id").asText(),
        name,
        state,
        Figures.round(latitude, 4),
        Figures.round(longitude < -180 ? longitude + 360 : longitude, 4));
  }

  Outline outline(JsonNode geometry) {
    return new Outline(ringsOf(geometry).map(this::walk).toList());
  }

  private List<List<Double>> walk(JsonNode ring) {
    List<List<Double>> corners = new ArrayList<>();
    for (JsonNode edge : ring) {
      List<Point> arc = new ArrayList<>(arc(edge.asInt()));
      if (edge.asInt() < 0) {
        Collections.reverse(arc);
      }
      // Each arc starts where the one before it ended.
      arc.stream()
          .skip(1)
          .forEach(
              point -> corners.add(List.of(Figures.round(point.x, 4), Figures.round(point.y, 4))));
    }
    return corners;
  }

  private static Stream<JsonNode> ringsOf(JsonNode geometry) {
    JsonNode shape = geometry.get("arcs");
    return geometry.get("type").asText().equals("Polygon")
        ? shape.valueStream()
        : shape.valueStream().flatMap(JsonNode::valueStream);
  }

  /** A negative index names an arc that is walked backward. */
  private List<Point> arc(int index) {
    return arcs.get(index < 0 ? ~index : index);
  }
}
