package org.fairshare.cli.stack;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Collectors;
import org.fairshare.cli.installation.Cache;
import org.fairshare.cli.installation.Installation;
import org.fairshare.cli.installation.Preparation;

/** Gives each Java process of the stack its jars, and its part of the {@link Cache}. */
final class ClassPaths {
  private final Installation installation;
  private final Path folder;
  private final Cache cache;

  /** The processes that are listing their classes, since they have no archive yet. */
  private final Set<Path> listing = new ConcurrentSkipListSet<>();

  /** An installation that cannot be written to has its cache in the data folder. */
  ClassPaths(Installation installation, DataFolder data) throws IOException {
    this.installation = installation;
    folder = data.folder("java");
    cache = Cache.in(installation.home()).orElse(new Cache(data.root().resolve("cache")));
  }

  Cache cache() {
    return cache;
  }

  List<String> ofService(String service) throws IOException {
    List<String> options = optionsFor(service, new Jars(installation).ofService(service));
    options.add("--add-opens=java.base/java.lang=ALL-UNNAMED");
    options.add("-Djava.library.path=" + cache.nativeLibraries());
    options.add(
        service.equals("solver-service")
            ? "io.quarkus.runner.GeneratedMain"
            : "org.fairshare.kit.ServiceMain");
    return options;
  }

  List<String> ofBroker() throws IOException {
    return optionsFor("kafka", new Jars(installation).ofBroker());
  }

  /** What fills the cache from the lists of this start; empty if nothing is missing. */
  Optional<Part> preparation() {
    return listing.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Part(
                "cache",
                false,
                Preparation.command(installation, cache, List.copyOf(listing)),
                Map.of()));
  }

  /** A class path goes in a file, since it is too long for a command on Windows. */
  private List<String> optionsFor(String process, List<Path> jars) throws IOException {
    Path files = folder.resolve(process);
    String classPath =
        jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    byte[] argument =
        ("-cp \"" + classPath.replace("\\", "\\\\").replace("\"", "\\\"") + "\"")
            .getBytes(System.getProperty("native.encoding"));
    Path file = Path.of(files + Preparation.CLASS_PATH);
    // Another process of the same kind may be reading it.
    if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), argument)) {
      Files.write(file, argument);
    }
    List<String> options = new ArrayList<>(List.of("@" + file));
    Optional<Path> archive = cache.archiveOf(process);
    if (archive.isPresent()) {
      options.add("-XX:SharedArchiveFile=" + archive.get());
    } else if (Cache.isWanted() && listing.add(files)) {
      options.add("-XX:DumpLoadedClassList=" + files + Preparation.CLASSES);
    }
    return options;
  }
}
