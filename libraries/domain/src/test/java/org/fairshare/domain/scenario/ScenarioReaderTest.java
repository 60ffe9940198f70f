package org.fairshare.domain.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioReaderTest {
  private static final String VALID =
      """
      {"counties": [{"id": "a", "latitude": 35, "longitude": -78, "demand": 10, "capacity": 20}],
       "branches": [{"id": "b", "latitude": 36, "longitude": -78, "capacity": 30, "operatingCost": 40}],
       "nationalSources": [{"id": "usda", "supply": 5}],
       "distances": [{"from": "usda", "to": "b", "miles": 900}],
       "parameters": {"shippingCostPerMile": 1, "wasteCostPerPound": 2, "truckCapacity": 3, "equityCap": 0}}
      """;

  private static List<Problem> problemsIn(String json) {
    return problemsIn(json.getBytes(UTF_8));
  }

  private static List<Problem> problemsIn(byte[] json) {
    return catchThrowableOfType(InvalidInputException.class, () -> ScenarioReader.read(json))
        .problems();
  }

  @Test
  void fillsInDefaultsAndReadsBackWhatItWrites() {
    Scenario scenario = ScenarioReader.read(VALID.getBytes(UTF_8));

    assertThat(scenario.counties())
        .containsExactly(new County("a", "a", 35.0, -78.0, 10, 20, 0, 0));
    assertThat(scenario.branches().get(0).existing()).isTrue();
    assertThat(ScenarioReader.read(Json.write(scenario).getBytes(UTF_8))).isEqualTo(scenario);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsAFileWithAByteOrderMark(String charset) throws IOException {
    byte[] json = ("\uFEFF" + VALID.replace("\"a\"", "\"Doña\"")).getBytes(charset);

    assertThat(ScenarioReader.read(json).counties().get(0).id()).isEqualTo("Doña");
  }

  @Test
  void questionsALegacyEncoding() {
    byte[] json = VALID.replace("\"a\"", "\"Doña\"").getBytes(StandardCharsets.ISO_8859_1);

    assertThat(problemsIn(json)).extracting(Problem::fix).containsExactly("Save it as UTF-8.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "demand": 10   | "demnad": 10          | counties[0].demnad (10) is not a known field. Did you mean "demand"?
          "demand": 10,  | ''                    | counties[0].demand is missing. Give pounds
          "demand": 10   | "demand": -1          | counties[0].demand (-1) is negative. Give pounds from 0
          "demand": 10   | "demand": NaN         | counties[0].demand (NaN) is not a finite number
          "demand": 10   | "demand": 1e999       | counties[0].demand (Infinity) is not a finite number
          "demand": 10   | "demand": "1,000"     | counties[0].demand (1,000) is not a number
          "id": "a"      | "id": 37019           | counties[0].id (37019) is not text. Put it in quotes
          "id": "a"      | "id": "b"             | branches[0].id (b) is a duplicate of counties[0].id
          "latitude": 35 | "latitude": 135       | counties[0].latitude (135) is out of range
          "latitude": 35 | "lattitude": 35       | counties[0].lattitude (35) is not a known field
          "equityCap": 0 | "equityCap": 0, "hub": "c" | parameters.hub (c) is not the id of a branch
          "equityCap": 0 | "equityCap": 0, "color": [] | parameters.color ([]) is not a known field. Remove it
          "equityCap": 0 | "equityCap": 0, "fleet": [{"id": "v", "capacity": 1}] | parameters.fleet[0].costPerMile is missing
          "equityCap": 0 | "equityCap": 0, "collectAll": "no" | parameters.collectAll (no) is neither true nor false
          "equityCap": 0 | "equityCap": 0, "transportBudget": -1 | parameters.transportBudget (-1) is negative
          "truckCapacity": 3 | "truckCapacity": 0 | parameters.truckCapacity (0) is out of range
          "miles": 900}  | "miles": 900}, {"from": "usdb", "to": "b", "miles": 1} | distances[1].from (usdb) is not the id of a county, branch or source. Add that place, or did you mean "usda"?
          "miles": 900}  | "miles": 900}, {"from": "usda", "to": "b", "miles": 1} | distances[1].miles (1) contradicts
          "to": "b"      | "to": "a"             | nationalSources[0].id (usda) has no coordinates, and no distance to b
          "demand": 10   | "demand": 1, "demand": 2 | The input gives a field twice at line 1
          "supply": 5}   | "supply": 5,}         | The input is not valid JSON at line 3
          0}}            | 0}                    | The input ends too early
          0}}            | 0}} {}                | The input goes on after the end
          """)
  void namesTheFieldTheValueAndTheFix(String right, String wrong, String expected) {
    assertThat(problemsIn(VALID.replace(right, wrong)))
        .singleElement()
        .extracting(Problem::sentence)
        .asString()
        .startsWith(expected);
  }

  @Test
  void aFleetNeedsNoSingleTruckAndRefusesAnOverrideOfOne() {
    byte[] json =
        VALID
            .replace("\"shippingCostPerMile\": 1,", "")
            .replace(
                "\"truckCapacity\": 3",
                "\"fleet\": [{\"id\": \"van\", \"capacity\": 7, \"costPerMile\": 8}]")
            .getBytes(UTF_8);
    assertThat(ScenarioReader.read(json).parameters().truckTypes())
        .containsExactly(new TruckType("van", 7, 8));

    Fields fields = Fields.parse(json);
    ScenarioReader.read(fields, fields.beside("", Json.tree(Map.of("truckCapacity", 9))));
    assertThat(catchThrowableOfType(InvalidInputException.class, fields::finish).problems())
        .singleElement()
        .extracting(Problem::message)
        .asString()
        .startsWith("has no effect");
  }

  @Test
  void listsAllProblemsAtOnce() {
    String json =
        VALID
            .replace("10", "-10")
            .replace("operatingCost", "cost")
            .replace("\"to\": \"b\"", "\"to\": \"x\"");

    assertThat(problemsIn(json))
        .extracting(Problem::field)
        .containsExactlyInAnyOrder(
            "counties[0].demand",
            "branches[0].cost",
            "branches[0].operatingCost",
            "distances[0].to",
            "nationalSources[0].id");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "[]", "null", "{\"counties\": 1, \"branches\": [2], \"parameters\": 3}"})
  void refusesTheWrongShape(String json) {
    assertThat(problemsIn(json))
        .isNotEmpty()
        .allSatisfy(problem -> assertThat(problem.fix()).isNotBlank());
  }

  @Test
  void refusesInputPastALimit() {
    assertThat(problemsIn("[".repeat(100)).get(0).message()).contains("nested too deeply");
    assertThat(problemsIn("{\"counties\": [" + "{},".repeat(5000) + "{}]}").get(0).sentence())
        .isEqualTo("counties (5001 entries) is too long. Give at most 5,000.");
    assertThat(problemsIn("{\"counties\": [" + "{},".repeat(4000) + "{}]}")).hasSize(1001);
  }

  @Test
  void overridesWinAndNullRemovesTheHub() {
    Fields fields =
        Fields.parse(VALID.replace("\"equityCap\": 0", "\"hub\": \"b\"").getBytes(UTF_8));
    Fields overrides = fields.beside("set", Json.tree(Map.of("equityCap", 0.06)).putNull("hub"));

    Scenario scenario = ScenarioReader.read(fields, overrides);
    fields.finish();

    assertThat(scenario.parameters()).isEqualTo(Parameters.of(1, 2, 3, 0.06, null));
  }

  /** A run's fingerprint is that of this text, so another one would replan every food bank. */
  @Test
  void theExemptionIsWrittenOnlyWhenItIsOn() {
    Parameters off = Parameters.of(1, 2, 3, 0, null);
    Parameters on = off.withExemptFullCounties(true);

    assertThat(Json.write(off))
        .isEqualTo(
            "{\"shippingCostPerMile\":1.0,\"wasteCostPerPound\":2.0,\"truckCapacity\":3.0,"
                + "\"equityCap\":0.0,\"collectAll\":true}");
    assertThat(Json.read(Json.write(off), Parameters.class)).isEqualTo(off);
    assertThat(Json.read(Json.write(on), Parameters.class)).isEqualTo(on);
    assertThat(Parameters.read(Fields.of(Json.tree(on)), Fields.of(Json.tree(Map.of()))))
        .isEqualTo(on);
  }
}
