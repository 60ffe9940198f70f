package org.fairshare.cli.installation;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairshare.cli.Platform;

/** A process that fills the {@link Cache} with what it lacks. Nothing waits for it, or needs it. */
public final class Preparation {
  /**
   * A process's class path, as an argument file of Java's; and the list of the classes that it
   * loaded.
   */
  public static final String CLASS_PATH = ".class-path";

  public static final String CLASSES = ".classes";

  private final Cache cache;

  private Preparation(Cache cache) {
    this.cache = cache;
  }

  /** Starts it for the command alone, if that lacks its archive. It outlives this process. */
  public static void startIfNeeded(Installation installation) {
    try {
      Optional<Cache> cache = Cache.in(installation.home());
      if (Cache.isWanted() && cache.isPresent() && cache.get().archiveOf(Cache.COMMAND).isEmpty()) {
        quietly(command(installation, cache.get(), List.of())).start().getOutputStream().close();
      }
    } catch (IOException unprepared) {
      // The next run is no quicker, and tries again.
    }
  }

  /** Each process is named by the path of its two files, less their endings. */
  public static List<String> command(Installation installation, Cache cache, List<Path> processes) {
    List<String> command =
        java(
            "-XX:TieredStopAtLevel=1",
            "-Xmx64m",
            "-cp",
            installation.cliJar().toString(),
            Preparation.class.getName(),
            cache.root().toString());
    processes.forEach(process -> command.add(process.toString()));
    return command;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly)));
    Cache cache = new Cache(Files.createDirectories(Path.of(arguments[0])));
    try (FileChannel lock =
        FileChannel.open(
            cache.root().resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      // A stack's preparation has more to do than the one that it waits for.
      if ((arguments.length > 1 ? lock.lock() : lock.tryLock()) != null) {
        Preparation preparation = new Preparation(cache);
        preparation.unpackTheSolver();
        for (String process : List.of(arguments).subList(1, arguments.length)) {
          preparation.archive(
              Path.of(process).getFileName().toString(),
              Path.of(process + CLASSES),
              "@" + process + CLASS_PATH);
        }
        preparation.archiveTheCommand();
      }
    }
  }

  /**
   * OR-Tools looks on Java's library path before it unpacks itself. On Windows, a library there
   * would not find the others.
   */
  private void unpackTheSolver() throws IOException {
    URL libraries =
        Preparation.class.getClassLoader().getResource(Platform.CURRENT.solverLibraries());
    if (libraries != null && !Platform.CURRENT.isWindows()) {
      URI folder = URI.create(libraries.toString());
      cache.folderOnce(
          cache.nativeLibraries().getFileName().toString(),
          into -> {
            try (FileSystem jar = FileSystems.newFileSystem(folder, Map.of());
                Stream<Path> files = Files.list(jar.provider().getPath(folder))) {
              for (Path file : files.toList()) {
                Files.copy(file, into.resolve(file.getFileName().toString()));
              }
            }
          });
    }
  }

  private void archiveTheCommand() throws IOException, InterruptedException {
    if (cache.archiveOf(Cache.COMMAND).isEmpty()) {
      Path classes = cache.root().resolve(Cache.COMMAND + CLASSES);
      String classPath = "--class-path=" + Installation.ofThisProgram().cliJar();
      quietly(
              java(
                  "-XX:DumpLoadedClassList=" + classes,
                  "-Djava.library.path=" + cache.nativeLibraries(),
                  classPath,
                  TrainingRun.class.getName(),
                  cache.root().toString()))
          .start()
          .waitFor();
      archive(Cache.COMMAND, classes, classPath);
    }
  }

  private void archive(String process, Path classes, String classPath)
      throws IOException, InterruptedException {
    if (cache.archiveOf(process).isPresent() || !Files.exists(classes)) {
      return;
    }
    // The process may be in the middle of a line.
    String listed = Files.readString(classes, StandardCharsets.ISO_8859_1);
    Path whole =
        Files.writeString(
            cache.root().resolve("unfinished" + CLASSES),
            listed.substring(0, listed.lastIndexOf('\n') + 1),
            StandardCharsets.ISO_8859_1);
    Path unfinished = cache.root().resolve("unfinished.jsa");
    if (quietly(
                java(
                    "-Xshare:dump",
                    "-XX:+UseSerialGC",
                    "-XX:SharedClassListFile=" + whole,
                    "-XX:SharedArchiveFile=" + unfinished,
                    classPath))
            .start()
            .waitFor()
        == 0) {
      cache.keep(unfinished, process);
    }
  }

  private static List<String> java(String... arguments) {
    List<String> command = new ArrayList<>(List.of(Platform.java()));
    command.addAll(List.of(arguments));
    return command;
  }

  private static ProcessBuilder quietly(List<String> command) {
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD);
  }
}
