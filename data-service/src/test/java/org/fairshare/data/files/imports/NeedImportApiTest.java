package org.fairshare.data.files.imports;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.SharedFiles;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Workbooks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Map the Meal Gap and the ACS as published, and made-up files in the layouts of each edition. */
@QuarkusTest
class NeedImportApiTest extends DataServiceTest {
  private static final String APACHE = "04001";
  private static final String DURHAM = "37063";
  private static final String WAKE = "37183";

  private Bank bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = api().newBank();
    bank.upload(200, "counties", String.join("\n", "FIPS", APACHE, DURHAM, WAKE));
  }

  private static byte[] shared(String file) throws IOException {
    return Files.readAllBytes(SharedFiles.named(file));
  }

  private JsonNode counts(String county, String measure) {
    return bank.get("/counties/" + county).required(measure);
  }

  private static String problems(JsonNode refusal) {
    return refusal.required("errors").toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"need", "poverty"})
  void mapTheMealGapImportsWithNoQuestion(String kind) throws IOException {
    JsonNode report = bank.upload(200, kind, shared("public-data/MMG2024_2019-2022.xlsx"));

    assertThat(counts(WAKE, "foodInsecurity"))
        .hasToString("{\"2019\":107570,\"2020\":104210,\"2021\":94980,\"2022\":126110}");
    assertThat(counts(WAKE, "poverty")).isEmpty();
    assertThat(report.get("missingCounties")).isEmpty();
    assertThat(report.get("notes").toString())
        .contains(
            "Congressional District, State", "Demand is worked out from food-insecure people");
    assertThat(
            bank.get("/months/2023-01/dry/figures").at("/counties/2/demand/explanation").asText())
        .startsWith("126,110 food-insecure people in 2022");
  }

  /** Each other sheet has a row whose code is that of one of the food bank's counties. */
  private static byte[] edition(int edition, String prefix, String count, boolean hasYearColumn)
      throws IOException {
    List<Object> title = List.of("Data from MMG 2020 are not comparable to earlier data");
    String year = hasYearColumn ? "Year" : "Low Threshold Type";
    Object inYear = hasYearColumn ? edition - 2 : "SNAP";
    String children = count.replaceFirst("(Persons|Individuals)( Overall)?", "Children");
    List<List<Object>> counties =
        List.of(
            List.of(
                "FIPS", "State", "County, State", year, "Food Insecurity Rate", children, count),
            List.of(37183, "NC", "Wake County, North Carolina", inYear, 0.1, 30, 120),
            List.of(37063, "NC", "Durham County, North Carolina", inYear, "NA", "NA", "NA"));
    return Workbooks.named(
        "xlsx",
        List.of(
            entry(
                prefix + "State ",
                List.of(List.of("State", "FIPS", year, count), List.of("AZ", 4001, inYear, 9_000))),
            entry(
                prefix + "County",
                edition == 2020
                    ? Stream.concat(Stream.of(title), counties.stream()).toList()
                    : counties),
            entry("County_TEST", List.of(List.of("FIPS", year, count), List.of(37183, inYear, 77))),
            entry(
                prefix + (edition == 2011 ? "Congressional_district" : "Cong District"),
                List.of(
                    List.of("FIPS", "State Name", "District", year, count),
                    List.of(4001, "OK", "Congressional District 1, Oklahoma", inYear, 800))),
            entry(
                "Citation",
                List.of(List.of("Map the Meal Gap " + edition + ". Feeding America.")))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2011 | ''      | Number Food Insecure Individuals            | false
          2012 | ''      | Number of Food Insecure Persons in 2010     | false
          2013 | '2011 ' | Number of Food Insecure Persons in 2011     | false
          2016 | '2014 ' | # of Food Insecure Persons in 2014          | false
          2020 | '2018 ' | # of Food Insecure Persons in 2018          | false
          2022 | ''      | # of Food Insecure Persons Overall (1 Year) | true
          2025 | ''      | # of Food Insecure Persons Overall          | true
          """)
  void eachEditionGivesItsCountiesAlone(
      int edition, String prefix, String count, boolean hasYearColumn) throws IOException {
    JsonNode report = bank.upload(200, "need", edition(edition, prefix, count, hasYearColumn));

    assertThat(counts(WAKE, "foodInsecurity")).hasToString("{\"" + (edition - 2) + "\":120}");
    assertThat(counts(APACHE, "foodInsecurity")).isEmpty();
    assertThat(report.get("missingCounties")).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2014 State ", "2014 Cong District"})
  void aSheetOfOtherAreasIsRefusedEvenIfAskedFor(String sheet) throws IOException {
    byte[] file = edition(2016, "2014 ", "# of Food Insecure Persons in 2014", false);

    assertThat(problems(bank.upload(422, "need", file, "sheet=" + sheet)))
        .contains("not counties", sheet.strip());
  }

  @Test
  void districtsSavedAsTextAreNotTakenForCounties() {
    String file =
        """
        FIPS,State,District,Year,# of Food Insecure Persons Overall
        4001,OK,"Congressional District 1, Oklahoma",2022,800
        """;

    assertThat(problems(bank.upload(422, "need", file)))
        .contains("no figure for any", "Congressional District 1, Oklahoma (4001)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# of Food Insecure Children",
        "% of Food Insecure Persons",
        "Overall Food Insecurity Rate",
        "# of Food Insecure Seniors"
      })
  void neitherARateNorAPartOfThePeopleIsTakenForTheCount(String header) {
    assertThat(problems(bank.upload(422, "need", "FIPS,Year," + header + "\n37183,2022,12\n")))
        .contains(
            "has no column for People in Poverty or Food-Insecure People",
            "column=HEADER:people or column=HEADER:foodInsecure");
  }

  @Test
  void theEditionInATitleIsNotTakenForTheYear() {
    String file = "Map the Meal Gap 2024\nFIPS,# of Food Insecure Persons Overall\n37183,120\n";

    assertThat(problems(bank.upload(422, "need", file))).contains("year=");
    bank.upload(200, "need", file, "year=2022");
    assertThat(counts(WAKE, "foodInsecurity")).hasToString("{\"2022\":120}");
  }

  @Test
  void anAnswerThatCallsFoodInsecurityPovertyIsPointedOut() {
    JsonNode report =
        bank.upload(
            200,
            "poverty",
            "FIPS,Year,Food Insecure Persons\n37183,2022,120\n",
            "column=Food Insecure Persons:people");

    assertThat(counts(WAKE, "poverty")).hasToString("{\"2022\":120}");
    assertThat(report.get("notes").toString()).contains("Food Insecure Persons:foodInsecure");
  }

  @Test
  void theAcsNeedsOnlyItsYear() throws IOException {
    byte[] file = shared("awkward-files/acs-geo-id.csv");

    assertThat(problems(bank.upload(422, "poverty", file))).contains("year=");
    bank.upload(200, "poverty", file, "year=2022");

    assertThat(counts(WAKE, "poverty")).hasToString("{\"2022\":90}");
    assertThat(counts(DURHAM, "poverty")).hasToString("{\"2022\":60}");
  }

  @Test
  void theAcsByStateIsNotValid() throws IOException {
    byte[] file = shared("public-data/ACSST5Y2022.S1701-states.csv");

    assertThat(bank.upload(200, "need", file, "dryRun=true").get("valid").asBoolean()).isFalse();
    assertThat(problems(bank.upload(422, "poverty", file, "year=2022")))
        .contains("no figure for any of the food bank's counties", "0400000US", "each county");
  }

  @Test
  void theAcsMayHaveItsAnnotationsOrOnlyItsLabels() {
    bank.upload(
        200,
        "need",
        "GEO_ID,%sS1701_C02_001E\n0500000US37183,%s90\n"
            .formatted("S1701_C01_001EA,".repeat(744), "null,".repeat(744)),
        "year=2021");
    bank.upload(
        200,
        "need",
        """
        Geography,Estimate!!Below poverty level!!Population for whom poverty status is determined
        0500000US37183,95
        1400000US37063000100,5
        """,
        "year=2022");

    assertThat(counts(WAKE, "poverty")).hasToString("{\"2021\":90,\"2022\":95}");
    assertThat(counts(DURHAM, "poverty")).isEmpty();
  }

  @Test
  void coordinatesOfNoCountyAreRefusedToo() {
    assertThat(
            problems(bank.upload(422, "centroids", "Name,Latitude,Longitude\nA pantry,35,-78\n")))
        .contains("no figure for any", "A pantry");
  }

  @Test
  void tractsAreAddedUp() {
    String header = "fips,tractid,year,number_food_insecure\n";
    bank.upload(200, "need", header + "37183,1,2022,400\n37183,2,2022,600\n37183,1,2021,5\n");

    assertThat(counts(WAKE, "foodInsecurity")).hasToString("{\"2021\":5,\"2022\":1000}");
    assertThat(
            Map.of(
                "37183,1,2022,400\n37183,1,2022,600\n",
                "is also in row 2",
                "37183,1,2022,400\n37183,2,2022,400\n",
                "column=tractid:skip",
                "#REF!,1,2022,400\n37183,2,2022,600\n",
                "names no county for its tract",
                "37183,1,2022,0.25\n37183,2,2022,0.75\n",
                "not a rate"))
        .allSatisfy(
            (rows, why) ->
                assertThat(problems(bank.upload(422, "need", header + rows))).contains(why));
  }
}
