package org.fairshare.data.runs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.fairshare.data.ledger.Period;
import org.fairshare.data.outbox.Outbox;
import org.fairshare.domain.events.Attempt;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.events.Topics;
import org.fairshare.domain.input.Problem;
import org.fairshare.kit.http.Refusal;

/** Changes the state of runs, and writes the events that each change owes. */
@ApplicationScoped
@Transactional
public class RunLifecycle {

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

  /** Queues a run. It supersedes the waiting runs of its month whose records are out of date. */
  public Run enqueue(String bank, RunInput input, String author) {
    Optional<Problem> tooLarge = ScenarioSize.problemWith(input.scenario());
    if (tooLarge.isPresent()) {
      throw Refusal.tooLarge(tooLarge.get().sentence());
    }
    Run run = new Run(bank, input, author);
    Period period = input.period();
    if (period != null && !input.whatIf()) {
      runs.waiting(bank, period).stream()
          .filter(older -> !older.fingerprint().equals(run.fingerprint()))
          .forEach(older -> older.cancel("Superseded by run " + run.id()));
    }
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
}
