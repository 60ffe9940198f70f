package org.fairshare.cli.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.fairshare.cli.installation.Installation;

/** Starts the stack's processes, starts one again if it dies, and stops them all in the end. */
public final class Supervisor implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(150);
  private static final Duration START_LIMIT = Duration.ofMinutes(3);
  private static final Duration CRASH_WINDOW = Duration.ofMinutes(1);
  private static final int MOST_CRASHES = 3;

  /** Ends whatever the main thread was doing once a signal has asked the stack to stop. */
  public static final class Stopping extends RuntimeException {}

  /** Something to wait for. */
  public interface Condition {
    boolean holds() throws IOException, InterruptedException;
  }

  private final DataFolder folder;
  private final PrintWriter out;
  private final Watchdog watchdog;
  private final DiskGuard disk;
  private final Processes processes = new Processes();
  private final List<Child> servers = new CopyOnWriteArrayList<>();
  private final Map<String, List<Instant>> crashes = new HashMap<>();
  private volatile boolean stopping;

  public Supervisor(Installation installation, DataFolder folder, PrintWriter out)
      throws IOException {
    this.folder = folder;
    this.out = out;
    watchdog = new Watchdog(installation, folder);
    disk = new DiskGuard(folder.root(), Files.getFileStore(folder.root())::getUsableSpace, out);
    disk.check();
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  /** Starts a process that is to keep running. */
  Child start(Part part) throws IOException {
    Child child = launch(part);
    servers.add(child);
    return child;
  }

  /** Runs a process to its end, with the given standard input. */
  void run(Part part, String input) throws IOException, InterruptedException {
    Child child = launch(part);
    try (Writer writer = child.process().outputWriter(UTF_8)) {
      writer.write(input);
    }
    if (child.process().waitFor() != 0) {
      throw failure(child.describeExit());
    }
  }

  /** Starts a process that ends by itself, and whose failure does no harm. */
  void startAside(Part part) throws IOException {
    launch(part);
  }

  void awaitReady(Child child, int port, Condition ready) throws IOException, InterruptedException {
    if (!await(ready)) {
      throw failure(
          child.part().name()
              + " was not ready after "
              + START_LIMIT.toMinutes()
              + " minutes"
              + child.describeLog());
    }
    out.printf(
        "  %-15s is up on port %d, as process %d%n",
        child.part().name(), port, child.process().pid());
  }

  /** False if the time ran out. Throws if any process dies meanwhile. */
  public boolean await(Condition condition) throws IOException, InterruptedException {
    Instant limit = Instant.now().plus(START_LIMIT);
    while (Instant.now().isBefore(limit)) {
      for (Child server : servers) {
        if (!server.process().isAlive()) {
          throw failure(server.describeExit());
        }
      }
      if (condition.holds()) {
        return true;
      }
      Thread.sleep(POLL.toMillis());
    }
    return false;
  }

  /** For a step that goes on after a failure, which a stop of the stack may have caused. */
  public void endIfStopping() {
    if (stopping) {
      throw new Stopping();
    }
  }

  public void keepRunning() throws IOException, InterruptedException {
    while (!stopping) {
      disk.check();
      for (int i = 0; i < servers.size(); i++) {
        if (!servers.get(i).process().isAlive() && !waitsForRoom(servers.get(i))) {
          servers.set(i, restart(servers.get(i)));
        }
      }
      Thread.sleep(POLL.toMillis());
    }
  }

  @Override
  public synchronized void close() {
    if (!stopping) {
      stopping = true;
      out.println("Stopping…");
      processes.stopAll();
      watchdog.close();
      out.println("Stopped.");
    }
  }

  /**
   * On a full disk, a part gets one try a minute and is never given up on, since reads need not end
   * with it. Kafka cannot run there at all.
   */
  private boolean waitsForRoom(Child dead) {
    return disk.isFull() && !recentCrashesOf(dead).isEmpty();
  }

  private List<Instant> recentCrashesOf(Child child) {
    List<Instant> recent = crashes.computeIfAbsent(child.part().name(), name -> new ArrayList<>());
    recent.removeIf(time -> time.isBefore(Instant.now().minus(CRASH_WINDOW)));
    return recent;
  }

  private Child restart(Child dead) throws IOException, InterruptedException {
    // PostgreSQL hears Ctrl-C whatever we do, and may end a moment before we hear it.
    Thread.sleep(Duration.ofSeconds(1).toMillis());
    List<Instant> recent = recentCrashesOf(dead);
    recent.add(Instant.now());
    if (recent.size() > MOST_CRASHES) {
      throw failure(
          "Giving up, after " + MOST_CRASHES + " restarts in a minute. " + dead.describeExit());
    }
    String exit = dead.describeExit();
    Child child = launch(dead.part());
    out.printf(
        "%s%n  %-15s is starting again, as process %d%n",
        exit, child.part().name(), child.process().pid());
    return child;
  }

  private synchronized Child launch(Part part) throws IOException {
    if (stopping) {
      throw new Stopping();
    }
    Child child = new Child(part, folder);
    processes.add(child.process().toHandle(), part.isStore());
    watchdog.watch(child.process().toHandle(), part.isStore());
    return child;
  }

  private RuntimeException failure(String message) {
    endIfStopping();
    disk.check();
    return new StackException(disk.isFull() ? message + "\n" + disk.describe() : message);
  }
}
