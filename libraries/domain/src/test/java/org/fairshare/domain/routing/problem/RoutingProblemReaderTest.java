package org.fairshare.domain.routing.problem;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.scenario.Mileage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoutingProblemReaderTest {
  private static final String BY_COORDINATES =
      """
      {"days": ["2027-01-04", "2027-01-05"],
       "depots": [{"id": "main", "latitude": 35.82, "longitude": -78.61, "reloadMinutes": 40}],
       "trucks": [{"id": "box", "depot": "main", "capacity": {"pounds": 11000, "pallets": 12},
                   "costPerMile": 0.72, "from": 420, "until": 1020, "maxTrips": 2,
                   "days": ["2027-01-05"]}],
       "stops": [{"id": "007", "latitude": 35.99, "longitude": -78.9, "deliver": {"pounds": 2400},
                  "windows": [{"day": "2027-01-04", "from": 540, "until": 720}], "trucks": ["box"]},
                 {"id": "far", "latitude": 47.6, "longitude": -122.3, "windows": []}],
       "travel": {"roadFactor": 1.3, "milesPerHour": 38}}
      """;
  private static final String BY_TABLE =
      """
      {"depots": [{"id": "main"}],
       "trucks": [{"id": "box", "depot": "main", "capacity": {"pounds": 10}, "costPerMile": 1}],
       "stops": [{"id": "a"}, {"id": "a-again", "place": "a"}],
       "travel": {"places": ["a", "main"], "miles": [[0, 2.5], [3, 0]], "minutes": [[0, 5], [6, 0]]}}
      """;

  private static RoutingProblem read(String json) {
    return RoutingProblemReader.read(json.getBytes(UTF_8));
  }

  private static void assertRefused(String json, String words) {
    assertThatThrownBy(() -> read(json))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void givesWhatIsLeftOutItsDefault() {
    RoutingProblem problem = read(BY_TABLE);

    assertThat(problem.calendar()).containsExactly((LocalDate) null);
    assertThat(problem.trucks())
        .containsExactly(
            new Truck(
                "box", "main", new Capacity(10, null), false, 1, 0, 0, 0, null, null, 1, null));
    assertThat(problem.stops().get(0).openingsOn(null)).containsExactly(Window.ALWAYS);
  }

  @Test
  void anEmptyListOfWindowsMeansNever() {
    assertThat(read(BY_COORDINATES).stops().get(1).openings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {BY_COORDINATES, BY_TABLE})
  void readsBackWhatItWrites(String json) {
    RoutingProblem problem = read(json);
    String written = Json.write(problem);

    assertThat(read(written)).isEqualTo(problem);
    assertThat(Json.read(written, RoutingProblem.class)).isEqualTo(problem);
    assertThat(RoutingProblemReader.read(Fields.of(Json.tree(problem)))).isEqualTo(problem);
  }

  @Test
  void readsATableFromRowToColumn() {
    RoutingProblem problem = read(BY_TABLE);
    Roads roads = problem.roads();
    int depot = roads.placeOf(problem.depots().get(0));
    int stop = roads.placeOf(problem.stops().get(1));

    assertThat(roads.miles(depot, stop)).isEqualTo(3);
    assertThat(roads.minutes(stop, depot)).isEqualTo(5);
    assertThat(roads.isSymmetric()).isFalse();
  }

  @Test
  void theGreatCircleIsThatOfAScenario() {
    RoutingProblem problem = read(BY_COORDINATES);
    Roads roads = problem.roads();
    Depot depot = problem.depots().get(0);

    for (Stop stop : problem.stops()) {
      double miles = 1.3 * new Mileage(List.of()).between(depot, stop);
      assertThat(roads.miles(0, roads.placeOf(stop))).isCloseTo(miles, within(1e-8));
      assertThat(roads.minutes(roads.placeOf(stop), 0)).isCloseTo(miles / 38 * 60, within(1e-8));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "depot": "main"     | "depot": "mian"      | trucks[0].depot (mian) is not the id of a depot
          ["box"]             | ["bax"]              | did you mean "box"?
          "id": "far"         | "id": "main"         | stops[1].id (main) is a duplicate of depots[0].id
          "id": "007"         | "id": 7              | stops[0].id (7) is not text
          "until": 720        | "until": 1           | stops[0].windows[0].until (1) is before from (540)
          "from": 540         | "from": "9:00"       | stops[0].windows[0].from (9:00) is not a number
          "pounds": 2400      | "pounds": -1         | stops[0].deliver.pounds (-1) is negative
          "maxTrips": 2       | "maxTrips": 0        | trucks[0].maxTrips (0) is out of range
          "maxTrips"          | "maxTrip"            | Did you mean "maxTrips"?
          "2027-01-04", "2027 | "2027-01-05", "2027  | names a day twice
          "days": ["2027-01-04", "2027-01-05"], | '' | windows[0].day (2027-01-04) is given, but the problem has no days
          "latitude": 47.6, "longitude": -122.3, | '' | stops[1].id (far) has no coordinates
          "milesPerHour": 38  | "milesPerHour": 0    | travel.milesPerHour (0) is out of range
          """)
  void namesTheFieldAtFault(String from, String to, String words) {
    assertRefused(BY_COORDINATES.replace(from, to), words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [3, 0]        | [3]           | travel.miles[1] (1 numbers) has the wrong length
          , [3, 0]      | ''            | travel.miles (1 rows) has the wrong length
          [3, 0]        | 3             | travel.miles[1] is missing, or is not a list
          [3, 0]        | [3, null]     | travel.miles[1][1] (null) is not a number
          [3, 0]        | ["3", 0]      | travel.miles[1][0] ("3") is not a number
          [6, 0]        | [-6, 0]       | travel.minutes[1][0] (-6.0) is out of range
          ["a", "main"] | ["a", "a"]    | travel.places[1] (a) is a duplicate
          ["a", "main"] | [1, 2]        | travel.places ([1,2]) is not a list of valid texts
          "place": "a"  | "place": "zz" | stops[1].place (zz) is not one of travel.places
          [6, 0]]}}     | [6, 0         | ends too early
          """)
  void namesTheCellOfATableAtFault(String from, String to, String words) {
    assertRefused(BY_TABLE.replace(from, to), words);
  }

  @Test
  void refusesWhatIsPastALimit() {
    assertRefused(
        BY_TABLE.replace("{\"id\": \"a\"},", "{},".repeat(RoutingProblemReader.MOST_STOPS)),
        "stops (10001 entries) is too long. Give at most 10,000.");
    assertRefused(
        BY_TABLE.replace("[3, 0]", "[" + "1,".repeat(RoutingProblemReader.MOST_PLACES) + "1]"),
        "Give at most 3,000 numbers in a row.");
  }
}
