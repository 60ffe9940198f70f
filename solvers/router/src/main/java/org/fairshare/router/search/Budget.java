package org.fairshare.router.search;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** How far a search has come, by its iterations or by the clock. */
public final class Budget {
  private final long began = System.nanoTime();
  private final double seconds;
  private final @Nullable Long iterations;
  private final double enough;
  private final BooleanSupplier cancelled;

  /** Starts the clock. */
  public Budget(double seconds, @Nullable Long iterations, int stops, BooleanSupplier cancelled) {
    this.seconds = seconds;
    this.iterations = iterations;
    this.enough = (double) Tuning.ENOUGH_ITERATIONS * stops * stops;
    this.cancelled = cancelled;
  }

  public double secondsUsed() {
    return (System.nanoTime() - began) / 1e9;
  }

  /** From 0 to 1. With a limit on iterations the clock plays no part, so a run can be repeated. */
  double progress(long done) {
    return iterations != null
        ? (double) done / iterations
        : Math.max(done / enough, secondsUsed() / seconds);
  }

  /** How many iterations to make before asking again; none once the search is over. */
  int nextRound(long done) {
    if (progress(done) >= 1 || secondsUsed() >= seconds || cancelled.getAsBoolean()) {
      return 0;
    }
    return (int) Math.min(Tuning.ROUND, iterations == null ? Long.MAX_VALUE : iterations - done);
  }
}
