package org.fairshare.data.core.queue;

import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.TracingMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.events.IncomingEvents;
import org.fairshare.kit.EventHandling;

/** Applies what the solvers report. */
@ApplicationScoped
class SolverEventConsumer {
  private final TaskLifecycle lifecycle;

  SolverEventConsumer(TaskLifecycle lifecycle) {
    this.lifecycle = lifecycle;
  }

  @Incoming("solver-events")
  Uni<Void> onEvent(String payload, TracingMetadata tracing) {
    return EventHandling.handle(
        "solver event",
        tracing.getCurrentContext(),
        () -> lifecycle.apply(IncomingEvents.read(payload, Event.SolverEvent.class)));
  }
}
