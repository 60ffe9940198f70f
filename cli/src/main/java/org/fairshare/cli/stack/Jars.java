package org.fairshare.cli.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairshare.cli.installation.Installation;

/** The jars of the stack's Java processes. */
record Jars(Installation installation) {
  /** Java asks each jar in turn for a class, and most classes are in the large ones. */
  private static final Comparator<Path> LARGEST_FIRST =
      Comparator.<Path>comparingLong(jar -> -jar.toFile().length())
          .thenComparing(Comparator.naturalOrder());

  /** An entry of Quarkus's list, such as "io.netty:netty-buffer::jar:4.1.0". */
  private static final Pattern LIBRARY = Pattern.compile("(.+):(.+):(.*):jar:(.+)");

  /**
   * A service's jars, with the classes that Quarkus changed first. Quarkus's own launcher would
   * need a copy of the libraries for each service, and gains less from class-data sharing.
   */
  List<Path> ofService(String service) throws IOException {
    Path own = existing("services/" + service);
    List<Path> jars = new ArrayList<>(List.of(own.resolve("quarkus/transformed-bytecode.jar")));
    jars.add(own.resolve("quarkus/generated-bytecode.jar"));
    jars.addAll(jarsIn(own.resolve("app")));
    Files.readAllLines(own.resolve("quarkus-app-dependencies.txt")).stream()
        .map(
            entry ->
                LIBRARY
                    .matcher(entry)
                    .replaceFirst(entry.contains("::") ? "$1.$2-$4.jar" : "$1.$2-$4-$3.jar"))
        .map(installation.cliJar()::resolveSibling)
        // The native libraries of other systems are listed, and are not there.
        .filter(Files::exists)
        .sorted(LARGEST_FIRST)
        .forEach(jars::add);
    return jars;
  }

  List<Path> ofBroker() throws IOException {
    return jarsIn(existing("kafka"));
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted(LARGEST_FIRST).toList();
    }
  }

  private Path existing(String part) {
    Path path = installation.home().resolve(part);
    if (!Files.exists(path)) {
      throw new StackException(
          "The installation lacks "
              + path
              + ". Unpack the archive again, or in a clone, run mvn clean.");
    }
    return path;
  }
}
