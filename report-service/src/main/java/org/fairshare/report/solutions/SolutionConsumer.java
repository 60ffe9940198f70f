package org.fairshare.report.solutions;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.fairshare.domain.events.Event;
import org.fairshare.kit.EventHandling;

@ApplicationScoped
class SolutionConsumer {
  private final SolvedRuns runs;

  SolutionConsumer(SolvedRuns runs) {
    this.runs = runs;
  }

  @Incoming("solutions")
  Uni<Void> onSolution(String payload) {
    return EventHandling.handle(payload, Event.RunSolved.class, runs::keep);
  }
}
