package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fairshare.system.harness.Backstage;
import org.fairshare.system.harness.Copy;
import org.fairshare.system.harness.OnItsOwnProcesses;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.Figure;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The solver service: what a second one gains, what the services add, and its memory. It is no part
 * of the tests: docs/performance.md has its command.
 */
@OnItsOwnProcesses
class SolverBenchmark {
  private static final Duration LONGEST = Duration.ofMinutes(40);

  /** A study of the Southeast, with K rising from this value. A higher K takes longer to prove. */
  private record Study(int points, double lowestCap) {}

  private static final Study SHORT_POINTS = new Study(32, 0);
  private static final Study LONG_POINTS = new Study(32, 0.045);

  @TempDir Path folder;
  @AutoClose private RunningStack stack;
  private Backstage backstage;

  @BeforeEach
  void start() throws IOException {
    stack = RunningStack.start(folder.resolve("data"), 1);
    backstage = new Backstage(stack);
  }

  @Test
  void twoSolversAgainstOne() throws Exception {
    Map<Study, Double> alone = timeTheStudies();
    try (Copy second = new Copy(stack, "solver-1", Map.of("FAIRSHARE_SOLVER_NAME", "solver-2"))) {
      second.awaitReady();
      timeTheStudies()
          .forEach(
              (study, together) ->
                  Figure.print(
                      "%s: %.1f s on one solver, %.1f s on two, %.2f times as fast",
                      study, alone.get(study), together, alone.get(study) / together));
      assertThat(second.log()).contains("ended OPTIMAL");
    }
  }

  @Test
  void timeAddedToASolve() {
    Bank bank = stack.api().bank("fbcenc");
    double[] added = new double[11];
    for (int i = 0; i < added.length; i++) {
      long began = System.nanoTime();
      String run = bank.startRun("{'month': '2016-12', 'foodType': 'dry'}");
      await()
          .pollInterval(Duration.ofMillis(25))
          .atMost(LONGEST)
          .until(() -> bank.request().get("/reports/runs/" + run + "/cost").statusCode() == 200);
      added[i] =
          (System.nanoTime() - began) / 1e9
              - bank.get("/runs/" + run + "/plan").get("solveSeconds").asDouble();
    }
    Arrays.sort(added);
    Figure.print(
        "From the request to the report, less the solve: a median of %.2f s, and at most %.2f s",
        added[5], added[10]);
  }

  /** A loose gap keeps the solves short; each still builds and frees GLOP's models. */
  @Test
  void memoryOverAThousandSolves() throws Exception {
    List<Long> mib = new ArrayList<>(List.of(residentKib(stack.processOf("solver-1")) >> 10));
    for (int round = 0; round < 4; round++) {
      stack
          .api()
          .newBank()
          .post(
              202,
              "/studies",
              Map.of(
                  "kind",
                  "frontier",
                  "gap",
                  0.01,
                  "scenario",
                  Product.example("frozen"),
                  "equityCaps",
                  IntStream.range(0, 249).mapToObj(i -> i / 1e4).toList()));
      backstage.awaitAnEmptyQueue(LONGEST);
      mib.add(residentKib(stack.processOf("solver-1")) >> 10);
    }
    Figure.print("solver-1's resident MiB, before and after each 250 more solves: %s", mib);
  }

  private Map<Study, Double> timeTheStudies() throws Exception {
    // Not timed, so that no Java is still warming up afterward.
    secondsFor(new Study(12, LONG_POINTS.lowestCap));
    secondsFor(SHORT_POINTS);
    return Map.of(SHORT_POINTS, secondsFor(SHORT_POINTS), LONG_POINTS, secondsFor(LONG_POINTS));
  }

  /** In a new food bank, so that no point is reused. */
  private double secondsFor(Study study) throws Exception {
    Bank bank = stack.api().newBank();
    JsonNode scenario = Product.JSON.readTree(Product.shared("scenarios/southeast.json").toFile());
    long began = System.nanoTime();
    String id =
        bank.post(
                202,
                "/studies",
                Map.of(
                    "kind",
                    "sensitivity",
                    "scenario",
                    scenario,
                    "timeLimitSeconds",
                    600,
                    "shippingCosts",
                    List.of(0.7235),
                    "truckCapacities",
                    List.of(11_000),
                    "equityCaps",
                    IntStream.range(0, study.points)
                        .mapToObj(i -> study.lowestCap + i / 4000.0)
                        .toList()))
            .get("id")
            .asText();
    await()
        .atMost(LONGEST)
        .pollInterval(Duration.ofMillis(500))
        .until(() -> bank.get("/studies/" + id).get("state").asText().equals("SUCCEEDED"));
    double seconds = (System.nanoTime() - began) / 1e9;

    String points =
        " from plan_run join task using (id, bank) join document on hash = result where study_id ="
            + " '"
            + id
            + "'";
    // A point that ends by its time limit takes as long on a shared core, and would flatter the
    // ratio.
    assertThat(backstage.ask("data_service", "select bool_and(plan_status = 'OPTIMAL')" + points))
        .isEqualTo("t");
    Figure.print(
        "%s: %.1f s, with %s",
        study,
        seconds,
        backstage.ask(
            "data_service",
            "select format('%s s of solving, and %s s for the longest point', sum(seconds),"
                + " max(seconds)) from (select cast(cast(json as jsonb) ->> 'solveSeconds' as"
                + " numeric) as seconds"
                + points
                + ") as solves"));
    return seconds;
  }

  private static long residentKib(ProcessHandle process) throws Exception {
    return Long.parseLong(
        Product.run(List.of("ps", "-o", "rss=", "-p", Long.toString(process.pid()))).out().strip());
  }
}
