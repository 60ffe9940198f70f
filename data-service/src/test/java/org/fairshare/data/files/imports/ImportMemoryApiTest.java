package org.fairshare.data.files.imports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Imported;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What is kept of an import: its answers, and its line in the history. The rows are made up. */
@QuarkusTest
class ImportMemoryApiTest extends DataServiceTest {
  private static final String DRY = "foodType=Bay 7:dry";
  private static final String FROZEN = "foodType=Bay 7:frozen";

  private Bank bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = Imported.bankWithPlaces(api());
  }

  @Test
  void afterAnUndoTheSameFileAsksAgain() {
    bank.undo(200, gift(1, FROZEN));

    assertThat(remembered()).isEmpty();
    assertThat(bank.upload(422, "donations", fileOf(1)).get("detail").asText())
        .contains("not a known food type");
  }

  @Test
  void anUndoBringsBackTheAnswerThatWasReplaced() {
    gift(1, DRY);
    JsonNode wrong = gift(2, FROZEN);
    assertThat(remembered()).containsExactly("Bay 7: frozen");

    bank.undo(200, wrong);

    assertThat(remembered()).containsExactly("Bay 7: dry");
  }

  @Test
  void anAnswerThatALaterImportGaveAgainOrChangedOutlivesTheUndo() {
    JsonNode first = gift(1, DRY);
    JsonNode again = gift(2, DRY);
    bank.undo(200, first);
    assertThat(remembered()).containsExactly("Bay 7: dry");

    JsonNode changed = gift(3, FROZEN);
    bank.undo(200, again);
    assertThat(remembered()).containsExactly("Bay 7: frozen");

    bank.undo(200, changed);
    assertThat(remembered()).isEmpty();
  }

  @Test
  void anImportThatOnlyReliedOnAnAnswerDoesNotKeepIt() {
    JsonNode first = gift(1, DRY);
    gift(2);

    bank.undo(200, first);

    assertThat(remembered()).isEmpty();
  }

  @Test
  void theSameFileAgainDoesNotKeepAnAnswerFromItsUndo() {
    JsonNode first = gift(1, FROZEN);
    assertThat(gift(1, FROZEN, "foodType=Soap:skip").has("importId")).isFalse();

    bank.undo(200, first);

    assertThat(remembered()).containsExactly("Soap: skip");
  }

  @Test
  void anAnswerOfAnEarlierReleaseStays() throws SQLException {
    inDatabase("insert into import_answer values (?, 'foodType', 'bay7', 'produce', 0)", bank);

    bank.undo(200, gift(1));
    bank.undo(200, gift(2, FROZEN));

    assertThat(gift(3).at("/totals/0/foodType").asText()).isEqualTo("produce");
  }

  @Test
  void theAnswerForAllUnknownDonorsIsUndoneToo() {
    String file = "Date,Donor,Food Type,Pounds\n2016-12-01,Corner Grocer,dry,10\n";
    JsonNode report = bank.upload(200, "donations", file, "unknownDonors=usda");
    assertThat(remembered()).containsExactly("Corner Grocer: usda");

    bank.undo(200, report);

    bank.upload(422, "donations", file);
  }

  @Test
  void aPreviewListsTheRememberedAnswersThatItReliesOn() {
    String file = "Date,County,Food Type,Heft\n2016-12-01,Wake,BAY-7,10\n";
    bank.upload(200, "donations", file, DRY, "column=Heft:pounds", "foodType=Soap:skip");

    assertThat(described(bank.upload(200, "donations", file, "dryRun=true").get("remembered")))
        .containsExactly("Heft: pounds", "Bay 7: dry");
    assertThat(
            described(bank.upload(200, "donations", file, "dryRun=true", FROZEN).get("remembered")))
        .containsExactly("Heft: pounds");
  }

  @Test
  void oneAnswerIsForgottenWithThoseThatItReplaced() {
    gift(1, DRY, "foodType=Soap:skip", "foodType=?:skip", "foodType=Paper Cups:skip");
    gift(2, FROZEN);

    forget(204, Map.of("topic", "foodType", "text", "bay7"));
    forget(204, Map.of("topic", "foodType", "text", ""));
    forget(204, Map.of("topic", "foodType", "text", "Paper Cups"));

    assertThat(remembered()).containsExactly("Soap: skip");
    bank.upload(422, "donations", fileOf(3));
  }

  @Test
  void aQueryThatNamesNoAnswerForgetsNone() {
    gift(1, DRY);

    forget(422, Map.of("topic", "foodType"));
    forget(422, Map.of("word", "bay7"));
    forget(404, Map.of("topic", "donor", "text", "bay7"));

    assertThat(remembered()).containsExactly("Bay 7: dry");
  }

  @Test
  void theHistoryHasEachFilesNameOnOneBoundedLine() {
    gift(1, DRY, "fileName=Gifts & más.csv");
    gift(2, "fileName=two\0\nlines.csv");
    gift(3, "fileName=" + "x".repeat(300));
    gift(4, "fileName= ");

    assertThat(bank.get("/imports").findValuesAsText("fileName"))
        .containsExactly("x".repeat(254) + "…", "two lines.csv", "Gifts & más.csv");
  }

  @Test
  void theExportHasFileNamesAndAnswersAsText() throws IOException {
    gift(1, DRY, "fileName==1+1.csv");

    Map<String, String> exported = Imported.export(bank);

    assertThat(exported.get("history/imports.csv")).contains("Undone At,File", "'=1+1.csv");
    assertThat(exported.get("history/import-meanings.csv")).contains("foodType,bay7,dry,Bay 7");
  }

  private JsonNode gift(int month, String... answers) {
    return bank.upload(200, "donations", fileOf(month), answers);
  }

  private static String fileOf(int month) {
    return "Date,County,Food Type,Pounds\n2016-0" + month + "-15,Wake,Bay 7,10\n";
  }

  private void forget(int status, Map<String, String> query) {
    Bank.expect(status, bank.request().queryParams(query).delete("/import-meanings"));
  }

  private List<String> remembered() {
    return described(bank.get("/import-meanings"));
  }

  private static List<String> described(JsonNode meanings) {
    return meanings
        .valueStream()
        .map(each -> each.get("written").asText() + ": " + each.get("meaning").asText())
        .toList();
  }
}
