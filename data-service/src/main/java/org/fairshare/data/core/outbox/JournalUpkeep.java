package org.fairshare.data.core.outbox;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.fairshare.data.core.support.Job;
import org.fairshare.data.core.support.Sql;

/**
 * Deletes the journals' old entries, and opens the journals of food banks from an earlier release,
 * so that the report service takes their snapshots before anyone asks for a report.
 */
@Singleton
class JournalUpkeep extends Job {
  private static final String WITHOUT_A_JOURNAL =
      "select id from food_bank except select food_bank from journal";

  private final Outbox outbox;

  JournalUpkeep(Outbox outbox) {
    super("journal upkeep", Duration.ofMinutes(10));
    this.outbox = outbox;
  }

  @Override
  protected void work() {
    List<String> unopened =
        QuarkusTransaction.requiringNew().call(() -> Sql.list(String.class, WITHOUT_A_JOURNAL));
    unopened.forEach(bank -> QuarkusTransaction.requiringNew().run(() -> outbox.addEmpty(bank)));
    QuarkusTransaction.requiringNew()
        .run(
            () ->
                Sql.run("delete from journal_entry where created_at < now() - interval '7 days'"));
  }
}
