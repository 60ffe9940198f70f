package org.fairshare.kit;

import io.opentelemetry.context.Context;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import java.time.Duration;
import java.util.function.Consumer;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.events.EventCodec;

/** How a service with a database takes an event. */
public final class EventHandling {
  private EventHandling() {}

  /**
   * Runs the handler on a worker thread. A database outage is waited out, so it loses no event. Any
   * other failure is passed on, and the channel then moves the event to the dead letters.
   */
  public static <E extends Event> Uni<Void> handle(
      String payload, Context trace, Class<E> kind, Consumer<E> handler) {
    return Uni.createFrom()
        .item(() -> EventCodec.decode(payload, kind))
        .invoke(
            event ->
                Traces.within(trace, event.getClass().getSimpleName(), () -> handler.accept(event)))
        .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
        .onFailure(DatabaseOutage::caused)
        .retry()
        .withBackOff(Duration.ofMillis(200), Duration.ofSeconds(5))
        .indefinitely()
        .replaceWithVoid();
  }
}
