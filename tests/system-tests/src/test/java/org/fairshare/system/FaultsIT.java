package org.fairshare.system;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Patience.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.sql.Connection;
import java.sql.Statement;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fairshare.system.harness.Backstage;
import org.fairshare.system.harness.Copy;
import org.fairshare.system.harness.OnTheRoughStack;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.system.harness.SmallBank;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Parts of a stack die. SolversIT and ArchiveIT have the deaths of a solver and of up itself. */
@OnTheRoughStack
class FaultsIT {
  private final RunningStack stack;
  private final Backstage backstage;
  private final SmallBank small;
  private final Bank bank;
  private final List<String> runs = new ArrayList<>();
  private int distributed;

  FaultsIT(RunningStack stack) {
    this.stack = stack;
    backstage = new Backstage(stack);
    small = SmallBank.planned(stack.api());
    bank = small.bank();
  }

  /** Every run ended once, and every write that was accepted is in its report. */
  @AfterEach
  void nothingIsLostOrDoubled() throws Exception {
    for (String run : runs) {
      JsonNode total = bank.awaitRun(run, "SUCCEEDED").at("/progress/bestTotal");
      assertThat(bank.report(run, "cost").get("total")).isEqualTo(total);
    }
    bank.awaitAt(
        "/reports/runs/" + small.run() + "/fairshare",
        report -> report.at("/counties/1/actualPounds").asInt() == distributed);
    for (String run : runs) {
      await()
          .untilAsserted(
              () ->
                  assertThat(backstage.facts(bank.id(), "RunEnded").stream().distinct())
                      .filteredOn(fact -> fact.get("runId").asText().equals(run))
                      .hasSize(1));
    }
    List.of("solver-1", "solver-2").forEach(stack::awaitReady);
  }

  private void writeAndAskForARun(Bank door) {
    door.post(
        201,
        "/distributions",
        "{'date': '2020-06-10', 'county': '37183', 'foodType': 'dry', 'pounds': 1}");
    distributed++;
    runs.add(door.startRun("{'whatIf': true, " + SmallBank.JUNE + "}"));
  }

  private void killAndAwaitItsReturn(String part) throws Exception {
    stack.end(part, "KILL");
    stack.awaitReady(part);
  }

  @Test
  void writesAreAcceptedWhileKafkaIsAwayAndOutliveTheDataService() throws Exception {
    stack.whileNothingIsRestarted(
        () -> {
          stack.end("kafka", "KILL");
          writeAndAskForARun(bank);
          await().until(() -> !stack.isReady("solver-1"));
          writeAndAskForARun(bank);

          assertThat(stack.isReady("data-service")).isTrue();
          JsonNode report = bank.get("/reports/runs/" + small.run() + "/fairshare");
          assertThat(report.at("/counties/1/actualPounds").asInt()).isEqualTo(distributed);
          assertThat(bank.get("/runs/" + runs.get(0)).get("state").asText()).isEqualTo("QUEUED");
          // They are committed and not published, and now the service that was to publish them
          // dies.
          assertThat(backstage.ask("data_service", "select count(*) from outbox_message"))
              .isNotEqualTo("0");
          stack.end("data-service", "KILL");
        });
  }

  @Test
  void runsGoOutWhenKafkaReturnsWithNoServiceRestarted() throws Exception {
    long service = stack.processOf("data-service").pid();

    stack.whileNothingIsRestarted(
        () -> {
          stack.end("kafka", "KILL");
          writeAndAskForARun(bank);
        });

    bank.awaitRun(runs.get(0), "SUCCEEDED");
    assertThat(stack.processOf("data-service").pid()).isEqualTo(service);
  }

  @Test
  void theReportServiceDiesInMidEvent() throws Exception {
    try (Connection holder = backstage.connect("report_service");
        Statement statement = holder.createStatement()) {
      holder.setAutoCommit(false);
      statement.execute("lock table fact in share mode");
      writeAndAskForARun(bank);
      await()
          .until(
              () ->
                  !backstage
                      .ask("report_service", "select count(*) from pg_locks where not granted")
                      .equals("0"));

      killAndAwaitItsReturn("report-service");
    }
  }

  @Test
  void withoutPostgresThereIsA503AndThenRecoveryWithNoRestart() throws Exception {
    Supplier<List<Long>> services =
        () ->
            Stream.of("data-service", "report-service", "gateway")
                .map(part -> stack.processOf(part).pid())
                .toList();
    List<Long> before = services.get();
    Bank program = bank.as("planner");
    writeAndAskForARun(bank);

    stack.whileNothingIsRestarted(
        () -> {
          stack.end("postgres", "QUIT");
          await().until(() -> !stack.isReady("data-service") && !stack.isReady("report-service"));

          Bank.expect(503, bank.request().get("/settings"));
          Bank.expect(503, bank.request().get("/reports/months"));
          program.post(503, "/sources", "{'id': 's'}");
          given().port(stack.portOf("data-service")).get("/q/health/live").then().statusCode(200);
        });

    bank.awaitAt("/settings", settings -> true);
    stack.awaitReady("data-service");
    writeAndAskForARun(program);
    assertThat(services.get()).isEqualTo(before);
  }

  @Test
  void anUnreadableMessageBecomesADeadLetter() throws Exception {
    List<String> topics =
        List.of("fairshare.solve-requests", "fairshare.solver-events", Backstage.FACTS);
    String key = UUID.randomUUID().toString();
    for (String topic : topics) {
      backstage.publish(topic, key, List.of("not JSON, on " + topic));
    }
    backstage.publish("fairshare.solve-control", key, List.of("not JSON"));

    writeAndAskForARun(bank);

    await().until(() -> backstage.read(Backstage.DEAD_LETTERS, key).size() >= topics.size());
  }

  @Test
  void aRunThatTakesDownItsSolverEveryTimeFailsAndTheQueueMovesOn() throws Exception {
    String deadly = bank.startRun(MadeUp.endlessRun(600));
    writeAndAskForARun(bank);

    int attempts = 0;
    for (int death = 0; death < 3; death++) {
      int earlier = attempts;
      JsonNode running =
          bank.awaitAt(
              "/runs/" + deadly,
              run ->
                  run.get("attempts").asInt() > earlier
                      && run.get("state").asText().equals("RUNNING"));
      attempts = running.get("attempts").asInt();
      killAndAwaitItsReturn(running.get("solver").asText());
    }

    JsonNode failed = bank.awaitRun(deadly, "FAILED");
    writeAndAskForARun(bank);
    assertThat(failed.get("reason").asText()).contains("3 attempts", "went silent");
    await().until(() -> !backstage.read(Backstage.DEAD_LETTERS, deadly).isEmpty());
  }

  @Test
  void threeRolloutsOfItsSolverCostARunNothing() throws Exception {
    String run = bank.startRun(MadeUp.endlessRun(3_600));
    for (int rollout = 0; rollout < 3; rollout++) {
      String name = bank.awaitRun(run, "RUNNING").get("solver").asText();
      stack.end(name, "TERM");
      stack.awaitReady(name);
    }

    JsonNode survivor = bank.awaitRun(run, "RUNNING");
    bank.post(202, "/runs/" + run + "/cancel", "");
    bank.awaitRun(run, "CANCELLED");
    assertThat(stack.logOf("data-service")).doesNotContain(run + " has lost its solver");
    assertThat(survivor.get("attempts").asInt()).isEqualTo(4);
  }

  @Test
  void twoCopiesOfEveryServiceShareTheWorkAndOneStopsWithNoRequestCut() throws Exception {
    String timeout = "FAIRSHARE_SHUTDOWN_TIMEOUT";
    try (Copy data = new Copy(stack, "data-service", Map.of(timeout, "300s"));
        Copy report =
            new Copy(
                stack,
                "report-service",
                Map.of("FAIRSHARE_DATA_SERVICE_URL", data.url(), timeout, "300s"));
        Copy solver = new Copy(stack, "solver-1", Map.of("FAIRSHARE_SOLVER_NAME", "copy"));
        Copy gateway =
            new Copy(
                stack,
                "gateway",
                Map.of(
                    "FAIRSHARE_DATA_SERVICE_URL",
                    data.url(),
                    "FAIRSHARE_REPORT_SERVICE_URL",
                    report.url(),
                    timeout,
                    "300s"))) {
      for (Copy copy : List.of(data, report, solver, gateway)) {
        copy.awaitReady();
      }
      Bank secondDoor = new Api(gateway.port(), stack.api().token()).bank(bank.id());

      for (int i = 0; i < 15; i++) {
        writeAndAskForARun(bank);
        writeAndAskForARun(secondDoor);
      }
      secondDoor.post(
          201,
          "/donations",
          Map.of(
              "date",
              LocalDate.now(ZoneOffset.UTC).toString(),
              "county",
              "37183",
              "foodType",
              "dry",
              "pounds",
              5));

      runs.forEach(
          run -> assertThat(secondDoor.report(run, "cost")).isEqualTo(bank.report(run, "cost")));
      String month = YearMonth.now(ZoneOffset.UTC).toString();
      bank.awaitAt(
          "/months/" + month + "/dry",
          status -> status.hasNonNull("latestRunId") && !status.get("stale").asBoolean());
      assertThat(bank.get("/runs?month=" + month).get("total").asInt()).isEqualTo(1);

      stopInMidRequest(List.of(gateway, report, data), secondDoor);
    }
  }

  /** The report service waits for the data service, which waits for the table of schedules. */
  private void stopInMidRequest(List<Copy> copies, Bank door) throws Exception {
    CompletableFuture<Response> answer;
    try (Connection holder = backstage.connect("data_service");
        Statement statement = holder.createStatement()) {
      holder.setAutoCommit(false);
      statement.execute("lock table schedule");
      answer =
          CompletableFuture.supplyAsync(
              () -> door.request().get("/reports/schedules/" + UUID.randomUUID()),
              work -> new Thread(work).start());
      String waiting =
          "select count(*) from pg_locks where not granted and relation = 'schedule'::regclass";
      await().until(() -> !backstage.ask("data_service", waiting).equals("0"));

      copies.forEach(copy -> copy.process().destroy());
      for (Copy copy : copies) {
        await().until(() -> copy.log().contains("Waiting for HTTP requests to complete"));
      }
    }

    assertThat(Bank.expect(404, answer.get()).get("detail").asText()).contains("no schedule");
    await().until(() -> copies.stream().noneMatch(copy -> copy.process().isAlive()));
  }
}
