package org.fairshare.solver;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.fairshare.domain.events.Attempt;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.plan.Progress;
import org.fairshare.messaging.DocumentGoneException;
import org.fairshare.messaging.DocumentStore;
import org.fairshare.optimizer.SolveControl;
import org.fairshare.optimizer.UndecidedException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One attempt at one task: it solves, keeps the latest progress, and says how it ended. */
final class SolveJob implements SolveControl {
  private static final Logger LOG = Logger.getLogger(SolveJob.class);

  private final Event.SolveRequested request;
  private final String name;
  private final BooleanSupplier stopRequested;
  private final BooleanSupplier shuttingDown;
  private final StallWatch watch;
  private volatile @Nullable Progress progress;

  SolveJob(
      Event.SolveRequested request,
      String name,
      BooleanSupplier stopRequested,
      BooleanSupplier shuttingDown) {
    this(request, name, stopRequested, shuttingDown, new StallWatch(System::nanoTime));
  }

  SolveJob(
      Event.SolveRequested request,
      String name,
      BooleanSupplier stopRequested,
      BooleanSupplier shuttingDown,
      StallWatch watch) {
    this.watch = watch;
    this.request = request;
    this.name = name;
    this.stopRequested = stopRequested;
    this.shuttingDown = shuttingDown;
  }

  Event.SolverEvent run(List<Solver<?, ?>> solvers, DocumentStore dataService) {
    Attempt attempt = request.attempt();
    try {
      return solve(
          solvers.stream()
              .filter(candidate -> candidate.kind().name().equals(request.kind()))
              .findFirst()
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "it cannot solve a " + request.kind() + ". Upgrade the solvers.")),
          new TaskDocuments(request, dataService, this::isCalledOff));
    } catch (UndecidedException undecided) {
      LOG.infof("%s ended undecided", attempt);
      return unlessShuttingDown(
          new Event.SolveFailed(attempt, String.valueOf(undecided.getMessage()), true));
    } catch (DocumentGoneException gone) {
      LOG.infof("%s has ended or been deleted meanwhile", attempt);
      return new Event.SolveFailed(attempt, String.valueOf(gone.getMessage()), false);
    } catch (RuntimeException | Error e) {
      LOG.errorf(e, "%s failed", attempt);
      return unlessShuttingDown(
          new Event.SolveFailed(attempt, requireNonNullElse(e.getMessage(), e.toString()), false));
    }
  }

  private Event.SolverEvent unlessShuttingDown(Event.SolveFailed failure) {
    return shuttingDown.getAsBoolean() ? new Event.SolveHandedBack(failure.attempt()) : failure;
  }

  private <I, R> Event.SolverEvent solve(Solver<I, R> solver, TaskDocuments documents) {
    Solver.Answer<R> answer =
        solver.solve(documents.input(solver.kind().input()), request.limits(), this);
    LOG.infof("%s ended %s", request.attempt(), answer.summary());
    boolean stopped = answer.cutShort() && stopRequested.getAsBoolean();
    return answer.cutShort() && !stopped && shuttingDown.getAsBoolean()
        ? new Event.SolveHandedBack(request.attempt())
        : documents.deliver(answer.result(), name, stopped);
  }

  Event.SolverEvent heartbeat() {
    return new Event.SolveProgressed(request.attempt(), name, progress);
  }

  @Override
  public boolean isCancelled() {
    return isCalledOff() || (request.endsWhenStalled() && watch.hasStalled());
  }

  private boolean isCalledOff() {
    return stopRequested.getAsBoolean() || shuttingDown.getAsBoolean();
  }

  @Override
  public void onProgress(Progress latest) {
    progress = latest;
    watch.observe(latest);
  }
}
