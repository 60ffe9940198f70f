package org.fairshare.data.planning.outlooks;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.queue.Task;
import org.fairshare.data.core.queue.TaskLifecycle;
import org.fairshare.data.core.queue.Tasks;
import org.fairshare.data.core.support.Job;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.outlook.ReplayProblem;
import org.fairshare.kit.http.Refusal;
import org.jboss.logging.Logger;

/**
 * Reads a replay's twelve months after its request has been answered, since that takes long for a
 * large food bank. It reads from a snapshot, which holds up no writer.
 */
@Singleton
class Replays extends Job {
  private static final Logger LOG = Logger.getLogger(Replays.class);

  /** The usual minute could run out on a busy machine, and would be blamed on the database. */
  private static final Duration LONGEST_READING = Duration.ofMinutes(5);

  private final FoodBanks banks;
  private final ReplayBasis basis;
  private final OutlookLifecycle lifecycle;
  private final OutlookRuns runs;
  private final Tasks tasks;
  private final TaskLifecycle queue;

  Replays(
      FoodBanks banks,
      ReplayBasis basis,
      OutlookLifecycle lifecycle,
      OutlookRuns runs,
      Tasks tasks,
      TaskLifecycle queue) {
    super("replay reader");
    this.banks = banks;
    this.basis = basis;
    this.lifecycle = lifecycle;
    this.runs = runs;
    this.tasks = tasks;
    this.queue = queue;
  }

  /** Refuses at once if no month can be replayed. */
  OutlookView ask(String bank, String author) {
    FrozenInput<ReplayProblem> first =
        inALongTransaction(() -> basis.firstMonthOf(banks.snapshot(bank)));
    OutlookView asked =
        QuarkusTransaction.requiringNew()
            .call(() -> lifecycle.draftReplay(banks.lock(bank).id(), first, author).view());
    wake();
    return asked;
  }

  /** For a caller who wants a replay's problem before its turn has come. */
  void freezeNow(String bank, UUID id) {
    if (QuarkusTransaction.requiringNew()
            .call(() -> tasks.count("bank = ?1 and id = ?2 and drafted", bank, id))
        > 0) {
      freeze(bank, id);
    }
  }

  @Override
  protected void work() {
    for (Task task : QuarkusTransaction.requiringNew().call(tasks::drafted)) {
      // This transaction only holds the claim.
      inALongTransaction(
          () -> {
            if (tasks.claimToFreeze(task.id())) {
              freezeOrFail(task.bank(), task.id());
            }
            return task;
          });
    }
  }

  private void freezeOrFail(String bank, UUID id) {
    try {
      if (QuarkusTransaction.requiringNew()
          .call(() -> lockIfDrafted(bank, id).map(Task::beginFreezing).orElse(false))) {
        freeze(bank, id);
      } else {
        fail(bank, id, "Gave up reading its months, since that was cut short again and again.");
      }
    } catch (InvalidInputException changedSince) {
      fail(bank, id, changedSince.problems().get(0).sentence());
    } catch (Refusal busyOrDeleted) {
      LOG.infof("The replay %s is not frozen yet: %s", id, busyOrDeleted.getMessage());
    }
  }

  private void freeze(String bank, UUID id) {
    FrozenInput<ReplayProblem> past = inALongTransaction(() -> basis.of(banks.snapshot(bank)));
    QuarkusTransaction.requiringNew()
        .run(
            () ->
                lockIfDrafted(banks.lock(bank).id(), id)
                    .ifPresent(task -> lifecycle.freeze(runs.findById(id), past)));
  }

  private void fail(String bank, UUID id, String why) {
    QuarkusTransaction.requiringNew()
        .run(() -> lockIfDrafted(bank, id).ifPresent(task -> queue.failUnfrozen(task, why)));
  }

  private Optional<Task> lockIfDrafted(String bank, UUID id) {
    return tasks.lock(bank, id).filter(Task::isDrafted);
  }

  private static <T> T inALongTransaction(Callable<T> work) {
    return QuarkusTransaction.requiringNew().timeout((int) LONGEST_READING.toSeconds()).call(work);
  }
}
