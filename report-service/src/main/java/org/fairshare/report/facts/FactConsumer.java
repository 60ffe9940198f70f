package org.fairshare.report.facts;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.fairshare.domain.events.Fact;
import org.fairshare.kit.EventHandling;

@ApplicationScoped
class FactConsumer {
  private final FactTable table;

  FactConsumer(FactTable table) {
    this.table = table;
  }

  @Incoming("facts")
  Uni<Void> onFact(String payload) {
    return EventHandling.handle(payload, Fact.class, table::keep);
  }
}
