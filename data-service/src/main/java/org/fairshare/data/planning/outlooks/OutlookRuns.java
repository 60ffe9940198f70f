package org.fairshare.data.planning.outlooks;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.fairshare.data.core.documents.Documents;
import org.fairshare.data.core.queue.Solves;
import org.fairshare.data.core.queue.Task;
import org.fairshare.data.core.queue.Tasks;
import org.fairshare.data.core.support.Where;
import org.fairshare.domain.events.RunState;
import org.fairshare.domain.events.SolveKind;
import org.fairshare.domain.outlook.Outlook;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.domain.outlook.OutlookWorkings;

/** Stores and finds outlooks and replays. */
@Singleton
public class OutlookRuns extends Solves<OutlookRun> {
  private final Tasks tasks;
  private final Documents documents;

  OutlookRuns(Tasks tasks, Documents documents) {
    super("outlook");
    this.tasks = tasks;
    this.documents = documents;
  }

  public OutlookProblem problemOf(OutlookRun run) {
    return problemOf(run, SolveKind.OUTLOOK);
  }

  <P> P problemOf(OutlookRun run, SolveKind<P, ?> kind) {
    return documents.read(run.bank(), run.task().input(), kind.input());
  }

  public Outlook answerOf(OutlookRun run) {
    return answerOf(run, SolveKind.OUTLOOK);
  }

  <A> A answerOf(OutlookRun run, SolveKind<?, A> kind) {
    return documents.read(
        run.bank(), run.task().requireResult(kind.name(), "answer"), kind.result());
  }

  OutlookWorkings workingsOf(OutlookRun run) {
    return documents.read(run.bank(), run.workings(), OutlookWorkings.class);
  }

  /** The food bank's own outlook from this month on. */
  Optional<OutlookRun> latestSucceeded(String bank, YearMonth first) {
    return newestFirst(
            own(bank).and("firstMonth = ?", first).and("task.state = ?", RunState.SUCCEEDED))
        .firstResultOptional();
  }

  /** The same, but none once a newer one has been given up: its pounds could be far off. */
  public Optional<OutlookRun> fitToSteer(String bank, YearMonth first) {
    return newest(bank).filter(OutlookRun::wasGivenUp).isPresent()
        ? Optional.empty()
        : latestSucceeded(bank, first);
  }

  boolean succeededBetween(String bank, Instant from, Instant until) {
    return newestFirst(
            own(bank)
                .and("task.state = ?", RunState.SUCCEEDED)
                .and("task.finishedAt > ?", from)
                .and("task.finishedAt < ?", until))
        .firstResultOptional()
        .isPresent();
  }

  /** The food bank's newest own outlook, in whatever state. */
  Optional<OutlookRun> newest(String bank) {
    return newestFirst(own(bank)).firstResultOptional();
  }

  /** The tasks of its own outlooks that wait in the queue, locked. */
  List<Task> lockWaiting(String bank) {
    return tasks.lockAll(
        "finishedAt is null and solver is null and kind = ?2 and id in (select o.id from OutlookRun"
            + " o where o.bank = ?1 and o.whatIf is null)",
        bank,
        SolveKind.OUTLOOK.name());
  }

  private static Where own(String bank) {
    return Where.bank(bank).and("task.kind = ?", SolveKind.OUTLOOK.name()).and("whatIf is null");
  }
}
