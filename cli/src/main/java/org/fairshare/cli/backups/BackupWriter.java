package org.fairshare.cli.backups;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.file.PathUtils;
import org.fairshare.cli.stack.DataFolder;
import org.fairshare.cli.stack.StackException;
import org.fairshare.cli.stack.Watchdog;

/** Writes a data folder as a {@link Backup}, whether or not its stack is running. */
public final class BackupWriter {
  private static final String LOG = "postgres/pg_wal/";

  /** A server makes these anew, and must not find those of a running one. */
  private static final Pattern TRANSIENT =
      Pattern.compile(
          "postgres/(postmaster\\.(pid|opts)|pg_(replslot|dynshmem|stat_tmp|subtrans|snapshots)/.+|.*/pgsql_tmp.*|.*/pg_internal\\.init.*)");

  /** PostgreSQL and Kafka stop when their disk is full, and a backup must not be the cause. */
  private static final long ROOM_FOR_THE_STACK = 512L << 20;

  private static final int BUFFER_BYTES = 1 << 20;
  private static final String UNFINISHED = ".unfinished";
  private static final Duration ABANDONED_AFTER = Duration.ofHours(1);

  private interface Content {
    void addTo(ZipOutputStream zip) throws IOException, SQLException;
  }

  private BackupWriter() {}

  static void write(Path data, Path file) throws IOException {
    if (!Files.isDirectory(data.resolve("postgres"))) {
      throw new StackException(data + " is not a data folder. Name one with --data.");
    }
    if (Files.exists(file) || !Files.isDirectory(Backup.parentOf(file))) {
      throw new StackException(
          "Cannot make " + file + ". Name a new file in a folder that exists.");
    }
    if (DataFolder.isInUse(data)) {
      writeWhileRunning(data, file);
      return;
    }
    try (DataFolder folder = DataFolder.open(data)) {
      Watchdog.awaitEarlierOne(folder);
      writeZip(file, 0, zip -> addFolder(zip, data, name -> true));
    }
  }

  public static void writeWhileRunning(Path data, Path file) throws IOException {
    boolean sharesTheDisk =
        Files.getFileStore(Backup.parentOf(file)).equals(Files.getFileStore(data));
    writeZip(
        file,
        sharesTheDisk ? ROOM_FOR_THE_STACK : 0,
        zip -> {
          try (BaseBackup backup = BaseBackup.start(data)) {
            addFolder(zip, data, name -> !name.startsWith(LOG) || name.endsWith("/"));
            BaseBackup.End end = backup.stop();
            addFolder(
                zip, data, name -> name.startsWith(LOG) && end.needs(name.substring(LOG.length())));
            zip.putNextEntry(new ZipEntry("postgres/backup_label"));
            zip.write(end.label().getBytes(UTF_8));
          }
        });
  }

  /** A backup that is cut off, as by Ctrl-C, leaves its unfinished file behind. */
  static void deleteAbandonedIn(Path folder) throws IOException {
    Instant lately = Instant.now().minus(ABANDONED_AFTER);
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(folder, "backup[0-9]*" + UNFINISHED)) {
      for (Path file : files) {
        if (PathUtils.isOlder(file, lately)) {
          Files.delete(file);
        }
      }
    }
  }

  /** The file appears whole or not at all. */
  private static void writeZip(Path file, long spare, Content content) throws IOException {
    // A temporary file is born readable by its owner alone.
    Path unfinished = Files.createTempFile(Backup.parentOf(file), "backup", UNFINISHED);
    try {
      // A zip that fails to close leaves its file open, and so its room on the disk taken.
      try (OutputStream out = SparingStream.to(unfinished, spare);
          ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out, BUFFER_BYTES))) {
        zip.setLevel(Deflater.BEST_SPEED);
        content.addTo(zip);
        // It comes last, so it also tells a whole backup from a cut one.
        zip.putNextEntry(new ZipEntry(DataFolder.REBUILD_PENDING));
      }
      try (FileChannel written = FileChannel.open(unfinished, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (SQLException e) {
      throw new StackException(
          "PostgreSQL did not take part in the backup: "
              + e.getMessage()
              + " Try again once the stack is ready, or has stopped.",
          e);
    } finally {
      Files.deleteIfExists(unfinished);
    }
  }

  /**
   * A running server deletes files meanwhile. Its log says so, and the copy can do without them.
   */
  private static void addFolder(ZipOutputStream zip, Path data, Predicate<String> isWanted)
      throws IOException {
    Path root = data.toRealPath();
    Files.walkFileTree(
        root,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
              throws IOException {
            if (folder.equals(root)) {
              return FileVisitResult.CONTINUE;
            }
            String name = nameOf(folder) + "/";
            if (!isKept(name)) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            if (isWanted.test(name)) {
              zip.putNextEntry(new ZipEntry(name));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            if (isKept(nameOf(file)) && isWanted.test(nameOf(file))) {
              try (InputStream in = Files.newInputStream(file)) {
                zip.putNextEntry(new ZipEntry(nameOf(file)));
                in.transferTo(zip);
              } catch (NoSuchFileException e) {
                return visitFileFailed(file, e);
              }
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure)
              throws IOException {
            if (failure instanceof NoSuchFileException || !isKept(nameOf(file))) {
              return FileVisitResult.CONTINUE;
            }
            throw failure;
          }

          private String nameOf(Path path) {
            return FilenameUtils.separatorsToUnix(root.relativize(path).toString());
          }
        });
  }

  private static boolean isKept(String name) {
    return Backup.KEPT.matcher(name).matches() && !TRANSIENT.matcher(name).matches();
  }
}
