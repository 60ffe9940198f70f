package org.fairshare.optimizer;

import org.fairshare.domain.Figures;

/** The end of a solve: its time limit, or a cancel. */
final class Deadline {
  private final long startNanos = System.nanoTime();
  private final double limitSeconds;
  private final SolveControl control;

  Deadline(double limitSeconds, SolveControl control) {
    this.limitSeconds = limitSeconds;
    this.control = control;
  }

  /** An earlier deadline, for a step that may take only part of the time that is left. */
  Deadline part(double fraction) {
    return new Deadline(secondsLeft() * fraction, control);
  }

  double secondsUsed() {
    return Figures.round((System.nanoTime() - startNanos) / 1e9, 3);
  }

  double secondsLeft() {
    return limitSeconds - secondsUsed();
  }

  boolean hasPassed() {
    return secondsLeft() <= 0 || control.isCancelled();
  }
}
