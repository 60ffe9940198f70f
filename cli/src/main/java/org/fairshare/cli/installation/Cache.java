package org.fairshare.cli.installation;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;

/**
 * A folder of what can be made again: unpacked programs, and for each Java process an archive of
 * the classes that it loads. With that class-data sharing, a process starts in about half the time.
 * An archive suits only the Java and the paths that it was made with.
 */
public record Cache(Path root) {
  /** The launchers know this name, and that of {@link #nativeLibraries}. */
  static final String COMMAND = "command";

  /** Fills a new folder. */
  public interface Filler {
    void fill(Path folder) throws IOException;
  }

  /** False if the user would rather have slower starts than the archives. */
  public static boolean isWanted() {
    return !"off".equals(System.getenv("FAIRSHARE_CACHE"));
  }

  /** Empty if the installation cannot be written to. */
  public static Optional<Cache> in(Path installation) {
    Path root = installation.resolve("cache");
    return Files.isWritable(Files.exists(root) ? root : installation)
        ? Optional.of(new Cache(root))
        : Optional.empty();
  }

  public Path nativeLibraries() {
    return root.resolve("native");
  }

  /** Empty until it is made for this Java. */
  public Optional<Path> archiveOf(String process) throws IOException {
    boolean isCurrent =
        Files.exists(archive(process))
            && Files.exists(stamp(process))
            && Files.readString(stamp(process)).equals(stamp());
    return isCurrent ? Optional.of(archive(process)) : Optional.empty();
  }

  void keep(Path unfinished, String process) throws IOException {
    Files.move(unfinished, archive(process), StandardCopyOption.ATOMIC_MOVE);
    Files.writeString(stamp(process), stamp());
  }

  /**
   * Makes a folder if it is missing. It appears whole or not at all, even if two make it at once.
   */
  public Path folderOnce(String name, Filler filler) throws IOException {
    Path finished = root.resolve(name);
    if (!Files.exists(finished)) {
      Path unfinished =
          Files.createDirectories(
              root.resolve(name + ".unfinished-" + ProcessHandle.current().pid()));
      try {
        PathUtils.cleanDirectory(unfinished);
        filler.fill(unfinished);
        Files.move(unfinished, finished, StandardCopyOption.ATOMIC_MOVE);
      } catch (FileSystemException failure) {
        if (!Files.exists(finished)) {
          throw failure;
        }
      } finally {
        if (Files.exists(unfinished)) {
          PathUtils.deleteDirectory(unfinished);
        }
      }
    }
    return finished;
  }

  private Path archive(String process) {
    return root.resolve(process + ".jsa");
  }

  private Path stamp(String process) {
    return root.resolve(process + ".stamp");
  }

  /** Java refuses an archive that was made with another Java, other paths or other jars. */
  private String stamp() throws IOException {
    Path jar = Installation.ofThisProgram().cliJar();
    return String.join(
        "\n",
        System.getProperty("java.home"),
        System.getProperty("java.vm.version"),
        jar.toString(),
        Files.getLastModifiedTime(jar).toString());
  }
}
