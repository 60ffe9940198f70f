package org.fairshare.cli.installation;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.fairshare.cli.Fairshare;

/** Runs each solving command once, so that Java can list the classes that they load. */
public final class TrainingRun {
  private TrainingRun() {}

  /** Its one argument is a folder to write in. */
  public static void main(String[] arguments) throws IOException {
    Path file = Path.of(arguments[0], "practice.json");
    run(
        "solve",
        "fbcenc-dry.json",
        file,
        "--set=equityCap=0.1",
        "--set=exemptFullCounties=true",
        "--gap=0.0005",
        "--time-limit=2");
    run("solve", "fbcenc-dry.json", file, "--set=hub=raleigh", "--time-limit=1", "--json");
    run("route", "made-up-routes.json", file, "--time-limit=0.1");
    run("outlook", "made-up-outlook.json", file);
    Files.delete(file);
  }

  private static void run(String command, String example, Path file, String... options)
      throws IOException {
    try (InputStream json =
        requireNonNull(TrainingRun.class.getResourceAsStream("/practice/" + example))) {
      Files.copy(json, file, StandardCopyOption.REPLACE_EXISTING);
    }
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Fairshare.run(
        nowhere,
        nowhere,
        Stream.concat(Stream.of(command, file.toString()), Stream.of(options))
            .toArray(String[]::new));
  }
}
