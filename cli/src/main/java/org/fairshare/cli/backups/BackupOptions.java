package org.fairshare.cli.backups;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.input.Range;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code fairshare up} for its backups on a schedule. */
public final class BackupOptions {
  private static final Format<String> SPAN =
      Format.matching("[1-9]\\d{0,4}[smhd]", "Write it like 30m, 6h or 1d.");
  private static final Range FILES = new Range("a number of files", 1, 10_000);

  @Option(
      names = "--backups",
      paramLabel = "DIR",
      description =
          "The folder for backups, best on another disk. Default: backups in the data folder.")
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

  @Option(names = "--no-backups", description = "Makes no backups on a schedule.")
  boolean isOff;

  /** Refuses bad options. A folder that cannot be made only fails the backups, as they come due. */
  public Optional<BackupSchedule> schedule(Path data) {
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
    if (isOff && (folder != null || every != null || keep != null)) {
      options.note(
          new Problem(
              "--no-backups",
              null,
              "is given with --backups, --backup-every or --keep-backups",
              "Leave out either it or them."));
    }
    options.finish();
    return isOff
        ? Optional.empty()
        : Optional.of(
            new BackupSchedule(
                requireNonNullElse(folder, data.resolve("backups")),
                Duration.parse((span.endsWith("d") ? "P" : "PT") + span),
                (int) files));
  }
}
