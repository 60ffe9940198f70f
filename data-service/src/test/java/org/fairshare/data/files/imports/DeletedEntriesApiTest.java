package org.fairshare.data.files.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Imported.counts;
import static org.fairshare.testing.api.Triangle.entries;
import static org.fairshare.testing.api.Triangle.file;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.Collectors;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Triangle;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A numbered entry that the other system has deleted goes, but only on a user's word. */
@QuarkusTest
class DeletedEntriesApiTest extends DataServiceTest {
  private static final String[] ROWS = {
    "Entry No,Date,Entry Type,County,Branch,Food Type,Pounds",
    "1,2020-09-01,Shipment,Wake,raleigh,dry,10",
    "2,2020-09-02,Shipment,Orange,raleigh,dry,20",
    "3,2020-09-03,Shipment,Durham,durham,dry,30",
    "4,2020-09-04,Agency Return,Wake,raleigh,dry,4",
    "5,2020-09-04,Receipt,Wake,raleigh,dry,50",
    "6,2020-09-05,Shipment,Wake,raleigh,frozen,60",
    "7,2020-09-06,Shipment,Wake,raleigh,dry,70",
    "8,2020-09-07,Shipment,Wake,raleigh,dry,80",
    "9,2020-09-08,Shipment,Wake,raleigh,dry,90"
  };

  private Bank bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = Triangle.bank(api());
  }

  /** A file of the rows whose numbers are these digits. */
  private static String export(String numbers) {
    return ("0" + numbers)
        .chars()
        .mapToObj(digit -> ROWS[digit - '0'])
        .collect(Collectors.joining("\n"));
  }

  private JsonNode upload(int status, String numbers, String... options) {
    return bank.upload(status, "ledger", export(numbers), options);
  }

  @Test
  void anEntryThatTheExportNoLongerHasIsAskedAboutAndComesBackWithAnUndo() {
    upload(200, "1234567");
    String before = entries(bank, "distributions");

    JsonNode asked = upload(200, "1345678", "dryRun=true");
    upload(422, "1345678");
    JsonNode report = upload(200, "1345678", "missing=remove");

    assertThat(asked.at("/problems/0/message").asText())
        .isEqualTo("lacks 1 numbered entry that an earlier export had: 2");
    assertThat(asked.at("/changes/0/name").asText()).isEqualTo("Orange");
    assertThat(counts(report)).isEqualTo("added 1, unchanged 6, removed 1");
    assertThat(entries(bank, "distributions")).doesNotContain("dry 20");
    bank.undo(200, report);
    assertThat(entries(bank, "distributions")).isEqualTo(before);
  }

  @Test
  void theOnlyNewEntryOfANightIsMissedToo() {
    upload(200, "127");
    upload(200, "1278");

    assertThat(upload(422, "279").get("detail").asText()).contains("had: 8");
  }

  @Test
  void theLastReceiptIsMissedIfTheShipmentsGoOn() {
    String early = "\n10,2020-09-01,Receipt,Wake,raleigh,dry,5";
    bank.upload(200, "ledger", export("157") + early);

    assertThat(bank.upload(422, "ledger", export("17") + early).get("detail").asText())
        .contains("had: 5");
  }

  @Test
  void aBackdatedRowDoesNotStretchAnExportOfTheLatestNumbers() {
    upload(200, "12789");
    String backdated = export("789") + "\n10,2020-09-01,Shipment,Wake,raleigh,dry,5";

    assertThat(counts(bank.upload(200, "ledger", backdated, "missing=remove")))
        .isEqualTo("added 1, unchanged 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Shipment", "Receipt"})
  void aMistypedYearRemovesNothing(String type) {
    upload(200, "12789");
    String stray = export("127") + "\n10,2021-09-06," + type + ",Wake,raleigh,dry,5";

    assertThat(counts(bank.upload(200, "ledger", stray, "missing=remove")))
        .isEqualTo("added 1, unchanged 3");
  }

  @Test
  void anEntryThatIsKeptIsNotAskedAboutTheNextNightButAnotherIs() {
    upload(200, "1278");
    upload(200, "178", "missing=keep");

    assertThat(upload(200, "1789").get("notes").toString()).contains("chosen to keep");
    assertThat(upload(422, "189").get("detail").asText()).contains("1 numbered entry", "had: 7");
    assertThat(upload(200, "1789", "missing=remove").get("removed").asInt()).isEqualTo(1);
  }

  @Test
  void anUndoTakesBackTheAnswerToKeep() {
    upload(200, "127");

    bank.undo(200, upload(200, "178", "missing=keep"));

    upload(422, "178");
  }

  @ParameterizedTest
  @CsvSource({
    "one branch, 12456789",
    "one entry type, 1236789",
    "receipts, 5",
    "a few days, 789",
    "one food type, 12345789",
    "two corrections, 19"
  })
  void aPartOfTheLedgerRemovesNothing(String part, String numbers) {
    upload(200, "123456789");

    assertThat(counts(upload(200, numbers))).as(part).isEqualTo("unchanged " + numbers.length());
    assertThat(upload(200, numbers, "missing=remove").get("removed").asInt()).isZero();
  }

  @Test
  void twoExportsOfTheSameDaysLeaveEachOtherAlone() {
    upload(200, "18");
    upload(200, "27");

    assertThat(counts(upload(200, "189"))).isEqualTo("added 1, unchanged 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"overlap=add", "overlap=replace"})
  void overlapAloneRemovesNoNumberedEntryAndAsksNothing(String option) {
    upload(200, "127");

    JsonNode report = upload(200, "17", option);

    assertThat(counts(report)).isEqualTo("unchanged 2");
    assertThat(report.get("notes").toString()).contains("lacks 1 numbered entry", "void");
  }

  @ParameterizedTest
  @CsvSource({
    "20, lots, badRows=skip",
    "20, '2,0', badRows=skip",
    "Orange, Elsewhere, place=Elsewhere:skip"
  })
  void aRowThatIsLeftOutHasNotBeenDeleted(String cell, String instead, String option) {
    upload(200, "127");
    String file = export("127").replaceFirst("\\b" + cell + "\\b", instead);

    JsonNode report = bank.upload(200, "ledger", file, option, "missing=remove");

    assertThat(report.get("removed").asInt()).isZero();
    assertThat(report.get("unchanged").asInt()).isEqualTo(2);
  }

  @Test
  void aLineThatANumberHasLostIsAskedAbout() {
    bank.upload(200, "ledger", export("12").replace("\n2,", "\n1,"));

    upload(422, "1");

    assertThat(counts(upload(200, "1", "overlap=replace"))).isEqualTo("unchanged 1, removed 1");
  }
}
