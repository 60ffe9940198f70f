package org.fairshare.data.core.queue;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.fairshare.data.core.documents.Documents;
import org.fairshare.domain.Json;
import org.fairshare.domain.events.ClaimCheck;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.events.SolveKind;
import org.fairshare.domain.scenario.Scenario;

/** Writes the event that asks a solver for a task's current attempt. */
@Singleton
class SolveRequests {
  private final Documents documents;

  SolveRequests(Documents documents) {
    this.documents = documents;
  }

  Event.SolveRequested of(Task task) {
    return new Event.SolveRequested(
        task.attempt(),
        copyOfScenario(task).orElse(null),
        task.limits(),
        task.kind(),
        documents.referenceTo(task.bank(), task.input()),
        task.resultToken(),
        task.isAutomatic() && task.kind().equals(SolveKind.PLAN.name()));
  }

  /** The consumers of release 1.0.0 read the scenario from the event. */
  private Optional<Scenario> copyOfScenario(Task task) {
    return task.kind().equals(SolveKind.PLAN.name())
        ? documents
            .find(task.bank(), task.input())
            .filter(ClaimCheck::fits)
            .map(json -> Json.read(json, Scenario.class))
        : Optional.empty();
  }
}
