package org.fairshare.roads;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.fairshare.atlas.Coordinates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The time and memory for a table of 1,000 places. Run it with {@code -DargLine=-Xmx512m}. */
class RoadTableBenchmark {
  private static final int PLACES = 1_000;

  @TempDir Path folder;

  @Test
  void columbus() throws Exception {
    measure("Central Columbus", () -> Columbus.open(folder), Columbus.randomPlaces(PLACES + 10));
  }

  /** A grid has few natural main roads, which makes it hard for its size. */
  @Test
  void aMadeUpGridOfNinetyThousandJunctions() throws Exception {
    Path extract = MadeUpTown.write(folder.resolve("grid.osm"), 300);
    Random random = new Random(1);
    measure(
        "A grid of 300 by 300 streets",
        () -> RoadNetwork.open(extract, folder.resolve("kept")),
        Stream.generate(() -> MadeUpTown.at(random.nextDouble(299), random.nextDouble(299)))
            .limit(PLACES + 10)
            .toList());
  }

  private static void measure(String name, Callable<RoadNetwork> opening, List<Coordinates> places)
      throws Exception {
    List<MemoryPoolMXBean> heap =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .toList();
    long began = System.nanoTime();
    try (RoadNetwork roads = opening.call()) {
      long opened = System.nanoTime();
      System.gc();
      heap.forEach(MemoryPoolMXBean::resetPeakUsage);
      RoadTable table = roads.tableOf(places.subList(0, PLACES), RoadTable.EMPTY);
      long tabled = System.nanoTime();
      long peak = heap.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum();
      RoadTable more = roads.tableOf(places, table);
      System.out.printf(
          Locale.US,
          "Figure: %s: prepared in %.1f s; the table in %.1f s, with a peak heap of %d MiB, and"
              + " %.1f MiB to keep; ten more places in %.1f s%n",
          name,
          (opened - began) / 1e9,
          (tabled - opened) / 1e9,
          peak >> 20,
          table.toBytes().length / 1048576.0,
          (System.nanoTime() - tabled) / 1e9);
      assertThat(places).allMatch(more::isOnTheMap);
      assertThat((tabled - opened) / 1e9).isLessThan(60);
    }
  }
}
