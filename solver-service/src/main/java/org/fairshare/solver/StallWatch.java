package org.fairshare.solver;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.fairshare.domain.plan.Progress;

/** Tells when a solve is close to its bound, and has long stopped getting closer. */
final class StallWatch {
  private static final Duration PATIENCE = Duration.ofSeconds(15);

  /** Further from its bound than this, a plan may be poor, and deserves its whole time limit. */
  private static final double CLOSE = 0.05;

  /** A gap must shrink to this part of what it was, to count as progress. */
  private static final double SHRUNK = 0.9;

  private record Mark(double gap, long nanoTime) {}

  private final LongSupplier nanoTime;
  private volatile Mark last = new Mark(Double.POSITIVE_INFINITY, 0);

  StallWatch(LongSupplier nanoTime) {
    this.nanoTime = nanoTime;
  }

  void observe(Progress progress) {
    if (progress.gap() < SHRUNK * last.gap) {
      last = new Mark(progress.gap(), nanoTime.getAsLong());
    }
  }

  boolean hasStalled() {
    Mark mark = last;
    return mark.gap <= CLOSE && nanoTime.getAsLong() - mark.nanoTime >= PATIENCE.toNanos();
  }
}
