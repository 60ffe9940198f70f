package org.fairshare.data.admin.retention;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.documents.Documents;
import org.fairshare.data.core.queue.Task;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.deliveries.stops.Manifest;
import org.fairshare.domain.deliveries.DeliveryCalendar;

/**
 * Deletes the runs and outlooks that the replanner asked for, that a newer one has long superseded,
 * and that nothing rests on. The latest of each month has no newer one, and so stays.
 */
@Singleton
class SupersededSolves {
  private static final Duration KEPT_FOR = Duration.ofDays(30);

  /**
   * A run also waits for its month to be long over. Until then the replanner can look an older run
   * up, to learn which candidate branches it opened.
   */
  private static final String RUNS =
      """
      select id from plan_run run join task old using (id)
      where run.bank = ?1 and prunable and created_by = ?2 and finished_at < ?3 and month < ?4
        and approved_at is null
        and exists (
          select from plan_run other join task newer using (id)
          where other.bank = ?1 and other.month = run.month and other.food_type = run.food_type
            and not other.what_if and newer.state = 'SUCCEEDED'
            and newer.created_at > old.created_at and newer.finished_at < ?3)
        and id not in (
          select cast(point ->> 'runId' as uuid) from study, jsonb_array_elements(points) point where bank = ?1)
      order by month, id limit 200
      """;

  /**
   * An outlook stays as long as a run that was asked for in its time, since it may have steered it.
   */
  private static final String OUTLOOKS =
      """
      select id from outlook_run outlook join task old using (id), lateral (
        select min(newer.finished_at) superseded_at from outlook_run other join task newer using (id)
        where other.bank = ?1 and other.first_month = outlook.first_month and other.what_if is null
          and newer.kind = old.kind and newer.state = 'SUCCEEDED' and newer.created_at > old.created_at) since
      where outlook.bank = ?1 and prunable and created_by = ?2 and finished_at < ?3 and superseded_at < ?3
        and not exists (select from outlook_run where based_on = outlook.id)
        and not exists (
          select from plan_run run join task steered using (id)
          where run.bank = ?1 and not run.what_if and old.state = 'SUCCEEDED'
            and steered.created_at between old.finished_at and superseded_at)
      order by id limit 200
      """;

  private static final String MANIFESTS =
      """
      select distinct manifest from schedule
      where bank = ?1 and month in (select month from plan_run where id = any(?2))
      """;

  private final FoodBanks banks;
  private final Documents documents;
  private final SolveDeletion deletion;

  SupersededSolves(FoodBanks banks, Documents documents, SolveDeletion deletion) {
    this.banks = banks;
    this.documents = documents;
    this.deletion = deletion;
  }

  /** Returns how many have gone. The food bank is locked only to delete a batch. */
  int deleteAll(String bank, Instant now) {
    Instant cutoff = now.minus(KEPT_FOR);
    int deleted = 0;
    while (true) {
      List<UUID> batch = QuarkusTransaction.requiringNew().call(() -> due(bank, cutoff));
      if (batch.isEmpty()) {
        return deleted;
      }
      QuarkusTransaction.requiringNew().run(() -> keepWhatCalendarsUse(bank, batch));
      deleted += QuarkusTransaction.requiringNew().call(() -> delete(bank, cutoff, batch));
    }
  }

  private static List<UUID> due(String bank, Instant cutoff) {
    String month = YearMonth.from(cutoff.atOffset(ZoneOffset.UTC)).toString();
    List<UUID> runs = Sql.list(UUID.class, RUNS, bank, Task.REPLANNER, cutoff, month);
    return runs.isEmpty() ? Sql.list(UUID.class, OUTLOOKS, bank, Task.REPLANNER, cutoff) : runs;
  }

  /**
   * A calendar is kept for good, so its runs are marked once, and its manifest is not read every
   * hour. This needs no lock: a new calendar takes the standing runs, or those of an earlier one.
   */
  private void keepWhatCalendarsUse(String bank, List<UUID> batch) {
    UUID[] used =
        Sql.list(String.class, MANIFESTS, bank, batch.toArray(UUID[]::new)).stream()
            .flatMap(hash -> documents.read(bank, hash, Manifest.class).plans().stream())
            .map(DeliveryCalendar.PlanUsed::runId)
            .toArray(UUID[]::new);
    Sql.run("update task set prunable = false where prunable and id = any(?1)", (Object) used);
  }

  private int delete(String bank, Instant cutoff, List<UUID> batch) {
    // Approvals, studies and what-ifs are made under this lock, and may have taken one up since.
    banks.lock(bank);
    List<UUID> stillDue = new ArrayList<>(due(bank, cutoff));
    stillDue.retainAll(batch);
    return deletion.delete(bank, stillDue);
  }
}
