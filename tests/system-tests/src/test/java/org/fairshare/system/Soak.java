package org.fairshare.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.system.harness.Backstage;
import org.fairshare.system.harness.OnItsOwnProcesses;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.system.harness.Saboteur;
import org.fairshare.system.harness.SmallBank;
import org.fairshare.testing.Figure;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;
import org.junit.jupiter.api.Test;

/**
 * Harms a random part of the stack every 20 s while food banks import files and ask for runs, and
 * then looks for anything lost, doubled or stuck. It is no part of {@code mvn verify}.
 */
@OnItsOwnProcesses
class Soak {
  private static final Duration BETWEEN_STRIKES = Duration.ofSeconds(20);
  private static final Duration TO_SETTLE = Duration.ofMinutes(5);

  private final long seed = Long.getLong("soak.seed", 1);
  private final Duration length = Duration.ofMinutes(Long.getLong("soak.minutes", 20));

  @Test
  void nothingIsLostDoubledOrStuck() throws Exception {
    try (RunningStack stack = RunningStack.start(RunningStack.newFolder(), 2)) {
      List<Planner> planners =
          Stream.generate(() -> new Planner(SmallBank.planned(stack.api()))).limit(3).toList();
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
      for (Instant next = began; next.isBefore(end); next = next.plus(BETWEEN_STRIKES)) {
        Thread.sleep(Math.max(0, Duration.between(Instant.now(), next).toMillis()));
        strikes.merge(saboteur.strike(), 1, Integer::sum);
      }
      work.forEach(CompletableFuture::join);

      Backstage backstage = new Backstage(stack);
      await()
          .atMost(TO_SETTLE)
          .pollInterval(Duration.ofSeconds(2))
          .ignoreExceptions()
          .untilAsserted(() -> assertSettled(backstage));
      planners.forEach(Planner::findAllOnce);
      assertThat(backstage.read(Backstage.DEAD_LETTERS)).isEmpty();
      assertThatNoRunEndedInTwoWays(backstage);
      Figure.print("Seed %d: %s", seed, strikes);
      Figure.print(
          "%s",
          backstage.ask(
              "data_service",
              "select format('%s runs, %s of them sent more than once', count(*), count(*) filter"
                  + " (where attempts > 1)) from task"));
      Figure.print("%d imports", planners.stream().mapToInt(planner -> 2 * planner.rounds).sum());
    }
  }

  /** Read from the tables, since a report would fetch a fact that had been lost. */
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
            backstage.ask("data_service", "select count(*) || ' ' || count(result) from task"));
  }

  private static void assertThatNoRunEndedInTwoWays(Backstage backstage) throws IOException {
    Map<String, JsonNode> endings = new HashMap<>();
    for (var event : backstage.read(Backstage.FACTS)) {
      JsonNode fact = Product.JSON.readTree(event.value());
      if (fact.get("type").asText().equals("RunEnded")) {
        assertThat(endings.computeIfAbsent(fact.get("runId").asText(), run -> fact))
            .isEqualTo(fact);
      }
    }
    assertThat(endings).isNotEmpty();
  }

  /** A food bank that sends each request until it is answered, as a careful client would. */
  private static final class Planner {
    private static final int ROWS_A_ROUND = 20;

    private final SmallBank small;
    private final Bank bank;
    private final YearMonth month = YearMonth.now(ZoneOffset.UTC);
    private final Set<String> runs = new HashSet<>();
    private int rounds;

    Planner(SmallBank small) {
      this.small = small;
      bank = small.bank();
    }

    void workUntil(Instant end) {
      while (Instant.now().isBefore(end)) {
        rounds++;
        upload("distributions", rounds * ROWS_A_ROUND, "2020-06-10");
        upload("donations", rounds, month.atDay(1).toString());
        Object run =
            rounds % 10 == 0 ? MadeUp.endlessRun(5) : "{'whatIf': true, " + SmallBank.JUNE + "}";
        runs.add(
            insist(
                    202,
                    () ->
                        bank.withBody(run)
                            .header("Idempotency-Key", "round " + rounds)
                            .post("/runs"))
                .get("id")
                .asText());
        LockSupport.parkNanos(Duration.ofSeconds(4).toNanos());
      }
    }

    /** Each file repeats the one before, as an export of the year so far does. */
    private void upload(String kind, int rows, String date) {
      byte[] file =
          IntStream.range(0, rows)
              .mapToObj(row -> "%s-%d,%s,37183,dry,1".formatted(kind, row, date))
              .collect(Collectors.joining("\n", "Entry No,Date,County,Food Type,Pounds\n", "\n"))
              .getBytes(UTF_8);
      insist(
          200,
          () ->
              bank.request()
                  .contentType("application/octet-stream")
                  .body(file)
                  .post("/imports/" + kind));
    }

    private static JsonNode insist(int status, Callable<Response> request) {
      return Bank.expect(
          status,
          await()
              .atMost(TO_SETTLE)
              .pollDelay(Duration.ZERO)
              .pollInterval(Duration.ofSeconds(1))
              .ignoreExceptions()
              .until(request, answer -> answer.statusCode() < 500));
    }

    void findAllOnce() {
      assertThat(runs).hasSize(rounds);
      runs.forEach(
          run ->
              assertThat(bank.report(run, "cost").get("total"))
                  .isEqualTo(bank.awaitRun(run, "SUCCEEDED").at("/progress/bestTotal")));
      assertThat(bank.get("/runs?size=1000").get("items"))
          .filteredOn(run -> run.get("whatIf").asBoolean())
          .hasSize(rounds);
      assertThat(bank.get("/distributions").get("total").asInt()).isEqualTo(rounds * ROWS_A_ROUND);
      assertThat(bank.get("/donations").get("total").asInt()).isEqualTo(rounds + 1);
      bank.awaitAt(
          "/reports/runs/" + small.run() + "/fairshare",
          report -> report.at("/counties/1/actualPounds").asInt() == rounds * ROWS_A_ROUND);
      bank.awaitAt(
          "/months/" + month + "/dry",
          status -> status.hasNonNull("latestRunId") && !status.get("stale").asBoolean());
    }
  }
}
