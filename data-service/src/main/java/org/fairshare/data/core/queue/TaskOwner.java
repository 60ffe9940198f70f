package org.fairshare.data.core.queue;

import org.fairshare.domain.events.SolveKind;
import org.jspecify.annotations.Nullable;

/**
 * The feature for which tasks of one kind are solved. A bean of this type is all that the queue
 * needs in order to carry a new kind.
 *
 * @param <R> the type of a result
 */
public interface TaskOwner<R> {
  SolveKind<?, R> kind();

  default Task.Summary summaryOf(R result) {
    return new Task.Summary(null, null);
  }

  /** Called in the transaction that ends a task. One that failed or never started has no result. */
  default void onEnded(Task task, @Nullable R result) {}
}
