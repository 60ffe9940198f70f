package org.fairshare.kit.http;

import java.io.IOException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a full disk behind a failure, since trying again does not mend that. */
final class FullDisk {
  private static final String DISK_FULL = "53100";
  private static final String READ_ONLY = "25006";

  /** Java has only the system's words for it: those of Linux and macOS, and of Windows. */
  private static final Pattern NO_SPACE =
      Pattern.compile("No space left on device|not enough space on the disk|Disk quota exceeded");

  private FullDisk() {}

  /** What to tell the caller. */
  static Optional<String> behind(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .flatMap(cause -> sentenceFor(cause).stream())
        .findFirst();
  }

  private static Optional<String> sentenceFor(Throwable cause) {
    String state = cause instanceof SQLException sql ? sql.getSQLState() : null;
    if (READ_ONLY.equals(state)) {
      return Optional.of(
          "The database takes no changes now, because its disk is full or it is failing over."
              + " Reading still works. If this lasts, ask the operator to free space on the disk.");
    }
    if (DISK_FULL.equals(state)) {
      return Optional.of("The database's disk is full. Ask the operator to free space on it.");
    }
    if (cause instanceof IOException
        && NO_SPACE.matcher(String.valueOf(cause.getMessage())).find()) {
      return Optional.of(
          "The disk for temporary files is full. Ask the operator to free space on it.");
    }
    return Optional.empty();
  }
}
