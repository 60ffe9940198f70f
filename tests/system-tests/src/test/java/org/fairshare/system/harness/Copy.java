package org.fairshare.system.harness;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Patience.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One more process of a stack's service, set up as up did but for the changes. */
public final class Copy implements AutoCloseable {
  /** How up started a part. It can be used after that process has ended. */
  public record Recipe(List<String> command, Map<String, String> environment) {
    public static Recipe of(RunningStack stack, String part) {
      ProcessHandle.Info original = stack.processOf(part).info();
      return new Recipe(
          Stream.concat(original.command().stream(), Stream.of(original.arguments().orElseThrow()))
              .toList(),
          stack.environmentOf(part));
    }
  }

  private final int port = RunningStack.freePort();
  private final int metricsPort = RunningStack.freePort();
  private final Path log = Files.createTempFile(Path.of("target"), "copy", ".txt");
  private final Process process;

  public Copy(RunningStack stack, String part, Map<String, String> changes) throws IOException {
    this(Recipe.of(stack, part), changes);
  }

  public Copy(Recipe recipe, Map<String, String> changes) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(recipe.command());
    builder.environment().putAll(recipe.environment());
    builder
        .environment()
        .putAll(
            Map.of(
                "QUARKUS_HTTP_PORT",
                Integer.toString(port),
                "QUARKUS_MANAGEMENT_PORT",
                Integer.toString(metricsPort)));
    builder.environment().putAll(changes);
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  public Copy awaitReady() throws IOException {
    await()
        .ignoreExceptions()
        .until(
            () ->
                !process.isAlive()
                    || given().port(port).get("/q/health/ready").statusCode() == 200);
    assertThat(process.isAlive()).as(log()).isTrue();
    return this;
  }

  public int port() {
    return port;
  }

  public String url() {
    return "http://127.0.0.1:" + port;
  }

  public Process process() {
    return process;
  }

  public String log() throws IOException {
    return Files.readString(log);
  }

  @Override
  public void close() {
    process.destroy();
    // A solver with time to finish would otherwise keep a failed test waiting for an hour.
    process.onExit().completeOnTimeout(process, 20, TimeUnit.SECONDS).join().destroyForcibly();
  }
}
