package org.fairshare.data.files.imports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;
import org.fairshare.data.DataServiceTest;
import org.fairshare.data.HeldWrites;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Imports that are started and followed, as a caller behind a proxy needs them. */
@QuarkusTest
class StartedImportsApiTest extends DataServiceTest {
  private static final String SOURCES = "Id,Name\nusda,The USDA\n";

  private static final String DONATIONS = "Date,Source,Food type,Pounds,Donor\n";

  /** Makes a session end itself when the donor Drop is copied into its table of staged rows. */
  private static final String DROP_AT_A_ROW =
      """
      create function drop_connection() returns trigger language plpgsql as
        $$ begin perform pg_terminate_backend(pg_backend_pid()); return new; end $$;
      create function arm() returns event_trigger language plpgsql as $$ begin
        if exists (select from pg_event_trigger_ddl_commands() where object_identity like '%.staged') then
          create trigger dropping before insert on staged for each row when (new.donor = 'Drop')
            execute function drop_connection();
        end if; end $$;
      create event trigger arming on ddl_command_end when tag in ('CREATE TABLE') execute function arm()
      """;

  private Bank bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = api().newBank().as("planner");
  }

  @Test
  void itEndsWithTheReportOfADirectImport() {
    JsonNode ended = bank.awaitImport(bank.startImport("sources", SOURCES, "dryRun=true"));

    assertThat(ended.get("state").asText()).isEqualTo("SUCCEEDED");
    assertThat(ended.get("report")).isEqualTo(bank.upload(200, "sources", SOURCES, "dryRun=true"));
    assertThat(bank.get("/sources").get("total").asInt()).isZero();
  }

  @Test
  void itFailsWithTheRefusalOfADirectImport() {
    String file = "Id,Latitude,Longitude\nusda,north,-78\n";

    JsonNode ended = bank.awaitImport(bank.startImport("sources", file));

    assertThat(ended.get("state").asText()).isEqualTo("FAILED");
    assertThat(ended.get("problem")).isEqualTo(bank.upload(422, "sources", file));
    bank.upload(422, "sources/start", file, "dryRn=true");
  }

  @Test
  void filesAreStoredInTheirOrderUnderTheirSendersName() throws Exception {
    String first;
    String second;
    try (Connection writer = database.getConnection();
        Statement statement = writer.createStatement()) {
      writer.setAutoCommit(false);
      statement.execute("select from food_bank where id = '" + bank.id() + "' for no key update");
      first = bank.startImport("sources", SOURCES);
      second =
          bank.startImport("donations", "Date,Source,Food type,Pounds\n2020-06-01,usda,dry,700\n");
      assertThat(bank.get("/started-imports/" + first).get("state").asText()).isEqualTo("RUNNING");
      writer.rollback();
    }

    assertThat(bank.awaitImport(second).at("/report/added").asInt()).isEqualTo(1);
    assertThat(bank.get("/imports").findValuesAsText("importedBy"))
        .containsExactly("key: A test", "key: A test");
  }

  @Test
  void aCallerWhoLostTheAnswerFindsItByItsOwnIdAndCannotStartItTwice() {
    String id = UUID.randomUUID().toString();
    bank.startImport("sources", SOURCES, "id=" + id);

    JsonNode again = bank.upload(409, "sources/start", "Id,Name\nfarm,A farm\n", "id=" + id);

    assertThat(Bank.codeOf(again)).isEqualTo("ALREADY_EXISTS");
    assertThat(bank.awaitImport(id).at("/report/added").asInt()).isEqualTo(1);
    assertThat(bank.get("/sources").findValuesAsText("id")).containsExactly("usda");
    assertThat(bank.upload(422, "sources/start", SOURCES, "id=7").get("detail").asText())
        .contains("UUID");
  }

  @Test
  void aFileIsNotStoredUnlessItsSuccessIsToo() throws Exception {
    try (Connection connection = database.getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute(
          "alter table started_import add constraint no_success check (bank <> '"
              + bank.id()
              + "' or state <> 'SUCCEEDED')");
      JsonNode ended = bank.awaitImport(bank.startImport("sources", SOURCES));
      statement.execute("alter table started_import drop constraint no_success");

      assertThat(ended.get("state").asText()).isEqualTo("FAILED");
    }
    assertThat(bank.get("/sources").get("total").asInt()).isZero();
  }

  @Test
  void aDryRunOfAFileWithNoTableEndsWithItsReport() {
    JsonNode ended =
        bank.awaitImport(bank.startImport("donations", "Foo,Bar\n1,2\n", "dryRun=true"));

    assertThat(ended.at("/report/problems/0/message").asText()).contains("has no column for");
  }

  @Test
  void oneWhoseServiceHasDiedSaysSoAfterSecondsAndShowsNoProgress() throws Exception {
    String id = lastHeardOf("6 seconds", "0");

    assertThat(bank.get("/started-imports/" + id).at("/problem/detail").asText())
        .contains("nothing was stored", "send it again");
    assertThat(bank.get("/import-progress")).isEmpty();
  }

  @Test
  void oneWhoseServiceIsOnlySlowGoesOnUnlessThatLasts() throws Exception {
    String living = "(select pid from pg_stat_activity where backend_type = 'checkpointer')";
    String slow = lastHeardOf("6 seconds", living);
    String frozen = lastHeardOf("2 minutes", living);

    assertThat(bank.get("/started-imports/" + slow).get("state").asText()).isEqualTo("RUNNING");
    assertThat(bank.get("/started-imports/" + frozen).get("state").asText()).isEqualTo("FAILED");
    assertThat(bank.get("/import-progress")).hasSize(1);
  }

  @Test
  void oneThatHasBeenGivenUpStoresNothingAfterAll() throws Exception {
    bank.upload(200, "sources", SOURCES);
    String given;
    try (HeldWrites held = HeldWrites.ofImportedEntries(database, bank)) {
      given = bank.startImport("donations", DONATIONS + "2020-06-01,usda,dry,700,\n");
      held.awaitOne();
      inDatabase("update started_import set state = 'FAILED' where bank = ?", bank);
    }
    // A food bank's files are stored in their order.
    bank.awaitImport(bank.startImport("sources", SOURCES));

    assertThat(bank.awaitImport(given).get("state").asText()).isEqualTo("FAILED");
    assertThat(bank.get("/donations").get("total").asInt()).isZero();
  }

  @Test
  void aConnectionThatDropsDuringTheCopyFailsTheImportAndFreesItsTurn() throws Exception {
    bank.upload(200, "sources", SOURCES);
    String file =
        DONATIONS
            + "2020-06-01,usda,dry,1,Drop\n"
            + ("2020-06-02,usda,dry,700," + "A long name ".repeat(15) + "\n").repeat(10_000);
    try (Connection connection = database.getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute(DROP_AT_A_ROW);
      try {
        // There are two turns.
        for (int i = 0; i < 2; i++) {
          assertThat(
                  bank.awaitImport(bank.startImport("donations", file))
                      .at("/problem/code")
                      .asText())
              .isEqualTo("UNAVAILABLE");
        }
        assertThat(bank.upload(503, "donations", file).get("detail").asText()).contains("database");
      } finally {
        statement.execute("drop function arm, drop_connection cascade");
      }
    }

    assertThat(bank.get("/donations").get("total").asInt()).isZero();
    assertThat(bank.upload(200, "donations", file).get("added").asInt()).isEqualTo(10_001);
  }

  /** Leaves an import and its line of progress as a copy of the service would. */
  private String lastHeardOf(String ago, String process) throws SQLException {
    String id = UUID.randomUUID().toString();
    String heard = "now() - interval '%s', %s".formatted(ago, process);
    inDatabase(
        "insert into started_import values ('%s', ?, 'ledger', 'RUNNING', null, null, now(), %s)"
            .formatted(id, heard),
        bank);
    inDatabase(
        "insert into import_progress values ('%s', ?, 'ledger', 'READING', 1, now(), %s)"
            .formatted(id, heard),
        bank);
    return id;
  }
}
