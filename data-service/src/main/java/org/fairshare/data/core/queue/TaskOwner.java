package org.fairshare.data.core.queue;

import org.fairshare.domain.events.SolveKind;
import org.jspecify.annotations.Nullable;

/**
 * A feature that must hear how the tasks of its kind end.
 *
 * @param <R> the type of a result
 */
public interface TaskOwner<R> {
  SolveKind<?, R> kind();

  /** For a kind whose results are only read from their tasks. */
  static <R> TaskOwner<R> none(SolveKind<?, R> kind) {
    return () -> kind;
  }

  default Task.Summary summaryOf(R result) {
    return new Task.Summary(null, null);
  }

  /** Called in the transaction that ends a task. One that failed or never started has no result. */
  default void onEnded(Task task, @Nullable R result) {}
}
