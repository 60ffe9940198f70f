package org.fairshare.data.planning.outlooks;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.core.documents.Documents;
import org.fairshare.data.core.queue.Priority;
import org.fairshare.data.core.queue.Task;
import org.fairshare.data.core.queue.TaskLifecycle;
import org.fairshare.data.core.support.Where;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.domain.outlook.ReplayProblem;
import org.fairshare.domain.plan.SolveLimits;
import org.jspecify.annotations.Nullable;

/** Queues outlooks and replays. The caller holds the food bank locked. */
@Singleton
public class OutlookLifecycle {
  private static final int MOST_UNFINISHED = 20;

  /** Twelve outlooks, one after another. */
  private static final SolveLimits FOR_A_REPLAY = new SolveLimits(0, 600);

  /** What the records gave at one moment, and the food bank's newest outlook at that moment. */
  public static final class Renewal {
    private final FrozenInput<OutlookProblem> input;
    private final Optional<UUID> newest;
    private final boolean differs;

    private Renewal(FrozenInput<OutlookProblem> input, Optional<OutlookRun> newest) {
      this.input = input;
      this.newest = newest.map(OutlookRun::id);
      differs = newest.filter(run -> run.froze(input)).isEmpty();
    }
  }

  private final OutlookRuns runs;
  private final OutlookBasis basis;
  private final Settings settings;
  private final TaskLifecycle queue;
  private final Documents documents;

  OutlookLifecycle(
      OutlookRuns runs,
      OutlookBasis basis,
      Settings settings,
      TaskLifecycle queue,
      Documents documents) {
    this.runs = runs;
    this.basis = basis;
    this.settings = settings;
    this.queue = queue;
    this.documents = documents;
  }

  /** Empty if the records give no outlook. A snapshot will do for this. */
  public Optional<Renewal> findRenewal(FoodBank bank) {
    try {
      return Optional.of(new Renewal(basis.of(bank, List.of()), runs.newest(bank.id())));
    } catch (InvalidInputException incomplete) {
      return Optional.empty();
    }
  }

  /**
   * Queues the food bank's own outlook if the records give another than its newest, and says
   * whether that is still to be solved. One that failed counts too, so that it is not asked for
   * again and again. So does one that somebody has asked for since the records were read.
   */
  public boolean renew(String bank, Renewal renewal, String author) {
    // An outlook that no plan waits for must not hold up the plans.
    Priority priority =
        settings.of(bank).outlook().steersTheMonth() ? Priority.NORMAL : Priority.BACKGROUND;
    OutlookRun run =
        runs.newest(bank)
            .filter(newest -> !renewal.differs || !renewal.newest.equals(Optional.of(newest.id())))
            .orElseGet(() -> enqueueOutlook(bank, renewal.input, null, priority, author));
    if (priority == Priority.NORMAL) {
      runs.lockWaiting(bank).forEach(Task::bringForward);
    }
    return !run.task().state().isFinal();
  }

  /** Whether one of the food bank's own outlooks succeeded between these times. */
  public boolean hasSolvedOneBetween(String bank, Instant from, Instant until) {
    return runs.succeededBetween(bank, from, until);
  }

  OutlookRun askForOutlook(
      String bank, FrozenInput<OutlookProblem> input, @Nullable String whatIf, String author) {
    requireRoom(bank);
    return enqueueOutlook(bank, input, whatIf, Priority.INTERACTIVE, author);
  }

  /** Its outlook of the records as they are, for which somebody now waits. */
  OutlookRun ownOf(FoodBank bank, String author) {
    FrozenInput<OutlookProblem> now = basis.of(bank, List.of());
    runs.lockWaiting(bank.id()).forEach(Task::bringForward);
    return runs.newest(bank.id())
        .filter(newest -> newest.froze(now) && !newest.wasGivenUp())
        .orElseGet(() -> askForOutlook(bank.id(), now, null, author));
  }

  /** It stays a draft until {@link #freeze} gives it all of its months. */
  OutlookRun draftReplay(String bank, FrozenInput<ReplayProblem> firstMonth, String author) {
    requireRoom(bank);
    return keep(
        queue.draft(bank, firstMonth.kind(), firstMonth.problem(), FOR_A_REPLAY, author),
        firstMonth,
        null);
  }

  /** The caller holds the run's task locked. */
  void freeze(OutlookRun run, FrozenInput<?> input) {
    queue.freeze(run.task(), input.problem());
    run.freeze(input.firstMonth(), documents.keep(run.bank(), Json.write(input.workings())));
  }

  private OutlookRun enqueueOutlook(
      String bank,
      FrozenInput<OutlookProblem> input,
      @Nullable String whatIf,
      Priority priority,
      String author) {
    List<Task> waiting = whatIf == null ? runs.lockWaiting(bank) : List.of();
    Task task =
        queue.submit(bank, input.kind(), input.problem(), SolveLimits.DEFAULT, priority, author);
    waiting.stream()
        .filter(older -> !older.input().equals(task.input()))
        .forEach(older -> queue.cancel(older, "Superseded by outlook " + task.id()));
    return keep(task, input, whatIf);
  }

  private OutlookRun keep(Task task, FrozenInput<?> input, @Nullable String whatIf) {
    OutlookRun run =
        new OutlookRun(
            task,
            input.firstMonth(),
            whatIf,
            documents.keep(task.bank(), Json.write(input.workings())));
    runs.persistAndFlush(run);
    return run;
  }

  private void requireRoom(String bank) {
    runs.requireRoom(Where.bank(bank), MOST_UNFINISHED, "outlooks and replays");
  }
}
