package org.fairshare.cli.backups;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.apache.commons.io.file.PathUtils;
import org.fairshare.cli.stack.DataFolder;
import org.fairshare.cli.stack.OwnerOnly;
import org.fairshare.cli.stack.StackException;

/**
 * A data folder as a zip file. Kafka is left out: the queue and the outbox are in PostgreSQL, and
 * the first start after a restore sends the report service all its facts again.
 */
final class Backup {
  static final Pattern KEPT =
      Pattern.compile("postgres(/.*)?|admin-token|[a-z-]+-password|example-pending");

  private Backup() {}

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
      if (!Files.exists(unfinished.resolve(DataFolder.REBUILD_PENDING))) {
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

  private static void extract(ZipInputStream zip, ZipEntry entry, Path into) throws IOException {
    Path target = into.resolve(entry.getName()).normalize();
    if (!target.startsWith(into)
        || !(KEPT.matcher(entry.getName()).matches()
            || entry.getName().equals(DataFolder.REBUILD_PENDING))) {
      throw new ZipException("it is not a backup of Fairshare");
    }
    if (entry.isDirectory()) {
      Files.createDirectories(target);
    } else {
      Files.copy(zip, target);
    }
    OwnerOnly.restrict(target);
  }

  static Path parentOf(Path path) {
    return path.toAbsolutePath().normalize().resolveSibling("");
  }
}
