package org.fairshare.data.deliveries.schedules;

import jakarta.inject.Singleton;
import org.fairshare.data.core.queue.TaskOwner;
import org.fairshare.domain.events.SolveKind;
import org.fairshare.domain.routing.answer.Routes;

/**
 * Takes the queue's routes. A schedule reads them from its task, so there is nothing more to store.
 */
@Singleton
class RoutesOwner implements TaskOwner<Routes> {
  @Override
  public SolveKind<?, Routes> kind() {
    return SolveKind.ROUTES;
  }
}
