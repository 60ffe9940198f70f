package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.fairshare.system.harness.Backstage;
import org.fairshare.system.harness.CarefulPlanner;
import org.fairshare.system.harness.OnItsOwnProcesses;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.system.harness.Saboteur;
import org.fairshare.system.harness.SmallBank;
import org.fairshare.testing.Figure;
import org.junit.jupiter.api.Test;

/**
 * Harms a random part of the stack every 20 s while food banks import files, ask for runs and
 * approve plans, and then looks for anything lost, doubled or stuck. It is no part of {@code mvn
 * verify}.
 */
@OnItsOwnProcesses
class Soak {
  private static final Duration BETWEEN_STRIKES = Duration.ofSeconds(20);

  /** So many that connections drop in the middle of a COPY. */
  private static final int ROWS_OF_A_LARGE_LEDGER = 50_000;

  private final long seed = Long.getLong("soak.seed", 1);
  private final Duration length = Duration.ofMinutes(Long.getLong("soak.minutes", 20));

  @Test
  void nothingIsLostDoubledOrStuck() throws Exception {
    try (RunningStack stack = RunningStack.start(RunningStack.newFolder(), 2)) {
      List<CarefulPlanner> planners =
          Stream.of(0, 0, ROWS_OF_A_LARGE_LEDGER)
              .map(rows -> new CarefulPlanner(SmallBank.planned(stack.api()), rows))
              .toList();
      Instant began = Instant.now();
      Instant end = began.plus(length);
      ExecutorService desks = Executors.newCachedThreadPool();
      List<CompletableFuture<Void>> work =
          planners.stream()
              .map(planner -> CompletableFuture.runAsync(() -> planner.workUntil(end), desks))
              .toList();
      desks.shutdown();

      Saboteur saboteur = new Saboteur(stack, seed);
      Map<String, Integer> strikes = new TreeMap<>();
      for (Instant next = began;
          next.isBefore(end)
              && work.stream().noneMatch(CompletableFuture::isCompletedExceptionally);
          next = next.plus(BETWEEN_STRIKES)) {
        Thread.sleep(Math.max(0, Duration.between(Instant.now(), next).toMillis()));
        strikes.merge(saboteur.strike(), 1, Integer::sum);
      }
      work.stream()
          .filter(CompletableFuture::isCompletedExceptionally)
          .forEach(CompletableFuture::join);
      work.forEach(CompletableFuture::join);

      Backstage backstage = new Backstage(stack);
      await()
          .atMost(CarefulPlanner.PATIENCE)
          .pollInterval(Duration.ofSeconds(2))
          .ignoreExceptions()
          .untilAsserted(() -> assertSettled(backstage));
      planners.forEach(CarefulPlanner::findAllOnce);
      assertThat(backstage.read(Backstage.DEAD_LETTERS)).isEmpty();
      assertThatNoRunEndedInTwoWays(backstage);
      Figure.print("Seed %d: %s", seed, strikes);
      Figure.print(
          "%s",
          backstage.ask(
              "data_service",
              "select format('%s runs, %s of them sent more than once', count(*), count(*) filter"
                  + " (where attempts > 1)) from task"));
      Figure.print(
          "%d imports and %d approvals",
          2 * planners.stream().mapToInt(CarefulPlanner::rounds).sum(),
          planners.stream().mapToInt(CarefulPlanner::approvals).sum());
    }
  }

  /** Read from the tables, since a report would first catch up. */
  private static void assertSettled(Backstage backstage) throws Exception {
    assertThat(
            backstage.ask(
                "data_service",
                "select count(*) from task where finished_at is null or state = 'FAILED'"))
        .isEqualTo("0");
    assertThat(backstage.ask("data_service", "select count(*) from outbox_message")).isEqualTo("0");
    assertThat(
            backstage.ask(
                "report_service",
                "select count(*) filter (where type = 'RunEnded') || ' ' || count(*) filter (where"
                    + " type = 'RunSolved') from fact"))
        .isEqualTo(
            backstage.ask(
                "data_service",
                "select count(*) || ' ' || count(result) from task where kind = 'plan'"));
  }

  private static void assertThatNoRunEndedInTwoWays(Backstage backstage) throws IOException {
    Map<String, JsonNode> endings = new HashMap<>();
    for (JsonNode fact : backstage.facts()) {
      if (fact.get("type").asText().equals("RunEnded")) {
        assertThat(endings.computeIfAbsent(fact.get("runId").asText(), run -> fact))
            .isEqualTo(fact);
      }
    }
    assertThat(endings).isNotEmpty();
  }
}
