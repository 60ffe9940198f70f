package org.fairshare.solver;

import static java.util.Objects.requireNonNullElse;

import java.util.function.BooleanSupplier;
import org.fairshare.domain.events.Attempt;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.Progress;
import org.fairshare.optimizer.Optimizer;
import org.fairshare.optimizer.SolveControl;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One attempt at one run: it solves, keeps the latest progress, and says how it ended. */
final class SolveJob implements SolveControl {
  private static final Logger LOG = Logger.getLogger(SolveJob.class);

  private final Event.SolveRequested request;
  private final String solver;
  private final BooleanSupplier stopRequested;
  private final BooleanSupplier shuttingDown;
  private volatile @Nullable Progress progress;

  SolveJob(
      Event.SolveRequested request,
      String solver,
      BooleanSupplier stopRequested,
      BooleanSupplier shuttingDown) {
    this.request = request;
    this.solver = solver;
    this.stopRequested = stopRequested;
    this.shuttingDown = shuttingDown;
  }

  Event.SolverEvent run(Optimizer optimizer) {
    Attempt attempt = request.attempt();
    try {
      Plan plan = optimizer.solve(request.scenario(), request.limits(), this);
      LOG.infof("%s ended %s after %s s", attempt, plan.status(), plan.solveSeconds());
      boolean cutShort = plan.status() == PlanStatus.FEASIBLE;
      boolean stopped = cutShort && stopRequested.getAsBoolean();
      return cutShort && !stopped && shuttingDown.getAsBoolean()
          ? new Event.SolveHandedBack(attempt)
          : new Event.SolveFinished(attempt, solver, plan, stopped);
    } catch (RuntimeException e) {
      LOG.errorf(e, "%s failed", attempt);
      return new Event.SolveFailed(attempt, requireNonNullElse(e.getMessage(), e.toString()));
    }
  }

  Event.SolverEvent heartbeat() {
    return new Event.SolveProgressed(request.attempt(), solver, progress);
  }

  @Override
  public boolean isCancelled() {
    return stopRequested.getAsBoolean() || shuttingDown.getAsBoolean();
  }

  @Override
  public void onProgress(Progress latest) {
    progress = latest;
  }
}
