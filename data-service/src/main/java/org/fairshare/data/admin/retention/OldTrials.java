package org.fairshare.data.admin.retention;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.outbox.Outbox;
import org.fairshare.domain.events.Fact;
import org.hibernate.Session;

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
      select id from study old where bank = :bank and created_at < :cutoff and not exists (
        select from plan_run run join task using (id)
        where study_id = old.id and (approved_at is not null or coalesce(finished_at >= :cutoff, true) or run.id in (
          select cast(point ->> 'runId' as uuid) from study other, jsonb_array_elements(points) point
          where other.bank = :bank and other.id <> old.id)))
      order by created_at desc limit 1
      """;

  private static final String WHAT_IFS =
      """
      select id from task
      where bank = :bank and finished_at < :cutoff and (
        id in (select id from outlook_run where bank = :bank and what_if is not null)
        or id in (
          select id from plan_run where bank = :bank and what_if and study_id is null and approved_at is null
          except select cast(point ->> 'runId' as uuid) from study, jsonb_array_elements(points) point where bank = :bank))
      limit 200
      """;

  private static final String DOCUMENTS_OF =
      """
      select unnest(array[input, result]) from task where id = any(:ids)
      union select roster from plan_run where id = any(:ids)
      union select workings from outlook_run where id = any(:ids)
      union select scenario from study where id = any(:ids)
      """;

  /** A document is kept once, however many solves have it. */
  private static final String DELETE_UNLESS_IN_USE =
      """
      delete from document d where bank = :bank and hash = any(:hashes)
        and not exists (select from task where input = d.hash and bank = d.bank)
        and not exists (select from task where result = d.hash and bank = d.bank)
        and not exists (select from plan_run where roster = d.hash and bank = d.bank)
        and not exists (select from outlook_run where workings = d.hash and bank = d.bank)
        and not exists (select from study where scenario = d.hash and bank = d.bank)
        and not exists (select from schedule where manifest = d.hash and bank = d.bank)
      """;

  private final Session session;
  private final FoodBanks banks;
  private final Outbox outbox;

  OldTrials(Session session, FoodBanks banks, Outbox outbox) {
    this.session = session;
    this.banks = banks;
    this.outbox = outbox;
  }

  /** Deletes one study with its points, or else a batch of what-ifs. Returns how many that were. */
  @Transactional
  int deleteSome(String bank, Instant cutoff) {
    // New runs and studies are made under this lock, so none can take up what is about to go.
    banks.lock(bank);
    List<UUID> ids = new ArrayList<>(select(STUDY, bank, cutoff));
    ids.addAll(
        ids.isEmpty()
            ? select(WHAT_IFS, bank, cutoff)
            : session
                .createNativeQuery("select id from plan_run where study_id = ?1", UUID.class)
                .setParameter(1, ids.get(0))
                .list());
    if (ids.isEmpty() || isAnyApproved(ids)) {
      return 0;
    }
    delete(bank, ids.toArray(UUID[]::new));
    outbox.add(new Fact.TrialsPruned(bank, ids));
    return ids.size();
  }

  /** An approval locks only its task, and so may have come since the choice was made. */
  private boolean isAnyApproved(List<UUID> ids) {
    session
        .createNativeQuery(
            "select id from task where id in (?1) order by id for update", UUID.class)
        .setParameter(1, ids)
        .list();
    return session
        .createNativeQuery(
            "select exists (select from plan_run where id in (?1) and approved_at is not null)",
            Boolean.class)
        .setParameter(1, ids)
        .getSingleResult();
  }

  private void delete(String bank, UUID[] ids) {
    String[] hashes =
        session
            .createNativeQuery(DOCUMENTS_OF, String.class)
            .setParameter("ids", ids)
            .list()
            .toArray(String[]::new);
    for (String table : List.of("outlook_run", "plan_run", "study", "task")) {
      session
          .createNativeMutationQuery("delete from " + table + " where id = any(:ids)")
          .setParameter("ids", ids)
          .executeUpdate();
    }
    session
        .createNativeMutationQuery(DELETE_UNLESS_IN_USE)
        .setParameter("bank", bank)
        .setParameter("hashes", hashes)
        .executeUpdate();
  }

  private List<UUID> select(String sql, String bank, Instant cutoff) {
    return session
        .createNativeQuery(sql, UUID.class)
        .setParameter("bank", bank)
        .setParameter("cutoff", cutoff)
        .list();
  }
}
