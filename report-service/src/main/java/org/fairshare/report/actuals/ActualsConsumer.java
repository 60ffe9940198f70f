package org.fairshare.report.actuals;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.fairshare.domain.events.Event;
import org.fairshare.kit.EventHandling;

@ApplicationScoped
class ActualsConsumer {
  private final Actuals actuals;

  ActualsConsumer(Actuals actuals) {
    this.actuals = actuals;
  }

  @Incoming("distributions")
  Uni<Void> onTotals(String payload) {
    return EventHandling.handle(payload, Event.DistributionsTotalled.class, actuals::keep);
  }
}
