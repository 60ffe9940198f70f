package org.fairshare.data.files.imports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.Connection;
import java.sql.Statement;
import java.util.UUID;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Imports that are started and followed, as a caller behind a proxy needs them. */
@QuarkusTest
class StartedImportsApiTest extends DataServiceTest {
  private static final String SOURCES = "Id,Name\nusda,The USDA\n";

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
  void oneWhoseServiceHasDiedSaysSo() throws Exception {
    String id = UUID.randomUUID().toString();
    inDatabase(
        "insert into started_import values ('"
            + id
            + "', ?, 'ledger', 'RUNNING', null, null, now() - interval '1 hour', now() - interval"
            + " '1 hour')",
        bank);

    assertThat(bank.awaitImport(id).at("/problem/detail").asText()).contains("send it again");
  }
}
