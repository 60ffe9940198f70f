package org.fairshare.solver;

import java.util.function.BooleanSupplier;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.optimizer.SolveControl;

/** Tells a search to stop, once it is canceled or its time is up. */
record Deadline(SolveControl control, long nanoTime) implements BooleanSupplier {
  static Deadline of(SolveLimits limits, SolveControl control) {
    return new Deadline(control, System.nanoTime() + (long) (1e9 * limits.timeLimitSeconds()));
  }

  @Override
  public boolean getAsBoolean() {
    return control.isCancelled() || System.nanoTime() - nanoTime > 0;
  }
}
