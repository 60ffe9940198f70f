package org.fairshare.data.files.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Triangle.entries;
import static org.fairshare.testing.api.Triangle.file;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Imported;
import org.fairshare.testing.api.Triangle;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An import removes only what its file stands for, and nothing counts twice. */
@QuarkusTest
class RemovalsApiTest extends DataServiceTest {
  private static final String HEADER = "Date,County,Food Type,Pounds / ";
  private static final String SEPTEMBER =
      HEADER + "2020-09-01,Wake,dry,50 / 2020-09-15,Durham,dry,70";
  private static final String FALL =
      "09-01 37183 dry 50, 09-15 37063 dry 70, 10-05 37183 dry 80, 11-05 37063 dry 90";

  private Bank bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = Triangle.bank(api());
  }

  private JsonNode upload(int status, String lines, String... options) {
    return bank.upload(status, "distributions", file(lines), options);
  }

  private void storeFall() {
    upload(200, SEPTEMBER + " / 2020-10-05,Wake,dry,80 / 2020-11-05,Durham,dry,90");
  }

  @Test
  void aYearThatHasNotComeIsRefusedByItsRow() {
    storeFall();

    JsonNode preview = upload(200, SEPTEMBER + " / 2092-09-08,Wake,dry,60", "dryRun=true");

    assertThat(preview.get("problems"))
        .singleElement()
        .satisfies(problem -> assertThat(problem.get("row").asInt()).isEqualTo(4));
    assertThat(preview.get("removed").asInt()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"dryRun=false", "overlap=replace"})
  void aFarDateRemovesNothingWhateverTheAnswer(String option) {
    storeFall();

    JsonNode report = upload(200, SEPTEMBER + " / 2021-09-08,Wake,dry,60", option);

    assertThat(entries(bank, "distributions")).isEqualTo(FALL + ", 2021-09-08 37183 dry 60");
    assertThat(report.at("/doubts/0/value").asText()).isEqualTo("2021-09-08");
    assertThat(Imported.counts(upload(200, SEPTEMBER + " / 2021-09-08,Wake,dry,60", option)))
        .isEqualTo("unchanged 3");
  }

  @Test
  void aNearDateThatWouldRemoveOneEntryIsAQuestion() {
    storeFall();
    String stray = SEPTEMBER + " / 2020-10-09,Wake,dry,60";

    JsonNode preview = upload(200, stray, "dryRun=true");
    upload(422, stray);
    upload(200, stray, "overlap=add");

    assertThat(preview.at("/problems/0/fix").asText()).contains("overlap=add");
    assertThat(preview.at("/changes/0/before").asText()).contains("2020-10-05", "80 lb");
    assertThat(entries(bank, "distributions")).contains("10-05 37183 dry 80");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2020-09-01,Wake,dry,55 / 2020-09-08,Orange,dry,60 / 2020-09-15,Durham,dry,77 | 09-01 37183"
            + " dry 55, 09-08 37135 dry 60, 09-15 37063 dry 77",
        "2020-09-01,Wake,dry,50 / 2020-09-08,Orange,dry,600 / 2020-09-15,Durham,dry,70 | 09-01"
            + " 37183 dry 50, 09-08 37135 dry 600, 09-15 37063 dry 70",
        "2020-09-01,Wake,dry,50 / 2020-09-08,Orange,dry,60 / 2020-09-15,Wake,dry,70 | 09-01 37183"
            + " dry 50, 09-08 37135 dry 60, 09-15 37183 dry 70",
        "2020-09-01,Wake,dry,50 / 2020-09-08,Orange,dry,60 / 2020-09-16,Durham,dry,70 | 09-01 37183"
            + " dry 50, 09-08 37135 dry 60, 09-16 37063 dry 70"
      })
  void aCorrectedRowIsAChangeAndNoQuestion(String rows, String stored) {
    upload(200, SEPTEMBER + " / 2020-09-08,Orange,dry,60");

    JsonNode report = upload(200, HEADER + rows);

    assertThat(entries(bank, "distributions")).isEqualTo(stored);
    assertThat(report.get("changes").findValuesAsText("action")).containsOnly("CHANGE");
  }

  @Test
  void notEvenOneEntryIsRemovedUnasked() {
    upload(200, SEPTEMBER + " / 2020-09-01,Wake,dry,60");

    assertThat(upload(422, SEPTEMBER).get("detail").asText()).contains("would remove 1 entry");
    assertThat(Imported.counts(upload(200, SEPTEMBER, "overlap=replace")))
        .isEqualTo("unchanged 2, removed 1");
  }

  @ParameterizedTest
  @CsvSource({"40, '40, 09-01 37183 dry 500'", "501, '500, 09-01 37183 dry 501'"})
  void aSecondLoadOfTheDayIsNotTakenForACorrection(int pounds, String both) {
    String second = HEADER + "2020-09-01,Wake,dry," + pounds;
    upload(200, HEADER + "2020-09-01,Wake,dry,500");

    upload(422, second);
    upload(200, second, "overlap=add");

    assertThat(entries(bank, "distributions")).isEqualTo("09-01 37183 dry " + both);
  }

  @Test
  void whatIsKeptIsNotAskedAboutAgain() {
    upload(200, SEPTEMBER + " / 2020-09-08,Orange,dry,60");
    upload(200, SEPTEMBER, "overlap=add");

    assertThat(Imported.counts(upload(200, SEPTEMBER + " / 2020-09-16,Wake,dry,9")))
        .isEqualTo("added 1, unchanged 2");
  }

  @Test
  void twoNightlyExportsOfTheSameDaysAreAskedAboutOnceEach() {
    String wake = HEADER + "2020-09-01,Wake,dry,1 / 2020-09-03,Wake,dry,3";
    String durham = HEADER + "2020-09-02,Durham,dry,2 / 2020-09-04,Durham,dry,4";
    upload(200, wake);
    upload(200, durham, "overlap=add");
    upload(200, wake + " / 2020-09-05,Wake,dry,5", "overlap=add");

    upload(200, durham + " / 2020-09-06,Durham,dry,6");
    upload(200, wake + " / 2020-09-05,Wake,dry,5 / 2020-09-07,Wake,dry,7");

    assertThat(bank.get("/distributions").get("total").asInt()).isEqualTo(7);
    assertThat(upload(422, wake + " / 2020-09-07,Wake,dry,7").get("detail").asText())
        .contains("would remove 1 entry");
  }

  @Test
  void aFileOfShipmentsAloneLeavesTheReturns() {
    String shipments =
        "Date,Entry Type,County,Food Type,Pounds / 2020-09-01,Shipment,Wake,dry,50 /"
            + " 2020-09-03,Shipment,Wake,dry,70";
    upload(200, shipments + " / 2020-09-02,Return,Wake,dry,5");

    assertThat(Imported.counts(upload(200, shipments))).isEqualTo("unchanged 2");
  }

  @Test
  void anExportThatGainsItsNumbersChangesItsEntries() {
    upload(200, SEPTEMBER);

    JsonNode report =
        upload(200, "Entry No," + HEADER + "1,2020-09-01,Wake,dry,50 / 2,2020-09-15,Durham,dry,70");

    assertThat(Imported.counts(report)).isEqualTo("changed 2");
  }

  @Test
  void aChangeIsListedByNameBeforeAnyNumberOfAdditions() {
    bank.upload(200, "agencies", "Id,Name,County\nA1,Maple Pantry,Wake\n");
    String header = "Entry No,Date,Agency,Branch,Food Type,Pounds / ";
    upload(200, header + "X,2020-09-01,A1,raleigh,dry,50");
    String many =
        IntStream.range(0, 1_200)
            .mapToObj("N%d,2020-09-01,A1,raleigh,dry,1"::formatted)
            .collect(Collectors.joining(" / "));

    JsonNode change =
        upload(200, header + many + " / X,2020-09-01,A1,raleigh,dry,55", "dryRun=true")
            .at("/changes/0");

    assertThat(change.get("name").asText()).isEqualTo("Maple Pantry");
    assertThat(change.get("before").asText())
        .isEqualTo("distribution, 2020-09-01, Wake, Maple Pantry (A1), Raleigh, dry, 50 lb, no. X");
    assertThat(change.get("after").asText()).contains("55 lb");
  }

  @Test
  void thePreviewHasTheTotalsAndEveryRemoval() {
    String many =
        IntStream.range(0, 1_200)
            .mapToObj(i -> "2020-09-08,Wake,dry,1")
            .collect(Collectors.joining(" / "));
    upload(200, SEPTEMBER + " / " + many);

    JsonNode preview = upload(200, SEPTEMBER + " / 2020-09-09,Wake,frozen,7", "dryRun=true");

    assertThat(preview.get("changes"))
        .filteredOn(change -> change.get("action").asText().equals("REMOVE"))
        .hasSize(1_200);
    assertThat(preview.get("totals"))
        .extracting(
            total ->
                total.get("month").asText()
                    + " "
                    + total.get("foodType").asText()
                    + " "
                    + total.get("pounds").asInt()
                    + " "
                    + total.get("replacedPounds").asInt())
        .containsExactly("2020-09 dry 120 1200", "2020-09 frozen 7 0");
  }

  @Test
  void aMonthsTotalAndItsDaysDoNotBothCount() {
    String totals = "Month,County,Food Type,Pounds / 2020-09,Wake,dry,500";
    String days = HEADER + "2020-09-02,Wake,dry,50 / 2020-09-30,Wake,dry,70";
    upload(200, totals);
    upload(200, totals.replace("500", "510"));

    upload(422, days);
    upload(200, days, "overlap=replace");
    assertThat(entries(bank, "distributions")).isEqualTo("09-02 37183 dry 50, 09-30 37183 dry 70");

    upload(422, totals);
    bank.undo(200, upload(200, totals, "overlap=replace"));
    assertThat(entries(bank, "distributions")).isEqualTo("09-02 37183 dry 50, 09-30 37183 dry 70");
  }

  @ParameterizedTest
  @CsvSource({"ledger, raleigh", "ledger, In transit", "distributions, raleigh"})
  void aNumberThatHasBecomeATransferLosesItsShipment(String kind, String branch) {
    String header =
        "Entry No,Date,Entry Type,County,Branch,Food Type,Pounds /"
            + " 1,2020-09-01,Shipment,Wake,raleigh,dry,-50 / ";
    bank.upload(200, kind, file(header + "2,2020-09-02,Shipment,Wake,raleigh,dry,-60"));

    JsonNode report =
        bank.upload(200, kind, file(header + "2,2020-09-02,Transfer,," + branch + ",dry,-60"));

    assertThat(entries(bank, "distributions")).isEqualTo("09-01 37183 dry 50");
    assertThat(report.at("/changes/0/action").asText()).isEqualTo("CHANGE");
    bank.undo(200, report);
    assertThat(entries(bank, "distributions")).isEqualTo("09-01 37183 dry 50, 09-02 37183 dry 60");
  }

  @Test
  void aTransferOfAnotherSeriesOfNumbersLeavesTheShipment() {
    String header = "Entry No,Date,Entry Type,County,Branch,Food Type,Pounds / ";
    bank.upload(200, "ledger", file(header + "1,2020-09-01,Shipment,Wake,raleigh,dry,-50"));

    bank.upload(200, "ledger", file(header + "1,2020-09-20,Transfer,,raleigh,dry,-9"));

    assertThat(entries(bank, "distributions")).isEqualTo("09-01 37183 dry 50");
  }

  @Test
  void aPledgeWithNoNumberAndItsReceiptCountOnce() {
    String header = "Date,County,Food Type,Pounds,Status,Donor / ";
    bank.upload(
        200,
        "donations",
        file(
            header
                + "2020-09-10,Wake,dry,1000,pledged,Acme / 2020-09-20,Wake,dry,300,pledged,Bolt"));

    bank.upload(200, "donations", file(header + "2020-09-11,Wake,dry,980,received,Acme"));

    assertThat(bank.get("/months/2020-09/dry/figures").at("/counties/2/supply/pounds").asInt())
        .isEqualTo(1_280);
  }

  @ParameterizedTest
  @CsvSource({"'', 2020-09-11, 980", "P-1, 2020-09-11, 980", "'', 2020-08-31, 0"})
  void aPostedPledgeThatArrivesLightCountsOnce(String number, String arrival, int supply) {
    bank.post(
        201,
        "/donations",
        "{'date': '2020-09-02', 'county': '37183', 'foodType': 'dry', 'pounds': 1000, 'status': 'pledged'%s}"
            .formatted(number.isEmpty() ? "" : ", 'entryNo': '" + number + "'"));

    bank.upload(200, "donations", file(HEADER + arrival + ",Wake,dry,980"));

    assertThat(bank.get("/months/2020-09/dry/figures").at("/counties/2/supply/pounds").asInt())
        .isEqualTo(supply);
  }
}
