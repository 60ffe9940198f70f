package org.fairshare.atlas;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Reads the shapes of a TopoJSON file. All longitudes count westward, for the Aleutians' sake. */
final class Topology {
  static final GeometryFactory SHAPES = new GeometryFactory();

  private final List<Coordinate[]> arcs = new ArrayList<>();

  Topology(JsonNode file) {
    JsonNode scale = file.at("/transform/scale");
    JsonNode shift = file.at("/transform/translate");
    for (JsonNode steps : file.get("arcs")) {
      Coordinate[] arc = new Coordinate[steps.size()];
      long x = 0;
      long y = 0;
      for (int i = 0; i < arc.length; i++) {
        x += steps.get(i).get(0).asLong();
        y += steps.get(i).get(1).asLong();
        arc[i] =
            westward(
                x * scale.get(0).asDouble() + shift.get(0).asDouble(),
                y * scale.get(1).asDouble() + shift.get(1).asDouble());
      }
      arcs.add(arc);
    }
  }

  static Coordinate westward(double longitude, double latitude) {
    return new CoordinateXY(longitude > 0 ? longitude - 360 : longitude, latitude);
  }

  Geometry shapeOf(JsonNode geometry) {
    JsonNode parts = geometry.get("arcs");
    return geometry.get("type").asText().equals("Polygon")
        ? polygonOf(parts)
        : SHAPES.createMultiPolygon(
            parts.valueStream().map(this::polygonOf).toArray(Polygon[]::new));
  }

  private Polygon polygonOf(JsonNode rings) {
    return SHAPES.createPolygon(
        ringOf(rings.get(0)),
        rings.valueStream().skip(1).map(this::ringOf).toArray(LinearRing[]::new));
  }

  /** A negative index names an arc that is walked backward. */
  private LinearRing ringOf(JsonNode edges) {
    CoordinateList corners = new CoordinateList();
    for (JsonNode edge : edges) {
      int index = edge.asInt();
      corners.add(arcs.get(index < 0 ? ~index : index), false, index >= 0);
    }
    // The smallest cities are simplified to a line or a point.
    while (corners.size() < LinearRing.MINIMUM_VALID_SIZE) {
      corners.add(corners.get(0), true);
    }
    return SHAPES.createLinearRing(corners.toCoordinateArray());
  }
}
