package org.fairshare.cli.backups;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairshare.cli.stack.OwnerOnly;

/**
 * Backs a running stack up again and again, and keeps the newest files. What is due follows from
 * the files' names, so a laptop that was off or asleep catches up.
 */
public final class BackupSchedule {
  private static final Duration LOOK_EVERY = Duration.ofSeconds(1);
  private static final Duration AFTER_A_FAILURE = Duration.ofMinutes(10);
  private static final Pattern OURS =
      Pattern.compile("fairshare-\\d{4}-\\d\\d-\\d\\dT\\d{6}Z\\.zip");
  private static final DateTimeFormatter NAME =
      DateTimeFormatter.ofPattern("'fairshare-'uuuu-MM-dd'T'HHmmss'Z.zip'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  /** Writes one backup. */
  public interface Writer {
    void write(Path file) throws IOException;
  }

  private final Path folder;
  private final Duration every;
  private final int keep;

  BackupSchedule(Path folder, Duration every, int keep) {
    this.folder = folder;
    this.every = every;
    this.keep = keep;
  }

  public Thread start(Writer writer, PrintWriter out) {
    Thread thread = new Thread(() -> repeat(writer, out), "backups");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** An old file goes only after a new one is whole. */
  Optional<Path> backUpIfDue(ZonedDateTime now, Writer writer) throws IOException {
    if (!Files.isDirectory(folder)) {
      OwnerOnly.restrict(Files.createDirectories(folder));
    }
    List<Path> earlier = newestFirst(now.toInstant());
    if (!earlier.isEmpty() && dueAfter(timeOf(earlier.get(0)).atZone(now.getZone())).isAfter(now)) {
      return Optional.empty();
    }
    BackupWriter.deleteAbandonedIn(folder);
    Path file = folder.resolve(NAME.format(now));
    writer.write(file);
    for (Path old : earlier.stream().skip(keep - 1L).toList()) {
      Files.delete(old);
    }
    return Optional.of(file);
  }

  /**
   * Whole days are counted on the calendar. A laptop that was backed up at eleven, and is on only
   * from nine to ten the next day, would otherwise miss that day.
   */
  private ZonedDateTime dueAfter(ZonedDateTime last) {
    return every.equals(Duration.ofDays(every.toDays()))
        ? last.toLocalDate().plusDays(every.toDays()).atStartOfDay(last.getZone())
        : last.plus(every);
  }

  private void repeat(Writer writer, PrintWriter out) {
    try {
      while (true) {
        Duration pause = LOOK_EVERY;
        try {
          backUpIfDue(ZonedDateTime.now(ZoneId.systemDefault()), writer)
              .ifPresent(file -> out.println("Backed up to " + file));
        } catch (IOException | RuntimeException failure) {
          pause = Collections.min(List.of(every, AFTER_A_FAILURE));
          out.println("The backup to " + folder + " failed, and will be tried again: " + failure);
        }
        Thread.sleep(pause.toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** A file from a clock that was wrong must not put off all backups until its date. */
  private List<Path> newestFirst(Instant now) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> OURS.matcher(file.getFileName().toString()).matches())
          .filter(file -> !timeOf(file).isAfter(now))
          .sorted(Comparator.reverseOrder())
          .toList();
    }
  }

  private static Instant timeOf(Path file) {
    return NAME.parse(file.getFileName().toString(), Instant::from);
  }
}
