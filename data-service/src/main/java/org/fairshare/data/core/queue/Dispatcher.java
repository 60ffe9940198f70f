package org.fairshare.data.core.queue;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fairshare.data.core.outbox.Outbox;
import org.fairshare.data.core.support.Job;
import org.fairshare.domain.events.Topics;
import org.fairshare.kit.Traces;
import org.jboss.logging.Logger;

/**
 * Gives each idle solver one task, on a partition that this solver reads. So no task waits in Kafka
 * behind another, and the order of the queue can change until the last moment. A solver that is
 * busy with a long solve gets an interactive task beside it, so that a what-if need not wait.
 */
@Singleton
class Dispatcher extends Job {
  private static final Logger LOG = Logger.getLogger(Dispatcher.class);

  private final Tasks tasks;
  private final Broker broker;

  private final TaskLifecycle lifecycle;
  private final Outbox outbox;
  private final Duration silenceLimit;

  /**
   * Since when Kafka and the database have both answered. Silence before that is no solver's fault.
   */
  private Instant listeningSince;

  private final Clock clock;

  Dispatcher(
      Tasks tasks,
      Broker broker,
      TaskLifecycle lifecycle,
      Outbox outbox,
      QueueConfig config,
      Clock clock) {
    super("dispatcher");
    this.clock = clock;
    this.tasks = tasks;
    this.broker = broker;

    this.lifecycle = lifecycle;
    this.outbox = outbox;
    silenceLimit = config.silenceLimit();
    listeningSince = clock.instant();
  }

  void onChange(
      @Observes(during = TransactionPhase.AFTER_SUCCESS) TaskLifecycle.QueueChanged event) {
    wake();
  }

  @Override
  protected void work() {
    try {
      if (!QuarkusTransaction.requiringNew().call(tasks::areAllFinished)) {
        QuarkusTransaction.requiringNew().run(this::dispatch);
      }
    } catch (RuntimeException outage) {
      listeningSince = clock.instant();
      throw outage;
    }
  }

  private void dispatch() {
    tasks.lockForDispatch();
    // Asked under the lock, so that no task has gone to a solver that this list does not know yet.
    List<Broker.Solver> solvers = broker.solvers();
    List<Task> held = tasks.lockThoseWithSolvers();
    takeBackLost(held, solvers);
    Map<String, List<Task>> busy =
        held.stream().filter(Task::isWithSolver).collect(Collectors.groupingBy(Task::solver));
    List<Broker.Solver> reachable =
        solvers.stream().filter(solver -> solver.partition().isPresent()).toList();
    for (Broker.Solver solver : reachable) {
      if (!busy.containsKey(solver.name())) {
        tasks.next().ifPresent(task -> release(task, solver));
      }
    }
    for (Broker.Solver solver : reachable) {
      List<Task> own = busy.getOrDefault(solver.name(), List.of());
      if (own.size() == 1 && own.get(0).canShareItsSolver(clock.instant())) {
        tasks.nextInteractive().ifPresent(task -> release(task, solver));
      }
    }
  }

  private void takeBackLost(List<Task> held, List<Broker.Solver> solvers) {
    Set<String> members = solvers.stream().map(Broker.Solver::member).collect(Collectors.toSet());
    Instant cutoff = clock.instant().minus(silenceLimit);
    for (Task task : held) {
      if (task.wasMissedBySolver(members)) {
        lifecycle.takeBack(task);
      } else if (listeningSince.isBefore(cutoff) && task.isSilentSince(cutoff)) {
        lifecycle.abandonSilent(task);
      }
    }
  }

  private void release(Task task, Broker.Solver solver) {
    task.releaseTo(solver.name(), solver.member(), clock.instant());
    Traces.within(
        task.trace(),
        "dispatch",
        () -> {
          LOG.infof("Task %s goes to %s, as attempt %d", task.id(), solver.name(), task.attempts());
          outbox.add(
              Topics.SOLVE_REQUESTS,
              solver.partition().orElseThrow(),
              task.id(),
              lifecycle.requestOf(task));
        });
  }
}
