package org.fairshare.data.files.imports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.SharedFiles;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Imported;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ledgers that name agencies and donors, and that hold adjustments and transfers. */
@QuarkusTest
class AgencyLedgerApiTest extends DataServiceTest {
  private static final String HEADER =
      "Posting Date,Entry Type,Source No.,Location Code,Gross Weight,UNC Storage Requirement"
          + " Code\n";

  private Bank bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = Imported.bankWithPlaces(api());
  }

  private void addAgencies() {
    bank.upload(
        200, "agencies", "Id,Name,County\nA1,Maple Pantry,Wake\nA2,Oak Kitchen,New Hanover\n");
  }

  private List<String> entries(String kind, String... fields) {
    return bank.get("/" + kind)
        .get("items")
        .valueStream()
        .map(
            entry ->
                Stream.of(fields)
                        .map(field -> entry.path(field).asText("-"))
                        .collect(Collectors.joining(" "))
                    + " "
                    + entry.get("pounds").asInt())
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "Source No., A1",
    "Agency No, a1",
    "Customer No., A1",
    "Agency, Maple Pantry",
    "Agency Name, MAPLE PANTRY"
  })
  void aShipmentCountsForItsAgencyAndThatAgencysCounty(String header, String cell) {
    addAgencies();

    bank.upload(
        200,
        "distributions",
        "Date," + header + ",Food Type,Pounds\n2020-07-01," + cell + ",dry,500\n");

    assertThat(entries("distributions", "agency", "county")).containsExactly("A1 37183 500");
    assertThat(bank.get("/distributions?agency=A2").get("total").asInt()).isZero();
    Bank.expect(409, bank.request().delete("/agencies/A1"));
  }

  @Test
  void anEntryKeepsItsCountyWhenItsAgencyMoves() {
    addAgencies();
    String file = "Date,Agency,Food Type,Pounds\n2020-07-01,A1,dry,500\n";
    String posted =
        "{'date': '2020-06-01', 'agency': 'A1', 'foodType': 'dry', 'pounds': 7, 'entryNo': 'N1'}";
    bank.upload(200, "distributions", file);
    ObjectNode entry = (ObjectNode) bank.post(201, "/distributions", posted);
    bank.upload(200, "agencies", "Id,County\nA1,New Hanover\n");

    assertThat(Imported.counts(bank.upload(200, "distributions", file))).isEqualTo("unchanged 1");
    assertThat(bank.post(201, "/distributions", posted)).isEqualTo(entry);
    bank.put(200, "/distributions/" + entry.get("id").asText(), entry.put("pounds", 8));
    bank.post(
        201,
        "/distributions",
        "{'date': '2020-08-01', 'agency': 'A1', 'foodType': 'dry', 'pounds': 9}");
    bank.post(
        422,
        "/distributions",
        "{'date': '2020-08-01', 'agency': 'A1', 'county': '37183', 'foodType': 'dry', 'pounds':"
            + " 9}");

    assertThat(entries("distributions", "county"))
        .containsExactly("37129 9", "37183 500", "37183 8");
  }

  @Test
  void unknownAgenciesAreOneQuestionAndUnknownDonorsAnother() {
    addAgencies();
    String ledger =
        IntStream.range(0, 30)
            .mapToObj(
                i ->
                    "7/1/2020,Sale,X%d,RAL,-10,DRY\n7/1/2020,Purchase,V%d,RAL,20,DRY\n"
                        .formatted(i, i))
            .collect(
                Collectors.joining(
                    "",
                    HEADER + "7/25/2020,Sale,A1,RAL,-5,DRY\n7/25/2020,Purchase,usda,RAL,6,DRY\n",
                    ""));

    JsonNode asked = bank.upload(200, "ledger", ledger, "dryRun=true");
    bank.upload(
        200,
        "ledger",
        ledger,
        "unknownAgencies=skip",
        "agency=X0:A2",
        "unknownDonors=usda",
        "donor=V0:37183");

    assertThat(asked.get("problems").findValuesAsText("message"))
        .satisfiesExactly(
            donors ->
                assertThat(donors).startsWith("names 30 unknown donors: V0, V1").endsWith("V29"),
            agencies -> assertThat(agencies).startsWith("names 30 unknown agencies: X0, X1"));
    assertThat(asked.at("/unknown/agency")).hasSize(30);
    assertThat(entries("distributions", "agency")).containsExactly("A1 5", "A2 10");
    assertThat(entries("donations", "donor", "county", "source"))
        .hasSize(31)
        .contains("V0 37183 - 20", "V1 - usda 20", "usda - usda 6");
    assertThat(Imported.counts(bank.upload(200, "ledger", ledger, "unknownAgencies=skip")))
        .isEqualTo("unchanged 33, skipped 29");
  }

  @Test
  void unknownAgenciesCanBeAddedWhereTheRowsHaveCounties() {
    addAgencies();
    String file =
        """
        Date,Agency No,Agency Name,County,Food Type,Pounds
        2020-07-01,B7,Birch Pantry,Wake,dry,5
        2020-07-02,b7,,Wake,dry,6
        """;
    bank.upload(422, "distributions", file);

    JsonNode report = bank.upload(200, "distributions", file, "unknownAgencies=add");

    assertThat(bank.get("/agencies/B7").get("name").asText()).isEqualTo("Birch Pantry");
    assertThat(entries("distributions", "agency", "county"))
        .containsExactly("B7 37183 5", "B7 37183 6");
    bank.undo(200, report);
    Bank.expect(404, bank.request().get("/agencies/B7"));
    bank.upload(200, "distributions", file, "unknownAgencies=county");
    assertThat(entries("distributions", "agency", "county"))
        .containsExactly("- 37183 5", "- 37183 6");
  }

  @ParameterizedTest
  @CsvSource({"'', overlap=add", "'', dryRun=false", "Entry No, dryRun=false"})
  void theSameLedgerWithItsAgenciesCountsNothingTwice(String numbers, String option) {
    String ledger =
        """
        Date,Entry Type,County,Source No.,Food Type,Pounds,%s
        2020-07-01,Shipment,Wake,A1,dry,100,1
        2020-07-01,Shipment,Wake,A2,dry,100,2
        2020-07-02,Receipt,Wake,V1,dry,300,3
        """
            .formatted(numbers.isEmpty() ? "Remark" : numbers);
    String nameless = ledger.replace("Source No.", "Unread");
    bank.upload(200, "ledger", nameless);
    addAgencies();

    JsonNode report = bank.upload(200, "ledger", ledger, option);

    assertThat(Imported.counts(report)).isEqualTo("changed 3");
    assertThat(report.get("notes").toString())
        .contains("another county than their records do", "A2");
    assertThat(entries("distributions", "agency", "county"))
        .containsExactly("A1 37183 100", "A2 37129 100");
    assertThat(entries("donations", "donor")).containsExactly("V1 300");
    assertThat(Imported.counts(bank.upload(200, "ledger", ledger, option)))
        .isEqualTo("unchanged 3");
    bank.undo(200, report);
    assertThat(entries("distributions", "agency", "county"))
        .containsExactly("- 37183 100", "- 37183 100");
  }

  @Test
  void aFileByCountyLeavesTheAgenciesOfItsEntries() {
    addAgencies();
    bank.upload(200, "distributions", "Date,Agency,Food Type,Pounds\n2020-07-01,A1,dry,500\n");

    JsonNode report =
        bank.upload(
            200,
            "distributions",
            "Date,County,Food Type,Pounds\n2020-07-01,Wake,dry,500\n",
            "overlap=add");

    assertThat(Imported.counts(report)).isEqualTo("unchanged 1");
    assertThat(entries("distributions", "agency")).containsExactly("A1 500");
  }

  @Test
  void aFileForAnotherAgencyReplacesNothingUnasked() {
    bank.upload(200, "agencies", "Id,County\nA1,Wake\nA3,Wake\n");
    bank.upload(200, "distributions", "Date,Agency,Food Type,Pounds\n2020-07-01,A1,dry,500\n");

    JsonNode refusal =
        bank.upload(422, "distributions", "Date,Agency,Food Type,Pounds\n2020-07-01,A3,dry,70\n");

    assertThat(refusal.at("/errors/0/fix").asText()).contains("overlap=add");
  }

  @Test
  void aSkippedRowDoesNotRemoveItsStoredCopyUnasked() {
    addAgencies();
    String file = "Date,Agency,Food Type,Pounds\n2020-07-01,A1,dry,5\n2020-07-01,A1,dry,6\n";
    bank.upload(200, "distributions", file);

    bank.upload(422, "distributions", file.replace("6", "six"), "badRows=skip");
    bank.upload(200, "distributions", file.replace("6", "six"), "badRows=skip", "overlap=add");

    assertThat(entries("distributions", "agency")).containsExactly("A1 5", "A1 6");
  }

  @Test
  void adjustmentsChangeStockAloneAndTransfersMoveIt() {
    addAgencies();
    bank.put(200, "/settings", "{'version': 1, 'carryOver': {'dry': 1}}");
    String ledger =
        HEADER
            + """
            7/13/2020,Purchase,usda,RAL,"1,000",DRY
            7/14/2020,Sale,A1,RAL,-400,DRY
            7/15/2020,Negative Adjmt.,,RAL,-30,DRY
            7/15/2020,Positive Adj.,,RAL,20,DRY
            7/16/2020,Transfer,,RAL,-100,DRY
            7/16/2020,Transfer,,IN-TRANSIT,100,DRY
            7/17/2020,Transfer,,IN-TRANSIT,-100,DRY
            7/17/2020,Transfer,,WIL,100,DRY
            """;

    JsonNode report = bank.upload(200, "ledger", ledger);
    JsonNode stock = bank.get("/months/2020-08/dry/figures").at("/position/openingStock");

    assertThat(Imported.counts(report)).isEqualTo("added 6, skipped 2");
    assertThat(List.of(stock.at("/ral/pounds").asInt(), stock.at("/wil/pounds").asInt()))
        .containsExactly(490, 100);
    assertThat(entries("donations", "source")).containsExactly("usda 1000");
    assertThat(entries("distributions", "agency")).containsExactly("A1 400");
    assertThat(Imported.counts(bank.upload(200, "ledger", ledger)))
        .isEqualTo("unchanged 6, skipped 2");
    bank.undo(200, report);
    assertThat(entries("transfers")).isEmpty();
  }

  @Test
  void withNoMinusSignsOnlyTheWordsTellWhichWayStockGoes() {
    String ledger =
        HEADER
            + """
            7/15/2020,Negative Adj.,,RAL,30,DRY
            7/16/2020,Transfer Out,,RAL,9,DRY
            7/16/2020,Transfer In,,WIL,9,DRY
            7/16/2020,Transfer,,WIL,50,DRY
            """;

    JsonNode report = bank.upload(200, "ledger", ledger);

    assertThat(Imported.counts(report)).isEqualTo("added 3, skipped 1");
    assertThat(entries("adjustments", "branch")).containsExactly("ral -30");
    assertThat(entries("transfers", "branch")).containsExactly("ral -9", "wil 9");
  }

  @Test
  void aBusinessCentralExportAsksOnlyAboutItsOwnCodes() throws IOException {
    bank.upload(200, "counties", "FIPS\n37063\n");
    byte[] ledger = Files.readAllBytes(SharedFiles.named("awkward-files/erp-ledger.csv"));

    JsonNode asked = bank.upload(200, "ledger", ledger, "dryRun=true");
    bank.upload(200, "ledger", ledger, "place=R:ral", "place=D:wil", "place=FOODBANK:skip");

    assertThat(Set.copyOf(asked.get("problems").findValuesAsText("value")))
        .containsOnly("R", "D", "FOODBANK");
    assertThat(entries("donations", "county", "donor")).containsExactly("37183 V100 1000");
    assertThat(entries("distributions", "county")).containsExactly("37063 250", "37129 400");
    assertThat(entries("adjustments", "branch")).containsExactly("ral -30", "ral 20");
    assertThat(bank.upload(200, "ledger", ledger).get("valid").asBoolean()).isTrue();
  }
}
