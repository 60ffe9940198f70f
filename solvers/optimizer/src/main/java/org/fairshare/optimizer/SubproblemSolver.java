package org.fairshare.optimizer;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.fairshare.optimizer.mip.Deadline;
import org.fairshare.optimizer.mip.MipSolver;
import org.fairshare.optimizer.mip.Program;
import org.fairshare.optimizer.model.DistributionModel;
import org.fairshare.optimizer.model.Subproblem;
import org.fairshare.optimizer.network.Solution;
import org.jspecify.annotations.Nullable;

/** Solves subproblems exactly, side by side. */
final class SubproblemSolver {
  record Task(Subproblem problem, Program.Goal goal) {}

  /** The best solution found, and a bound that holds only for plans of the subproblem. */
  record Result(@Nullable Solution solution, double bound) {}

  private final int threads;
  private final MipSolver mipSolver;

  SubproblemSolver(int threads, MipSolver mipSolver) {
    this.threads = threads;
    this.mipSolver = mipSolver;
  }

  /** How many tasks to give at a time. */
  int threads() {
    return threads;
  }

  /** A result for each task, in their order. */
  List<Result> solve(List<Task> tasks, Deadline deadline) {
    List<CompletableFuture<Result>> others =
        tasks.stream()
            .skip(1)
            .map(
                task ->
                    CompletableFuture.supplyAsync(
                        () -> solve(task, deadline), work -> new Thread(work, "solve").start()))
            .toList();
    return Stream.concat(
            Stream.of(solve(tasks.get(0), deadline)), others.stream().map(CompletableFuture::join))
        .toList();
  }

  /** A cost that no solution of the program goes below. */
  double bound(Program program, Program.Goal goal, Deadline deadline) {
    return mipSolver.solve(program, goal, deadline).bound();
  }

  private Result solve(Task task, Deadline deadline) {
    DistributionModel model = new DistributionModel(task.problem.reduced());
    Program.Outcome outcome = mipSolver.solve(model.program(), task.goal, deadline);
    double[] values = outcome.values();
    return new Result(values == null ? null : model.solution(values), outcome.bound());
  }
}
