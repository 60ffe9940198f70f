package org.fairshare.data.core.queue;

import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fairshare.data.core.support.Job;
import org.fairshare.data.core.support.Sql;
import org.fairshare.domain.events.RunState;
import org.fairshare.domain.plan.Progress;

/** What an operator watches. The gauges are of the whole deployment, and the same on every copy. */
@Singleton
class QueueMetrics extends Job {
  private static final Duration EVERY = Duration.ofSeconds(5);
  private static final String WAITING = " from task where finished_at is null and solver is null";
  private static final String AGE =
      "select coalesce(extract(epoch from now() - min(created_at)), 0)";
  private static final Map<String, String> QUERIES =
      Map.of(
          "fairshare.queue.depth", "select count(*)" + WAITING,
          "fairshare.queue.age.seconds", AGE + WAITING + " and priority <> 'BACKGROUND'",
          "fairshare.outbox.depth", "select count(*) from outbox_message",
          "fairshare.outbox.lag.seconds", AGE + " from outbox_message");

  private final Map<String, Supplier<Number>> gauges = new HashMap<>();

  /** Read in the background, so that an outage cannot hold up the scrape that would show it. */
  private final Map<String, Double> readings = new ConcurrentHashMap<>();

  private final MeterRegistry registry;
  private final Timer solveTime;
  private final DistributionSummary gap;

  QueueMetrics(MeterRegistry registry, Broker broker) {
    super("reader of metrics", EVERY);
    this.registry = registry;
    QUERIES.forEach(
        (name, sql) ->
            gauges.put(
                name,
                () ->
                    QuarkusTransaction.requiringNew()
                        .call(() -> Sql.list(Double.class, sql).get(0))));
    gauges.put(
        "fairshare.solvers",
        () -> broker.solvers().stream().filter(solver -> solver.partition().isPresent()).count());
    gauges.put("fairshare.dead.letters", broker::deadLetters);
    gauges
        .keySet()
        .forEach(
            name ->
                Gauge.builder(name, () -> readings.getOrDefault(name, Double.NaN))
                    .register(registry));
    solveTime =
        Timer.builder("fairshare.solve")
            .serviceLevelObjectives(
                Stream.of(1, 5, 15, 60, 300).map(Duration::ofSeconds).toArray(Duration[]::new))
            .register(registry);
    gap =
        DistributionSummary.builder("fairshare.solve.gap")
            .serviceLevelObjectives(0.001, 0.01, 0.1)
            .register(registry);
    Stream.of(RunState.values()).filter(RunState::isFinal).forEach(state -> count(state, 0));
  }

  void onEnded(@Observes(during = TransactionPhase.AFTER_SUCCESS) TaskLifecycle.Ended ended) {
    Task task = ended.task();
    count(task.state(), 1);
    Progress result = task.progress();
    if (task.state() == RunState.SUCCEEDED && result != null && task.startedAt() != null) {
      solveTime.record(Duration.between(task.startedAt(), task.finishedAt()));
      gap.record(result.gap());
    }
  }

  @Override
  protected void work() {
    gauges.forEach(
        (name, gauge) -> {
          try {
            readings.put(name, gauge.get().doubleValue());
          } catch (RuntimeException outage) {
            readings.remove(name);
          }
        });
  }

  private void count(RunState state, int runs) {
    registry.counter("fairshare.runs.ended", "state", state.name()).increment(runs);
  }
}
