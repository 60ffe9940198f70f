package org.fairshare.cli.backups;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.fairshare.cli.stack.StackException;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.input.Range;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code fairshare up} that ask for backups on a schedule. */
public final class BackupOptions {
  private static final Format<String> SPAN =
      Format.matching("[1-9]\\d{0,4}[smhd]", "Write it like 30m, 6h or 1d.");
  private static final Range FILES = new Range("a number of files", 1, 10_000);

  @Option(
      names = "--backups",
      paramLabel = "DIR",
      description = "A folder for backups on a schedule. Default: none are made.")
  @Nullable Path folder;

  @Option(
      names = "--backup-every",
      paramLabel = "SPAN",
      description = "Such as 30m or 6h. Default: 1d.")
  @Nullable String every;

  @Option(
      names = "--keep-backups",
      paramLabel = "N",
      description = "How many of the newest to keep. Default: 14.")
  @Nullable Integer keep;

  /** Refuses bad options, and makes the folder. */
  public Optional<BackupSchedule> schedule() {
    Fields options =
        Fields.of(
            Json.tree(
                Map.of(
                    "--backup-every",
                    requireNonNullElse(every, "1d"),
                    "--keep-backups",
                    requireNonNullElse(keep, 14))));
    String span = options.text("--backup-every", SPAN);
    long files = options.wholeNumber("--keep-backups", FILES);
    if (folder == null && (every != null || keep != null)) {
      options.note(
          new Problem("--backups", null, "is missing", "Name the folder for the backups."));
    }
    options.finish();
    if (folder == null) {
      return Optional.empty();
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new StackException(
          "Cannot make the folder "
              + folder
              + ": "
              + e
              + ". Give --backups one that you may write to.",
          e);
    }
    return Optional.of(
        new BackupSchedule(
            folder, Duration.parse((span.endsWith("d") ? "P" : "PT") + span), (int) files));
  }
}
