package org.fairshare.router.search;

import java.util.function.Consumer;
import org.fairshare.router.tour.Checkpoint;
import org.fairshare.router.tour.Snapshot;

/** The best solution that any thread has handed in. */
public final class Incumbent {
  private final Consumer<Snapshot> listener;
  private Snapshot best;

  /** The listener hears of the first solution, and of each better one. */
  public Incumbent(Snapshot first, Consumer<Snapshot> listener) {
    this.listener = listener;
    this.best = first;
    listener.accept(first);
  }

  public synchronized Snapshot best() {
    return best;
  }

  synchronized void offer(Checkpoint candidate) {
    if (best.isBeatenBy(candidate.unservedPriority(), candidate.cost())) {
      best = candidate.snapshot();
      listener.accept(best);
    }
  }
}
