package org.fairshare.system.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import org.fairshare.testing.api.Patience;

/** Moves the clock of the rough stack's services, and puts it back at the end. */
public final class StackClock implements AutoCloseable {
  private final Path file;
  private final Backstage backstage;

  public StackClock(RunningStack stack) {
    file = fileOf(stack.data());
    backstage = new Backstage(stack);
  }

  static Path create(Path data) throws IOException {
    return Files.writeString(fileOf(data), Duration.ZERO.toString());
  }

  private static Path fileOf(Path data) {
    return Path.of(data + " clock");
  }

  public void set(String time) throws IOException {
    moveBy(Duration.between(Instant.now(), Instant.parse(time)));
  }

  @Override
  public void close() throws IOException {
    moveBy(Duration.ZERO);
  }

  /** A solver that was at work would seem to have been silent for all the time that is skipped. */
  private void moveBy(Duration ahead) throws IOException {
    backstage.awaitAnEmptyQueue(Patience.LIMIT);
    Path next = Files.writeString(Path.of(file + ".next"), ahead.toString());
    Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
  }
}
