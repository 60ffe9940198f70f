package org.fairshare.data.planning.outlooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import org.fairshare.data.DataServiceTest;
import org.fairshare.data.core.queue.Tasks;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.EastAndWest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReplaysApiTest extends DataServiceTest {
  @Inject Tasks tasks;

  private Bank bank;

  @BeforeEach
  void shipInThreeMonths() {
    clock.set("2020-06-15T16:00:00Z");
    bank = EastAndWest.bank(api());
    bank.upload(
        200,
        "distributions",
        """
        Date,County,Food Type,Pounds
        2020-03-10,east,dry,5
        2020-04-10,east,dry,5
        2020-05-10,west,dry,5
        """);
  }

  @Test
  void itsProblemHasAllMonthsEvenIfItIsReadAtOnce() {
    JsonNode asked = bank.post(202, "/replays", "");

    assertThat(asked.get("firstMonth").asText()).isEqualTo("2020-03");
    assertThat(bank.get("/replays/" + asked.get("id").asText() + "/problem").get("months"))
        .hasSize(3);
  }

  @Test
  void oneThatAServiceLeftUnreadIsReadAgainButNotForEver() throws SQLException {
    String replay = "/replays/" + bank.post(202, "/replays", "").get("id").asText();
    awaitNoDraft();

    inDatabase(
        "update task set drafted = true, failures = 2 where bank = ? and kind = 'replay'", bank);
    awaitNoDraft();
    assertThat(bank.get(replay).get("state").asText()).isEqualTo("QUEUED");

    inDatabase(
        "update task set drafted = true, failures = 3 where bank = ? and kind = 'replay'", bank);
    assertThat(bank.awaitAt(replay, run -> run.has("finishedAt")).get("reason").asText())
        .contains("cut short again and again");
  }

  private void awaitNoDraft() {
    await().until(() -> QuarkusTransaction.requiringNew().call(tasks::drafted).isEmpty());
  }
}
