package org.fairshare.system;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Patience.await;

import java.sql.Connection;
import java.sql.Statement;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.fairshare.system.harness.Backstage;
import org.fairshare.system.harness.OnTheRoughStack;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One event that cannot go on holds no other up, and a good event outlasts any outage. */
@OnTheRoughStack
class StuckEventsIT {
  private static final List<String> CONSUMED =
      List.of("fairshare.solve-requests", "fairshare.solver-events", Backstage.FACTS);
  private static final String DROP_OTHER_CONNECTIONS =
      "select pg_terminate_backend(pid) from pg_stat_activity where usename = current_user and pid"
          + " <> pg_backend_pid()";

  private final RunningStack stack;
  private final Backstage backstage;
  private final Bank bank;
  private final String key = UUID.randomUUID().toString();

  StuckEventsIT(RunningStack stack) {
    this.stack = stack;
    backstage = new Backstage(stack);
    bank = stack.api().newBank();
  }

  private String quickRun() {
    return bank.startRun(Map.of("scenario", MadeUp.scenario(2, 1)));
  }

  private static String incompressible(int bytes) {
    byte[] noise = new byte[bytes];
    new Random(1).nextBytes(noise);
    return Base64.getEncoder().encodeToString(noise);
  }

  @Test
  void aBadEventOfSeveralMebibytesBecomesADeadLetter() throws Exception {
    String event = "not JSON ".repeat(400_000);
    for (String topic : CONSUMED) {
      backstage.publish(topic, key, List.of(event));
    }

    backstage.awaitFactsOf(quickRun());
    await().until(() -> backstage.read(Backstage.DEAD_LETTERS, key).size() >= CONSUMED.size());
    assertThat(backstage.read(Backstage.DEAD_LETTERS, key)).allMatch(event::equals);
  }

  @Test
  void aBadEventThatCannotEvenBeADeadLetterIsLoggedAndPassedOver() throws Exception {
    backstage.limitMessages(Backstage.FACTS, 4 << 20);
    try {
      backstage.publish(Backstage.FACTS, key, List.of(incompressible(2 << 20)));
    } finally {
      backstage.limitMessages(Backstage.FACTS, 1_048_588);
    }

    backstage.awaitFactsOf(quickRun());
    assertThat(stack.logOf("report-service")).contains("It stays at offset");
    given().port(stack.portOf("report-service")).get("/q/health/live").then().statusCode(200);
  }

  @Test
  void anEventThatLacksAFieldBecomesADeadLetter() throws Exception {
    backstage.publish(Backstage.FACTS, key, List.of("{\"type\": \"RunEnded\", \"version\": 1}"));
    backstage.publish(
        "fairshare.solver-events", key, List.of("{\"type\": \"SolveHandedBack\", \"version\": 1}"));

    backstage.awaitFactsOf(quickRun());
    assertThat(backstage.read(Backstage.DEAD_LETTERS, key)).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "alter role current_user set default_transaction_read_only = on | read-only transaction",
        "alter role current_user password 'changed' | password authentication failed"
      })
  void factsWaitForADatabaseThatRefusesThemForNow(String fault, String complaint) throws Exception {
    String run;
    try (Connection operator = backstage.connect("report_service");
        Statement sql = operator.createStatement()) {
      try {
        sql.execute(fault);
        sql.execute(DROP_OTHER_CONNECTIONS);
        run = quickRun();
        bank.awaitRun(run, "SUCCEEDED");
        await().until(() -> stack.logOf("report-service").contains(complaint));
      } finally {
        sql.execute("alter role current_user reset default_transaction_read_only");
        sql.execute(
            "alter role current_user password '" + backstage.passwordOf("report_service") + "'");
        sql.execute(DROP_OTHER_CONNECTIONS);
      }
    }

    backstage.awaitFactsOf(run);
    assertThat(backstage.read(Backstage.DEAD_LETTERS, bank.id())).isEmpty();
  }

  @Test
  void eventsThatTheBrokerRefusesWaitWhileTheOthersGoOut() throws Exception {
    String refused = "from outbox_message where message_key = '" + key + "'";
    // More of them than the relay takes at a time.
    backstage.inDataDatabase(
        "insert into outbox_message (topic, message_key, payload) select 'no such topic', ?, '{}'"
            + " from generate_series(1, 40)",
        key);
    backstage.inDataDatabase(
        "insert into outbox_message (topic, message_key, payload) values (?, ?, ?)",
        Backstage.FACTS,
        key,
        incompressible(2 << 20));
    try {
      backstage.awaitFactsOf(quickRun());
      assertThat(backstage.ask("data_service", "select count(*) " + refused)).isEqualTo("41");
    } finally {
      backstage.inDataDatabase("delete " + refused);
    }
  }
}
