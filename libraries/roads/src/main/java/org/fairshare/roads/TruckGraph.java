package org.fairshare.roads;

import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.config.CHProfile;
import com.graphhopper.config.Profile;
import com.graphhopper.util.GHUtility;
import com.graphhopper.util.Helper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** Turns an extract into GraphHopper's graph for a truck, once, and keeps that in a folder. */
final class TruckGraph {
  static final String PROFILE = "truck";

  /**
   * A graph that another profile or another GraphHopper made must not be loaded, so change this
   * with either.
   */
  private static final String RECIPE = "truck-1";

  private TruckGraph() {}

  /** The same for the same roads, and a safe name for a folder. */
  static String idOf(Path extract) throws IOException {
    try (DigestInputStream in =
        new DigestInputStream(
            Files.newInputStream(extract), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return RECIPE + "-" + HexFormat.of().formatHex(in.getMessageDigest().digest(), 0, 8);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }

  /** The graph gets its name only once it is whole. Those of other extracts are deleted. */
  static GraphHopper open(Path extract, Path folder, String id) throws IOException {
    Path graph = folder.resolve(id);
    if (!Files.isDirectory(graph)) {
      try (Stream<Path> older = Files.list(Files.createDirectories(folder))) {
        older
            .filter(
                path ->
                    path.getFileName().toString().matches("truck-\\d+-\\p{XDigit}{16}(\\.part)?"))
            .forEach(path -> Helper.removeDir(path.toFile()));
      }
      Path unfinished = folder.resolve(id + ".part");
      Preparation.attempt(
          extract,
          folder,
          id,
          Runtime.getRuntime().maxMemory(),
          () -> hopper(extract, unfinished, "RAM_STORE").importAndClose());
      Files.move(unfinished, graph, StandardCopyOption.ATOMIC_MOVE);
    }
    return hopper(extract, graph, "MMAP").importOrLoad();
  }

  /**
   * GraphHopper's own truck is 4 m high and 3 m wide, weighs 18 t, and drives at 90% of a car's
   * speed.
   */
  private static GraphHopper hopper(Path extract, Path graph, String storage) {
    GraphHopperConfig config =
        new GraphHopperConfig()
            .putObject("datareader.file", extract.toString())
            .putObject("datareader.instructions", false)
            .putObject("graph.location", graph.toString())
            .putObject("graph.dataaccess.default_type", storage)
            .putObject(
                "graph.encoded_values",
                "road_access, car_access, hgv, max_width, max_height, car_average_speed,"
                    + " max_weight, max_weight_except")
            .putObject("import.osm.ignored_highways", "footway, cycleway, path, pedestrian, steps")
            .putObject("index.max_region_search", 10)
            .setProfiles(
                List.of(
                    new Profile(PROFILE)
                        .setCustomModel(GHUtility.loadCustomModelFromJar("truck.json"))))
            .setCHProfiles(List.of(new CHProfile(PROFILE)));
    return new GraphHopper().init(config);
  }
}
