package org.fairshare.optimizer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.Figure.print;

import com.google.ortools.Loader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairshare.domain.Json;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.testing.Spread;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Times {@code fairshare solve}, in a new Java each time, beside the paper's formulation. The
 * product must be built. With -Dbefore, the folder of an earlier build takes turns with it.
 */
class CommandBenchmark {
  private static final String BUILT = "../../deploy/distribution/target/fairshare";
  private static final double BASELINE_SECONDS = 60;

  /** The plan of its first run; and the seconds of the solve, and of the whole command. */
  private record Timing(Plan plan, Spread solve, Spread whole) {
    @Override
    public String toString() {
      return solve + (plan.status() == PlanStatus.OPTIMAL ? "" : "†") + " | " + whole;
    }
  }

  private final List<String> builds =
      Stream.concat(Stream.of(BUILT), Stream.ofNullable(System.getProperty("before"))).toList();

  @BeforeAll
  static void fillTheCache() throws Exception {
    Loader.loadNativeLibraries();
    solve(BUILT, "fbcenc-dry.json", "", 60);
    while (!Files.exists(Path.of(BUILT, "cache/command.stamp"))) {
      Thread.sleep(500);
    }
  }

  @Test
  void thePapersRows() throws Exception {
    List<String[]> rows =
        Files.readAllLines(Benchmarks.SCENARIOS.resolve("best-known.csv")).stream()
            .map(row -> row.split(",", -1))
            .filter(row -> row[0].equals("paper"))
            .toList();
    double[] logRatios = new double[builds.size()];
    for (String[] row : rows) {
      List<Timing> timings = time(row[1], row[2], 60);
      Scenario scenario = Benchmarks.read(row[1], row[2]);
      Plan plan = timings.get(0).plan;
      long began = System.nanoTime();
      PaperFormulation.Result baseline =
          PaperFormulation.solve(
              scenario,
              SolveLimits.DEFAULT.allowedDollars(plan.cost(), scenario.parameters()),
              BASELINE_SECONDS);
      double seconds = Math.min(BASELINE_SECONDS, (System.nanoTime() - began) / 1e9);
      assertThat(plan.lowerBound()).isLessThanOrEqualTo(baseline.total() + 0.5);
      print("| %s %s | %s | baseline %.2f |", row[1], row[2], timings, seconds);
      for (int build = 0; build < logRatios.length; build++) {
        logRatios[build] += Math.log(seconds / timings.get(build).solve.median());
      }
    }
    for (int build = 0; build < logRatios.length; build++) {
      print(
          "%s: %.0f times the baseline's speed, as a geometric mean",
          builds.get(build), Math.exp(logRatios[build] / rows.size()));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "fbcenc-frozen.json, equityCap=0.22, 10",
    "fbcenc-frozen.json, equityCap=0.15 exemptFullCounties=true, 10",
    "fbcenc-dry-fleet.json, '', 20",
    "united-states.json, '', 30"
  })
  void theSlowCases(String file, String settings, int seconds) throws Exception {
    List<Timing> timings = time(file, settings, seconds);

    print(
        "| %s %s | %s | gaps %s |",
        file, settings, timings, timings.stream().map(timing -> timing.plan.gap()).toList());
    assertThat(timings)
        .allMatch(other -> timings.get(0).plan.lowerBound() <= other.plan.cost().total());
  }

  private List<Timing> time(String file, String settings, int limit) throws Exception {
    Map<String, Timing> timings = new LinkedHashMap<>();
    for (int run = 0; run < Spread.RUNS; run++) {
      for (String build : builds) {
        long began = System.nanoTime();
        String json = solve(build, file, settings, limit);
        double whole = (System.nanoTime() - began) / 1e9;
        Plan plan = Json.read(json, Plan.class);
        Timing timing =
            timings.computeIfAbsent(build, first -> new Timing(plan, new Spread(), new Spread()));
        timing.whole.add(whole);
        timing.solve.add(plan.solveSeconds());
      }
    }
    return List.copyOf(timings.values());
  }

  private static String solve(String build, String file, String settings, int limit)
      throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                build + "/bin/fairshare",
                "solve",
                Benchmarks.SCENARIOS.resolve(file).toString(),
                "--json",
                "--time-limit=" + limit));
    Stream.of(settings.split(" ", -1))
        .filter(each -> !each.isEmpty())
        .forEach(each -> command.add("--set=" + each));
    Process process = new ProcessBuilder(command).start();
    String json = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).isZero();
    return json;
  }
}
