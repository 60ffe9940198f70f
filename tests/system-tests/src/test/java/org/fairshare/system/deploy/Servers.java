package org.fairshare.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Patience.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** The servers that a test has started. Their logs stay in a folder of target. */
public final class Servers implements AutoCloseable {
  private final Path folder;
  private final Map<String, Process> processes = new HashMap<>();

  public Servers(String name) throws IOException {
    folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), name);
  }

  public Path folder() {
    return folder;
  }

  public void start(String name, ProcessBuilder command) throws IOException {
    processes.put(
        name, command.redirectErrorStream(true).redirectOutput(logFile(name).toFile()).start());
  }

  /** Fails with the server's log if it ends instead. */
  public void awaitReady(String name, Callable<Boolean> isReady) throws IOException {
    Process process = processes.get(name);
    await()
        .alias(name)
        .pollInterval(Duration.ofMillis(500))
        .ignoreExceptions()
        .until(() -> !process.isAlive() || isReady.call());
    assertThat(process.isAlive()).as(logOf(name)).isTrue();
  }

  public String logOf(String name) throws IOException {
    return Files.readString(logFile(name));
  }

  public Stream<ProcessHandle> descendantsOf(String name) {
    return processes.get(name).descendants();
  }

  private Path logFile(String name) {
    return folder.resolve(name + ".log");
  }

  /** Their data is of no more use, so none is given time to save it. */
  @Override
  public void close() {
    for (Process process : processes.values()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
      process.onExit().join();
    }
  }
}
