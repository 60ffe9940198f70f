package org.fairshare.data.files.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Imported.counts;
import static org.fairshare.testing.api.Imported.entries;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.Map;
import org.fairshare.data.DataServiceTest;
import org.fairshare.data.HeldWrites;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.records.ledger.AgencyTotals;
import org.fairshare.domain.programs.SplitPounds;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Imported;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each write is made, and answered, while an import is held in the middle of its own writing. */
@QuarkusTest
class WritesDuringImportsApiTest extends DataServiceTest {
  private static final String GIFTS = "Date,Source,Food type,Pounds,Entry No\n";
  private static final String FIRST = "2020-06-01,usda,dry,700,A1\n";
  private static final String SECOND = "2020-06-20,usda,dry,900,A2\n";

  @Inject AgencyTotals totals;
  @Inject FoodBanks banks;

  private Bank bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = Imported.bankWithPlaces(api());
  }

  @Test
  void anotherLoadCountsBesideTheFileAndDoesNotMakeItStartAgain() throws SQLException {
    String started;
    long firstTry;
    try (HeldWrites held = HeldWrites.ofImportedEntries(database, bank)) {
      started = bank.startImport("donations", GIFTS + FIRST + SECOND);
      held.awaitOne();
      firstTry = held.lastImportId();
      give("'date': '2020-06-10', 'pounds': 55");
    }

    assertThat(bank.awaitImport(started).at("/report/importId").asLong()).isEqualTo(firstTry);
    assertThat(entries(bank, "donations"))
        .containsExactly(
            "2020-06-01 usda dry 700.0", "2020-06-10 usda dry 55.0", "2020-06-20 usda dry 900.0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ", 'entryNo': 'A1'"})
  void aLoadThatTheFileHasTooCountsOnce(String number) throws SQLException {
    importWhile(
        "donations",
        GIFTS + FIRST + SECOND,
        () -> give("'date': '2020-06-01', 'pounds': 700" + number));

    assertThat(entries(bank, "donations"))
        .containsExactly("2020-06-01 usda dry 700.0", "2020-06-20 usda dry 900.0");
  }

  @Test
  void aCorrectionOfAnEntryThatTheFileRepeatsStays() throws SQLException {
    bank.upload(200, "donations", GIFTS + FIRST);
    String entry = onlyEntry();

    JsonNode ended =
        importWhile(
            "donations",
            GIFTS + FIRST + SECOND,
            () ->
                bank.put(
                    200,
                    entry,
                    "{'version': 1, 'date': '2020-06-01', 'source': 'usda', 'foodType': 'dry',"
                        + " 'pounds': 70, 'entryNo': 'A1'}"));

    assertThat(ended.at("/report/notes").toString()).contains("Kept as corrected");
    assertThat(entries(bank, "donations"))
        .containsExactly("2020-06-01 usda dry 70.0", "2020-06-20 usda dry 900.0");
  }

  @Test
  void anEntryThatTheImportIsReplacingCanBeDeleted() throws SQLException {
    bank.upload(200, "donations", GIFTS + FIRST);
    String entry = onlyEntry();

    JsonNode ended =
        importWhile(
            "donations",
            GIFTS + FIRST.replace("700", "750"),
            () -> bank.request().delete(entry).then().statusCode(204));

    // As after any deletion, a row with new values is a new entry.
    assertThat(counts(ended.get("report"))).isEqualTo("added 1");
    assertThat(entries(bank, "donations")).containsExactly("2020-06-01 usda dry 750.0");
  }

  @Test
  void aCountyThatIsDeletedGetsNoEntries() throws SQLException {
    JsonNode ended =
        importWhile(
            "distributions",
            "Date,County,Food type,Pounds\n2020-06-01,35013,dry,700\n",
            () -> bank.request().delete("/counties/35013").then().statusCode(204));

    assertThat(ended.at("/problem/detail").asText()).contains("35013");
    assertThat(entries(bank, "distributions")).isEmpty();
  }

  @Test
  void aBranchThatTheRowsNameCanBeDeleted() throws SQLException {
    JsonNode ended =
        importWhile(
            "donations",
            """
            Date,Source,Food type,Pounds,Branch
            2020-06-01,usda,dry,700,wil
            2020-06-02,usda,dry,5,wil
            """,
            () -> bank.request().delete("/branches/wil").then().statusCode(204));

    assertThat(ended.at("/problem/errors").toString()).contains("wil");
    assertThat(entries(bank, "donations")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 12})
  void aMonthsTotalsHaveBothTheFileAndThePost(int monthsAgo) throws SQLException {
    YearMonth month = YearMonth.now(clock).minusMonths(monthsAgo);
    clock.set(month.plusMonths(monthsAgo) + "-15T12:00:00Z");
    bank.upload(200, "agencies", "Id,County\nark,Wake\nbay,Wake\n");

    importWhile(
        "distributions",
        "Date,Agency,Food type,Pounds\n" + month + "-01,ark,dry,700\n",
        () ->
            bank.post(
                201,
                "/distributions",
                Map.of("date", month + "-02", "agency", "bay", "foodType", "dry", "pounds", 55)));

    assertThat(
            QuarkusTransaction.requiringNew().call(() -> totals.between(bank.id(), month, month)))
        .hasSize(1)
        .containsValue(new SplitPounds(Map.of("ark", 700.0, "bay", 55.0), Map.of()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ark", "bay"})
  void aFileOfRecordsDoesNotUndoAnEditOfARecordThatItHasWrittenOrHasYetTo(String id)
      throws SQLException {
    String header = "Id,Name,County\n";
    bank.upload(200, "agencies", header + "ark,Ark,Wake\nbay,Bay,Wake\n");
    String started;
    try (HeldWrites held = HeldWrites.ofImportedRecords(database, bank)) {
      started = bank.startImport("agencies", header + "ark,Ark,New Hanover\nbay,Bay,New Hanover\n");
      held.awaitOne();
      bank.put(200, "/agencies/" + id, "{'version': 1, 'name': 'By hand', 'county': '37183'}");
    }

    assertThat(counts(bank.awaitImport(started).get("report"))).isEqualTo("changed 2");
    JsonNode agency = bank.get("/agencies/" + id);
    assertThat(agency.get("name").asText()).isEqualTo("By hand");
    assertThat(agency.get("county").asText()).isEqualTo("37129");
  }

  @Test
  void anImportThatAlwaysMeetsAConflictEndsByLocking() throws SQLException {
    String started;
    try (HeldWrites held = HeldWrites.ofImportedRecords(database, bank)) {
      started = bank.startImport("sources", "Id,Name\nfarm,A farm\n");
      for (int i = 0; i < Importer.MOST_CONFLICTS; i++) {
        held.awaitOne();
        bank.post(201, "/sources", "{'id': 'typed-%s'}".formatted(i));
        held.letOneThrough();
      }
      held.awaitOne();
      assertThat(
              QuarkusTransaction.requiringNew()
                  .call(() -> banks.lockIfDue(bank.id(), clock.instant().plusSeconds(86_400 * 2))))
          .isEmpty();
    }

    assertThat(counts(bank.awaitImport(started).get("report"))).isEqualTo("added 1");
    assertThat(bank.get("/sources").get("total").asInt()).isEqualTo(2 + Importer.MOST_CONFLICTS);
  }

  private JsonNode importWhile(String kind, String file, Runnable write) throws SQLException {
    String started;
    try (HeldWrites held = HeldWrites.ofImportedEntries(database, bank)) {
      started = bank.startImport(kind, file);
      held.awaitOne();
      write.run();
    }
    return bank.awaitImport(started);
  }

  private void give(String fields) {
    bank.post(201, "/donations", "{'source': 'usda', 'foodType': 'dry', %s}".formatted(fields));
  }

  private String onlyEntry() {
    return "/donations/" + bank.get("/donations").at("/items/0/id").asText();
  }
}
