package org.fairshare.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/**
 * The reference files beside the checkout, and their tools in Python. A test that lacks one is
 * skipped with the reason, but fails in CI.
 */
public final class SharedFiles {
  private static final Path FOLDER = Checkout.ROOT.resolveSibling("shared");

  private SharedFiles() {}

  public static Path named(String name) {
    Path file = FOLDER.resolve(name);
    if (!Files.exists(file)) {
      throw lacking(file + " is not there");
    }
    return file;
  }

  /** Runs one of the tools on some files, and fails unless it exits with zero. */
  public static void runTool(String tool, Path output, Path... files) throws InterruptedException {
    List<String> command = new ArrayList<>(List.of("python3", named("tools/" + tool).toString()));
    Stream.of(files).map(Path::toString).forEach(command::add);
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(output.toFile())
              .start();
    } catch (IOException e) {
      throw lacking("python3 is not on the PATH");
    }
    Assertions.assertEquals(
        0, process.waitFor(), "the exit of " + tool + ", whose output is in " + output);
  }

  private static AssertionError lacking(String reason) {
    if (System.getenv("CI") == null) {
      System.out.println("Skipping a test: " + reason);
      Assumptions.abort(reason);
    }
    return new AssertionError(reason);
  }
}
