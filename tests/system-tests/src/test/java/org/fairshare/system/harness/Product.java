package org.fairshare.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairshare.testing.Checkout;
import org.fairshare.testing.api.Api;
import org.junit.jupiter.api.Assumptions;

/** The packaged product, and the files around it. */
public final class Product {
  public static final Path ROOT = Checkout.ROOT;
  public static final Path LAUNCHER =
      ROOT.resolve("deploy/distribution/target/fairshare/bin/fairshare");
  public static final ObjectMapper JSON = Api.JSON;

  /** How a program ended. */
  public record Exit(int code, String out, String err) {}

  private Product() {}

  public static List<String> fairshare(String... arguments) {
    return Stream.concat(Stream.of(LAUNCHER.toString()), Stream.of(arguments)).toList();
  }

  public static Exit run(List<String> command) throws IOException, InterruptedException {
    return run(new ProcessBuilder(command));
  }

  public static Exit run(ProcessBuilder command) throws IOException, InterruptedException {
    Path err = Files.createTempFile(Path.of("target"), "stderr", ".txt");
    Process process = command.redirectError(err.toFile()).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Exit(process.waitFor(), out, Files.readString(err));
  }

  public static ObjectNode example(String foodType) throws IOException {
    return (ObjectNode)
        JSON.readTree(ROOT.resolve("examples/fbcenc-" + foodType + ".json").toFile());
  }

  /** Skips the test, with the reason, if something that it needs is missing. In CI it fails. */
  public static void need(boolean isThere, String reason) {
    if (!isThere && System.getenv("CI") == null) {
      // Maven shows no reason, and does not count a class that is skipped in its set-up.
      System.out.println("Skipping a test: " + reason);
      Assumptions.abort(reason);
    }
    assertThat(isThere).as(reason).isTrue();
  }

  /** A reference file from beside the checkout, which the test needs. */
  public static Path shared(String name) {
    Path file = ROOT.resolveSibling("shared").resolve(name);
    need(Files.exists(file), file + " is not there");
    return file;
  }

  /** A program on the PATH, which the test needs. */
  public static Path program(String... names) {
    Optional<Path> found =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv("PATH"))
            .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    need(found.isPresent(), names[0] + " is not on the PATH");
    return found.orElseThrow();
  }

  public static void signal(String name, ProcessHandle process)
      throws IOException, InterruptedException {
    assertThat(run(List.of("sh", "-c", "kill -" + name + " " + process.pid())).code()).isZero();
  }
}
