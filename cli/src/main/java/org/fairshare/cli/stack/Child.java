package org.fairshare.cli.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairshare.cli.Platform;

/** A started {@link Part}, whose output goes to a log. */
final class Child {
  /**
   * Ctrl-C goes to every process of the terminal. Ours ignore it, so that they stop in order. On
   * Windows they cannot, and stop together.
   */
  private static final List<String> IGNORING_CTRL_C =
      List.of("sh", "-c", "trap '' INT; exec \"$@\"", "sh");

  private static final Pattern TROUBLE =
      Pattern.compile("^Caused by|FATAL|PANIC|ERROR|Exception|[Ee]rror|not permitted");
  private static final int LONGEST_CAUSE = 400;
  private static final int EXIT_ON_SIGKILL = 128 + 9;

  private final Part part;
  private final Path log;
  private final long logStart;
  private final Process process;

  Child(Part part, DataFolder folder) throws IOException {
    this.part = part;
    log = folder.folder("logs").resolve(part.name() + ".log");
    logStart = Files.exists(log) ? Files.size(log) : 0;
    ProcessBuilder builder =
        new ProcessBuilder(ignoringCtrlC(part.command()))
            // Quarkus reads settings from its working folder, so that must be one of ours.
            .directory(folder.folder("logs").toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
    // The C library otherwise keeps freed memory apart for each of many threads.
    builder.environment().putIfAbsent("MALLOC_ARENA_MAX", "2");
    builder.environment().putAll(part.environment());
    process = builder.start();
  }

  static List<String> ignoringCtrlC(List<String> command) {
    return Platform.CURRENT.isWindows()
        ? command
        : Stream.concat(IGNORING_CTRL_C.stream(), command.stream()).toList();
  }

  Part part() {
    return part;
  }

  Process process() {
    return process;
  }

  /** Says how it ended, with the last line of its log that tells of trouble. */
  String describeExit() throws IOException {
    if (process.exitValue() == EXIT_ON_SIGKILL) {
      // It had no time to log its end, so any trouble in the log is about something else.
      return part.name()
          + " exited with code %d: it was killed, as happens when the machine runs out of memory."
              .formatted(EXIT_ON_SIGKILL)
          + whereItsLogIs();
    }
    return part.name() + " exited with code " + process.exitValue() + describeLog();
  }

  String describeLog() throws IOException {
    try (SeekableByteChannel channel = Files.newByteChannel(log).position(logStart);
        BufferedReader reader =
            new BufferedReader(new InputStreamReader(Channels.newInputStream(channel), UTF_8))) {
      return reader
              .lines()
              .filter(line -> !line.startsWith("\t") && TROUBLE.matcher(line).find())
              .reduce((earlier, later) -> later)
              .map(line -> ": " + line.substring(0, Math.min(line.length(), LONGEST_CAUSE)).strip())
              .orElse(".")
          + whereItsLogIs();
    }
  }

  private String whereItsLogIs() {
    return "\nIts log is " + log;
  }
}
