package org.fairshare.system.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Lets the other tests have the processor before a solve that only has to last. It works on Linux
 * alone, where a thread has a priority of its own.
 */
final class EndlessSolves implements AutoCloseable {
  /** In hundredths of a second. The stack's other solves are tiny. */
  private static final int TICKS_OF_A_REAL_SOLVE = 300;

  /** A solving thread's line in /proc, up to its ticks and its niceness of zero (proc(5)). */
  private static final Pattern SOLVING =
      Pattern.compile(
          "(\\d+) \\((?:solve|scip)\\)(?: \\S+){11} (\\d+)(?: \\S+){4} 0 .*", Pattern.DOTALL);

  private final ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();

  @SuppressWarnings("FutureReturnValueIgnored") // It lasts until it is closed.
  EndlessSolves(RunningStack stack) {
    watch.scheduleWithFixedDelay(
        () -> List.of("solver-1", "solver-2").forEach(solver -> lower(stack, solver)),
        1,
        1,
        TimeUnit.SECONDS);
  }

  private static void lower(RunningStack stack, String solver) {
    try (Stream<Path> threads =
        Files.list(Path.of("/proc/" + stack.processOf(solver).pid() + "/task"))) {
      for (Path thread : threads.toList()) {
        Matcher solving = SOLVING.matcher(Files.readString(thread.resolve("stat")));
        if (solving.matches() && Long.parseLong(solving.group(2)) > TICKS_OF_A_REAL_SOLVE) {
          Product.run(List.of("renice", "-n", "9", "-p", solving.group(1)));
        }
      }
    } catch (IOException | InterruptedException | NoSuchElementException gone) {
      // The solver or the thread has just ended, or this is no Linux.
    }
  }

  @Override
  public void close() {
    watch.shutdownNow();
  }
}
