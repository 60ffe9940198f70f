package org.fairshare.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fairshare.roads.MadeUpTown.at;

import com.graphhopper.ResponsePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fairshare.atlas.Coordinates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoadNetworkTest {
  private static final double BLOCK_EAST = 0.529;
  private static final double BLOCK_NORTH = 0.691;

  @TempDir Path folder;

  private RoadNetwork town() throws IOException {
    return RoadNetwork.open(
        MadeUpTown.write(folder.resolve("town.osm"), 20), folder.resolve("kept"));
  }

  @Test
  void aTruckGoesAroundTheBlockAgainstAOneWayStreet() throws IOException {
    try (RoadNetwork roads = town()) {
      RoadTable table = roads.tableOf(List.of(at(2.25, 0), at(2.75, 0)), RoadTable.EMPTY);

      assertThat(table.miles(0, 1)).isCloseTo(0.5 * BLOCK_EAST, within(0.01));
      assertThat(table.miles(1, 0)).isCloseTo(1.5 * BLOCK_EAST + 2 * BLOCK_NORTH, within(0.01));
      assertThat(table.minutes(1, 0)).isGreaterThan(8 * table.minutes(0, 1));
      assertThat(roads.lineBetween(at(2.75, 0), at(2.25, 0))).hasSize(6);
    }
  }

  @Test
  void aTruckGoesAroundALowBridge() throws IOException {
    try (RoadNetwork roads = town()) {
      assertThat(roads.tableOf(List.of(at(1, 1), at(0, 1)), RoadTable.EMPTY).miles(0, 1))
          .isCloseTo(BLOCK_EAST + 2 * BLOCK_NORTH, within(0.01));
    }
  }

  @Test
  void aPlaceFarFromEveryRoadIsOffTheMap() throws IOException {
    Coordinates far = at(5, -2);
    try (RoadNetwork roads = town()) {
      RoadTable table = roads.tableOf(List.of(at(5, 5), far, at(5, -1)), RoadTable.EMPTY);

      assertThat(table.places()).filteredOn(place -> !table.isOnTheMap(place)).containsExactly(far);
      assertThat(table.miles(0, 1)).isNaN();
      assertThat(roads.lineBetween(at(5, 5), far)).isEmpty();
    }
  }

  @Test
  void aKeptTableIsCopiedAndOnlyItsNewPlacesAreWorkedOut() throws IOException {
    List<Coordinates> places = List.of(at(9.5, 3), at(3, 3), at(4, 7.2));
    try (RoadNetwork roads = town()) {
      RoadTable known =
          roads.tableOf(List.of(places.get(2), at(8, 8), places.get(1)), RoadTable.EMPTY);
      RoadTable expected = roads.tableOf(places, RoadTable.EMPTY);
      known.set(0, 2, 99, 999);
      expected.set(2, 1, 99, 999);

      assertThat(roads.tableOf(places, RoadTable.fromBytes(known.toBytes())).toBytes())
          .isEqualTo(expected.toBytes());
    }
  }

  @Test
  void theRoadsArePreparedOnceForEachExtract() throws IOException {
    String first;
    try (RoadNetwork roads = town()) {
      first = roads.id();
    }
    Path mark = Files.createFile(folder.resolve("kept").resolve(first).resolve("mark"));
    town().close();
    assertThat(mark).exists();

    try (RoadNetwork other =
        RoadNetwork.open(
            MadeUpTown.write(folder.resolve("other.osm"), 21), folder.resolve("kept"))) {
      assertThat(folder.resolve("kept").toFile().list())
          .containsExactly(other.id())
          .doesNotContain(first);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "not a map", "<html></html>"})
  void saysThatAFileIsNoExtract(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("wrong.osm.pbf"), text);

    assertThatThrownBy(() -> RoadNetwork.open(file, folder.resolve("kept")))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("wrong.osm.pbf gave no roads");
  }

  @Test
  void inColumbusTheTableAgreesWithGraphHoppersOwnRoutesAndFeelsTheOneWayStreets()
      throws IOException {
    List<Coordinates> places = Columbus.randomPlaces(30);
    try (RoadNetwork roads = Columbus.open(folder)) {
      RoadTable table = roads.tableOf(places, RoadTable.EMPTY);

      assertThat(places).allMatch(table::isOnTheMap);
      int lopsided = 0;
      for (int from = 0; from < places.size(); from++) {
        for (int to = 0; to < places.size(); to++) {
          ResponsePath own = roads.pathBetween(places.get(from), places.get(to)).orElseThrow();
          assertThat(table.miles(from, to))
              .isCloseTo(own.getDistance() / Drive.METRES_IN_A_MILE, within(0.02));
          assertThat(table.minutes(from, to)).isCloseTo(own.getTime() / 60_000.0, within(0.05));
          lopsided += table.miles(from, to) > table.miles(to, from) + 0.25 ? 1 : 0;
        }
      }
      assertThat(lopsided).isGreaterThan(20);
    }
  }
}
