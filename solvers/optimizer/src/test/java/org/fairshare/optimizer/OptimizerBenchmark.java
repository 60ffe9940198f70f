package org.fairshare.optimizer;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.Figure.print;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.Progress;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.optimizer.mip.MipSolver;
import org.fairshare.optimizer.mip.Program;
import org.fairshare.testing.Spread;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Times the optimizer beside the paper's formulation, and prints a table. It is no part of the
 * tests: docs/performance.md has its command.
 */
class OptimizerBenchmark {
  private static final double SECONDS = 60;
  private static final double SHORT_SECONDS = 10;

  /** Past this, the baseline's row for each pair of counties does not fit in memory. */
  private static final int MOST_COUNTIES_FOR_THE_BASELINE = 254;

  private record Case(
      String group, String name, Scenario scenario, SolveLimits limits, boolean hasBaseline) {}

  private record Timing(Plan plan, double firstPlanSeconds, long peakMib) {}

  private final Optimizer optimizer = new Optimizer(Integer.getInteger("threads", 1));

  @Test
  void referenceRows() throws IOException {
    printTable(referenceCases());
  }

  @Test
  void madeUpNetworks() {
    printTable(madeUpCases());
  }

  /** The reference rows again. Nearly all then waste nothing, which is the harder case. */
  @Test
  void fullCountiesExempt() throws IOException {
    printTable(
        referenceCases()
            .map(
                each ->
                    new Case(
                        "exempt",
                        each.name + " exemptFullCounties=true",
                        RandomScenarios.exempting(each.scenario),
                        each.limits,
                        false)));
  }

  /**
   * What our own simplex and branch and bound earn: the same search, with SCIP for every program.
   * SCIP runs once with its usual share of the nodes and once with all, and its better time counts.
   */
  @Test
  void againstScipAlone() throws IOException {
    MipSolver withAllNodes =
        (program, goal, deadline) ->
            MipSolver.SCIP.solve(
                program,
                new Program.Goal(
                    goal.cutoff(),
                    goal.gap(),
                    goal.enough(),
                    goal.mostNodes() * MipSolver.NODES_FOR_ONE_OF_SCIP),
                deadline);
    List<Optimizer> rivals =
        Stream.of(MipSolver.HYBRID, MipSolver.SCIP, withAllNodes)
            .map(solver -> new Optimizer(1, solver))
            .toList();
    rivals.forEach(Benchmarks::warmUp);
    print("| Scenario | Ours | SCIP | SCIP with all nodes | Ratio |");
    double[] ratios =
        referenceCases()
            .filter(Case::hasBaseline)
            .mapToDouble(each -> race(rivals, each))
            .toArray();
    print(
        "%d rows: %.1f times the speed of SCIP alone, as a geometric mean",
        ratios.length, geometricMean(DoubleStream.of(ratios)).orElseThrow());
  }

  /** Prints a row, and returns how many times as fast the first is as the best of the others. */
  private static double race(List<Optimizer> rivals, Case each) {
    SolveLimits limits = new SolveLimits(each.limits.gap(), SHORT_SECONDS);
    List<Plan> plans =
        rivals.stream()
            .map(rival -> rival.solve(each.scenario, limits, SolveControl.NONE))
            .toList();
    double ratio =
        plans.stream().skip(1).mapToDouble(OptimizerBenchmark::seconds).min().orElseThrow()
            / seconds(plans.get(0));
    print(
        "| %s | %s | %.1f |",
        each.name, plans.stream().map(OptimizerBenchmark::timeOf).collect(joining(" | ")), ratio);
    for (Plan plan : plans) {
      assertThat(plans).allMatch(other -> other.lowerBound() <= plan.cost().total() + 0.5);
    }
    return ratio;
  }

  /** Never zero, so that it can divide. */
  private static double seconds(Plan plan) {
    return Math.max(0.001, plan.solveSeconds());
  }

  private static String timeOf(Plan plan) {
    return String.format(
        Locale.US, "%.2f%s", plan.solveSeconds(), plan.status() == PlanStatus.OPTIMAL ? "" : "†");
  }

  private static OptionalDouble geometricMean(DoubleStream ratios) {
    return ratios.map(Math::log).average().stream().map(Math::exp).findFirst();
  }

  private void printTable(Stream<Case> all) {
    List<Case> cases =
        all.sorted(Comparator.comparingInt(each -> each.scenario.counties().size())).toList();
    Benchmarks.warmUp(optimizer);
    // All of ours go first, so that the baseline's memory is not counted as theirs.
    List<List<Timing>> timings =
        cases.stream()
            .map(each -> Stream.generate(() -> time(each)).limit(Spread.RUNS).toList())
            .toList();
    print("| Scenario | First plan | Seconds | Gap | Peak MiB | Baseline | Ratio |");
    List<Double> paperRatios = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      OptionalDouble ratio = printRow(cases.get(i), timings.get(i));
      if (cases.get(i).group.equals("paper")) {
        ratio.ifPresent(paperRatios::add);
      }
    }
    geometricMean(paperRatios.stream().mapToDouble(Double::doubleValue))
        .ifPresent(
            mean ->
                print(
                    "The paper rows: %.0f times the baseline's speed, as a geometric mean", mean));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "exemptFullCounties=true"})
  void anyEquityCap(String settings) throws IOException {
    Benchmarks.warmUp(optimizer);
    for (String type : List.of("dry", "frozen")) {
      Scenario scenario = Benchmarks.read("fbcenc-" + type + ".json", settings);
      Map<Double, Spread> seconds = new TreeMap<>();
      for (int step = 0; step <= 50; step++) {
        Scenario capped = scenario.with(scenario.parameters().withEquityCap(step / 200.0));
        for (int run = 0; run < Spread.RUNS; run++) {
          seconds
              .computeIfAbsent(step / 200.0, first -> new Spread())
              .add(
                  optimizer
                      .solve(capped, new SolveLimits(0.001, SHORT_SECONDS), SolveControl.NONE)
                      .solveSeconds());
        }
      }
      Spread medians = new Spread();
      seconds.values().forEach(each -> medians.add(each.median()));
      seconds.values().removeIf(each -> each.median() <= 2);
      print("FBCENC %s %s, K from 0 to 0.25: %s s; over 2 s: %s", type, settings, medians, seconds);
    }
  }

  /** The values of K at which a bound with no clusters stalled. */
  @Test
  void theSoutheastAtAnyEquityCap() throws IOException {
    Benchmarks.warmUp(optimizer);
    Scenario scenario = Benchmarks.read("southeast.json", "");
    Spread seconds = new Spread();
    for (int step = 0; step < 32; step++) {
      Scenario capped = scenario.with(scenario.parameters().withEquityCap(0.045 + step / 4000.0));
      Spread runs = new Spread();
      for (int run = 0; run < Spread.RUNS; run++) {
        Plan plan = optimizer.solve(capped, SolveLimits.DEFAULT, SolveControl.NONE);
        assertThat(plan.status()).isEqualTo(PlanStatus.OPTIMAL);
        runs.add(plan.solveSeconds());
      }
      seconds.add(runs.median());
    }
    print("The Southeast, K from 0.045 to 0.053: %s s", seconds);
  }

  /** The optimizer checks each plan itself, and throws if one is broken. */
  private Timing time(Case each) {
    System.gc();
    long began = System.nanoTime();
    AtomicLong first = new AtomicLong();
    SolveControl control =
        new SolveControl() {
          @Override
          public boolean isCancelled() {
            return false;
          }

          @Override
          public void onProgress(Progress progress) {
            first.compareAndSet(0, System.nanoTime());
          }
        };
    try {
      Files.writeString(Path.of("/proc/self/clear_refs"), "5");
      Plan plan = optimizer.solve(each.scenario, each.limits, control);
      String peak =
          Files.readAllLines(Path.of("/proc/self/status")).stream()
              .filter(line -> line.startsWith("VmHWM"))
              .findFirst()
              .orElseThrow();
      return new Timing(
          plan, (first.get() - began) / 1e9, Long.parseLong(peak.replaceAll("\\D", "")) >> 10);
    } catch (IOException e) {
      throw new UncheckedIOException("Peak memory is read as Linux gives it", e);
    }
  }

  private static OptionalDouble printRow(Case each, List<Timing> timings) {
    Timing timing = timings.get(0);
    Plan plan = timing.plan;
    Spread times = new Spread();
    timings.forEach(run -> times.add(seconds(run.plan)));
    String ours =
        String.format(
            Locale.US,
            "| %s | %.2f | %s | %.3f%% | %d |",
            each.name,
            timing.firstPlanSeconds,
            times + (plan.status() == PlanStatus.OPTIMAL ? "" : "†"),
            100 * plan.gap(),
            timing.peakMib);
    if (!each.hasBaseline || Boolean.getBoolean("noBaseline")) {
      print("%s | |", ours);
      return OptionalDouble.empty();
    }
    long began = System.nanoTime();
    PaperFormulation.Result baseline =
        PaperFormulation.solve(
            each.scenario,
            each.limits.allowedDollars(plan.cost(), each.scenario.parameters()),
            SECONDS);
    double seconds =
        baseline.isProven() ? Math.min(SECONDS, (System.nanoTime() - began) / 1e9) : SECONDS;
    double ratio = seconds / times.median();
    print("%s %.2f%s | %.0f |", ours, seconds, baseline.isProven() ? "" : "†", ratio);
    assertThat(plan.lowerBound()).isLessThanOrEqualTo(baseline.total() + 0.5);
    return OptionalDouble.of(ratio);
  }

  private static Stream<Case> madeUpCases() {
    return Stream.of(
            new MadeUpNetwork(1, 34, 6),
            new MadeUpNetwork(1, 100, 8),
            new MadeUpNetwork(1, 254, 21))
        .flatMap(
            network ->
                Stream.of(MadeUpNetwork.Kind.values())
                    .map(
                        kind ->
                            new Case(
                                "made up",
                                "made up, " + network.counties() + ", " + kind,
                                network.of(kind),
                                new SolveLimits(0.001, SHORT_SECONDS),
                                network.counties() == 34)));
  }

  private static Stream<Case> referenceCases() throws IOException {
    List<Case> cases = new ArrayList<>();
    for (String row :
        Files.readAllLines(Benchmarks.SCENARIOS.resolve("best-known.csv")).stream()
            .skip(1)
            .toList()) {
      String[] columns = row.split(",", -1);
      Scenario scenario = Benchmarks.read(columns[1], columns[2]);
      int counties = scenario.counties().size();
      double gap = scenario.parameters().transportBudget() != null ? 0.005 : 0.001;
      cases.add(
          new Case(
              columns[0],
              columns[1] + " " + columns[2],
              scenario,
              new SolveLimits(gap, SECONDS),
              counties <= MOST_COUNTIES_FOR_THE_BASELINE));
    }
    return cases.stream();
  }
}
