package org.fairshare.system.harness;

import static org.fairshare.testing.api.Patience.await;

import java.io.IOException;
import java.util.List;
import java.util.Random;

/** Kills, stops or pauses the parts of a stack, in an order that a seed fixes. */
public final class Saboteur {
  private static final List<String> PARTS =
      List.of(
          "kafka", "postgres", "data-service", "report-service", "gateway", "solver-1", "solver-2");
  private static final int LONGEST_PAUSE_SECONDS = 18;

  private final RunningStack stack;
  private final Random random;

  public Saboteur(RunningStack stack, long seed) {
    this.stack = stack;
    random = new Random(seed);
  }

  /**
   * Does one harm, and says which. A pause is over when this returns; up restarts what has died.
   */
  public String strike() throws IOException, InterruptedException {
    String part = PARTS.get(random.nextInt(PARTS.size()));
    String signal = List.of("KILL", "TERM", "STOP").get(random.nextInt(3));
    int pause = 1 + random.nextInt(LONGEST_PAUSE_SECONDS);
    ProcessHandle process =
        await().ignoreExceptions().until(() -> stack.processOf(part), ProcessHandle::isAlive);
    // On SIGTERM, PostgreSQL would wait for the services to hang up. SIGINT is its fast shutdown.
    Product.signal(signal.equals("TERM") && part.equals("postgres") ? "INT" : signal, process);
    if (signal.equals("STOP")) {
      List<ProcessHandle> children = process.descendants().toList();
      signalThoseAlive("STOP", children);
      Thread.sleep(pause * 1_000L);
      signalThoseAlive("CONT", children);
      Product.signal("CONT", process);
    }
    return signal + " " + part;
  }

  private static void signalThoseAlive(String signal, List<ProcessHandle> processes)
      throws IOException, InterruptedException {
    for (ProcessHandle process : processes) {
      Product.run(List.of("sh", "-c", "kill -" + signal + " " + process.pid()));
    }
  }
}
