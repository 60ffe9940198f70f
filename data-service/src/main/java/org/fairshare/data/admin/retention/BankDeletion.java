package org.fairshare.data.admin.retention;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.core.banks.DeletedBanks;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.outbox.Outbox;
import org.fairshare.data.core.queue.TaskLifecycle;
import org.fairshare.data.core.support.Sql;
import org.fairshare.domain.events.Fact;
import org.jboss.logging.Logger;

/**
 * Deletes all that the data service has of a food bank, and tells the report service to do the
 * same.
 */
@Singleton
class BankDeletion {
  private static final Logger LOG = Logger.getLogger(BankDeletion.class);
  private static final Duration LONGEST = Duration.ofMinutes(20);

  /** Each table that has a food bank's rows, and whether it is the queue's or refers to that. */
  private static final String TABLES =
      """
      select cast(cast(attrelid as regclass) as text), relname = 'document' or exists (
        select from pg_constraint where conrelid = attrelid
          and confrelid in (cast('task' as regclass), cast('document' as regclass)))
      from pg_attribute join pg_class on pg_class.oid = attrelid
      where attname = 'bank' and relkind = 'r' and relnamespace = cast(current_schema as regnamespace)
      """;

  private record Table(String name, boolean isOfTheQueue) {}

  private final FoodBanks banks;
  private final DeletedBanks deleted;
  private final TaskLifecycle queue;
  private final Outbox outbox;

  BankDeletion(FoodBanks banks, DeletedBanks deleted, TaskLifecycle queue, Outbox outbox) {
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
    List<Table> tables = Sql.list(Table.class, TABLES);
    empty(tables.stream().filter(table -> !table.isOfTheQueue), bank);
    // Only after the ledger, which can take long: the whole queue waits for a locked task.
    queue.stopAllOf(bank);
    empty(tables.stream().filter(Table::isOfTheQueue), bank);
    Sql.run("delete from food_bank where id = ?1", bank);
    deleted.add(bank, author);
    outbox.add(new Fact.BankDeleted(bank));
  }

  /** In one statement, so that their foreign keys ask for no order. */
  private void empty(Stream<Table> tables, String bank) {
    Sql.run(
        tables
            .map(table -> "%1$s_gone as (delete from %1$s where bank = ?1)".formatted(table.name))
            .collect(Collectors.joining(", ", "with ", " delete from food_bank where false")),
        bank);
  }
}
