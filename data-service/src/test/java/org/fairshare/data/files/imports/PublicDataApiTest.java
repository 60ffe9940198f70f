package org.fairshare.data.files.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.SharedFiles;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Workbooks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The Census and USDA files as published, and made-up files in the layouts of other years. */
@QuarkusTest
class PublicDataApiTest extends DataServiceTest {
  private Bank bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = api().newBank();
    bank.upload(200, "counties", "FIPS\n01001\n09003\n15005\n35013\n37019\n37183");
  }

  private JsonNode published(String kind, String file) throws IOException {
    return bank.upload(200, kind, Files.readAllBytes(SharedFiles.named("public-data/" + file)));
  }

  private double figure(String fips, String pointer) {
    return bank.get("/counties/" + fips).requiredAt(pointer).asDouble();
  }

  @Test
  void saipeGivesBrunswicksFrozenDemand() throws IOException {
    JsonNode report = published("poverty", "est16all.xls");

    assertThat(report.get("missingCounties")).singleElement().asString().contains("Kalawao");
    assertThat(figure("37183", "/poverty/2016")).isEqualTo(94_001);
    JsonNode demand = bank.get("/months/2016-12/frozen/figures").at("/counties/4/demand");
    assertThat(demand.get("pounds").asDouble()).isEqualTo(101_499);
    assertThat(demand.get("explanation").asText()).startsWith("17,406 people in poverty in 2016");
  }

  @Test
  void ersGivesItsCounts() throws IOException {
    published("poverty", "PovertyEstimates_2018.csv");

    assertThat(
            List.of(
                figure("37183", "/poverty/2018"),
                figure("35013", "/poverty/2018"),
                figure("01001", "/poverty/2018")))
        .containsExactly(89_819.0, 52_914.0, 7_587.0);
  }

  @Test
  void theGazetteersMoveCountiesToTheirInternalPoints() throws IOException {
    assertThat(published("centroids", "Gaz_counties_national.txt").get("missingCounties"))
        .isEmpty();
    assertThat(List.of(figure("01001", "/latitude"), figure("01001", "/longitude")))
        .containsExactly(32.536382, -86.64449);

    assertThat(published("centroids", "2024_Gaz_counties_national.txt").get("missingCounties"))
        .singleElement()
        .asString()
        .contains("Hartford");
    assertThat(List.of(figure("37183", "/latitude"), figure("37183", "/longitude")))
        .containsExactly(35.789846, -78.650624);
  }

  @Test
  void thePapersTablesImportAsTheyAre() throws IOException {
    Bank paper = bank.api().newBank();

    paper.upload(
        200,
        "counties",
        Files.readAllBytes(SharedFiles.named("public-data/fbcenc-2016-counties.csv")));
    paper.upload(
        200,
        "branches",
        Files.readAllBytes(SharedFiles.named("public-data/fbcenc-2016-branches.csv")));

    assertThat(paper.get("/counties/37019").at("/demand/frozen").asInt()).isEqualTo(101_499);
    assertThat(paper.get("/branches/new-bern").get("operatingCost").asInt()).isEqualTo(95_958);
  }

  static Stream<Named<byte[]>> otherYears() throws IOException {
    BiFunction<String, String, String> fixed =
        (code, count) ->
            "%s %8s %177s %-45s AL est19ALL.txt 08DEC2020\n".formatted(code, count, "", "Name");
    List<List<Object>> sheet =
        List.of(
            List.of("Poverty estimates, 2019"),
            List.of("Updated 2021"),
            List.of("FIPStxt", "Stabr", "PCTPOVALL_2019", "POVALL_2019"),
            List.of(1001, "AL", 9.5, 1234),
            List.of("35013", "NM", " ", " "));
    return Stream.of(
        Named.of(
            "ERS workbook",
            Workbooks.of(
                "xlsx",
                List.of(
                    sheet,
                    List.of(
                        List.of("Column variable name", "Description"),
                        List.of("POVALL_2019", "People"))))),
        Named.of(
            "ERS under titles",
            "\uFEFFPoverty,,\nSource,,\n,,\nFIPS_Code,Area_name,POVALL_2019\n1000,Alabama,9\n1001,Autauga,\"1,234\"\n35013,Doña Ana, \n"
                .getBytes(UTF_8)),
        Named.of(
            "ERS long form",
            "FIPS_Code,State,Area_name,Attribute,Value\n1001,AL,Autauga,PCTPOVALL_2019,9.5\n1001,AL,Autauga,POVALL_2019,1234\n"
                .getBytes(UTF_8)),
        Named.of(
            "SAIPE fixed width",
            (fixed.apply("00   0", "39490096")
                    + fixed.apply("01   1", "1234")
                    + fixed.apply("35  13", "."))
                .getBytes(UTF_8)));
  }

  @ParameterizedTest
  @MethodSource("otherYears")
  void readsTheLayoutsOfOtherYears(byte[] file) {
    JsonNode report = bank.upload(200, "poverty", file);

    assertThat(bank.get("/counties/01001").get("poverty")).hasToString("{\"2019\":1234}");
    assertThat(report.get("missingCounties")).hasSize(5);
  }

  @Test
  void aCountyWhoseRowIsRejectedIsNotAlsoMissing() {
    JsonNode report =
        bank.upload(
            200,
            "poverty",
            "FIPS,People in Poverty,Year\n37183,many,2019\n37019,5,2019\n",
            "dryRun=true");

    assertThat(report.get("rejected").asInt()).isEqualTo(1);
    assertThat(report.get("missingCounties"))
        .hasSize(4)
        .noneMatch(county -> county.asText().contains("Wake"));
  }

  @Test
  void readsTheGazetteerWithBars() {
    bank.upload(
        200,
        "centroids",
        """
        USPS|GEOID|GEOIDFQ|NAME|INTPTLAT|INTPTLONG
        AL|01001|0500000US01001|Autauga County|32.125|-86.5
        """);

    assertThat(figure("01001", "/latitude")).isEqualTo(32.125);
  }
}
