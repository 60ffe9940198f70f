package org.fairshare.data.records.agencies;

import static net.javacrumbs.jsonunit.assertj.JsonAssertions.assertThatJson;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Imported;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The agency record, and lists of agencies. */
@QuarkusTest
class AgenciesApiTest extends DataServiceTest {
  private static final String SHELTER =
      "{'id': 's', 'name': 'A shelter', 'address': '9 Hidden Lane', 'city': 'Secretville', 'zip':"
          + " '27511', 'latitude': 35.7654, 'longitude': -78.7891}";

  private Bank bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = Imported.bankWithPlaces(api());
  }

  private List<String> agencies(String... fields) {
    return bank.get("/agencies")
        .get("items")
        .valueStream()
        .map(
            agency ->
                Stream.of(fields)
                    .map(field -> agency.path(field).asText("-"))
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  @Test
  void theCountyIsStatedElseThatOfTheCoordinatesElseThatOfTheZipCode() {
    bank.post(201, "/agencies", "{'id': '37183', 'county': '37129', 'zip': '27601'}");
    bank.post(
        201, "/agencies", "{'id': 'b', 'latitude': 34.22, 'longitude': -77.9, 'zip': '27601'}");
    bank.post(201, "/agencies", "{'id': 'c', 'latitude': 0, 'longitude': 0, 'zip': '27601-1234'}");
    bank.post(201, "/agencies", "{'id': 'ral', 'county': '37183'}");

    assertThat(agencies("id", "county", "approximate", "latitude"))
        .containsExactly(
            "37183 37129 true 35.7737",
            "b 37129 false 34.22",
            "c 37183 true 35.7737",
            "ral 37183 false -");
    assertThat(bank.get("/agency-doubts").get("doubts"))
        .extracting(doubt -> doubt.get("id").asText() + " " + doubt.get("kind").asText())
        .containsExactly("37183 ZIP_DISAGREES", "b ZIP_DISAGREES");
    assertThat(bank.get("/agencies?county=37129&search=B").get("total").asInt()).isOne();
    assertThat(bank.post(422, "/agencies", "{'id': 'nowhere'}").at("/errors/0/field").asText())
        .isEqualTo("county");
    bank.post(409, "/agencies", "{'id': 'b', 'county': '37183'}");
    Bank.expect(409, bank.request().delete("/counties/37183"));
  }

  @Test
  void anApproximatePositionFollowsTheZipCode() {
    ObjectNode agency = (ObjectNode) bank.post(201, "/agencies", "{'id': 'a', 'zip': '27601'}");

    ObjectNode moved = (ObjectNode) bank.put(200, "/agencies/a", agency.put("zip", "27511"));
    JsonNode exact = bank.put(200, "/agencies/a", moved.deepCopy().put("latitude", 35.76));

    assertThat(moved.get("approximate").asBoolean()).isTrue();
    assertThat(moved.get("longitude").asDouble()).isCloseTo(-78.79, within(0.02));
    assertThat(exact.get("approximate").asBoolean()).isFalse();
  }

  @Test
  void aViewerFindsAConfidentialAddressNowhere() throws IOException {
    ObjectNode shelter = (ObjectNode) bank.post(201, "/agencies", SHELTER);
    bank.put(200, "/agencies/s", shelter.put("confidential", true).put("county", "37129"));
    bank.post(201, "/agencies", "{'id': 'p', 'address': '1 Open Street', 'zip': '27601'}");
    bank.upload(200, "agencies", "Id,Name,Confidential\ns,A shelter,\n");

    assertThat(allThatIsShownTo(bank.as("planner")))
        .contains(
            "Hidden Lane", "Secretville", "27511", "35.7654", "78.7891", "coordinates in Wake");
    assertThat(allThatIsShownTo(bank.as("viewer")))
        .contains("A shelter", "1 Open Street")
        .doesNotContain(
            "Hidden Lane", "Secretville", "27511", "35.7654", "78.7891", "coordinates in Wake");
    bank.request().delete("/agencies/s").then().statusCode(204);
    assertThat(allThatIsShownTo(bank.as("viewer")))
        .contains("A shelter")
        .doesNotContain("Hidden Lane");
  }

  /** Without times and ids that were made up, whose digits could be anything. */
  private static String allThatIsShownTo(Bank reader) throws IOException {
    return (Stream.of("/agencies", "/agencies/s", "/changes", "/agency-doubts")
                .map(path -> reader.request().get(path).asString())
                .toList()
            + Imported.export(reader).toString())
        .replaceAll("\\d\\d:\\d\\d:[\\d.]+|[-\\p{XDigit}]{36}", "");
  }

  @Test
  void aListWithNoIdsImportsAgainWithoutDoubling() {
    String list =
        """
        Name,ZIP,County,State,Latitude,Longitude
        Maple Pantry,27601,Wake,NC,35.77,-78.63
        Oak Kitchen,27511,Wake,NC,35.76,-78.78
        Maple Pantry,28401,New Hanover,NC,,
        """;
    JsonNode wake = bank.get("/counties/37183");

    bank.upload(200, "agencies", list);

    assertThat(agencies("id", "county"))
        .containsExactly("maple-pantry 37183", "maple-pantry-2 37129", "oak-kitchen 37183");
    assertThat(Imported.counts(bank.upload(200, "agencies", list))).isEqualTo("unchanged 3");
    assertThat(bank.get("/counties/37183")).isEqualTo(wake);
  }

  @Test
  void aListIsReadInItsOwnWords() {
    bank.upload(
        200,
        "agencies",
        """
        Agency No.;Agency Name;Post Code;Individuals Served;Frozen Capacity (kg);Shipment Method;Branch Code;Blocked
        0042;Maple Pantry;27601;1.200;0;Pick-up;Raleigh;
        43.0;Oak Kitchen;28401;80;100,5;Delivered;;All
        """);
    bank.upload(200, "agencies", "Id,Visits\n42,4\n");

    assertThat(agencies("id", "peopleServed", "receives", "branch", "visitsPerMonth", "active"))
        .containsExactly("0042 1200.0 pickup ral 4 true", "43 80.0 delivery - - false");
    assertThat(bank.get("/agencies/43").at("/capacity/frozen").asDouble())
        .isCloseTo(221.56, within(0.01));
  }

  @Test
  void aCountyThatWasCorrectedByHandStaysUntilTheAgencyMoves() {
    String list = "Id,Latitude,Longitude\na,35.78,-78.64\n";
    bank.upload(200, "agencies", list);
    bank.put(200, "/agencies/a", ((ObjectNode) bank.get("/agencies/a")).put("county", "01001"));

    bank.upload(200, "agencies", list);
    assertThat(agencies("county")).containsExactly("01001");

    bank.upload(200, "agencies", "Id,Latitude,Longitude\na,34.22,-77.9\n");
    assertThat(agencies("county")).containsExactly("37129");
  }

  @Test
  void oneAnswerSkipsTheBadRowsAndTheyComeBackToBeMended() {
    String list =
        """
        Id,Name,ZIP,People Served,Hours
        a,Good,27601,10,
        b,=Bad count,27601,many,
        a,Another with that id,27601,10,M 9-5
        c,Negative,27601,-4,
        d,Good too,28401,30,
        """;
    assertThat(bank.upload(422, "agencies", list).findValuesAsText("fix"))
        .anyMatch(fix -> fix.contains("badRows=skip"));

    JsonNode report = bank.upload(200, "agencies", list, "badRows=skip");
    String skipped =
        bank.request().get("/imports/" + report.get("importId") + "/skipped-rows").asString();

    assertThat(Imported.counts(report)).isEqualTo("added 2, rejected 3");
    assertThat(agencies("id", "name", "hours")).containsExactly("a Good -", "d Good too -");
    assertThat(skipped.lines()).hasSize(4);
    assertThat(skipped)
        .contains("'=Bad count", "is not a number", "contradicts row 2", "is negative");
    bank.upload(
        200,
        "agencies",
        skipped
            .replace(",many,", ",20,")
            .replace(",a,Another", ",e,Another")
            .replace(",-4,", ",4,"));
    assertThat(agencies("id", "name"))
        .containsExactly(
            "a Good", "b =Bad count", "c Negative", "d Good too", "e Another with that id");
    bank.upload(
        422, "agencies", "Id,Name,ZIP,People Served\nz,All bad,27601,many\n", "badRows=skip");
  }

  @Test
  void theCountiesOfAListAreOfferedAddedAndUndoneWithIt() {
    Bank empty = api().newBank();
    String list = "Id,Name,ZIP\na,One,27601\nb,Two,27511\nc,Three,27701\n";

    JsonNode preview = empty.upload(200, "agencies", list, "dryRun=true");
    JsonNode report = empty.upload(200, "agencies", list, "addCounties=37183");

    assertThat(preview.get("countiesToAdd").findValuesAsText("name"))
        .containsExactly("Wake", "Durham");
    assertThat(empty.get("/counties").findValuesAsText("name")).containsExactly("Wake");
    assertThat(report.get("doubts")).singleElement().asString().contains("lies in Durham, NC");
    empty.undo(200, report);
    assertThat(
            Stream.of("/counties", "/agencies").map(path -> empty.get(path).get("total").asInt()))
        .containsOnly(0);
  }

  @Test
  void aListPastTheLimitIsRefused() {
    String list =
        IntStream.rangeClosed(0, 10_000)
            .mapToObj(i -> "a" + i + ",37183\n")
            .collect(Collectors.joining("", "Id,County\n", ""));

    assertThat(bank.upload(413, "agencies", list).get("detail").asText())
        .contains("10,000 agencies");
  }

  @Test
  void aSecondAddressLineAndAPhoneAreKeptForTheDriver() {
    String list =
        """
        Id,ZIP,Addr1,Addr2,Contact,Phone
        both,27601,Alder Center,10 Alder Ave,Front desk,555-0101
        second,27601,,2 Birch St,,555-0102
        """;
    for (String kind : List.of("agencies", "donors")) {
      bank.upload(200, kind, list);

      assertThatJson(bank.get("/" + kind + "/both"))
          .isObject()
          .containsEntry("address", "Alder Center, 10 Alder Ave")
          .containsEntry("contact", "Front desk, 555-0101");
      assertThatJson(bank.get("/" + kind + "/second"))
          .isObject()
          .containsEntry("address", "2 Birch St")
          .containsEntry("contact", "555-0102");
    }
  }
}
