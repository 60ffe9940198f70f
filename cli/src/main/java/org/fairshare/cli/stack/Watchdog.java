package org.fairshare.cli.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.fairshare.cli.installation.Installation;

/**
 * A small process that stops the stack if {@code fairshare up} is killed outright. It is told each
 * child's id on its standard input, and acts when that input ends.
 */
public final class Watchdog implements AutoCloseable {
  private static final String LOCK = "janitor.lock";

  private final Process process;
  private final PrintWriter input;

  /** Returns once the janitor of any earlier start on this folder has finished. */
  Watchdog(Installation installation, DataFolder folder) throws IOException {
    List<String> command =
        JavaProfile.WATCHDOG.command(
            List.of(
                "-cp",
                installation.cliJar().toString(),
                Watchdog.class.getName(),
                folder.root().resolve(LOCK).toString()));
    process =
        new ProcessBuilder(Child.ignoringCtrlC(command))
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    input = new PrintWriter(process.getOutputStream(), true, UTF_8);
    if (process.getInputStream().read() < 0) {
      throw new StackException(
          "Cannot start a second Java process with: " + String.join(" ", command));
    }
  }

  /** Returns once nothing of an earlier start on this folder is left running. */
  public static void awaitEarlierOne(DataFolder folder) throws IOException {
    try (FileChannel lock =
        FileChannel.open(
            folder.root().resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock.lock();
    }
  }

  void watch(ProcessHandle child, boolean isStore) {
    input.println(child.pid() + " " + isStore);
  }

  @Override
  public void close() {
    input.close();
    process.onExit().join();
  }

  public static void main(String[] args) throws IOException {
    try (FileChannel lock =
        FileChannel.open(Path.of(args[0]), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock.lock();
      System.out.println();
      Processes processes = new Processes();
      new BufferedReader(new InputStreamReader(System.in, UTF_8))
          .lines()
          .map(line -> line.split(" ", 2))
          .forEach(
              line ->
                  ProcessHandle.of(Long.parseLong(line[0]))
                      .ifPresent(child -> processes.add(child, Boolean.parseBoolean(line[1]))));
      processes.stopAll();
    }
  }
}
