package org.fairshare.data.files.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Imported.counts;
import static org.fairshare.testing.api.Triangle.entries;
import static org.fairshare.testing.api.Triangle.file;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Triangle;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An entry that was typed in or posted, and its copy in a file, count once. */
@QuarkusTest
class TypedEntriesApiTest extends DataServiceTest {
  private static final String HEADER = "Entry No,Date,County,Branch,Donor,Food Type,Pounds / ";
  private static final String COPY = "7,2020-09-02,Wake,raleigh,,dry,1000";
  private static final String ONCE = "09-02 37183 dry 1000";

  private Bank bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = Triangle.bank(api());
  }

  private JsonNode type(String more) {
    return bank.post(
        201,
        "/donations",
        "{'date': '2020-09-02', 'county': '37183', 'foodType': 'dry', 'pounds': 1000" + more + "}");
  }

  private JsonNode upload(int status, String rows, String... options) {
    return bank.upload(status, "donations", file(HEADER + rows), options);
  }

  private String stored() {
    return entries(bank, "donations");
  }

  @Test
  void theCopyTakesATypedEntrysPlaceAndKeepsItsDonorUntilItIsUndone() {
    JsonNode typed = type(", 'donor': 'Acme'");

    JsonNode report = upload(200, COPY);

    assertThat(counts(report)).isEqualTo("changed 1");
    assertThat(report.at("/changes/0/after").asText())
        .isEqualTo("donation, 2020-09-02, Wake, Raleigh, dry, 1000 lb, received, Acme, no. 7");
    assertThat(stored()).isEqualTo(ONCE);
    assertThat(counts(upload(200, COPY))).isEqualTo("unchanged 1");
    assertThat(bank.get("/donations").findValuesAsText("donor")).containsExactly("Acme");
    bank.undo(200, report);
    assertThat(bank.get("/donations").get("items").findValuesAsText("id"))
        .containsExactly(typed.get("id").asText());
  }

  @Test
  void aCopyWithNoBranchKeepsTheTypedOneNightAfterNight() {
    type(", 'branch': 'durham'");
    String copy = COPY.replace("raleigh", "");

    upload(200, copy);

    assertThat(counts(upload(200, copy))).isEqualTo("unchanged 1");
    assertThat(bank.get("/donations").findValuesAsText("branch")).containsExactly("durham");
  }

  @Test
  void aPostedEntryKeepsItsNumberBesideACopyWithNone() {
    type(", 'entryNo': 'R-1'");

    assertThat(counts(upload(200, COPY.substring(1)))).isEqualTo("unchanged 1");
    assertThat(bank.get("/donations").findValuesAsText("entryNo")).containsExactly("R-1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "distributions | 'county': '37183' | County | Wake",
        "stock | 'branch': 'raleigh' | Branch | raleigh",
        "adjustments | 'branch': 'raleigh' | Branch | raleigh"
      },
      quoteCharacter = '"')
  void everyKindOfEntryCountsOnceWhicheverComesFirst(
      String kind, String field, String header, String cell) {
    String typed = "{'date': '2020-09-%s', 'foodType': 'dry', 'pounds': 40, " + field + "}";
    bank.post(201, "/" + kind, typed.formatted("02"));

    bank.upload(
        200,
        kind,
        file(
            "Entry No,Date,%1$s,Food Type,Pounds / 1,2020-09-02,%2$s,dry,40 / 2,2020-09-20,%2$s,dry,40"
                .formatted(header, cell)));
    bank.post(201, "/" + kind, typed.formatted("20"));

    assertThat(bank.get("/" + kind).findValuesAsText("entryNo")).containsExactly("2", "1");
    assertThat(bank.get("/" + kind).get("total").asInt()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7,2020-09-02,Wake,raleigh,,dry,980",
        "7,2020-09-04,Wake,raleigh,,dry,1000",
        ",2020-09-01,Wake,raleigh,Acme Foods Inc,dry,1000",
        "7,2020-09-02,Wake,raleigh,V100,dry,1000"
      })
  void aCopyThatDiffersALittleIsAskedAboutOnce(String row) {
    type(", 'donor': 'Acme'");

    JsonNode refusal = upload(422, row);
    JsonNode same = upload(200, row, "copies=2:same");

    assertThat(refusal.at("/errors/0/fix").asText()).contains("copies=2:same");
    assertThat(counts(same)).isEqualTo("changed 1");
    assertThat(counts(upload(200, row))).isEqualTo("unchanged 1");
    bank.undo(200, same);
    assertThat(stored()).isEqualTo(ONCE);
    assertThat(counts(upload(200, row, "copies=separate"))).isEqualTo("added 1");
    assertThat(counts(upload(200, row))).isEqualTo("unchanged 1");
  }

  @Test
  void anAnswerForOneRowWinsOverThatForAll() {
    type("");
    type(", 'branch': 'durham'");
    String rows = "7,2020-09-02,Wake,raleigh,,dry,990 / 8,2020-09-02,Wake,durham,,dry,970";

    assertThat(upload(422, rows, "copies=maybe").get("detail").asText()).contains("12:same");
    assertThat(upload(422, rows).at("/errors/0/fix").asText()).contains("copies=same");
    upload(200, rows, "copies=same", "copies=3:separate");

    assertThat(stored()).isEqualTo(ONCE + ", 09-02 37183 dry 970, 09-02 37183 dry 990");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ", 'entryNo': '6' | 7,2020-09-02,Wake,raleigh,,dry,1000",
        ", 'donor': 'Acme' | 7,2020-09-02,Wake,raleigh,Bolt,dry,1000",
        ", 'donor': 'V1' | 7,2020-09-02,Wake,raleigh,V10,dry,1000",
        ", 'branch': 'durham' | 7,2020-09-02,Wake,raleigh,,dry,1000",
        ", 'donor': 'Acme' | 7,2020-09-09,Wake,raleigh,Acme,dry,1000",
        ", 'donor': 'Acme' | 7,2020-09-02,Orange,raleigh,,dry,1000",
        ", 'donor': 'Acme' | 7,2020-09-02,Wake,raleigh,,frozen,1000"
      },
      quoteCharacter = '"')
  void anotherLoadOfTheSameSizeCountsToo(String typed, String row) {
    type(typed);

    assertThat(counts(upload(200, row))).isEqualTo("added 1");
  }

  @Test
  void oneTypedEntryStandsForOneRow() {
    type("");

    assertThat(counts(upload(200, COPY + " / " + COPY.replace("7,", "8,"))))
        .isEqualTo("added 1, changed 1");
    type("");
    assertThat(stored()).isEqualTo(ONCE + ", " + ONCE);
    type("");
    assertThat(bank.get("/donations").get("total").asInt()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"overlap=add", "overlap=replace"})
  void aProgramThatSaysWhatItsFileStandsForIsNotAskedAndCountsNothingTwice(String option) {
    type("");
    type("");

    String file = COPY + " / 8,2020-09-02,Wake,raleigh,,dry,980";

    JsonNode report = upload(200, file, option);

    assertThat(counts(report)).isEqualTo("changed 1, unchanged 1");
    assertThat(report.at("/doubts/0/row").asInt()).isEqualTo(3);
    assertThat(counts(upload(200, file, option))).isEqualTo("unchanged 2");
    assertThat(bank.get("/donations").get("total").asInt()).isEqualTo(2);
    assertThat(counts(upload(200, file, option, "copies=3:separate")))
        .isEqualTo("added 1, unchanged 1");
  }

  @Test
  void anEntryThatIsTypedAfterItsCopyCountsOnceAndOutlivesTheImport() {
    JsonNode report = upload(200, COPY);

    JsonNode answer = type(", 'donor': 'Acme'");

    assertThat(answer.get("entryNo").asText()).isEqualTo("7");
    assertThat(answer.at("/doubts/0/message").asText()).contains("counts once");
    assertThat(stored()).isEqualTo(ONCE);
    bank.undo(200, report);
    assertThat(stored()).isEqualTo(ONCE);
    assertThat(bank.get("/donations").findValuesAsText("donor")).containsExactly("Acme");
  }

  @Test
  void aPostThatIsRepeatedAfterItsCopyStillCountsOnce() {
    upload(200, COPY.substring(1));

    type(", 'entryNo': 'R-1'");
    type(", 'entryNo': 'R-1'");
    assertThat(stored()).isEqualTo(ONCE);

    type(", 'entryNo': 'R-2'");
    assertThat(stored()).isEqualTo(ONCE + ", " + ONCE);
  }

  @Test
  void anEntryThatIsTypedAfterANearCopyIsPointedOut() {
    upload(200, COPY.replace("1000", "980"));

    assertThat(type("").at("/doubts/0/message").asText()).contains("980 lb");
    assertThat(stored()).isEqualTo(ONCE + ", 09-02 37183 dry 980");
  }
}
