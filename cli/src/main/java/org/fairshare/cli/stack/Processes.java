package org.fairshare.cli.stack;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;

/** The processes of a stack, which stop together: first the services, then the stores they need. */
final class Processes {
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private final List<ProcessHandle> services = new CopyOnWriteArrayList<>();
  private final List<ProcessHandle> stores = new CopyOnWriteArrayList<>();

  void add(ProcessHandle process, boolean isStore) {
    (isStore ? stores : services).add(process);
  }

  void stopAll() {
    stop(services);
    stop(stores);
  }

  private static void stop(List<ProcessHandle> processes) {
    processes.forEach(ProcessHandle::destroy);
    awaitExit(processes);
    for (ProcessHandle process : processes) {
      if (process.isAlive()) {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
      }
    }
    awaitExit(processes);
  }

  private static void awaitExit(List<ProcessHandle> processes) {
    CompletableFuture.allOf(
            processes.stream().map(ProcessHandle::onExit).toArray(CompletableFuture[]::new))
        .completeOnTimeout(null, PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
        .join();
  }
}
