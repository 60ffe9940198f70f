package org.fairshare.data.admin.retention;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.support.Sql;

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

  private final FoodBanks banks;
  private final SolveDeletion deletion;

  OldTrials(FoodBanks banks, SolveDeletion deletion) {
    this.banks = banks;
    this.deletion = deletion;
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
    return deletion.delete(bank, ids);
  }
}
