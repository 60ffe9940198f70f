package org.fairshare.roads;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairshare.atlas.Coordinates;

/**
 * A square grid of streets, a hundredth of a degree apart, with its corner at 40° N, 83° W. Its
 * southernmost street runs east only, and the next one has a bridge too low for a truck in its
 * first block.
 */
final class MadeUpTown {
  private MadeUpTown() {}

  static Coordinates at(double east, double north) {
    return new Coordinates(40 + north / 100, -83 + east / 100);
  }

  static Path write(Path file, int size) throws IOException {
    StringBuilder osm =
        new StringBuilder("<?xml version='1.0' encoding='UTF-8'?><osm version='0.6'>");
    for (int node = 0; node < size * size; node++) {
      Coordinates place = at(node % size, Math.floorDiv(node, size));
      osm.append(
          "<node id='%d' lat='%s' lon='%s'/>"
              .formatted(node + 1, place.latitude(), place.longitude()));
    }
    for (int node = 0; node < size * size; node++) {
      int east = node % size;
      int north = node / size;
      String rule =
          north == 0
              ? "<tag k='oneway' v='yes'/>"
              : node == size ? "<tag k='maxheight' v='3'/>" : "";
      osm.append(east + 1 < size ? block(2 * node + 1, node, node + 1, north, rule) : "");
      osm.append(north + 1 < size ? block(2 * node + 2, node, node + size, east, "") : "");
    }
    return Files.writeString(file, osm.append("</osm>"));
  }

  private static String block(int id, int from, int to, int street, String rule) {
    String kind = street % 50 == 25 ? "trunk" : street % 10 == 5 ? "secondary" : "residential";
    return "<way id='%d'><nd ref='%d'/><nd ref='%d'/><tag k='highway' v='%s'/>%s</way>"
        .formatted(id, from + 1, to + 1, kind, rule);
  }
}
