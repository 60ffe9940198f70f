package org.fairshare.system;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Patience.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fairshare.system.harness.Backstage;
import org.fairshare.system.harness.Copy;
import org.fairshare.system.harness.OnTheRoughStack;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.system.harness.ScalingRule;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;
import org.fairshare.testing.api.Patience;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Two solvers, long solves, and solvers that come and go. */
@OnTheRoughStack
class SolversIT {
  private final RunningStack stack;
  private final Bank bank;

  SolversIT(RunningStack stack) {
    this.stack = stack;
    bank = stack.api().newBank();
  }

  /** A task that is sent while the group changes can reach another solver than was meant. */
  private void awaitSolvers(int count) {
    await()
        .until(
            () ->
                given()
                    .port(stack.portOf("data-service"))
                    .get("/q/metrics")
                    .asString()
                    .contains("fairshare_solvers " + count + ".0"));
  }

  @BeforeEach
  void awaitTwoIdleSolvers() {
    awaitSolvers(2);
    new Backstage(stack).awaitAnEmptyQueue(Patience.LIMIT);
  }

  /** With so long a limit, it waits for a solver that is idle. */
  private String quickRun(Bank owner) {
    return owner.startRun(Map.of("scenario", MadeUp.scenario(2, 1), "timeLimitSeconds", 600));
  }

  @Test
  void aLongSolveFinishesOnceWhileTheOtherSolverWorksDiesAndReturns() throws Exception {
    List.of("solver-1", "solver-2").forEach(stack::awaitARestartToSpare);
    String longRun = bank.startRun(MadeUp.endlessRun(95));
    String busy = bank.awaitRun(longRun, "RUNNING").get("solver").asText();
    String other = busy.equals("solver-1") ? "solver-2" : "solver-1";

    for (int i = 0; i < 5; i++) {
      assertThat(bank.awaitRun(quickRun(bank), "SUCCEEDED").get("solver").asText())
          .isEqualTo(other);
    }
    String orphan = bank.startRun(MadeUp.endlessRun(8));
    // By then the request is acknowledged, so only the data service can save the run.
    bank.awaitAt(
        "/runs/" + orphan,
        run ->
            run.has("startedAt")
                && Instant.parse(run.get("startedAt").asText())
                    .plusSeconds(2)
                    .isBefore(Instant.now()));
    stack.end(other, "KILL");

    assertThat(bank.awaitRun(orphan, "SUCCEEDED").get("attempts").asInt()).isEqualTo(2);
    assertThat(bank.awaitRun(longRun, "SUCCEEDED").get("attempts").asInt()).isEqualTo(1);
    assertThat(bank.get("/runs/" + longRun + "/plan").get("solveSeconds").asDouble())
        .isGreaterThan(90);
    assertThat(stack.logOf(busy)).containsOnlyOnce(longRun);
    assertThat(stack.logOf(other)).doesNotContain(longRun);
    assertThat(stack.logOf("data-service"))
        .containsSubsequence(
            orphan + " goes to " + other, orphan + " has lost its solver", "as attempt 2");
    given().port(stack.portOf(busy)).get("/q/health").then().statusCode(200);
  }

  @Test
  void aSolverThatIsToldToStopHandsItsRunBack() throws Exception {
    String run = bank.startRun(MadeUp.endlessRun(3_600));
    String solver = bank.awaitRun(run, "RUNNING").get("solver").asText();

    stack.end(solver, "TERM");

    bank.awaitAt(
        "/runs/" + run,
        json -> json.get("attempts").asInt() > 1 && json.get("state").asText().equals("RUNNING"));
    bank.post(202, "/runs/" + run + "/cancel", "");
    bank.awaitRun(run, "CANCELLED");
    stack.awaitReady(solver);
  }

  @Test
  void aWhatIfDoesNotWaitForLongSolves() {
    List<String> hours =
        List.of(bank.startRun(MadeUp.endlessRun(3_600)), bank.startRun(MadeUp.endlessRun(3_600)));
    hours.forEach(run -> bank.awaitRun(run, "RUNNING"));
    String patient = quickRun(bank);

    bank.awaitRun(bank.startRun(Map.of("scenario", MadeUp.scenario(2, 1))), "SUCCEEDED");

    assertThat(bank.get("/runs/" + patient).get("state").asText()).isEqualTo("QUEUED");
    for (String run : hours) {
      assertThat(bank.post(202, "/runs/" + run + "/cancel", "").get("attempts").asInt())
          .isEqualTo(1);
      bank.awaitRun(run, "CANCELLED");
    }
  }

  @Test
  void foodBanksTakeTurns() {
    List<String> blockers =
        List.of(bank.startRun(MadeUp.endlessRun(3_600)), bank.startRun(MadeUp.endlessRun(3_600)));
    blockers.forEach(run -> bank.awaitRun(run, "RUNNING"));
    String earlier = quickRun(bank);
    String dropped = quickRun(bank);
    Bank newcomer = stack.api().newBank();
    String later = quickRun(newcomer);

    assertThat(bank.post(202, "/runs/" + dropped + "/cancel", "").get("state").asText())
        .isEqualTo("CANCELLED");
    bank.post(202, "/runs/" + blockers.get(0) + "/cancel", "");

    Function<JsonNode, Instant> finished = run -> Instant.parse(run.get("finishedAt").asText());
    assertThat(finished.apply(newcomer.awaitRun(later, "SUCCEEDED")))
        .isBefore(finished.apply(bank.awaitRun(earlier, "SUCCEEDED")));
    bank.post(202, "/runs/" + blockers.get(1) + "/cancel", "");
    bank.awaitRun(blockers.get(1), "CANCELLED");
  }

  @Test
  void aSolverWithTimeToFinishDoesSoAndTakesNothingNew() throws Exception {
    List<String> blockers = new ArrayList<>();
    try (Copy pod =
        new Copy(
                stack,
                "solver-1",
                Map.of("FAIRSHARE_SOLVER_NAME", "pod", "FAIRSHARE_SOLVER_TIME_TO_FINISH", "61m"))
            .awaitReady()) {
      awaitSolvers(3);
      Stream.generate(() -> bank.startRun(MadeUp.endlessRun(3_600)))
          .limit(3)
          .forEach(blockers::add);
      blockers.forEach(blocker -> bank.awaitRun(blocker, "RUNNING"));
      String run =
          blockers.stream()
              .filter(blocker -> bank.get("/runs/" + blocker).get("solver").asText().equals("pod"))
              .findFirst()
              .orElseThrow();
      String next = quickRun(bank);

      pod.process().destroy();

      assertThat(pod.process().waitFor(12, TimeUnit.SECONDS)).isFalse();
      bank.post(202, "/runs/" + run + "/cancel", "");
      JsonNode ended = bank.awaitRun(run, "CANCELLED");
      assertThat(List.of(ended.get("attempts").asText(), ended.path("planStatus").asText()))
          .containsExactly("1", "FEASIBLE");
      pod.process().onExit().get(3, TimeUnit.MINUTES);
      assertThat(bank.get("/runs/" + next).get("attempts").asInt()).isZero();
    } finally {
      blockers.forEach(run -> bank.post(202, "/runs/" + run + "/cancel", ""));
    }
  }

  /** A temporary table stands before the real one, so the real query counts made-up tasks. */
  @Test
  void theAutoscalerAsksForASolverForEachTask() throws Exception {
    ScalingRule rule = ScalingRule.ofProduction();
    try (Connection connection = new Backstage(stack).connect("data_service");
        Statement sql = connection.createStatement()) {
      sql.execute("create temporary table task as select * from task with no data");
      sql.execute("insert into task (finished_at) values (now())");
      for (int tasks = 1; tasks <= rule.most(); tasks++) {
        sql.execute("insert into task default values");
        try (ResultSet metric = sql.executeQuery(rule.query())) {
          assertThat(metric.next()).isTrue();
          for (int replicas = 1; replicas <= rule.most(); replicas++) {
            assertThat(rule.recommend(replicas, metric.getDouble(1)))
                .as("%d tasks on %d solvers", tasks, replicas)
                .isBetween(tasks, tasks + 2);
          }
        }
      }
    }
  }
}
