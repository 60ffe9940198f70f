package org.fairshare.cli.stack;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.apache.commons.io.file.PathUtils;

/** The folder that holds all that a stack keeps. One stack at a time can have it open. */
public final class DataFolder implements AutoCloseable {

  /** A file that a restore leaves, so that the next start rebuilds the reports. */
  public static final String REBUILD_PENDING = "rebuild-pending";

  private static final String LOCK = "up.lock";
  private static final int SECRET_BYTES = 32;
  private static final SecureRandom RANDOM = new SecureRandom();

  /** Fills a new folder. */
  interface Filler {
    void fill(Path folder) throws IOException, InterruptedException;
  }

  private final Path root;
  private final FileChannel lock;

  private DataFolder(Path root, FileChannel lock) {
    this.root = root;
    this.lock = lock;
  }

  public static DataFolder open(Path path) {
    Path root = path.toAbsolutePath().normalize();
    try {
      Files.createDirectories(root);
      FileChannel lock =
          FileChannel.open(root.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (lock.tryLock() == null) {
        lock.close();
        throw new StackException(
            "The data folder " + root + " is in use by a running fairshare up. Stop that first.");
      }
      return new DataFolder(root, lock);
    } catch (IOException e) {
      String cause = Files.isRegularFile(root) ? "it is a file" : e.toString();
      throw new StackException(
          "Cannot use "
              + root
              + " as the data folder: "
              + cause
              + ". Give --data a folder that you may write to.",
          e);
    }
  }

  /**
   * Whether another process has the folder open. The one that has must not ask: it would lose its
   * lock.
   */
  public static boolean isInUse(Path path) throws IOException {
    try (FileChannel lock = FileChannel.open(path.resolve(LOCK), StandardOpenOption.WRITE)) {
      return lock.tryLock() == null;
    } catch (NoSuchFileException neverOpened) {
      return false;
    }
  }

  public Path root() {
    return root;
  }

  /** A folder inside this one that only its owner can enter. */
  public Path folder(String name) throws IOException {
    Path folder = root.resolve(name);
    return Files.isDirectory(folder) ? folder : OwnerOnly.restrict(Files.createDirectories(folder));
  }

  /**
   * Makes a folder if it is missing. It appears whole or not at all, even if the start is cut off.
   */
  Path folderOnce(String name, Filler filler) throws IOException, InterruptedException {
    Path finished = root.resolve(name);
    if (!Files.exists(finished)) {
      PathUtils.deleteDirectory(folder(name + ".unfinished"));
      Path unfinished = folder(name + ".unfinished");
      filler.fill(unfinished);
      Files.move(unfinished, finished, StandardCopyOption.ATOMIC_MOVE);
    }
    return finished;
  }

  /** The random secret in this file, which is made on first use with mode 600. */
  String secret(String name) throws IOException {
    Path file = root.resolve(name);
    if (!Files.exists(file)) {
      byte[] random = new byte[SECRET_BYTES];
      RANDOM.nextBytes(random);
      // A temporary file is born readable by its owner alone.
      Path unfinished = Files.createTempFile(root, name, ".unfinished");
      Files.writeString(
          unfinished, HexFormat.of().formatHex(random) + "\n", StandardOpenOption.SYNC);
      Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
    }
    return Files.readString(file).strip();
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
