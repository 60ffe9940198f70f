package org.fairshare.data.queue;

import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fairshare.data.runs.Run;
import org.fairshare.data.runs.Runs;

/** The queue is the table of runs. These are its queries. */
@Singleton
class RunQueue {
  private static final String WITH_SOLVER = "finishedAt is null and solver is not null";
  private static final long DISPATCH_LOCK = 1;

  /**
   * Single runs go before the points of studies. Then food banks take turns: the one that was
   * served longest ago goes first, with its oldest run.
   */
  private static final String NEXT =
      """
      select * from run waiting
      where finished_at is null and solver is null
      order by study_id is not null,
        (select max(released_at) from run where bank = waiting.bank) nulls first, created_at
      limit 1
      for no key update skip locked
      """;

  private final Runs runs;

  RunQueue(Runs runs) {
    this.runs = runs;
  }

  boolean isEmpty() {
    return runs.count("finishedAt is null") == 0;
  }

  /** Keeps other copies of the service from dispatching until this transaction ends. */
  void lock() {
    runs.getSession()
        .createNativeQuery("select 1 from pg_advisory_xact_lock(?1)", Integer.class)
        .setParameter(1, DISPATCH_LOCK)
        .list();
  }

  Set<String> busySolvers() {
    return Set.copyOf(
        runs.getSession()
            .createSelectionQuery("select solver from Run where " + WITH_SOLVER, String.class)
            .list());
  }

  List<Run> silentSince(Instant time) {
    return runs.find(WITH_SOLVER + " and heardAt < ?1", time)
        .withLock(LockModeType.PESSIMISTIC_WRITE)
        .list();
  }

  Optional<Run> next() {
    runs.flush();
    return runs.getSession().createNativeQuery(NEXT, Run.class).uniqueResultOptional();
  }
}
