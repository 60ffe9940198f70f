package org.fairshare.optimizer;

import org.fairshare.domain.plan.Progress;

/** A caller's hold on a running solve. Its methods are called often, and from any thread. */
public interface SolveControl {
  SolveControl NONE = () -> false;

  /** Once true, the solve ends with the best plan that it has. */
  boolean isCancelled();

  /** Hears of each better plan or bound. */
  default void onProgress(Progress progress) {}
}
