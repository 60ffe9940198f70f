package org.fairshare.optimizer;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One run of SCIP over a set of lanes. It can be interrupted from another thread. */
final class ScipSolve {
  /** The first rounds of cuts pay. Later ones, and restarts, cost more than they gain here. */
  private static final String SETTINGS =
      """
      misc/catchctrlc = FALSE
      presolving/maxrestarts = 0
      separating/maxroundsroot = 20
      separating/maxrounds = 0
      randomization/randomseedshift = %s
      limits/absgap = %s
      """;

  /** Improve on {@code start} until it is within {@code dollars} of the best on these lanes. */
  record Task(Network network, List<Lane> lanes, Routing start, double dollars) {}

  /** The best routing found, and a bound that holds only for plans on the task's lanes. */
  record Result(Routing routing, double bound) {}

  private final Task task;
  private final int seed;
  private @Nullable MPSolver running;
  private boolean interrupted;

  ScipSolve(Task task, int seed) {
    this.task = task;
    this.seed = seed;
  }

  Optional<Result> run(Deadline deadline) {
    MPSolver solver = MPSolver.createSolver("SCIP");
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      Decisions decisions = DistributionModel.build(solver, task.network(), task.lanes());
      Map<MPVariable, Double> hint = decisions.valuesIn(task.start());
      solver.setHint(
          hint.keySet().toArray(MPVariable[]::new),
          hint.values().stream().mapToDouble(Double::doubleValue).toArray());
      // A gap relative to the total would hide a poor plan behind the fixed costs.
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
      solver.setSolverSpecificParametersAsString(SETTINGS.formatted(seed, task.dollars()));
      solver.setTimeLimit(Math.max(1, (long) (deadline.secondsLeft() * 1000)));
      return begin(solver) && hasSolution(solver.solve(parameters))
          ? Optional.of(new Result(decisions.routing(), solver.objective().bestBound()))
          : Optional.empty();
    } finally {
      end();
      // The garbage collector does not see native memory.
      parameters.delete();
      solver.delete();
    }
  }

  /** SCIP forgets an interrupt that comes just before it starts, so repeat this until it ends. */
  synchronized void interrupt() {
    interrupted = true;
    if (running != null) {
      running.interruptSolve();
    }
  }

  private synchronized boolean begin(MPSolver solver) {
    running = solver;
    return !interrupted;
  }

  private synchronized void end() {
    running = null;
  }

  private static boolean hasSolution(MPSolver.ResultStatus status) {
    return status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
  }
}
