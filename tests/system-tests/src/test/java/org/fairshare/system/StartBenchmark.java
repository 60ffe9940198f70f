package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fairshare.system.harness.Builds;
import org.fairshare.system.harness.OnItsOwnProcesses;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.Figure;
import org.fairshare.testing.Spread;
import org.junit.jupiter.api.Test;

/**
 * Times {@code fairshare up} to its Ready: line, and weighs the idle stack. docs/performance.md has
 * its command.
 */
@OnItsOwnProcesses
class StartBenchmark {
  private static final Duration UNTIL_IDLE = Duration.ofSeconds(10);

  private final Map<String, Spread> figures = new TreeMap<>();

  @Test
  void startsAndRests() throws Exception {
    long began = System.nanoTime();
    try (RunningStack first = RunningStack.start(RunningStack.newFolder(), 1)) {
      Figure.print("The first start of this build: %.1f s", secondsSince(began));
      first.awaitReady("gateway");
      RunningStack.awaitTheCache(Product.LAUNCHER);
      Figure.print("Its cache was full after %.0f s", secondsSince(began));
    }
    for (int run = 0; run < Spread.RUNS; run++) {
      for (Map.Entry<String, Path> build : Builds.launchers().entrySet()) {
        Path data = RunningStack.newFolder();
        measure(build.getKey() + ", a new data folder", build.getValue(), data);
        measure(build.getKey() + ", the same one again", build.getValue(), data);
      }
    }
    figures.forEach((name, spread) -> Figure.print("%s: %s", name, spread));
  }

  private void measure(String name, Path launcher, Path data) throws Exception {
    long began = System.nanoTime();
    try (RunningStack stack = RunningStack.startWith(launcher, data, Map.of())) {
      note(name + ": seconds", secondsSince(began));
      assertThat(stack.api().bank("example").get("/schedules").get("total").asInt()).isPositive();
      Thread.sleep(UNTIL_IDLE.toMillis());
      note(name + ": MiB, with shared pages counted once", mebibytes(stack, "Pss:"));
      note(name + ": MiB, as the sum of resident sizes", mebibytes(stack, "Rss:"));
    }
  }

  private void note(String name, double value) {
    figures.computeIfAbsent(name, first -> new Spread()).add(value);
  }

  /** Of up and all that it has started, as Linux gives it. */
  private static double mebibytes(RunningStack stack, String kind) throws IOException {
    long kibibytes = 0;
    for (ProcessHandle process :
        Stream.concat(Stream.of(stack.process().toHandle()), stack.process().descendants())
            .toList()) {
      try (Stream<String> lines =
          Files.lines(Path.of("/proc", Long.toString(process.pid()), "smaps_rollup"))) {
        kibibytes +=
            lines
                .filter(line -> line.startsWith(kind))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                .sum();
      } catch (NoSuchFileException ended) {
        // PostgreSQL's workers come and go.
      }
    }
    return kibibytes / 1024.0;
  }

  private static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }
}
