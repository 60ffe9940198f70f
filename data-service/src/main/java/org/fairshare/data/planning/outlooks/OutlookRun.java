package org.fairshare.data.planning.outlooks;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.YearMonth;
import java.util.UUID;
import org.fairshare.data.core.queue.SingleSolve;
import org.fairshare.data.core.queue.Task;
import org.fairshare.data.core.support.Fingerprint;
import org.fairshare.domain.events.RunState;
import org.jspecify.annotations.Nullable;

/**
 * A request for an outlook or a replay. Its task has the problem and the answer, and shares its id.
 */
@Entity
@Table(name = "outlook_run")
public class OutlookRun extends SingleSolve {

  private YearMonth firstMonth;

  /** How it differs from the records, in words. Null for the food bank's own. */
  private @Nullable String whatIf;

  /** For a what-if, the food bank's own outlook of the same records. */
  private @Nullable UUID basedOn;

  /** The hash of its {@link OutlookWorkings}. */
  private String workings;

  protected OutlookRun() {}

  OutlookRun(Task task, YearMonth firstMonth, @Nullable String whatIf, String workings) {
    super(task);
    this.firstMonth = firstMonth;
    this.whatIf = whatIf;
    this.workings = workings;
  }

  void freeze(YearMonth first, String ownWorkings) {
    firstMonth = first;
    workings = ownWorkings;
  }

  void compareWith(OutlookRun own) {
    basedOn = own.id();
  }

  String workings() {
    return workings;
  }

  /** Whether it was given just this. A document is known by the hash of its JSON. */
  boolean froze(FrozenInput<?> input) {
    return task().input().equals(Fingerprint.of(input.problem()))
        && workings.equals(Fingerprint.of(input.workings()));
  }

  boolean wasGivenUp() {
    return task().state() == RunState.FAILED || task().state() == RunState.CANCELLED;
  }

  OutlookView view() {
    return new OutlookView(
        id(),
        task().state(),
        firstMonth,
        whatIf,
        basedOn,
        task().attempts(),
        task().reason(),
        task().createdBy(),
        task().createdAt(),
        task().startedAt(),
        task().finishedAt());
  }
}
