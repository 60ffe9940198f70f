package org.fairshare.data.queue;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.fairshare.data.outbox.Outbox;
import org.fairshare.data.runs.Run;
import org.fairshare.data.runs.RunLifecycle;
import org.fairshare.data.runs.Runs;
import org.fairshare.data.support.Job;
import org.fairshare.domain.events.Topics;
import org.fairshare.kit.Traces;
import org.jboss.logging.Logger;

/**
 * Gives each idle solver one run, on a partition that this solver reads. So no run waits in Kafka
 * behind another, and the order of the queue can change until the last moment.
 */
@Singleton
class Dispatcher extends Job {
  private static final Logger LOG = Logger.getLogger(Dispatcher.class);

  private final RunQueue queue;
  private final Broker broker;
  private final Runs runs;
  private final RunLifecycle lifecycle;
  private final Outbox outbox;
  private final Duration silenceLimit;

  /**
   * Since when Kafka and the database have both answered. Silence before that is no solver's fault.
   */
  private Instant listeningSince = Instant.now();

  Dispatcher(
      RunQueue queue,
      Broker broker,
      Runs runs,
      RunLifecycle lifecycle,
      Outbox outbox,
      QueueConfig config) {
    super("dispatcher");
    this.queue = queue;
    this.broker = broker;
    this.runs = runs;
    this.lifecycle = lifecycle;
    this.outbox = outbox;
    silenceLimit = config.silenceLimit();
  }

  void onChange(
      @Observes(during = TransactionPhase.AFTER_SUCCESS) RunLifecycle.QueueChanged event) {
    wake();
  }

  @Override
  protected void work() {
    try {
      if (!QuarkusTransaction.requiringNew().call(queue::isEmpty)) {
        List<Broker.Solver> solvers = broker.solvers();
        QuarkusTransaction.requiringNew()
            .run(
                () -> {
                  queue.lock();
                  takeBackSilentRuns();
                  releaseToIdle(solvers);
                });
      }
    } catch (RuntimeException outage) {
      listeningSince = Instant.now();
      throw outage;
    }
  }

  private void takeBackSilentRuns() {
    Instant cutoff = Instant.now().minus(silenceLimit);
    if (listeningSince.isBefore(cutoff)) {
      queue.silentSince(cutoff).forEach(lifecycle::abandonSilent);
    }
  }

  private void releaseToIdle(List<Broker.Solver> solvers) {
    Set<String> busy = queue.busySolvers();
    for (Broker.Solver solver : solvers) {
      if (!busy.contains(solver.name())) {
        queue.next().ifPresent(run -> release(run, solver));
      }
    }
  }

  private void release(Run run, Broker.Solver solver) {
    run.releaseTo(solver.name());
    Traces.within(
        run.trace(),
        "dispatch",
        () -> {
          LOG.infof(
              "Run %s goes to %s, as attempt %d", run.id(), solver.name(), run.attempt().number());
          outbox.add(Topics.SOLVE_REQUESTS, solver.partition(), run.id(), runs.requestOf(run));
        });
  }
}
