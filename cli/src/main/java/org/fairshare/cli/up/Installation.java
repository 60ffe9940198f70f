package org.fairshare.cli.up;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the parts of the product lie: around the folder of this program's own jar. */
record Installation(Path cliJar) {

  static Installation ofThisProgram() {
    try {
      return new Installation(
          Path.of(Installation.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    } catch (URISyntaxException e) {
      throw new StackException("Cannot tell where Fairshare is installed: " + e.getMessage(), e);
    }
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
