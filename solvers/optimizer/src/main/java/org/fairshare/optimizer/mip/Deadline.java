package org.fairshare.optimizer.mip;

import java.util.function.BooleanSupplier;
import org.fairshare.domain.Figures;

/** The end of a solve: its time limit, or a cancel. */
public final class Deadline {
  private final long startNanos = System.nanoTime();
  private final double limitSeconds;
  private final BooleanSupplier isCancelled;

  public Deadline(double limitSeconds, BooleanSupplier isCancelled) {
    this.limitSeconds = limitSeconds;
    this.isCancelled = isCancelled;
  }

  /** This deadline, or the moment at which a goal is met. */
  public Deadline orWhen(BooleanSupplier done) {
    return new Deadline(secondsLeft(), () -> isCancelled.getAsBoolean() || done.getAsBoolean());
  }

  public double secondsUsed() {
    return Figures.round(limitSeconds - secondsLeft(), 3);
  }

  /** For a solver's own limit, where zero would mean none. */
  public long millisLeft() {
    return Math.max(1, (long) (secondsLeft() * 1000));
  }

  public boolean hasPassed() {
    return secondsLeft() <= 0 || isCancelled.getAsBoolean();
  }

  private double secondsLeft() {
    return limitSeconds - (System.nanoTime() - startNanos) / 1e9;
  }
}
