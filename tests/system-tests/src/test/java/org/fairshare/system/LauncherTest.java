package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.fairshare.system.harness.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The clone's launcher in an empty folder, with scripts in place of Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String MAVEN =
      """
      echo '[INFO] Building domain 1.0.0      [2/17]'
      echo '[INFO] Building jar: /a/data-service'
      echo '[WARNING] Of no interest' >&2
      echo '[INFO] Building data-service 1.0.0    [12/17]'
      """;

  @TempDir private Path clone;

  @Test
  void aBuildPrintsItsProgressAndKeepsItsLog() throws Exception {
    Product.Exit exit = upWith(MAVEN + "echo '[INFO] BUILD SUCCESS'");

    assertThat(exit.err().lines().skip(1)).containsExactly("  [12/17] data-service");
    assertThat(exit.out()).endsWith("fairshare-cli.jar up\n").hasLineCount(1);
    assertThat(clone.resolve("target/build.log")).content().contains("Of no interest");
  }

  @Test
  void aFailedBuildShowsItsLogAndRunsNothing() throws Exception {
    Product.Exit exit = upWith(MAVEN + "echo '[ERROR] No compiler'; exit 1");

    assertThat(exit.code()).isEqualTo(1);
    assertThat(exit.err()).contains("[ERROR] No compiler", "target/build.log");
    assertThat(exit.out()).isEmpty();
  }

  private Product.Exit upWith(String maven) throws Exception {
    Path bin = Files.createDirectory(clone.resolve("bin"));
    for (var program : Map.of("mvn", maven, "java", "echo \"$@\"").entrySet()) {
      Path file =
          Files.writeString(bin.resolve(program.getKey()), "#!/bin/sh\n" + program.getValue());
      assertThat(file.toFile().setExecutable(true)).isTrue();
    }
    Path launcher = Files.copy(Product.ROOT.resolve("fairshare"), clone.resolve("fairshare"));
    Path shipped = Path.of("deploy/distribution/src/main/bin/fairshare");
    Files.createDirectories(clone.resolve(shipped).getParent());
    Files.copy(Product.ROOT.resolve(shipped), clone.resolve(shipped));
    ProcessBuilder up = new ProcessBuilder("sh", launcher.toString(), "up");
    up.environment().put("JAVA_HOME", clone.toString());
    up.environment().put("PATH", bin + File.pathSeparator + System.getenv("PATH"));
    return Product.run(up);
  }
}
