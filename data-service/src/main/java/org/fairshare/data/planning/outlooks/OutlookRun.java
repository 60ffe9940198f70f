package org.fairshare.data.planning.outlooks;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.MapsId;
import jakarta.persistence.OneToOne;
import jakarta.persistence.Table;
import java.time.YearMonth;
import java.util.UUID;
import org.fairshare.data.core.queue.Task;
import org.fairshare.data.core.support.Fingerprint;
import org.fairshare.data.core.support.RequestKey;
import org.fairshare.domain.events.RunState;
import org.jspecify.annotations.Nullable;

/**
 * A request for an outlook or a replay. Its task has the problem and the answer, and shares its id.
 */
@Entity
@Table(name = "outlook_run")
public class OutlookRun {
  @Id private UUID id;

  @MapsId
  @OneToOne(optional = false)
  @JoinColumn(name = "id")
  private Task task;

  private String bank;
  private YearMonth firstMonth;

  /** How it differs from the records, in words. Null for the food bank's own. */
  private @Nullable String whatIf;

  /** The hash of its {@link OutlookWorkings}. */
  private String workings;

  @Embedded
  @SuppressWarnings("UnusedVariable") // Only queries read it.
  private @Nullable RequestKey requestKey;

  protected OutlookRun() {}

  OutlookRun(Task task, YearMonth firstMonth, @Nullable String whatIf, String workings) {
    this.id = task.id();
    this.task = task;
    this.bank = task.bank();
    this.firstMonth = firstMonth;
    this.whatIf = whatIf;
    this.workings = workings;
  }

  UUID id() {
    return id;
  }

  Task task() {
    return task;
  }

  String bank() {
    return bank;
  }

  String workings() {
    return workings;
  }

  /** Whether it was given just this. A document is known by the hash of its JSON. */
  boolean froze(FrozenInput<?> input) {
    return task.input().equals(Fingerprint.of(input.problem()))
        && workings.equals(Fingerprint.of(input.workings()));
  }

  boolean wasGivenUp() {
    return task.state() == RunState.FAILED || task.state() == RunState.CANCELLED;
  }

  void rememberRequest(RequestKey key) {
    requestKey = key;
  }

  OutlookView view() {
    return new OutlookView(
        id,
        task.state(),
        firstMonth,
        whatIf,
        task.attempts(),
        task.reason(),
        task.createdBy(),
        task.createdAt(),
        task.startedAt(),
        task.finishedAt());
  }
}
