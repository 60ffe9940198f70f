package org.fairshare.report.facts;

import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.TracingMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.events.IncomingEvents;
import org.fairshare.domain.events.JournalEntry;
import org.fairshare.domain.events.JournalPosition;
import org.fairshare.kit.EventHandling;

/**
 * Takes the journals' entries as Kafka brings them, so that a report seldom has to wait for one.
 */
@ApplicationScoped
class FactConsumer {
  private final FactTable table;
  private final JournalReader reader;
  private final CatchUps catchUps;

  FactConsumer(FactTable table, JournalReader reader, CatchUps catchUps) {
    this.table = table;
    this.reader = reader;
    this.catchUps = catchUps;
  }

  @Incoming("facts")
  Uni<Void> onEvent(String payload, TracingMetadata tracing) {
    return EventHandling.handle("fact", tracing.getCurrentContext(), () -> take(payload));
  }

  void take(String payload) {
    if (IncomingEvents.isJournalEntry(payload)) {
      take(IncomingEvents.read(payload, JournalEntry.class));
    } else {
      reader.read(payload).ifPresent(this::takeOutsideTheJournal);
    }
  }

  /** Only the data service starts a food bank off, so that no late copy revives a deleted one. */
  private void take(JournalEntry entry) {
    Optional<JournalPosition> here = table.position(entry.position().bank());
    if (here.isPresent() && here.get().stamp().equals(entry.previous())) {
      reader.take(entry);
    } else if (here.isEmpty() || here.get().number() < entry.position().number()) {
      catchUps.soon(entry.position());
    }
  }

  /**
   * A deletion, or a change that an earlier release made during a rollout. No entry has that, so
   * the position is made one that the journal does not know, which calls for a snapshot.
   */
  private void takeOutsideTheJournal(Fact fact) {
    table.change(
        fact.bank(),
        rows -> {
          if (fact instanceof Fact.BankDeleted) {
            rows.deleteAll();
          } else {
            rows.position()
                .map(at -> new JournalPosition(at.bank(), 0, UUID.randomUUID(), at.token()))
                .ifPresent(rows::moveTo);
          }
        });
  }
}
