package org.fairshare.cli.installation;

import java.net.URISyntaxException;
import java.nio.file.Path;

/**
 * Where the parts of the product lie: around the folder of libraries that holds this program's jar.
 */
public record Installation(Path cliJar) {
  public static Installation ofThisProgram() {
    try {
      return new Installation(
          Path.of(Installation.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    } catch (URISyntaxException e) {
      throw new IllegalStateException("Cannot tell where Fairshare is installed", e);
    }
  }

  public Path home() {
    return cliJar.resolveSibling("..").normalize();
  }
}
