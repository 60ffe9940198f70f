package org.fairshare.data.files.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fairshare.testing.api.Imported.counts;
import static org.fairshare.testing.api.Imported.entries;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import java.util.List;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Imported;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class LedgerImportApiTest extends DataServiceTest {
  private static final String PLAIN = "Date,County,Food Type,Pounds\n";
  private static final String NUMBERED = "Entry No," + PLAIN;
  private static final String ERP =
      "Posting Date,Entry Type,Branch Code,County Code,Storage Type,Gross Weight\n";

  private Bank bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = Imported.bankWithPlaces(api());
  }

  @Test
  void aMixedLedgerIsSortedByEntryTypeAndNetsOff() {
    String ledger =
        ERP
            + """
            2016-12-01,Receipt,RAL,37183,DRY,1000
            2016-12-01,Receipt,RAL,USDA,FRZ,700
            2016-12-02,Receipt,RAL,37183,DRY,-100
            2016-12-03,Transfer,RAL,,DRY,-300
            2016-12-03,Transfer,WIL,,DRY,300
            2016-12-04,Shipment,WIL,37129,Cooler,-400
            2016-12-05,Shipment,WIL,37129,Cooler,30
            2016-12-06,Return,WIL,37129,Cooler,20
            """;

    JsonNode report = bank.upload(200, "ledger", ledger);

    assertThat(counts(report)).isEqualTo("added 8");
    assertThat(report.at("/meanings/foodType/Cooler").asText()).isEqualTo("refrigerated");
    assertThat(entries(bank, "donations"))
        .containsExactly(
            "2016-12-01 37183 dry 1000.0",
            "2016-12-01 usda frozen 700.0",
            "2016-12-02 37183 dry -100.0");
    assertThat(entries(bank, "distributions"))
        .containsExactly(
            "2016-12-04 37129 refrigerated 400.0",
            "2016-12-05 37129 refrigerated -30.0",
            "2016-12-06 37129 refrigerated -20.0");
    assertThat(bank.get("/months/2016-12/dry/figures").at("/counties/3/supply/pounds").asInt())
        .isEqualTo(900);
  }

  @Test
  void aFileOfCorrectionsAloneIsNotTakenForShipments() {
    bank.upload(200, "ledger", ERP + "2016-12-04,Shipment,WIL,37129,DRY,-400");
    String correction = ERP + "2016-12-09,Shipment,WIL,37129,DRY,30";

    assertThat(bank.upload(422, "ledger", correction).get("detail").asText())
        .contains("outgoing=negative");
    bank.upload(200, "ledger", correction, "outgoing=negative");

    assertThat(entries(bank, "distributions"))
        .containsExactly("2016-12-04 37129 dry 400.0", "2016-12-09 37129 dry -30.0");
  }

  @Test
  void aCorrectedGuessIsRememberedForThatFoodBankAlone() {
    String file =
        """
        Date,County,Zone,Gross Weight,Net Weight
        2016-12-0%d,Wake,Z1,11,10
        2016-12-01,Wake,Soap,1,1
        """;
    bank.upload(
        200,
        "donations",
        file.formatted(1),
        "column=Zone:foodType",
        "column=Net Weight:pounds",
        "foodType=Z1:produce",
        "foodType=Soap:skip");

    bank.upload(200, "donations", file.formatted(2));

    assertThat(entries(bank, "donations"))
        .containsExactly("2016-12-01 37183 produce 10.0", "2016-12-02 37183 produce 10.0");
    assertThat(bank.api().newBank().get("/import-meanings")).isEmpty();
    Bank.expect(204, bank.request().delete("/import-meanings"));
    bank.upload(422, "donations", file.formatted(3));
  }

  @Test
  void aDryRunShowsEachRowsFateAndOneBadRowStopsAll() {
    bank.upload(200, "donations", NUMBERED + "1,2016-12-01,Wake,dry,10");
    String file =
        NUMBERED + "1,2016-12-01,Wake,dry,12\n2,2016-12-02,Wake,dry,20\n3,2016-12-32,Wake,dry,lots";

    JsonNode preview = bank.upload(200, "donations", file, "dryRun=true");
    bank.upload(422, "donations", file);

    assertThat(counts(preview)).isEqualTo("added 1, changed 1, rejected 1");
    assertThat(preview.get("valid").asBoolean()).isFalse();
    assertThat(preview.get("changes").findValuesAsText("action")).containsExactly("CHANGE", "ADD");
    assertThat(
            preview
                .get("problems")
                .valueStream()
                .map(problem -> problem.get("row") + " " + problem.get("column").asText()))
        .containsExactly("4 Date", "4 Pounds");
    assertThat(entries(bank, "donations")).containsExactly("2016-12-01 37183 dry 10.0");
  }

  @Test
  void twoEqualRowsCountButTheSameFileAgainDoesNot() {
    String file = PLAIN + "2016-12-01,Wake,dry,10\n".repeat(2);

    assertThat(counts(bank.upload(200, "distributions", file))).isEqualTo("added 2");
    assertThat(counts(bank.upload(200, "distributions", file))).isEqualTo("unchanged 2");
    assertThat(entries(bank, "distributions")).hasSize(2);
    assertThat(bank.get("/imports").at("/items/0/added").asInt()).isEqualTo(2);
  }

  @Test
  void aMonthToDateFileReplacesItsSpanAndCanBeUndoneNewestFirst() {
    bank.post(
        201,
        "/donations",
        "{'date': '2016-12-02', 'county': '37129', 'foodType': 'dry', 'pounds': 7}");
    bank.upload(200, "donations", PLAIN + "2016-12-02,Wake,frozen,5");
    JsonNode first =
        bank.upload(
            200,
            "donations",
            PLAIN + "2016-11-30,Wake,dry,1\n2016-12-01,Wake,dry,10\n2016-12-02,Wake,dry,20");
    List<String> afterFirst = entries(bank, "donations");

    JsonNode second =
        bank.upload(
            200,
            "donations",
            PLAIN + "2016-12-01,Wake,dry,10\n2016-12-03,Wake,dry,30",
            "overlap=replace");

    assertThat(counts(second)).isEqualTo("added 1, unchanged 1, removed 1");
    assertThat(entries(bank, "donations"))
        .containsExactly(
            "2016-11-30 37183 dry 1.0",
            "2016-12-01 37183 dry 10.0",
            "2016-12-02 37129 dry 7.0",
            "2016-12-02 37183 frozen 5.0",
            "2016-12-03 37183 dry 30.0");
    bank.undo(409, first);
    bank.undo(200, second);
    assertThat(entries(bank, "donations")).isEqualTo(afterFirst);
    bank.undo(200, first);
    assertThat(entries(bank, "donations"))
        .containsExactly("2016-12-02 37129 dry 7.0", "2016-12-02 37183 frozen 5.0");
  }

  @Test
  void entryNumbersReplaceOnlyThemselves() {
    bank.upload(
        200,
        "donations",
        NUMBERED + "1,2016-11-01,Wake,dry,10\n2,2016-12-02,Wake,dry,20\n3,2016-12-03,Wake,dry,30");

    JsonNode report =
        bank.upload(
            200,
            "donations",
            NUMBERED
                + "1,2016-12-01,Wake,dry,11\n3,2016-12-03,Wake,dry,30\n4,2016-12-04,Wake,dry,40",
            "missing=keep");

    assertThat(counts(report)).isEqualTo("added 1, changed 1, unchanged 1");
    assertThat(entries(bank, "donations"))
        .containsExactly(
            "2016-12-01 37183 dry 11.0",
            "2016-12-02 37183 dry 20.0",
            "2016-12-03 37183 dry 30.0",
            "2016-12-04 37183 dry 40.0");
  }

  @Test
  void oneBackdatedRowDoesNotWipeOutAMonth() {
    bank.upload(200, "donations", PLAIN + "2016-11-15,Wake,dry,1\n".repeat(30));
    String december = PLAIN + "2016-11-01,Wake,dry,2\n2016-12-01,Wake,dry,3";

    assertThat(bank.upload(422, "donations", december).get("detail").asText())
        .contains("30 entries");
    assertThat(counts(bank.upload(200, "donations", december, "overlap=add"))).isEqualTo("added 2");
  }

  @Test
  void anUndoNeverLosesALaterEdit() {
    JsonNode report =
        bank.upload(
            200,
            "stock",
            "Date,Branch,Food Type,Pounds\n2016-12-01,Raleigh,dry,10\n2016-12-01,wil,dry,20");
    ObjectNode count = (ObjectNode) bank.get("/stock").at("/items/0");
    bank.put(200, "/stock/" + count.get("id").asText(), count.put("pounds", 99));

    bank.undo(409, report);

    assertThat(entries(bank, "stock")).hasSize(2).contains("2016-12-01 dry 99.0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2016-12-03,New Hanover,dry,5",
        "2016-12-03,Wake,dry,-5",
        "2016-12-01,Wake,dry,5\n2016-12-09,Wake,dry,5"
      })
  void aFileThatIsNoReExportAsksBeforeItRemoves(String rows) {
    bank.upload(200, "donations", PLAIN + "2016-12-03,Wake,dry,100");

    assertThat(bank.upload(422, "donations", PLAIN + rows).get("detail").asText())
        .contains("overlap=add");
    assertThat(
            bank.upload(200, "donations", PLAIN + rows, "overlap=replace").get("removed").asInt())
        .isEqualTo(1);
  }

  @Test
  void anEntryNumberSurvivesASpreadsheetButIsNotUsedAgainUnasked() {
    bank.upload(200, "donations", NUMBERED + "001234,2016-12-01,Wake,dry,10");

    assertThat(counts(bank.upload(200, "donations", NUMBERED + "1234,2016-12-01,Wake,dry,10")))
        .isEqualTo("changed 1");
    assertThat(
            bank.upload(422, "donations", NUMBERED + "1234,2017-12-01,Wake,dry,7")
                .get("detail")
                .asText())
        .contains("180 days");
    assertThat(
            bank.upload(422, "donations", NUMBERED + "1.23457E+11,2016-12-01,Wake,dry,7")
                .get("detail")
                .asText())
        .contains("lost digits");
  }

  @Test
  void voidRowsAndReversedReturnsCountForNothing() {
    bank.upload(
        200, "ledger", "Entry No,Status," + ERP + "1,Posted,2016-12-01,Shipment,RAL,Wake,DRY,-700");
    String later =
        """
        1,Void,2016-12-01,Shipment,RAL,Wake,DRY,-700
        2,Posted,2016-12-02,Donor Return,RAL,Wake,DRY,-50
        3,Posted,2016-12-03,Donor Return,RAL,Wake,DRY,50
        """;

    bank.upload(200, "ledger", "Entry No,Status," + ERP + later);

    assertThat(entries(bank, "distributions")).containsExactly("2016-12-01 37183 dry 0.0");
    assertThat(entries(bank, "donations"))
        .containsExactly("2016-12-02 37183 dry -50.0", "2016-12-03 37183 dry 50.0");
  }

  @Test
  void aReceiptBesideAPledgeIsPointedOut() {
    bank.upload(200, "donations", "Status," + PLAIN + "pledged,2016-12-01,Wake,dry,10");

    assertThat(
            bank.upload(200, "donations", PLAIN + "2016-12-05,Wake,dry,10").at("/notes/0").asText())
        .contains("1 pledge on record");
  }

  @Test
  void backslashesInACellAreStoredAsTheyAre() {
    bank.upload(
        200,
        "donations",
        """
        Date,County,Food Type,Pounds,Donor
        2016-12-01,37183,dry,1,\\N
        2016-12-02,37183,dry,2,A\\tB\\
        """);

    assertThat(bank.get("/donations").findValuesAsText("donor"))
        .containsExactlyInAnyOrder("\\N", "A\\tB\\");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "delete from place where id = 'ral' and bank = ?",
        "delete from place where id = 'usda' and bank = ?",
        "update entry set branch = 'none' where bank = ?",
        "update entry set source = 'none' where bank = ?",
        "update entry set agency = 'none' where bank = ?"
      })
  void theDatabaseItselfKeepsAnEntryFromNamingWhatIsNotThere(String sql) {
    bank.upload(200, "ledger", ERP + "2016-12-01,Receipt,RAL,USDA,FRZ,700\n");

    assertThatThrownBy(() -> inDatabase(sql, bank))
        .isInstanceOfSatisfying(
            SQLException.class, refusal -> assertThat(refusal.getSQLState()).isEqualTo("23503"));
  }

  @Test
  void aRefusalCountsTheProblemsThatItDoesNotList() {
    String file = "Date,County,Food Type,Pounds\n" + "2019-03-01,Wake,SHELF B,5\n".repeat(42);

    assertThat(bank.upload(422, "donations", file).at("/errors/20/message").asText())
        .isEqualTo("has 22 more problems like these");
  }
}
