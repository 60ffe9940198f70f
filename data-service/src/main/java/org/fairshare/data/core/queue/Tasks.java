package org.fairshare.data.core.queue;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.fairshare.data.core.support.Sql;
import org.fairshare.domain.events.RunState;

/** The queue is the table of tasks. These are its queries. */
@ApplicationScoped
public class Tasks implements PanacheRepositoryBase<Task, UUID> {
  private static final long DISPATCH_LOCK = 1;
  private static final int FREEZING_LOCK = 3;

  /**
   * Background tasks go last. Otherwise food banks take turns: the one that was served longest ago
   * goes first, with its oldest task.
   */
  private static final String NEXT =
      """
      select * from task waiting
      where finished_at is null and solver is null and not drafted and (%s)
      order by priority = 'BACKGROUND',
        (select max(released_at) from task where bank = waiting.bank) nulls first, created_at
      limit 1
      for no key update skip locked
      """;

  /** Every change to a task first locks it. */
  public Optional<Task> lock(String bank, UUID id) {
    return lockAll("bank = ?1 and id = ?2", bank, id).stream().findFirst();
  }

  /** Locks in the order of the ids, so that two callers cannot wait for each other. */
  public List<Task> lockAll(String condition, Object... values) {
    return find(condition, Sort.by("id"), values).withLock(LockModeType.PESSIMISTIC_WRITE).list();
  }

  public List<RunState> statesOf(List<UUID> ids) {
    return Sql.select(RunState.class, "select state from Task where id in ?1", ids);
  }

  /** Oldest first. */
  public List<Task> drafted() {
    return list("finishedAt is null and drafted", Sort.by("createdAt"));
  }

  /**
   * False if another copy of the service is working the task's input out. It lasts for the
   * transaction.
   */
  public boolean claimToFreeze(UUID id) {
    return Sql.exists(
        "select where pg_try_advisory_xact_lock(?1, hashtext(?2))", FREEZING_LOCK, id.toString());
  }

  boolean areAllFinished() {
    return count("finishedAt is null") == 0;
  }

  /** Keeps other copies of the service from dispatching until this transaction ends. */
  void lockForDispatch() {
    Sql.list(Integer.class, "select 1 from pg_advisory_xact_lock(?1)", DISPATCH_LOCK);
  }

  List<Task> lockThoseWithSolvers() {
    return lockAll("finishedAt is null and solver is not null");
  }

  Optional<Task> next() {
    return next("true");
  }

  /** The next that may run beside another. */
  Optional<Task> nextInteractive() {
    return next("priority = 'INTERACTIVE' and failures = 0");
  }

  private Optional<Task> next(String condition) {
    flush();
    return Sql.find(Task.class, NEXT.replace("%s", condition));
  }
}
