package org.fairshare.cli.up;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.file.PathUtils;

/**
 * A data folder as a zip file. Kafka is left out: the queue and the outbox are in PostgreSQL, and
 * the first start after a restore sends the report service all its facts again.
 */
final class Backup {
  static final String REBUILD_PENDING = "rebuild-pending";

  private static final Pattern KEPT =
      Pattern.compile("postgres(/.*)?|admin-token|[a-z-]+-password|example-pending");

  private Backup() {}

  static void write(Path data, Path file) throws IOException {
    if (!Files.isDirectory(data.resolve("postgres"))) {
      throw new StackException(data + " is not a data folder. Name one with --data.");
    }
    if (Files.exists(file) || !Files.isDirectory(parentOf(file))) {
      throw new StackException(
          "Cannot make " + file + ". Name a new file in a folder that exists.");
    }
    try (DataFolder folder = DataFolder.open(data);
        Stream<Path> paths = Files.walk(folder.root().toRealPath())) {
      Janitor.awaitEarlierOne(folder);
      // A temporary file is born readable by its owner alone.
      Path unfinished = Files.createTempFile(parentOf(file), "backup", ".unfinished");
      try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(unfinished))) {
        for (Path path : paths.toList()) {
          Path name = folder.root().toRealPath().relativize(path);
          add(zip, FilenameUtils.separatorsToUnix(name.toString()), path);
        }
        // It comes last, so it also tells a whole backup from a cut one.
        zip.putNextEntry(new ZipEntry(REBUILD_PENDING));
      }
      Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  static void restore(Path file, Path data) throws IOException {
    if (Files.exists(data) && !(Files.isDirectory(data) && PathUtils.isEmptyDirectory(data))) {
      throw new StackException(
          data + " is not empty. Restore into a new folder, named with --data.");
    }
    Path unfinished = Files.createTempDirectory(Files.createDirectories(parentOf(data)), "restore");
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        extract(zip, entry, unfinished);
      }
      if (!Files.exists(unfinished.resolve(REBUILD_PENDING))) {
        throw new ZipException("it is not a whole backup of Fairshare");
      }
    } catch (IOException e) {
      PathUtils.deleteDirectory(unfinished);
      throw new StackException(
          "Cannot restore "
              + file
              + ": "
              + (e instanceof NoSuchFileException ? "there is no such file" : e.getMessage())
              + ". Give a file from fairshare backup.",
          e);
    }
    Files.move(unfinished, data, StandardCopyOption.REPLACE_EXISTING);
  }

  private static void add(ZipOutputStream zip, String name, Path path) throws IOException {
    if (KEPT.matcher(name).matches() && !name.endsWith("postmaster.pid")) {
      zip.putNextEntry(new ZipEntry(Files.isDirectory(path) ? name + "/" : name));
      if (!Files.isDirectory(path)) {
        Files.copy(path, zip);
      }
    }
  }

  private static void extract(ZipInputStream zip, ZipEntry entry, Path into) throws IOException {
    Path target = into.resolve(entry.getName()).normalize();
    if (!target.startsWith(into)
        || !(KEPT.matcher(entry.getName()).matches() || entry.getName().equals(REBUILD_PENDING))) {
      throw new ZipException("it is not a backup of Fairshare");
    }
    if (entry.isDirectory()) {
      Files.createDirectories(target);
    } else {
      Files.copy(zip, target);
    }
    OwnerOnly.restrict(target);
  }

  private static Path parentOf(Path path) {
    return path.toAbsolutePath().normalize().resolveSibling("");
  }
}
