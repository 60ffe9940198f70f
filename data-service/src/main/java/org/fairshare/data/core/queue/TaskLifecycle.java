package org.fairshare.data.core.queue;

import static java.util.Objects.requireNonNull;

import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairshare.data.core.banks.DeletedBanks;
import org.fairshare.data.core.documents.Documents;
import org.fairshare.data.core.outbox.Outbox;
import org.fairshare.domain.Json;
import org.fairshare.domain.events.Attempt;
import org.fairshare.domain.events.BadEventException;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.events.SolveKind;
import org.fairshare.domain.events.Topics;
import org.fairshare.domain.events.WrongResultException;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.kit.Traces;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Changes the state of tasks, and writes the events that each change owes. */
@ApplicationScoped
@Transactional
public class TaskLifecycle {
  /** Tells the dispatcher that a task may be waiting, or a solver free. */
  record QueueChanged() {}

  /** A task has reached its final state. */
  record Ended(Task task) {}

  private static final Logger LOG = Logger.getLogger(TaskLifecycle.class);

  private final Tasks tasks;
  private final Documents documents;
  private final Map<String, TaskOwner<?>> owners = new HashMap<>();

  private final DeletedBanks deletedBanks;
  private final Outbox outbox;
  private final jakarta.enterprise.event.Event<Object> observers;
  private final Clock clock;

  TaskLifecycle(
      Tasks tasks,
      Documents documents,
      @All List<TaskOwner<?>> owners,
      DeletedBanks deletedBanks,
      Outbox outbox,
      jakarta.enterprise.event.Event<Object> observers,
      Clock clock) {
    this.clock = clock;
    this.deletedBanks = deletedBanks;
    this.tasks = tasks;
    this.documents = documents;
    SolveKind.ALL.forEach(kind -> this.owners.put(kind.name(), TaskOwner.none(kind)));
    owners.forEach(owner -> this.owners.put(owner.kind().name(), owner));

    this.outbox = outbox;
    this.observers = observers;
  }

  /** Freezes the input, and queues its solve. */
  public <I> Task submit(
      String bank,
      SolveKind<I, ?> kind,
      I input,
      SolveLimits limits,
      Priority priority,
      String author) {
    Task task =
        new Task(
            bank,
            kind.name(),
            documents.keep(bank, Json.write(input)),
            limits,
            priority,
            author,
            clock.instant());
    tasks.persistAndFlush(task);
    log(task);
    observers.fire(new QueueChanged());
    return task;
  }

  /**
   * For an input that takes long to work out. The task waits until {@link #freeze} gives it that.
   */
  public <I> Task draft(
      String bank, SolveKind<I, ?> kind, I standIn, SolveLimits limits, String author) {
    Task task = submit(bank, kind, standIn, limits, Priority.NORMAL, author);
    task.draft();
    return task;
  }

  /** The caller holds the task locked. */
  public void freeze(Task task, Object input) {
    task.freeze(documents.keep(task.bank(), Json.write(input)));
    observers.fire(new QueueChanged());
  }

  /** Ends a drafted task whose input cannot be worked out. The caller holds it locked. */
  public void failUnfrozen(Task task, String why) {
    change(task, () -> task.failUnfrozen(why));
  }

  /** The caller holds the task locked. */
  public void cancel(Task task, @Nullable String why) {
    stopSolver(task);
    change(task, () -> task.cancel(why));
  }

  /** Tells the solvers of a food bank's tasks to stop, and holds those tasks locked. */
  public void stopAllOf(String bank) {
    tasks.lockAll("bank = ?1 and finishedAt is null", bank).forEach(this::stopSolver);
  }

  void apply(Event.SolverEvent event) {
    Attempt attempt = event.attempt();
    Optional<Task> found = tasks.lock(attempt.bank(), attempt.runId());
    if (found.isEmpty() && deletedBanks.include(attempt.bank())) {
      return;
    }
    Task task = found.orElseThrow(() -> new BadEventException("There is no task for " + attempt));
    if (event instanceof Event.SolveProgressed progressed) {
      task.noteProgress(progressed, clock.instant());
      return;
    }
    if (event instanceof Event.SolveFinished finished) {
      finish(task, finished, ownerOf(task));
    } else if (event instanceof Event.SolveFailed failed && failed.undecided()) {
      change(task, () -> task.failForGood(attempt, failed.reason()));
    } else if (event instanceof Event.SolveFailed failed) {
      change(task, () -> task.failAttempt(attempt, "the solver failed: " + failed.reason()));
    } else {
      change(task, () -> task.handBack(attempt));
    }
    observers.fire(new QueueChanged());
  }

  /** The event that asks a solver for the task's current attempt. */
  Event.SolveRequested requestOf(Task task) {
    return new Event.SolveRequested(
        task.attempt(),
        task.limits(),
        task.kind(),
        documents.referenceTo(task.bank(), task.input()),
        task.resultToken(),
        task.isAutomatic() && task.kind().equals(SolveKind.PLAN.name()));
  }

  /** The request may still reach whichever solver takes over the partition, so it is called off. */
  void takeBack(Task task) {
    stopSolver(task);
    change(task, () -> task.handBack(task.attempt()));
  }

  void abandonSilent(Task task) {
    Traces.within(
        task.trace(),
        "abandon",
        () -> LOG.warnf("Task %s has lost its solver, which went silent", task.id()));
    abandon(task, "the solver went silent.");
  }

  /** Gives up on the current attempt. Its solver may only be cut off, so it is told to stop. */
  private void abandon(Task task, String why) {
    stopSolver(task);
    change(task, () -> task.failAttempt(task.attempt(), why));
  }

  private <R> void finish(Task task, Event.SolveFinished event, TaskOwner<R> owner) {
    if (!task.takes(event)) {
      return;
    }
    String json =
        documents
            .find(task.bank(), event.result())
            .orElseThrow(() -> new BadEventException("No result is stored for " + event.attempt()));
    R result;
    try {
      result =
          owner
              .kind()
              .checkedResult(
                  documents.find(task.bank(), task.input()).orElseThrow(), json, task.limits());
    } catch (WrongResultException wrong) {
      if (event.attempt().equals(task.attempt())) {
        abandon(task, "the result failed its check: " + wrong.getMessage());
      }
      return;
    }
    if (!event.attempt().equals(task.attempt())) {
      stopSolver(task);
    }
    task.finishWith(event, owner.summaryOf(result));
    announceEnd(task, owner, result);
  }

  /** Makes a change that may end the task, with no result. */
  private void change(Task task, Runnable change) {
    if (task.state().isFinal()) {
      return;
    }
    change.run();
    if (task.state().isFinal()) {
      announceEnd(task, ownerOf(task), null);
    }
    if (task.hasUsedUpItsAttempts()) {
      outbox.add(Topics.DEAD_LETTERS, task.id(), requestOf(task));
    }
  }

  private <R> void announceEnd(Task task, TaskOwner<R> owner, @Nullable R result) {
    task.noteEnd(clock.instant());
    log(task);
    owner.onEnded(task, result);
    observers.fire(new Ended(task));
  }

  private TaskOwner<?> ownerOf(Task task) {
    return requireNonNull(owners.get(task.kind()), task.kind());
  }

  private void stopSolver(Task task) {
    if (task.isWithSolver()) {
      outbox.add(Topics.SOLVE_CONTROL, task.id(), new Event.StopRequested(task.attempt()));
    }
  }

  private static void log(Task task) {
    LOG.infof("Task %s (%s) of %s is %s", task.id(), task.kind(), task.bank(), task.state());
  }
}
