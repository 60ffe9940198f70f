package org.fairshare.data.runs;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.GZIPOutputStream;
import org.fairshare.data.outbox.Outbox;
import org.fairshare.domain.Json;
import org.fairshare.domain.events.Attempt;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.events.Topics;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.kit.http.Refusal;

/** Changes the state of runs, and writes the events that each change owes. */
@ApplicationScoped
@Transactional
public class RunLifecycle {
  /** The broker takes 1 MiB, and the scenario must later share an event with its plan. */
  private static final int MOST_COMPRESSED_BYTES = 400 << 10;

  /** Tells the dispatcher that a run may be waiting, or a solver free. */
  public record QueueChanged() {}

  private final Runs runs;
  private final Outbox outbox;
  private final jakarta.enterprise.event.Event<QueueChanged> queueChanged;

  RunLifecycle(
      Runs runs, Outbox outbox, jakarta.enterprise.event.Event<QueueChanged> queueChanged) {
    this.runs = runs;
    this.outbox = outbox;
    this.queueChanged = queueChanged;
  }

  public Run enqueue(String bank, RunInput input, String author) {
    refuseIfTooLarge(input.scenario());
    Run run = new Run(bank, input, author);
    runs.add(run, input.scenario());
    queueChanged.fire(new QueueChanged());
    return run;
  }

  public void apply(Event.SolverEvent event) {
    Attempt attempt = event.attempt();
    Run run =
        runs.lookUp(attempt.bank(), attempt.runId(), LockModeType.PESSIMISTIC_WRITE)
            .orElseThrow(() -> new IllegalArgumentException("There is no run for " + attempt));
    if (event instanceof Event.SolveProgressed progressed) {
      run.noteProgress(progressed);
      return;
    }
    if (event instanceof Event.SolveFinished finished) {
      finish(run, finished);
    } else if (event instanceof Event.SolveFailed failed) {
      run.failAttempt(attempt, "the solver failed: " + failed.reason());
    } else {
      run.handBack(attempt);
    }
    queueChanged.fire(new QueueChanged());
  }

  /** Gives up on the current attempt. Its solver may only be cut off, so it is told to stop. */
  public void abandonSilent(Run run) {
    stopSolver(run);
    run.failAttempt(run.attempt(), "the solver went silent.");
  }

  void cancel(Run run) {
    stopSolver(run);
    run.cancel(null);
  }

  private void finish(Run run, Event.SolveFinished result) {
    if (!result.stopped() && !result.attempt().equals(run.attempt())) {
      stopSolver(run);
    }
    if (run.finishWith(result)) {
      runs.savePlan(run, result.plan());
      outbox.add(Topics.SOLUTIONS, run.id(), run.solved(runs.scenarioOf(run), result.plan()));
    }
  }

  private void stopSolver(Run run) {
    if (run.isWithSolver()) {
      outbox.add(Topics.SOLVE_CONTROL, run.id(), new Event.StopRequested(run.attempt()));
    }
  }

  private static void refuseIfTooLarge(Scenario scenario) {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(compressed)) {
      gzip.write(Json.write(scenario).getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (compressed.size() > MOST_COMPRESSED_BYTES) {
      throw Refusal.tooLarge(
          "The scenario compresses to %s KiB, and a run may have %s KiB. Give coordinates in place of distances, or use fairshare solve."
              .formatted(compressed.size() >> 10, MOST_COMPRESSED_BYTES >> 10));
    }
  }
}
