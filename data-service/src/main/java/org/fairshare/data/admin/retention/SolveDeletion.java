package org.fairshare.data.admin.retention;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.fairshare.data.core.outbox.Outbox;
import org.fairshare.data.core.support.Sql;
import org.fairshare.domain.events.Fact;

/**
 * Deletes runs, outlooks and studies, with their documents and their facts in the report service.
 */
@Singleton
class SolveDeletion {
  private static final String DOCUMENTS_OF =
      """
      select unnest(array[input, result]) from task where id = any(?1)
      union select roster from plan_run where id = any(?1)
      union select workings from outlook_run where id = any(?1)
      union select scenario from study where id = any(?1)
      """;

  /** A document is kept once, however many solves have it. */
  private static final String DELETE_UNLESS_IN_USE =
      """
      delete from document d where bank = ?1 and hash = any(?2)
        and not exists (select from task where input = d.hash and bank = d.bank)
        and not exists (select from task where result = d.hash and bank = d.bank)
        and not exists (select from plan_run where roster = d.hash and bank = d.bank)
        and not exists (select from outlook_run where workings = d.hash and bank = d.bank)
        and not exists (select from study where scenario = d.hash and bank = d.bank)
        and not exists (select from schedule where manifest = d.hash and bank = d.bank)
      """;

  private final Outbox outbox;

  SolveDeletion(Outbox outbox) {
    this.outbox = outbox;
  }

  /** The caller holds the food bank locked. Returns how many there were. */
  int delete(String bank, List<UUID> solves) {
    if (solves.isEmpty()) {
      return 0;
    }
    Object ids = solves.toArray(UUID[]::new);
    String[] hashes = Sql.list(String.class, DOCUMENTS_OF, ids).toArray(String[]::new);
    for (String table : List.of("outlook_run", "plan_run", "study", "task")) {
      Sql.run("delete from " + table + " where id = any(?1)", ids);
    }
    Sql.run(DELETE_UNLESS_IN_USE, bank, hashes);
    outbox.add(new Fact.TrialsPruned(bank, solves));
    return solves.size();
  }
}
