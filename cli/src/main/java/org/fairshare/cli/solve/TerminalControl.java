package org.fairshare.cli.solve;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.fairshare.domain.Figures;
import org.fairshare.domain.plan.Progress;
import org.fairshare.optimizer.SolveControl;

/** Shows a solve's progress, and turns Ctrl-C into a cancel that still prints the plan. */
final class TerminalControl implements SolveControl, AutoCloseable {
  private static final int SECONDS_TO_PRINT = 10;
  private static final Duration BETWEEN_LINES = Duration.ofMillis(500);

  private final PrintWriter err;
  private final boolean showsProgress;
  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
  private final Thread onSignal = new Thread(this::cancelAndExit);
  private volatile boolean cancelled;
  private volatile Instant nextLineAt = Instant.MIN;

  TerminalControl(PrintWriter err, boolean showsProgress) {
    this.err = err;
    this.showsProgress = showsProgress;
    Runtime.getRuntime().addShutdownHook(onSignal);
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  @Override
  public void onProgress(Progress progress) {
    if (showsProgress && !Instant.now().isBefore(nextLineAt)) {
      nextLineAt = Instant.now().plus(BETWEEN_LINES);
      err.printf(
          Locale.US,
          "Solving: best %s, bound %s, gap %.3f%%%n",
          Figures.dollars(progress.bestTotal()),
          Figures.dollars(progress.lowerBound()),
          100 * progress.gap());
    }
  }

  /** Says that the plan is printed. */
  int exitWith(int code) {
    exitCode.complete(code);
    return code;
  }

  @Override
  public void close() {
    if (!cancelled) {
      Runtime.getRuntime().removeShutdownHook(onSignal);
    }
  }

  private void cancelAndExit() {
    cancelled = true;
    // Left to itself, the JVM would report the signal, though there is a plan.
    Runtime.getRuntime()
        .halt(exitCode.completeOnTimeout(1, SECONDS_TO_PRINT, TimeUnit.SECONDS).join());
  }
}
