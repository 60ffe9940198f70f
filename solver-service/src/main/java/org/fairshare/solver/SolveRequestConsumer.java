package org.fairshare.solver;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.context.Context;
import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.Startup;
import io.smallrye.reactive.messaging.TracingMetadata;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.impl.ReactiveKafkaConsumer;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.fairshare.domain.events.BadEventException;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.events.IncomingEvents;
import org.fairshare.messaging.DocumentStore;
import org.jboss.logging.Logger;

/**
 * Solves requests on threads of their own, while the consumer keeps polling. The data service sends
 * one at a time, and a second only to spare a what-if the wait behind a long solve.
 *
 * <p>A request is acknowledged before its solve. Left open, it would be solved a second time
 * whenever another solver joined and took over its partition. Nothing is lost by that: the data
 * service sends a task again when its heartbeats stop.
 */
// Made before the channels start. A solver that joined its group while its native libraries were
// still loading would be sent a task, and seem to have gone silent.
@Startup(Interceptor.Priority.LIBRARY_BEFORE - 1)
@ApplicationScoped
class SolveRequestConsumer {
  private static final Logger LOG = Logger.getLogger(SolveRequestConsumer.class);
  private static final String REQUESTS = "solve-requests";
  private static final Duration HEARTBEAT = Duration.ofSeconds(2);
  private static final Duration TIME_TO_HAND_BACK = Duration.ofSeconds(5);

  private final KafkaClientService kafka;
  private final SolverEvents events;
  private final StopRequests stops;
  private final Tracer tracer;
  private final String name;
  private final Duration timeToFinish;
  private final List<Solver<?, ?>> solvers;
  private final DocumentStore documents;
  private final ExecutorService solving =
      Executors.newFixedThreadPool(2, task -> new Thread(task, "solve"));
  private final ScheduledExecutorService heart =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "heartbeat"));

  private volatile boolean isOutOfTime;

  SolveRequestConsumer(
      KafkaClientService kafka,
      SolverEvents events,
      StopRequests stops,
      Tracer tracer,
      SolverConfig config,
      @All List<Solver<?, ?>> solvers,
      DocumentStore documents) {
    this.kafka = kafka;
    this.events = events;
    this.stops = stops;
    this.tracer = tracer;
    name = config.name();
    timeToFinish = config.timeToFinish();
    this.solvers = solvers;
    this.documents = documents;
  }

  @Incoming(REQUESTS)
  CompletionStage<Void> onRequest(Message<String> message) {
    Event.SolveRequested request;
    try {
      request = IncomingEvents.read(message.getPayload(), Event.SolveRequested.class);
    } catch (BadEventException unreadable) {
      return message.nack(unreadable);
    }
    Context trace =
        TracingMetadata.fromMessage(message)
            .map(TracingMetadata::getCurrentContext)
            .orElse(Context.root());
    return message.ack().thenAccept(acknowledged -> start(request, trace));
  }

  /**
   * Runs before the channels close, so that the data service hears of the task at once. The solver
   * leaves its group first, so that it is sent nothing more. Its heartbeats go on.
   */
  void finishOrHandBack(@Observes ShutdownEvent event) throws InterruptedException {
    leaveGroup();
    solving.shutdown();
    if (!solving.awaitTermination(timeToFinish.toMillis(), TimeUnit.MILLISECONDS)) {
      isOutOfTime = true;
      solving.awaitTermination(TIME_TO_HAND_BACK.toMillis(), TimeUnit.MILLISECONDS);
    }
    heart.shutdownNow();
  }

  private void leaveGroup() {
    try {
      // The interface has no way to close; SmallRye's own shutdown allows for a closed consumer.
      ((ReactiveKafkaConsumer<?, ?>) kafka.getConsumer(REQUESTS)).close();
    } catch (RuntimeException brokerAway) {
      LOG.warn("Could not leave the solvers' group", brokerAway);
    }
  }

  private void start(Event.SolveRequested request, Context trace) {
    try {
      solving.execute(() -> solveInSpan(request, trace));
    } catch (RejectedExecutionException shuttingDown) {
      events.sendAndForget(new Event.SolveHandedBack(request.attempt()));
    }
  }

  private void solveInSpan(Event.SolveRequested request, Context trace) {
    Span span =
        tracer
            .spanBuilder("solve")
            .setParent(trace)
            .setAttribute("fairshare.run", request.attempt().runId().toString())
            .startSpan();
    try {
      trace.with(span).wrap(() -> solve(request)).run();
    } finally {
      span.end();
    }
  }

  private void solve(Event.SolveRequested request) {
    SolveJob job =
        new SolveJob(request, name, () -> stops.includes(request.attempt()), () -> isOutOfTime);
    // Once the broker has this, a crash counts against the task, so none can crash solvers for
    // ever.
    events.sendAndWait(job.heartbeat());
    ScheduledFuture<?> heartbeats =
        heart.scheduleWithFixedDelay(
            Context.current().wrap(() -> events.sendAndForget(job.heartbeat())),
            HEARTBEAT.toMillis(),
            HEARTBEAT.toMillis(),
            TimeUnit.MILLISECONDS);
    Event.SolverEvent outcome;
    try {
      outcome = job.run(solvers, documents);
    } finally {
      heartbeats.cancel(false);
    }
    events.sendAndWait(outcome);
  }
}
