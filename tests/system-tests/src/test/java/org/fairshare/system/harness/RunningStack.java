package org.fairshare.system.harness;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Patience.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;

/** One {@code fairshare up}, known only by what it prints. */
public final class RunningStack implements AutoCloseable {
  /** A step of a test. */
  public interface Work {
    void run() throws Exception;
  }

  /** A test's stack is too short-lived to repay a cache or the optimizing compiler. */
  public static final Map<String, String> SHORT_LIVED =
      Map.of("FAIRSHARE_CACHE", "off", "JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1");

  /** Up gives up on a part that it has started again so often within a minute. */
  private static final int MOST_RESTARTS = 3;

  private static final Duration A_GOOD_MINUTE = Duration.ofSeconds(63);

  private final Map<String, Set<Instant>> starts = new ConcurrentHashMap<>();
  private final Path data;
  private final Path output;
  private final int port;
  private final Process process;

  private RunningStack(
      List<String> launcher,
      Path data,
      int solvers,
      Map<String, String> settings,
      String... options)
      throws IOException {
    this.data = data;
    output = Files.createTempFile(Path.of("target"), "up", ".txt");
    port = freePort();
    ProcessBuilder up =
        new ProcessBuilder(new ArrayList<>(launcher))
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    up.command().addAll(List.of("up", "--port=" + port, "--data=" + data, "--solvers=" + solvers));
    up.command().addAll(List.of(options));
    // Tests send hundreds of requests that are meant to fail, all from one address.
    up.environment().put("FAIRSHARE_ANONYMOUS_RATE", "1000");
    up.environment().putAll(settings);
    process = up.start();
  }

  public static RunningStack start(Path data, int solvers) throws IOException {
    return start(data, solvers, Map.of());
  }

  public static RunningStack start(
      Path data, int solvers, Map<String, String> settings, String... options) throws IOException {
    return awaitStart(new RunningStack(Product.fairshare(), data, solvers, settings, options));
  }

  /** With one solver and no examples, which is much quicker. */
  public static RunningStack startEmpty(Path data, Map<String, String> settings, String... options)
      throws IOException {
    return start(
        data,
        1,
        settings,
        Stream.concat(Stream.of("--no-examples"), Stream.of(options)).toArray(String[]::new));
  }

  public static RunningStack startWith(Path launcher, Path data, Map<String, String> settings)
      throws IOException {
    return awaitStart(new RunningStack(List.of(launcher.toString()), data, 1, settings));
  }

  /** It leaves the processor to the rough stack, whose tests take longest since they often wait. */
  static RunningStack startInTheBackground(Path data, int solvers, Map<String, String> settings)
      throws IOException {
    return awaitStart(
        new RunningStack(
            List.of("nice", "-n", "3", Product.LAUNCHER.toString()), data, solvers, settings));
  }

  private static RunningStack awaitStart(RunningStack stack) {
    try {
      await()
          .atMost(Duration.ofMinutes(5))
          .until(() -> !stack.process.isAlive() || stack.printed().contains("\nReady: "));
      assertThat(stack.printed()).contains("\nReady: ");
      return stack;
    } catch (RuntimeException | AssertionError failure) {
      stack.close();
      throw failure;
    }
  }

  /** A new data folder, kept after the test for the sake of its logs. */
  public static Path newFolder() throws IOException {
    return Files.createTempDirectory(Path.of("target").toAbsolutePath(), "data folder ");
  }

  public static int freePort() throws IOException {
    return FreePorts.next();
  }

  /** Waits until the installation has an archive of classes for each Java process. */
  public static void awaitTheCache(Path launcher) {
    Path cache = launcher.resolveSibling("../cache");
    await()
        .atMost(Duration.ofMinutes(30))
        .until(
            () ->
                Stream.of(
                        "command",
                        "kafka",
                        "gateway",
                        "data-service",
                        "report-service",
                        "solver-service")
                    .allMatch(part -> Files.exists(cache.resolve(part + ".stamp"))));
  }

  public Api api() {
    return new Api(port, read(data.resolve("admin-token")).strip());
  }

  /** A new one each time, since a link works once. */
  public String signInLink() {
    return "http://127.0.0.1:"
        + port
        + Bank.expect(200, api().request().post("/sign-in-links")).get("address").asText();
  }

  public Path data() {
    return data;
  }

  public Process process() {
    return process;
  }

  public String printed() {
    return read(output);
  }

  public String logOf(String part) {
    return read(data.resolve("logs/" + part + ".log"));
  }

  public int portOf(String part) {
    return Integer.parseInt(lastPrinted(part + " +is up on port (\\d+)"));
  }

  public ProcessHandle processOf(String part) {
    return ProcessHandle.of(Long.parseLong(lastPrinted(part + " +is .* as process (\\d+)")))
        .orElseThrow();
  }

  /** The option that limits a part's heap. */
  public List<String> heapOf(String part) {
    return Stream.of(processOf(part).info().arguments().orElseThrow())
        .filter(argument -> argument.startsWith("-Xmx"))
        .toList();
  }

  /** What up gave a part. Only Linux shows it, so elsewhere the test is skipped. */
  public Map<String, String> environmentOf(String part) {
    Path file = Path.of("/proc", Long.toString(processOf(part).pid()), "environ");
    Product.need(Files.exists(file), "This system has no /proc");
    return Pattern.compile("\0")
        .splitAsStream(read(file))
        .map(pair -> pair.split("=", 2))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }

  public boolean isReady(String part) {
    return given().port(portOf(part)).get("/q/health/ready").statusCode() == 200;
  }

  public void awaitReady(String part) {
    await().ignoreExceptions().until(() -> isReady(part));
  }

  /** Sends a part a signal such as KILL, and waits for it to end. Up then starts it again. */
  public void end(String part, String signal) throws IOException, InterruptedException {
    awaitARestartToSpare(part);
    ProcessHandle ending = processOf(part);
    Product.signal(signal, ending);
    await().until(() -> ending.info().command().isEmpty());
  }

  /** For a test that must end the part at a certain moment, and cannot wait then. */
  public void awaitARestartToSpare(String part) {
    Set<Instant> known = starts.computeIfAbsent(part, name -> new HashSet<>());
    known.add(await().ignoreExceptions().until(() -> startOf(part), start -> true));
    await()
        .until(
            () ->
                known.stream().filter(Instant.now().minus(A_GOOD_MINUTE)::isBefore).count()
                    < MOST_RESTARTS);
  }

  private Instant startOf(String part) {
    return processOf(part).info().startInstant().orElseThrow();
  }

  /** Pauses up, which would start a dead part again at once. */
  public void whileNothingIsRestarted(Work work) throws Exception {
    Product.signal("STOP", process.toHandle());
    try {
      work.run();
    } finally {
      Product.signal("CONT", process.toHandle());
    }
  }

  public String lastPrinted(String regex) {
    return Pattern.compile(regex)
        .matcher(printed())
        .results()
        .reduce((earlier, later) -> later)
        .orElseThrow()
        .group(1);
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
