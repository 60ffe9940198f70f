package org.fairshare.data.admin.rebuild;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.fairshare.data.core.outbox.Outbox;
import org.fairshare.data.core.support.Job;

/**
 * Sends every fact again, from the tables and so whatever Kafka has dropped. It takes a step only
 * when the outbox is empty, so that no solve request waits behind years of plans.
 */
@Singleton
class Republisher extends Job {
  private static final int RUNS_A_STEP = 25;
  private static final UUID BEFORE_ALL = new UUID(0, 0);

  private final RebuildQueue queue;
  private final RecordFacts records;
  private final SolveFacts solves;
  private final Outbox outbox;

  Republisher(RebuildQueue queue, RecordFacts records, SolveFacts solves, Outbox outbox) {
    super("republisher");
    this.queue = queue;
    this.records = records;
    this.solves = solves;
    this.outbox = outbox;
  }

  void onDrained(@Observes Outbox.Drained event) {
    wake();
  }

  @Override
  protected void work() {
    QuarkusTransaction.requiringNew()
        .run(() -> queue.claim().filter(task -> outbox.isDrained()).ifPresent(this::step));
  }

  private void step(RebuildTask task) {
    if (task.lastSent == null) {
      records.publishAll(task.bank);
      task.lastSent = BEFORE_ALL;
    }
    List<UUID> ids = queue.idsAfter(task.bank, task.lastSent, RUNS_A_STEP);
    for (UUID id : ids) {
      solves.of(task.bank, id).forEach(outbox::add);
      task.lastSent = id;
    }
    if (ids.size() < RUNS_A_STEP) {
      queue.delete(task);
    }
  }
}
