package org.fairshare.data.planning.outlooks;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import org.fairshare.data.core.queue.Task;
import org.fairshare.data.core.queue.TaskOwner;
import org.fairshare.domain.events.SolveKind;
import org.fairshare.domain.outlook.Outlook;
import org.jspecify.annotations.Nullable;

/**
 * Takes the queue's outlooks. They are read from their tasks, so there is nothing more to store.
 */
@Singleton
public class OutlookOwner implements TaskOwner<Outlook> {
  /** An outlook has reached its final state. */
  public record OutlookEnded(String bank) {}

  private final Event<OutlookEnded> ended;

  OutlookOwner(Event<OutlookEnded> ended) {
    this.ended = ended;
  }

  @Override
  public SolveKind<?, Outlook> kind() {
    return SolveKind.OUTLOOK;
  }

  @Override
  public void onEnded(Task task, @Nullable Outlook outlook) {
    ended.fire(new OutlookEnded(task.bank()));
  }
}
