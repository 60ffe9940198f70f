package org.fairshare.system.harness;

import static org.fairshare.testing.api.Patience.await;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Random;

/**
 * Kills, stops or pauses a stack's parts, or drops their connections, in an order that a seed
 * fixes.
 */
public final class Saboteur {
  private static final List<String> PARTS =
      List.of(
          "kafka", "postgres", "data-service", "report-service", "gateway", "solver-1", "solver-2");
  private static final int LONGEST_PAUSE_SECONDS = 18;
  private static final int LOOKS_FOR_A_COPY = 200;

  private final RunningStack stack;
  private final Backstage backstage;
  private final Random random;

  public Saboteur(RunningStack stack, long seed) {
    this.stack = stack;
    backstage = new Backstage(stack);
    random = new Random(seed);
  }

  /**
   * Does one harm, and says which. A pause is over when this returns; up restarts what has died.
   */
  public String strike() throws IOException, InterruptedException {
    return random.nextInt(4) == 0 ? dropConnections() : signalAPart();
  }

  /** It waits a little for a COPY, which is the worst time. */
  private String dropConnections() throws IOException, InterruptedException {
    String database = random.nextInt(3) == 0 ? "report_service" : "data_service";
    await().ignoreExceptions().until(() -> backstage.ask(database, "select true").equals("t"));
    try (Connection connection = backstage.connect(database);
        Statement statement = connection.createStatement()) {
      boolean isCopying = false;
      for (int look = 0; look < LOOKS_FOR_A_COPY && !isCopying; look++) {
        Thread.sleep(50);
        isCopying =
            statement
                .executeQuery(
                    "select from pg_stat_progress_copy where datname = current_database()")
                .next();
      }
      statement.execute(
          "select pg_terminate_backend(pid) from pg_stat_activity"
              + " where usename = current_user and pid <> pg_backend_pid()");
      return "DROP " + database + (isCopying ? " in a COPY" : "");
    } catch (SQLException e) {
      throw new IOException(e);
    }
  }

  private String signalAPart() throws IOException, InterruptedException {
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
