package org.fairshare.data.core.outbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairshare.data.DataServiceTest;
import org.fairshare.data.core.support.Sql;
import org.fairshare.domain.Json;
import org.fairshare.domain.events.DocumentRef;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.events.JournalEntry;
import org.fairshare.domain.events.JournalPages;
import org.fairshare.domain.events.JournalPosition;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Imported;
import org.fairshare.testing.api.MadeUp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class JournalApiTest extends DataServiceTest {
  @Inject Outbox outbox;
  @Inject JournalUpkeep upkeep;

  private Bank bank;
  private JournalPosition before;

  @BeforeEach
  void makeAFoodBank() {
    bank = Imported.bankWithPlaces(api());
    before = end();
  }

  private String path() {
    return "/internal/banks/" + bank.id() + "/journal";
  }

  private JournalPosition end() {
    return Json.read(
        Bank.expect(200, api().request().get(path())).toString(), JournalPosition.class);
  }

  private Response get(String rest, String token) {
    return RestAssured.given().header(DocumentRef.TOKEN_HEADER, token).get(path() + rest);
  }

  private <T> T read(String rest, Class<T> type) {
    return Json.read(Bank.expect(200, get(rest, end().token())).toString(), type);
  }

  private JournalPages.Entries after(long number, UUID stamp) {
    return read("/entries/" + number + "/" + stamp, JournalPages.Entries.class);
  }

  /** Checks on the way that each entry follows the one before. */
  private List<JournalEntry> since(JournalPosition from) {
    List<JournalEntry> all = new ArrayList<>();
    JournalPosition at = from;
    while (!at.equals(end())) {
      JournalPages.Entries page = after(at.number(), at.stamp());
      assertThat(page.known()).isTrue();
      for (JournalEntry entry : page.entries()) {
        assertThat(entry.position().number()).isEqualTo(at.number() + 1);
        assertThat(entry.previous()).isEqualTo(at.stamp());
        at = entry.position();
        all.add(entry);
      }
    }
    return all;
  }

  private List<String> idsSince(JournalPosition from) {
    return since(from).stream()
        .flatMap(entry -> entry.facts().stream())
        .map(fact -> fact.path("id").asText())
        .toList();
  }

  private void describe(String county) {
    outbox.add(new Fact.CountyDescribed(bank.id(), county, 1, county, null));
  }

  private void commit(String county) {
    QuarkusTransaction.requiringNew().run(() -> describe(county));
  }

  private long count(String from) {
    return QuarkusTransaction.requiringNew()
        .call(() -> Sql.count("select count(*) from " + from + " where food_bank = ?1", bank.id()));
  }

  @Test
  void aNewFoodBanksJournalHasAllOfItsFacts() {
    assertThat(idsSince(new JournalPosition(bank.id(), 0, JournalPosition.START, "")))
        .containsExactlyInAnyOrder("", "37129", "37183", "35013", "01001");
  }

  @Test
  void aLongTransactionHoldsUpNoOtherAndIsNumberedWhenItCommits() {
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              describe("begun first");
              Sql.forgetEntities();
              commit("committed first");
            });

    assertThat(idsSince(before)).containsExactly("committed first", "begun first");
  }

  @Test
  void writersAtOnceAndRollbacksLeaveNoGap() {
    IntStream.range(0, 60)
        .mapToObj(
            i ->
                CompletableFuture.runAsync(
                    () ->
                        QuarkusTransaction.requiringNew()
                            .run(
                                () -> {
                                  describe("county " + i);
                                  if (i % 3 == 0) {
                                    QuarkusTransaction.setRollbackOnly();
                                  }
                                }),
                    work -> new Thread(work).start()))
        .toList()
        .forEach(writer -> writer.exceptionally(rolledBack -> null).join());

    assertThat(idsSince(before)).hasSize(40).doesNotHaveDuplicates().doesNotContain("county 3");
  }

  @Test
  void aChangeWhoseEntryCannotBeWrittenIsNotMade() throws SQLException {
    inDatabase("update journal set length = length - 1 where food_bank = ?", bank);

    assertThatThrownBy(
            () ->
                QuarkusTransaction.requiringNew()
                    .run(
                        () -> {
                          Sql.run("update food_bank set name = 'New' where id = ?1", bank.id());
                          describe("any");
                        }))
        .hasStackTraceContaining("journal_entry_pkey");

    assertThat(bank.get("").get("name").asText()).isNotEqualTo("New");
  }

  @Test
  void aLargeImportTakesAFewEntries() {
    bank.upload(
        200,
        "agencies",
        IntStream.range(0, 600)
            .mapToObj(i -> "A" + i + ",Wake")
            .collect(Collectors.joining("\n", "Id,County\n", "")));

    assertThat(since(before)).hasSizeBetween(2, 5);
    assertThat(idsSince(before)).hasSize(600);
  }

  @Test
  void aPositionFromBeforeARestoreIsUnknownWhereverTheJournalEnds() throws SQLException {
    commit("lost");
    JournalPosition lost = end();
    inDatabase("delete from journal_entry where food_bank = ? and number = " + lost.number(), bank);
    inDatabase(
        "update journal set length = length - 1, stamp = '%s' where food_bank = ?"
            .formatted(before.stamp()),
        bank);

    for (int changesSince = 0; changesSince < 3; changesSince++) {
      assertThat(after(lost.number(), lost.stamp()).known()).isFalse();
      commit("restored");
    }
    assertThat(idsSince(before)).containsExactly("restored", "restored", "restored");
  }

  @Test
  void oldEntriesGoAndASnapshotStandsInForThem() throws SQLException {
    String run = bank.startRun(Map.of("scenario", MadeUp.scenario(2, 1)));
    bank.post(202, "/runs/" + run + "/cancel", "");
    JournalPosition aWeekAgo = end();
    inDatabase(
        "update journal_entry set created_at = now() - interval '8 days' where food_bank = ?",
        bank);
    commit("recent");

    upkeep.work();

    assertThat(count("journal_entry")).isEqualTo(1);
    assertThat(idsSince(aWeekAgo)).containsExactly("recent");
    assertThat(after(before.number(), before.stamp()).known()).isFalse();
    JournalPages.Records records = read("/records", JournalPages.Records.class);
    assertThat(records.position()).isEqualTo(end());
    assertThat(records.facts())
        .extracting(fact -> fact.path("id").asText(fact.get("type").asText()))
        .containsExactlyInAnyOrder(
            "BankDescribed",
            "ProgramsDescribed",
            "SurgesDescribed",
            "37129",
            "37183",
            "35013",
            "01001");
    assertThat(read("/solves/" + new UUID(0, 0), JournalPages.Solves.class).facts())
        .extracting(fact -> fact.get("runId").asText())
        .containsExactly(run);
  }

  @Test
  void aFoodBankFromAnEarlierReleaseGetsAJournalThatCallsForASnapshot() throws SQLException {
    inDatabase("delete from journal where food_bank = ?", bank);

    upkeep.work();

    assertThat(end().number()).isPositive();
    assertThat(after(0, JournalPosition.START).known()).isFalse();
  }

  @Test
  void aRebuildLastsUntilTheJournalHasBeenReadFromASnapshot() {
    int left = foodBanksLeft(Bank.expect(202, api().request().post("/api/report-rebuild")));
    assertThat(after(before.number(), before.stamp()).known()).isFalse();

    JournalPosition snapshot = read("/records", JournalPages.Records.class).position();
    assertThat(after(snapshot.number(), snapshot.stamp()).known()).isTrue();

    assertThat(foodBanksLeft(Bank.expect(200, api().request().get("/api/report-rebuild"))))
        .isEqualTo(left - 1);
  }

  private static int foodBanksLeft(JsonNode rebuild) {
    return rebuild.get("foodBanksLeft").asInt();
  }

  @Test
  void aTokenOpensItsOwnJournalAlone() {
    bank = api().newBank();

    for (String rest :
        List.of("/records", "/solves/" + before.stamp(), "/entries/0/" + JournalPosition.START)) {
      Bank.expect(404, get(rest, before.token()));
      Bank.expect(404, RestAssured.get(path() + rest));
    }
    Bank.expect(401, get("", end().token()));
  }

  @Test
  void aDeletedFoodBanksJournalGoesWithIt() {
    // Stopping it makes a fact in the very transaction that deletes.
    bank.startRun(Map.of("scenario", MadeUp.scenario(2, 1)));

    Bank.expect(204, bank.request().delete("?confirm=" + bank.id()));

    assertThat(count("journal") + count("journal_entry")).isZero();
    Bank.expect(404, get("/records", before.token()));
  }
}
