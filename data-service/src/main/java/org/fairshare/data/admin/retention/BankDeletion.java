package org.fairshare.data.admin.retention;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.fairshare.data.core.banks.DeletedBanks;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.outbox.Outbox;
import org.fairshare.data.core.queue.TaskLifecycle;
import org.fairshare.domain.events.Fact;
import org.hibernate.Session;
import org.jboss.logging.Logger;

/**
 * Deletes all that the data service has of a food bank, and tells the report service to do the
 * same.
 */
@Singleton
class BankDeletion {
  private static final Logger LOG = Logger.getLogger(BankDeletion.class);
  private static final Duration LONGEST = Duration.ofMinutes(20);

  // In each list, a table comes before those that it refers to.
  private static final List<String> RECORDS =
      List.of(
          "replaced_entry",
          "entry",
          "agency_totals",
          "agency_override",
          "agency",
          "truck",
          "donor",
          "holiday",
          "distance",
          "place",
          "change",
          "file_import",
          "import_meaning",
          "import_progress",
          "road_table",
          "settings",
          "member",
          "api_key");
  private static final List<String> SOLVES_AND_JOBS =
      List.of(
          "rebuild_task",
          "started_import",
          "schedule",
          "outlook_run",
          "plan_run",
          "study",
          "task",
          "document");

  private final Session session;
  private final FoodBanks banks;
  private final DeletedBanks deleted;
  private final TaskLifecycle queue;
  private final Outbox outbox;

  BankDeletion(
      Session session, FoodBanks banks, DeletedBanks deleted, TaskLifecycle queue, Outbox outbox) {
    this.session = session;
    this.banks = banks;
    this.deleted = deleted;
    this.queue = queue;
    this.outbox = outbox;
  }

  /** All or nothing. */
  void delete(String bank, String author) {
    QuarkusTransaction.requiringNew()
        .timeout((int) LONGEST.toSeconds())
        .run(() -> deleteRows(bank, author));
    LOG.infof("%s deleted the food bank %s", author, bank);
  }

  private void deleteRows(String bank, String author) {
    banks.lock(bank);
    execute(
        "delete from skipped_rows_file where import_id in (select id from file_import where bank ="
            + " ?1)",
        bank);
    RECORDS.forEach(table -> execute("delete from " + table + " where bank = ?1", bank));
    // Only after the ledger, which can take long: the whole queue waits for a locked task.
    queue.stopAllOf(bank);
    SOLVES_AND_JOBS.forEach(table -> execute("delete from " + table + " where bank = ?1", bank));
    execute("delete from food_bank where id = ?1", bank);
    deleted.add(bank, author);
    outbox.add(new Fact.BankDeleted(bank));
  }

  private void execute(String sql, String bank) {
    session.createNativeMutationQuery(sql).setParameter(1, bank).executeUpdate();
  }
}
