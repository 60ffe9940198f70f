package org.fairshare.optimizer;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/**
 * Runs one task on several threads, each with its own random seed, until one is done. SCIP can
 * overrun its time limit and be slow to hear an interrupt, so a late thread is left to end by
 * itself.
 */
final class Race {
  private static final Duration POLL = Duration.ofMillis(10);
  private static final double GRACE_SECONDS = 0.8;

  private Race() {}

  static List<ScipSolve.Result> run(ScipSolve.Task task, int threads, Deadline deadline) {
    List<ScipSolve> solves =
        IntStream.range(0, threads).mapToObj(seed -> new ScipSolve(task, seed)).toList();
    List<CompletableFuture<Optional<ScipSolve.Result>>> results =
        solves.stream()
            .map(
                solve ->
                    CompletableFuture.supplyAsync(() -> solve.run(deadline), Race::onNewThread))
            .toList();
    while (results.stream().noneMatch(CompletableFuture::isDone) && !deadline.hasPassed()) {
      LockSupport.parkNanos(POLL.toNanos());
    }
    Deadline grace = new Deadline(GRACE_SECONDS, SolveControl.NONE);
    while (!results.stream().allMatch(CompletableFuture::isDone) && !grace.hasPassed()) {
      solves.forEach(ScipSolve::interrupt);
      LockSupport.parkNanos(POLL.toNanos());
    }
    return results.stream().flatMap(result -> result.getNow(Optional.empty()).stream()).toList();
  }

  private static void onNewThread(Runnable task) {
    Thread thread = new Thread(task, "scip");
    thread.setDaemon(true);
    thread.start();
  }
}
