package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Patience.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.fairshare.system.harness.ManualPage;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.Figure;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Unpacks the archive into a path with spaces, and follows the manual that is in it. It takes turns
 * with no other class, since it waits long for its cache.
 */
class ArchiveIT {
  /**
   * A stack is started by the test, which must know when it is ready. The rest need a clone, or
   * Docker.
   */
  private static final Pattern NOT_FOR_THE_SHELL =
      Pattern.compile(
          "(?m)^(\\S*fairshare up|(\\S+=\\S+ )?mvn |git |cd |unzip |docker |.*deploy/).*");

  private static final Map<String, String> FIRST_START = Map.of("FAIRSHARE_CACHE", "on");

  /** Java then refuses to run, and does not just run slowly, if it cannot use its archive. */
  private static final Map<String, String> LATER_START =
      Map.of("JAVA_TOOL_OPTIONS", "-Xshare:on", "FAIRSHARE_QUEUE_SILENCE_LIMIT", "8s");

  @TempDir private static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    Path into = folder.resolve("Program Files");
    String system =
        (OS.MAC.isCurrentOs() ? "macos" : "linux")
            + (System.getProperty("os.arch").equals("aarch64") ? "-arm64" : "-x86-64");
    Path archive = archiveFor(system);
    Product.Exit unzip =
        Product.run(
            List.of(
                Product.program("unzip").toString(),
                "-q",
                archive.toString(),
                "-d",
                into.toString()));
    assertThat(unzip.code()).as(unzip.err()).isZero();
    home = into.resolve(archive.getFileName().toString().replace("-" + system + ".zip", ""));
  }

  private static Path archiveFor(String system) throws IOException {
    try (Stream<Path> built = Files.list(Product.ROOT.resolve("deploy/distribution/target"))) {
      return built
          .filter(file -> file.toString().endsWith(system + ".zip"))
          .findFirst()
          .orElseThrow();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "linux-x86-64, linux-x86-64, linux-amd64",
    "linux-arm64, linux-aarch64, linux-arm64v8",
    "macos-x86-64, darwin-x86-64, darwin-amd64",
    "macos-arm64, darwin-aarch64, darwin-amd64",
    "windows-x86-64, win32-x86-64, windows-amd64"
  })
  void eachSystemsArchiveIsSmallAndHasItsOwnPrograms(String system, String solver, String postgres)
      throws IOException {
    try (ZipFile zip = new ZipFile(archiveFor(system).toFile())) {
      assertThat(
              zip.stream()
                  .map(ZipEntry::getName)
                  .filter(name -> name.matches(".*(ortools-(?!java)|postgres-binaries).*")))
          .satisfiesExactlyInAnyOrder(
              name -> assertThat(name).contains("ortools-" + solver),
              name -> assertThat(name).contains("binaries-" + postgres));
    }
    Figure.print("The archive for %s: %d MiB", system, Files.size(archiveFor(system)) >> 20);
    // PostgreSQL's build for macOS holds the code for two processors.
    assertThat(Files.size(archiveFor(system)) >> 20)
        .isLessThan(system.startsWith("macos") ? 300 : 250);
  }

  /** The build names newer releases than Quarkus does, and a module that it misses stays behind. */
  @ParameterizedTest
  @ValueSource(strings = {"io.netty.netty-", "io.vertx.vertx-", "com.fasterxml.jackson."})
  void aLibrarysModulesAreOfOneRelease(String prefix) throws IOException {
    try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
      assertThat(
              jars.map(jar -> jar.getFileName().toString())
                  .filter(name -> name.startsWith(prefix))
                  // These two are numbered by themselves.
                  .filter(name -> !name.matches(".*(tcnative|jackson-annotations).*"))
                  .map(name -> name.substring(name.lastIndexOf('-')))
                  .distinct())
          .hasSize(1);
    }
  }

  @Test
  void hasItsVersionLaunchersAndLicenses() throws Exception {
    assertThat(shell("./fairshare --version").strip())
        .isEqualToIgnoringCase(home.getFileName().toString().replace('-', ' '));
    assertThat(home.resolve("bin/fairshare.cmd")).content().contains("\r\n");
    assertThat(home.resolve("LICENSE")).content().contains("Apache License");
    assertThat(home.resolve("NOTICE")).content().contains("Census Bureau");
    assertThat(home.resolve("licenses/solver-service.txt")).content().contains("ortools-java");
    assertThat(home.resolve("licenses/fonts/OFL.txt")).content().contains("Open Font License");
    assertThat(home.resolve("licenses/web-app/preact-jar/LICENSE")).content().contains("MIT");
  }

  @Test
  void completesCommandsAndOptions() throws Exception {
    String complete =
"""
set +e
source <(./fairshare completion)
COMP_WORDS=(%s); COMP_LINE="${COMP_WORDS[*]}"; COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
_complete_fairshare
echo "${COMPREPLY[@]}"
""";

    assertThat(shell(complete.formatted("fairshare so"))).isEqualToIgnoringWhitespace("solve");
    assertThat(shell(complete.formatted("fairshare solve --ti")))
        .isEqualToIgnoringWhitespace("--time-limit");
  }

  @Test
  void theManualsScenarioIsSolved() throws Exception {
    Files.writeString(
        home.resolve("scenario.json"),
        ManualPage.of(home.resolve("docs/developer/model.md")).blocks("json").get(0));

    assertThat(shell("./fairshare solve scenario.json")).contains("OPTIMAL");
  }

  @Test
  void theManualsCommandsWorkAndAllIsStillThereAfterAKillAndAfterARestore() throws Exception {
    Product.program("curl");
    Product.program("jq");
    Path launcher = home.resolve("bin/fairshare");
    List<String> whileStopped = new ArrayList<>();
    StringBuilder printed = new StringBuilder();
    Path data = home.resolve("fairshare-data");
    List<JsonNode> before;
    Bank second;
    String unfinished;
    try (RunningStack stack = RunningStack.startWith(launcher, data, FIRST_START)) {
      for (ManualPage page : ManualPage.allIn(home)) {
        StringBuilder script = new StringBuilder();
        for (String block : page.blocks("sh")) {
          if (block.contains("fairshare backup")) {
            whileStopped.add(block);
          } else {
            script.append(block);
          }
        }
        printed.append(shell(script.toString().replace(":8080", ":" + stack.api().port())));
      }
      assertThat(
              stack
                  .api()
                  .bank("fbcenc")
                  .post(
                      422,
                      "/donations",
                      "{'date': '2016-12-05', 'county': '37183', 'foodType': 'dry', 'pounds': 1,"
                          + " 'donr': 'Acme'}"))
          .isEqualTo(
              Product.JSON.readTree(
                  ManualPage.of(home.resolve("docs/reference/api.md")).blocks("json").get(0)));
      before = contentsOf(stack);
      assertThat(refusalOf("up", "--port=" + RunningStack.freePort(), "--data=" + data))
          .contains(data + " is in use");
      RunningStack.awaitTheCache(launcher);
      second = stack.api().newBank();
      unfinished = second.startRun(MadeUp.endlessRun(5));
      second.awaitRun(unfinished, "RUNNING");
      List<ProcessHandle> processes = stack.process().descendants().toList();

      stack.process().destroyForcibly();

      await().until(() -> processes.stream().noneMatch(ProcessHandle::isAlive));
      assertThat(processes).hasSizeGreaterThan(5);
    }
    assertThat(printed).contains("Harnett", "R-1041", "SUCCEEDED", "OPTIMAL");
    assertThat(home.resolve("board.pdf")).content(StandardCharsets.ISO_8859_1).startsWith("%PDF");

    // With nowhere to unpack the solver to, it must come from the cache.
    assertThat(
            shell(
                "JAVA_TOOL_OPTIONS='-Xshare:on -Djava.io.tmpdir=/nowhere' FAIRSHARE_CACHE=on"
                    + " ./fairshare solve examples/fbcenc-dry.json"))
        .contains("OPTIMAL");

    shell(String.join("", whileStopped));
    assertThat(refusalOf("restore", "--data=" + data, data + "/admin-token"))
        .contains("is not empty");
    assertThat(refusalOf("restore", "--data=" + data + "2", data + "/admin-token"))
        .contains("not a whole backup");
    for (Path kept : List.of(data, home.resolve("restored"))) {
      List<ProcessHandle> started;
      try (RunningStack stack = RunningStack.startWith(launcher, kept, LATER_START)) {
        assertThatEachPartUsesTheCache(stack);
        assertThat(contentsOf(stack)).isEqualTo(before);
        assertThat(stack.api().bank(second.id()).report(unfinished, "cost").get("total").asDouble())
            .isPositive();
        started = stack.process().descendants().toList();
      }
      assertThat(started).hasSizeGreaterThan(5).noneMatch(ProcessHandle::isAlive);
    }
  }

  private static void assertThatEachPartUsesTheCache(RunningStack stack) {
    assertThat(stack.environmentOf("gateway")).containsEntry("JAVA_TOOL_OPTIONS", "-Xshare:on");
    for (String part : List.of("kafka", "gateway", "data-service", "report-service", "solver-1")) {
      assertThat(stack.processOf(part).info().arguments().orElseThrow())
          .as(part)
          .anyMatch(option -> option.startsWith("-XX:SharedArchiveFile="));
    }
  }

  private static List<JsonNode> contentsOf(RunningStack stack) {
    Bank bank = stack.api().bank("fbcenc");
    String run = bank.get("/months/2016-12/dry").get("latestRunId").asText();
    return Stream.of(
            "/runs?month=2016-12",
            "/donations?size=1000",
            "/sources",
            "/runs/" + run + "/plan",
            "/reports/runs/" + run + "/cost",
            "/reports/runs/" + run + "/fairshare")
        .map(bank::get)
        .toList();
  }

  private static String refusalOf(String... arguments) throws Exception {
    Product.Exit exit = Product.run(Product.fairshare(arguments));
    assertThat(exit.code()).isEqualTo(1);
    return exit.err();
  }

  /** Any command that fails, and any answer that is an error, fails the test. */
  private static String shell(String script) throws Exception {
    String strict =
        "export FAIRSHARE_CACHE=off; set -eo pipefail; curl() { command curl --fail-with-body"
            + " \"$@\"; }\n"
            + NOT_FOR_THE_SHELL
                .matcher(script)
                .replaceAll("")
                .replace("./fairshare", "bin/fairshare");
    Product.Exit exit =
        Product.run(
            new ProcessBuilder(Product.program("bash").toString(), "-c", strict)
                .directory(home.toFile()));
    assertThat(exit.code()).as(script + exit.out() + exit.err()).isZero();
    return exit.out();
  }
}
