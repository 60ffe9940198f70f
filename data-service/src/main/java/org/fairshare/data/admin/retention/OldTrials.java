package org.fairshare.data.admin.retention;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.outbox.Outbox;
import org.fairshare.data.core.support.Sql;
import org.fairshare.domain.events.Fact;

/**
 * Deletes a food bank's old trials: its studies, its what-if runs, and its what-if outlooks. A
 * month's own runs stay, and so does any run that was ever approved or that a remaining study
 * shows.
 */
@Singleton
class OldTrials {

  /** Newer studies reuse the runs of older ones, so the newest goes first, and frees those. */
  private static final String STUDY =
      """
      select id from study old where bank = ?1 and created_at < ?2 and not exists (
        select from plan_run run join task using (id)
        where study_id = old.id and (approved_at is not null or coalesce(finished_at >= ?2, true) or run.id in (
          select cast(point ->> 'runId' as uuid) from study other, jsonb_array_elements(points) point
          where other.bank = ?1 and other.id <> old.id)))
      order by created_at desc limit 1
      """;

  private static final String WHAT_IFS =
      """
      select id from task
      where bank = ?1 and finished_at < ?2 and (
        id in (select id from outlook_run where bank = ?1 and what_if is not null)
        or id in (
          select id from plan_run where bank = ?1 and what_if and study_id is null and approved_at is null
          except select cast(point ->> 'runId' as uuid) from study, jsonb_array_elements(points) point where bank = ?1))
      limit 200
      """;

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

  private final FoodBanks banks;
  private final Outbox outbox;

  OldTrials(FoodBanks banks, Outbox outbox) {
    this.banks = banks;
    this.outbox = outbox;
  }

  /** Deletes one study with its points, or else a batch of what-ifs. Returns how many that were. */
  @Transactional
  int deleteSome(String bank, Instant cutoff) {
    // New runs and studies are made under this lock, so none can take up what is about to go.
    banks.lock(bank);
    List<UUID> ids = new ArrayList<>(Sql.list(UUID.class, STUDY, bank, cutoff));
    ids.addAll(
        ids.isEmpty()
            ? Sql.list(UUID.class, WHAT_IFS, bank, cutoff)
            : Sql.list(UUID.class, "select id from plan_run where study_id = ?1", ids.get(0)));
    if (ids.isEmpty()) {
      return 0;
    }
    delete(bank, ids.toArray(UUID[]::new));
    outbox.add(new Fact.TrialsPruned(bank, ids));
    return ids.size();
  }

  private void delete(String bank, UUID[] ids) {
    String[] hashes = Sql.list(String.class, DOCUMENTS_OF, (Object) ids).toArray(String[]::new);
    for (String table : List.of("outlook_run", "plan_run", "study", "task")) {
      Sql.run("delete from " + table + " where id = any(?1)", (Object) ids);
    }
    Sql.run(DELETE_UNLESS_IN_USE, bank, hashes);
  }
}
