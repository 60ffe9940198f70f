package org.fairshare.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import org.junit.jupiter.api.Assumptions;

/** The packaged product, and the files around it. */
public final class Product {
  public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  public static final ObjectMapper JSON = new ObjectMapper();

  /** How a program ended. */
  public record Exit(int code, String out, String err) {}

  private Product() {}

  public static List<String> fairshare(String... arguments) {
    return Stream.concat(
            Stream.of(ROOT.resolve("distribution/target/fairshare/bin/fairshare").toString()),
            Stream.of(arguments))
        .toList();
  }

  public static Exit run(List<String> command) throws IOException, InterruptedException {
    Path err = Files.createTempFile(Path.of("target"), "stderr", ".txt");
    Process process = new ProcessBuilder(command).redirectError(err.toFile()).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Exit(process.waitFor(), out, Files.readString(err));
  }

  public static ObjectNode example(String foodType) throws IOException {
    return (ObjectNode)
        JSON.readTree(ROOT.resolve("examples/fbcenc-" + foodType + ".json").toFile());
  }

  /** A reference file from beside the checkout. Without it a test is skipped, except in CI. */
  public static Path shared(String name) {
    Path file = ROOT.resolveSibling("shared").resolve(name);
    Assumptions.assumeTrue(
        Files.exists(file) || System.getenv("CI") != null, file + " is not there");
    return file;
  }

  /** A program on the PATH. Without it a test is skipped, except in CI. */
  public static Path program(String... names) {
    Optional<Path> found =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv("PATH"))
            .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    Assumptions.assumeTrue(
        found.isPresent() || System.getenv("CI") != null, names[0] + " is not on the PATH");
    return found.orElseThrow();
  }
}
