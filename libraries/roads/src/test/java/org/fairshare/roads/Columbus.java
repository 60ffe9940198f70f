package org.fairshare.roads;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.fairshare.atlas.Coordinates;
import org.fairshare.testing.SharedFiles;

/** The roads of central Columbus, Ohio, from the reference files beside the checkout. */
final class Columbus {

  private Columbus() {}

  /** Skips the test if the file is not there, unless this is CI. */
  static RoadNetwork open(Path folder) throws IOException {
    return RoadNetwork.open(SharedFiles.named("public-data/columbus.osm.pbf"), folder);
  }

  static List<Coordinates> randomPlaces(int count) {
    Random random = new Random(1);
    return Stream.generate(
            () ->
                new Coordinates(random.nextDouble(39.94, 39.99), random.nextDouble(-83.03, -82.97)))
        .limit(count)
        .toList();
  }
}
