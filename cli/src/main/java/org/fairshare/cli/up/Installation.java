package org.fairshare.cli.up;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Where the parts of the product lie: around the folder of this program's own jar. */
record Installation(Path cliJar) {
  /** For processes that mostly wait: they start faster, and hold less memory. */
  static final List<String> LIGHT_JVM = List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");

  static Installation ofThisProgram() {
    try {
      return new Installation(
          Path.of(Installation.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    } catch (URISyntaxException e) {
      throw new StackException("Cannot tell where Fairshare is installed: " + e.getMessage(), e);
    }
  }

  /** A command that runs the same Java as this program. */
  static List<String> java(List<String> options, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:+ExitOnOutOfMemoryError");
    command.addAll(options);
    command.addAll(List.of(arguments));
    return command;
  }

  Path serviceJar(String service) {
    return existing("services/" + service + "/quarkus-run.jar");
  }

  String brokerClassPath() {
    return existing("kafka") + File.separator + "*";
  }

  private Path existing(String part) {
    Path path = cliJar.resolveSibling("../" + part).normalize();
    if (!Files.exists(path)) {
      throw new StackException(
          "The installation lacks "
              + path
              + ". Unpack the archive again, or in a clone, run mvn clean.");
    }
    return path;
  }
}
