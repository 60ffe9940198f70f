package org.fairshare.cli;

import java.nio.file.Path;
import java.util.Optional;

/** An operating system and a processor, as Java names them. */
public record Platform(String system, String processor) {
  public static final Platform CURRENT =
      new Platform(System.getProperty("os.name"), System.getProperty("os.arch"));

  /** The Java that runs this program. */
  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** The folder of resources in which OR-Tools has its build. */
  public String solverLibraries() {
    String name = isWindows() ? "win32" : system.startsWith("Mac") ? "darwin" : "linux";
    return "ortools-" + name + (processor.equals("aarch64") ? "-aarch64/" : "-x86-64/");
  }

  public boolean isWindows() {
    return system.startsWith("Windows");
  }

  /** The resource with its build of PostgreSQL, if the solver has a build for it too. */
  public Optional<String> postgresArchive() {
    boolean isIntel = processor.equals("amd64") || processor.equals("x86_64");
    boolean isArm = processor.equals("aarch64");
    if (system.equals("Linux") && (isIntel || isArm)) {
      return Optional.of(isArm ? "/postgres-linux-arm_64.txz" : "/postgres-linux-x86_64.txz");
    }
    if (system.startsWith("Mac") && (isIntel || isArm)) {
      // Its programs hold code for both processors.
      return Optional.of("/postgres-darwin-x86_64.txz");
    }
    return isWindows() && isIntel ? Optional.of("/postgres-windows-x86_64.txz") : Optional.empty();
  }
}
