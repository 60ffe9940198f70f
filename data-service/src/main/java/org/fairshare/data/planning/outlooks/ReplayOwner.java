package org.fairshare.data.planning.outlooks;

import jakarta.inject.Singleton;
import org.fairshare.data.core.queue.TaskOwner;
import org.fairshare.domain.events.SolveKind;
import org.fairshare.domain.outlook.Replay;

/** Takes the queue's replays, which nothing else rests on. */
@Singleton
class ReplayOwner implements TaskOwner<Replay> {
  @Override
  public SolveKind<?, Replay> kind() {
    return SolveKind.REPLAY;
  }
}
