package org.fairshare.data.files.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Triangle.entries;
import static org.fairshare.testing.api.Triangle.file;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Stream;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Triangle;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A file is read right, pointed out or questioned; and each question has an answer that ends it.
 */
@QuarkusTest
class AwkwardFilesApiTest extends DataServiceTest {
  private Bank bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = Triangle.bank(api());
  }

  private JsonNode preview(String kind, String lines, String... options) {
    return bank.upload(
        200,
        kind,
        file(lines),
        Stream.concat(Stream.of("dryRun=true"), Stream.of(options)).toArray(String[]::new));
  }

  private static List<String> doubtsIn(JsonNode report) {
    return report
        .get("doubts")
        .valueStream()
        .map(
            doubt ->
                doubt.get("row")
                    + " "
                    + doubt.get("message").asText()
                    + ". "
                    + doubt.get("fix").asText())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Date,County,Storage,Quantity,Unit of Measure Code,Gross Weight /"
            + " 2020-09-01,Wake,Dry,4,CS,90 / 2020-09-02,Wake,Dry,50,KG,110 /"
            + " 2020-09-03,Wake,Dry,800,OZ,50 | 09-01 37183 dry 90, 09-02 37183 dry 110, 09-03"
            + " 37183 dry 50",
        "Date,County,Storage,Qty,UOM,Weight / 2020-09-02,Wake,Dry,50,KG,110 | 09-02 37183 dry 110",
        "Date,County,Storage,Gross Weight,UOM / 2020-09-01,Wake,dry,800,12/28 OZ /"
            + " 2020-09-02,Wake,dry,40,CASE / 2020-09-03,Wake,dry,30,5 KG BAG | 09-01 37183 dry"
            + " 800, 09-02 37183 dry 40, 09-03 37183 dry 30",
        "Date,County,Storage,Weight,Unit / 2020-09-01,Wake,dry,100,kg / 2020-09-02,Wake,dry,40,lb |"
            + " 09-01 37183 dry 220.5, 09-02 37183 dry 40",
        "Date,County,Storage,Quantity,UOM,Weight,Weight Unit / 2020-09-01,Wake,dry,3,OZ,100,kg |"
            + " 09-01 37183 dry 220.5",
        "Date,County,Storage,Qty Received,Qty Shipped,Weight / 2020-09-02,Wake,Dry,5,4,110 | 09-02"
            + " 37183 dry 110",
        "Month,County,Food Type,Pounds / 2020-07,Wake,dry,40 / Aug 2020,Wake,dry,60 | 07-01 37183"
            + " dry 40, 08-01 37183 dry 60",
        "Date,County,Food Type,Pounds / 2020-07,Wake,dry,40 | 07-01 37183 dry 40",
        "Year,Month,County,Food Type,Pounds / 2020,7,Wake,dry,40 / 2020,August,Wake,dry,60 | 07-01"
            + " 37183 dry 40, 08-01 37183 dry 60",
        "A report / County,Food Type,Jul 2020,Aug 2020,Total / Wake,dry,40,,40 / Orange,dry,5,6,11"
            + " / Total,,45,6,51 | 07-01 37135 dry 5, 07-01 37183 dry 40, 08-01 37135 dry 6",
        "County,Food Type,Jul 2020,Remarks / Wake,dry,40,late | 07-01 37183 dry 40",
        "Date,County,Dry (kg),Frozen (kg) / 2020-07-03,Wake,100,10 | 07-03 37183 dry 220.5, 07-03"
            + " 37183 frozen 22"
      })
  void isReadRightWithNoQuestion(String lines, String stored) {
    bank.upload(200, "distributions", file(lines));

    assertThat(entries(bank, "distributions")).isEqualTo(stored);
  }

  /** The answer is taken from the question's own fix, with its placeholder filled in. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Date,County,Pounds / 2020-07-01,Wake,40 | every=foodType:VALUE | dry | 07-01 37183 dry 40",
        "Date,Food Type,Pounds / 2020-07-01,dry,40 | every=county:VALUE | Wake | 07-01 37183 dry"
            + " 40",
        "County,Food Type,Pounds / Wake,dry,40 / Total,,40 | every=month:VALUE | 2020-07 | 07-01"
            + " 37183 dry 40",
        "Date,County,Food Type,Pounds / 2020-07-01,Wake,dry,40 / 2020-07-02,Wake,dry, |"
            + " badRows=skip | | 07-01 37183 dry 40",
        "Date,County,Food Type,Pounds / 2020-07-01,Wake,dry,40 / 2092-07-02,Wake,dry,9 |"
            + " badRows=skip | | 07-01 37183 dry 40",
        "Date,County,Food Type,Pounds / 2020-07-01,Wake & Orange,dry,40 | place=Wake & Orange:ID |"
            + " 37135 | 07-01 37135 dry 40",
        "Date,County,Branch,Food Type,Pounds / 2020-07-01,Wake,,dry,40 /"
            + " 2020-07-01,Wake,Depot,dry,9 | place=Depot:ID | skip | 07-01 37183 dry 40",
        "Date,County,County,Food Type,Pounds / 2020-07-01,Wake,Orange,dry,40 | column=#3:county | |"
            + " 07-01 37135 dry 40",
        "Date,County,Food Type,Heft / 2020-07-01,Wake,dry,40 | column=HEADER:pounds | #4 | 07-01"
            + " 37183 dry 40",
        "Date,County,Food Type,Pounds / 2020-07-01,Wake,Cold,40 | foodType=Cold:MEANING | frozen |"
            + " 07-01 37183 frozen 40",
        "Date,County,Food Type,Pounds / 07/02/2020,Wake,dry,40 | dateOrder=DMY | | 02-07 37183 dry"
            + " 40",
        "Date;County;Food Type;Pounds / 2020-07-01;Wake;dry;1,250 | decimalMark=point | | 07-01"
            + " 37183 dry 1250",
        "Date,County,Food Type,Pounds / 2020-07-01,Wake,dry,40 / 2020-07-02,Wake,dry,-35 |"
            + " outgoing=positive | | 07-01 37183 dry 40, 07-02 37183 dry -35",
        "Date,Entry Type,County,Food Type,Pounds / 2020-07-01,Given,Wake,dry,40 |"
            + " entryType=Given:MEANING | shipment | 07-01 37183 dry 40",
        "Date,County,Status,Food Type,Pounds / 2020-07-01,Wake,Fine,dry,40 | column=Status:skip | |"
            + " 07-01 37183 dry 40",
        "Date,County,Storage,Weight,UOM / 2020-07-01,Wake,dry,100,KG / 2020-07-02,Wake,dry,9,CASE |"
            + " column=UOM:skip | | 07-01 37183 dry 100, 07-02 37183 dry 9",
        "Date,County,Storage,Weight,UOM / 2020-07-01,Wake,dry,100,KG / 2020-07-02,Wake,dry,9,CASE |"
            + " column=UOM:unit | | 07-01 37183 dry 220.5, 07-02 37183 dry 9",
        "Date,County Code,County Name,Food Type,Pounds / 2020-07-01,37183,Orange,dry,40 |"
            + " column=County Name:skip | | 07-01 37183 dry 40",
        "County,Food Type,Dec,Jan / Wake,dry,4,5 | year=2016 | | 2016-12-01 37183 dry 4, 2017-01-01"
            + " 37183 dry 5",
        "Date,County,Dry,Dairy / 2020-07-01,Wake,4,5 | foodType=Dairy:MEANING | refrigerated |"
            + " 07-01 37183 dry 4, 07-01 37183 refrigerated 5"
      })
  void followingTheFixOfALedgerEndsItsQuestion(
      String lines, String offered, String filledIn, String stored) {
    follow("distributions", lines, offered, filledIn);

    assertThat(entries(bank, "distributions")).isEqualTo(stored);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "counties | County,Dry Demand / Wake,40 / Wake,60 / Wake,40 | repeats=add | | 37183 |"
            + " /demand/dry | 140",
        "counties | Id,Dry Demand / 27101,40 | column=Id:fips | | 27101 | /demand/dry | 40",
        "need | FIPS,People in Poverty / 37183,40 | year=2016 | | 37183 | /poverty/2016 | 40",
        "need | FIPS,Year,People in Poverty / 37183,2019,40 / 37183,2019,5 | repeats=add | | 37183"
            + " | /poverty/2019 | 45",
        "need | FIPS,Year,People in Poverty / 37063,2019,5 / 37l83,2019,40 | place=37l83:ID | 37183"
            + " | 37183 | /poverty/2019 | 40",
        "need | FIPS,State,Year,People in Poverty / 37183,TN,2019,40 | column=State:skip | | 37183"
            + " | /poverty/2019 | 40",
        "need | FIPS,County,Year,People in Poverty / 37183,Orange,2019,40 | column=County:skip | |"
            + " 37183 | /poverty/2019 | 40"
      })
  void followingTheFixOfAListEndsItsQuestion(
      String kind,
      String lines,
      String offered,
      String filledIn,
      String county,
      String figure,
      int value) {
    follow(kind, lines, offered, filledIn);

    assertThat(bank.get("/counties/" + county).at(figure).asInt()).isEqualTo(value);
  }

  private void follow(String kind, String lines, String offered, String filledIn) {
    assertThat(bank.upload(422, kind, file(lines)).findValuesAsText("fix"))
        .isNotEmpty()
        .allMatch(fix -> fix.contains(offered));
    bank.upload(
        200,
        kind,
        file(lines),
        offered.replaceFirst("VALUE|ID$|MEANING|HEADER", String.valueOf(filledIn)));
  }

  @Test
  void aFileWithNoHeaderKeepsItsFirstRow() {
    bank.upload(
        200,
        "distributions",
        file("2020-07-01,Wake,40 / 2020-07-02,Orange,60"),
        "column=#1:date",
        "column=#2:county",
        "column=#3:pounds",
        "every=foodType:dry",
        "every=branch:Raleigh");

    assertThat(entries(bank, "distributions")).isEqualTo("07-01 37183 dry 40, 07-02 37135 dry 60");
    assertThat(bank.get("/distributions").findValuesAsText("branch")).containsOnly("raleigh");
    assertThat(bank.get("/import-meanings").findValuesAsText("topic")).containsOnly("outgoing");
  }

  @Test
  void aQuantityOfCasesIsNoWeight() {
    JsonNode report =
        preview(
            "distributions",
            "Date,County,Storage,Quantity,UOM / 2020-07-01,Wake,dry,100,KG /"
                + " 2020-07-02,Wake,dry,9,CS",
            "column=Quantity:pounds");

    assertThat(report.get("problems").findValuesAsText("value")).containsExactly("CS");
    assertThat(report.at("/totals/0/pounds").asDouble()).isEqualTo(220.46);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",Wake,Durham / raleigh,6,27 / durham,26,3",
        "Miles,Wake,Durham / Raleigh,6,27 / Durham,26,3",
        "From;Wake;Durham / raleigh;6,1;2,7E1 / durham;26;3,2",
        "Our distances / From,Wake,Durham,Remarks / raleigh,6,27,by road / durham,26,3,",
        "km,37183,37063 / raleigh,9.66,43.45 / durham,41.84,4.83"
      })
  void aMatrixGivesItsDistances(String lines) {
    bank.upload(200, "distances", file(lines));

    assertThat(bank.get("/distances").get("items"))
        .extracting(
            lane ->
                lane.get("from").asText()
                    + " "
                    + lane.get("to").asText()
                    + " "
                    + Math.round(lane.get("miles").asDouble()))
        .containsExactlyInAnyOrder(
            "raleigh 37183 6", "raleigh 37063 27", "durham 37183 26", "durham 37063 3");
  }

  @Test
  void aDateOrAWeightFarFromTheOthersIsPointedOut() {
    JsonNode report =
        bank.upload(
            200,
            "distributions",
            file(
                "Date,County,Food Type,Pounds / 9/1/2020,Wake,dry,30 / 9/15/2020,Wake,dry,450030 /"
                    + " 01/01/02,Wake,dry,25 / 9/20/2019,Wake,dry,35 / 9/21/2020,Wake,dry,40"));

    assertThat(doubtsIn(report))
        .satisfiesExactly(
            doubt -> assertThat(doubt).startsWith("4 is more than 20 years ago"),
            doubt -> assertThat(doubt).startsWith("5 is 12 months from the other entries"),
            doubt ->
                assertThat(doubt)
                    .startsWith("3 is far above the other weights, the largest of which is 40 lb"));
    assertThat(report.get("notes").toString()).contains("row 3", "450030");
    assertThat(report.get("added").asInt()).isEqualTo(5);
  }

  @Test
  void placesThatAreFarAwayArePointedOut() {
    JsonNode report =
        bank.upload(
            200,
            "counties",
            file(
                "Id,Name,State,Latitude,Longitude / a,Near,NC,35.9,-78.7 / b,West,NC,36.1,-115.2 /"
                    + " c,Nowhere,NC,0,0 / d,East,NC,35.9,78.7"));

    assertThat(doubtsIn(report))
        .satisfiesExactly(
            doubt -> assertThat(doubt).startsWith("3 is not the state").contains("Clark, NV"),
            doubt -> assertThat(doubt).startsWith("3 puts West 2,0"),
            doubt -> assertThat(doubt).startsWith("4 puts Nowhere at 0,0"),
            doubt -> assertThat(doubt).startsWith("5 ").contains("minus sign"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "centroids | GEOID,INTPTLAT,INTPTLONG / 37183,36.2,-86.2 | far outside Wake, NC",
        "centroids | GEOID,INTPTLAT,INTPTLONG / 27511,35.76,-78.79 / 37183,35.7,-78.6 | ZIP codes",
        "need | GEOID,Year,People in Poverty / 27511,2019,5 / 27601,2019,6 / 37183,2019,7 | ZIP"
            + " codes",
        "centroids | Name,State,Latitude,Longitude / Oak Kitchen,NC,35.7,-78.6 | no figure for any"
      })
  void aFileThatIsNotAboutTheCountiesChangesNone(String kind, String lines, String reason) {
    JsonNode before = bank.get("/counties");

    assertThat(bank.upload(422, kind, file(lines)).get("detail").asText()).contains(reason);
    assertThat(bank.get("/counties")).isEqualTo(before);
  }

  @Test
  void aCountThatNamesNoCountyIsPointedOut() {
    JsonNode report =
        preview("need", "FIPS,Year,People in Poverty / 37183,2019,7 / ,2019,5 / n/a,2019,6");

    assertThat(doubtsIn(report)).hasSize(2).allMatch(doubt -> doubt.contains("names no county"));
  }

  @Test
  void aLedgerWhoseEveryRowIsSkippedIsNotValid() {
    JsonNode report =
        preview(
            "distributions",
            "Date,County,Food Type,Pounds / 2020-07-01,Wake,Toys,4",
            "foodType=Toys:skip");

    assertThat(report.at("/problems/0/message").asText()).contains("none that can be imported");
  }

  @Test
  void theApiRefusesTheImpossibleAndNotesTheDoubtful() {
    String entry = "{'date': '%s', 'county': '37183', 'foodType': 'dry', 'pounds': %s}";
    assertThat(bank.post(201, "/distributions", entry.formatted("2020-07-01", 30)).has("doubts"))
        .isFalse();
    bank.post(201, "/distributions", entry.formatted("2020-07-02", 40));

    JsonNode doubtful = bank.post(201, "/distributions", entry.formatted("2012-07-03", 40_000));

    assertThat(doubtful.get("doubts").findValuesAsText("field")).containsExactly("date", "pounds");
    bank.put(200, "/distributions/" + doubtful.get("id").asText(), doubtful);
    assertThat(
            bank.post(422, "/distributions", entry.formatted("2092-07-03", 40))
                .at("/errors/0/field")
                .asText())
        .isEqualTo("date");
    assertThat(
            bank.post(
                    201,
                    "/branches",
                    "{'id': 'b', 'operatingCost': 1, 'latitude': 35.8, 'longitude': 78.6}")
                .at("/doubts/0/fix")
                .asText())
        .contains("minus");
    assertThat(
            bank.post(201, "/sources", "{'id': 's', 'latitude': 28, 'longitude': -81.7}")
                .has("doubts"))
        .isFalse();
    bank.post(422, "/counties", "{'id': '37037', 'latitude': 36.2, 'longitude': -86.2}");
  }
}
