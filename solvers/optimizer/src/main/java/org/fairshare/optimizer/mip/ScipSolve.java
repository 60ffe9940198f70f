package org.fairshare.optimizer.mip;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One run of SCIP on a program. It can be interrupted from another thread. */
final class ScipSolve {
  /** The first rounds of cuts pay. Later ones, and restarts, cost more than they gain here. */
  private static final String SETTINGS =
      """
      misc/catchctrlc = FALSE
      presolving/maxrestarts = 0
      separating/maxroundsroot = 20
      separating/maxrounds = 0
      limits/totalnodes = %d
      limits/absgap = %s
      """;

  private static final Program.Outcome NOTHING =
      new Program.Outcome(null, Double.NEGATIVE_INFINITY);

  private static final long POLL_MILLIS = 20;
  private static final double GRACE_SECONDS = 0.5;

  private final Program program;
  private final Program.Goal goal;
  private @Nullable MPSolver running;
  private boolean interrupted;

  ScipSolve(Program program, Program.Goal goal) {
    this.program = program;
    this.goal = goal;
  }

  /**
   * SCIP can overrun its time limit and be slow to hear an interrupt, so it has a thread of its
   * own, which is left to end by itself if it is late.
   */
  Program.Outcome run(Deadline deadline) {
    CompletableFuture<Program.Outcome> outcome =
        CompletableFuture.supplyAsync(() -> solve(deadline), ScipSolve::onNewThread);
    while (!outcome.isDone() && !deadline.hasPassed()) {
      awaitBriefly(outcome);
    }
    Deadline grace = new Deadline(GRACE_SECONDS, () -> false);
    while (!outcome.isDone() && !grace.hasPassed()) {
      interrupt();
      awaitBriefly(outcome);
    }
    return outcome.getNow(NOTHING);
  }

  private static void onNewThread(Runnable task) {
    Thread thread = new Thread(task, "scip");
    thread.setDaemon(true);
    thread.start();
  }

  private static void awaitBriefly(CompletableFuture<Program.Outcome> outcome) {
    outcome.copy().completeOnTimeout(NOTHING, POLL_MILLIS, TimeUnit.MILLISECONDS).join();
  }

  private Program.Outcome solve(Deadline deadline) {
    MPSolver solver = MPSolver.createSolver("SCIP");
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      List<MPVariable> variables = write(solver);
      // A gap relative to the total would hide a poor plan behind the fixed costs.
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
      solver.setSolverSpecificParametersAsString(
          SETTINGS.formatted(
              Math.max(1, goal.mostNodes() / MipSolver.NODES_FOR_ONE_OF_SCIP), goal.gap()));
      solver.setTimeLimit(deadline.millisLeft());

      if (!begin(solver)) {
        return NOTHING;
      }
      MPSolver.ResultStatus status = solver.solve(parameters);
      return switch (status) {
        case OPTIMAL, FEASIBLE ->
            new Program.Outcome(
                valuesOf(variables), Math.min(goal.cutoff(), solver.objective().bestBound()));
        case INFEASIBLE -> new Program.Outcome(null, goal.cutoff());
        default -> NOTHING;
      };
    } finally {
      end();
      // The garbage collector does not see native memory.
      parameters.delete();
      solver.delete();
    }
  }

  private List<MPVariable> write(MPSolver solver) {
    List<MPVariable> variables =
        new ArrayList<>(
            program.variables().stream()
                .map(each -> solver.makeVar(each.lower(), each.upper(), each.integer(), ""))
                .toList());
    List<Program.Row> rows = new ArrayList<>(program.rows());
    for (Program.Ceiling ceiling : program.ceilings()) {
      Program.Row row = rows.get(ceiling.row());
      rows.set(
          ceiling.row(), new Program.Row(0, row.sum().minus(LinearSum.of(variables.size())), 0));
      variables.add(solver.makeIntVar(row.lower(), row.upper(), ""));
    }
    if (Double.isFinite(goal.cutoff())) {
      // SCIP sees that this row is the objective, and prunes by it.
      rows.add(
          new Program.Row(
              Double.NEGATIVE_INFINITY, program.cost(), goal.cutoff() - program.fixedCost()));
    }
    for (Program.Row row : rows) {
      MPConstraint constraint = solver.makeConstraint(row.lower(), row.upper());
      row.sum()
          .coefficients()
          .forEach(
              (variable, coefficient) ->
                  constraint.setCoefficient(variables.get(variable), coefficient));
    }
    program
        .cost()
        .coefficients()
        .forEach(
            (variable, coefficient) ->
                solver.objective().setCoefficient(variables.get(variable), coefficient));
    solver.objective().setOffset(program.fixedCost());
    return variables;
  }

  private double[] valuesOf(List<MPVariable> variables) {
    return IntStream.range(0, program.variables().size())
        .mapToDouble(
            i ->
                program.variables().get(i).integer()
                    ? Math.rint(variables.get(i).solutionValue())
                    : variables.get(i).solutionValue())
        .toArray();
  }

  /** SCIP forgets an interrupt that comes just before it starts, so repeat this until it ends. */
  private synchronized void interrupt() {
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
}
