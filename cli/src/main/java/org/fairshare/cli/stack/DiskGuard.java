package org.fairshare.cli.stack;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Random;

/**
 * Keeps reads going on a full disk. PostgreSQL ends, and cannot start again, once it cannot write
 * its log. So it is told to take no more changes shortly before that, and gets some room that was
 * held back for it.
 */
final class DiskGuard {
  private static final long MEBIBYTE = 1 << 20;
  private static final long FULL_BELOW = 32 * MEBIBYTE;

  /** Far more than the reserve frees, so that the disk does not seem full and free by turns. */
  private static final long FREE_ABOVE = 256 * MEBIBYTE;

  /** Four files of PostgreSQL's log. */
  private static final int RESERVED_MEBIBYTES = 64;

  private static final String READ_ONLY = "default_transaction_read_only = on # The disk is full\n";

  /** The bytes that are free. */
  interface Gauge {
    long read() throws IOException;
  }

  private final Path data;
  private final Path reserve;
  private final Path settings;
  private final Gauge free;
  private final PrintWriter out;
  private boolean full;

  /** Whether the settings are known to say what they should, and PostgreSQL to have read them. */
  private boolean written;

  private boolean reloaded = true;

  DiskGuard(Path data, Gauge free, PrintWriter out) {
    this.data = data;
    this.free = free;
    this.out = out;
    reserve = data.resolve("disk-reserve");
    settings = data.resolve("postgres/postgresql.auto.conf");
  }

  boolean isFull() {
    return full;
  }

  String describe() {
    return "The disk that holds %s is full. Free at least %d MiB on it."
        .formatted(data, FREE_ABOVE / MEBIBYTE);
  }

  /** Looks at the disk. What it cannot do now, it tries again at the next look. */
  void check() {
    try {
      long bytes = free.read();
      if (full ? bytes > FREE_ABOVE : bytes < FULL_BELOW) {
        full = !full;
        written = false;
        out.println(
            full
                ? describe() + " Until then, Fairshare can be read, and refuses changes."
                : "The disk has room again, and Fairshare takes changes.");
      }
      if (full) {
        Files.deleteIfExists(reserve);
      } else if (bytes > FREE_ABOVE && !Files.exists(reserve)) {
        makeReserve();
      }
      if (!written && Files.exists(settings)) {
        writeSettings();
      }
      if (!reloaded) {
        reload();
      }
    } catch (IOException | SQLException notNow) {
      // The disk has no room even for this, or PostgreSQL is not running.
    }
  }

  /** A file system that compresses would keep no room for zeros. */
  private void makeReserve() throws IOException {
    byte[] noise = new byte[(int) MEBIBYTE];
    new Random(0).nextBytes(noise);
    try (OutputStream file = Files.newOutputStream(reserve)) {
      for (int i = 0; i < RESERVED_MEBIBYTES; i++) {
        file.write(noise);
      }
    }
  }

  /** The file may be as an earlier start left it, or a backup that was made on a full disk. */
  private void writeSettings() throws IOException {
    String text = Files.readString(settings);
    if (text.contains(READ_ONLY) != full) {
      if (full) {
        Files.writeString(settings, READ_ONLY, StandardOpenOption.APPEND);
      } else {
        Files.writeString(settings, text.replace(READ_ONLY, ""));
      }
      reloaded = false;
    }
    written = true;
  }

  private void reload() throws IOException, SQLException {
    try (Connection connection = Postgres.connectAsSuperuser(data);
        Statement statement = connection.createStatement()) {
      statement.execute("select pg_reload_conf()");
    }
    reloaded = true;
  }
}
