package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fairshare.system.harness.OnItsOwnProcesses;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;

/** What a first start leaves in the installation, for the starts after it. */
@OnItsOwnProcesses
class CacheIT {
  /** Java then refuses to run, and does not just run slowly, if it cannot use its archive. */
  private static final Map<String, String> ONLY_WITH_SHARING =
      Map.of("JAVA_TOOL_OPTIONS", "-Xshare:on");

  @Test
  void everyJavaProcessGetsAnArchiveThatItCanUse() throws Exception {
    Path data = RunningStack.newFolder();
    try (RunningStack first = RunningStack.startEmpty(data, Map.of())) {
      first.awaitTheCache();
    }

    try (RunningStack second = RunningStack.startEmpty(data, ONLY_WITH_SHARING)) {
      for (String part :
          List.of("kafka", "gateway", "data-service", "report-service", "solver-1")) {
        assertThat(second.processOf(part).info().arguments().orElseThrow())
            .as(part)
            .anyMatch(option -> option.startsWith("-XX:SharedArchiveFile="));
      }
      assertThat(Bank.expect(200, second.api().request().get("/api/banks")).findValues("id"))
          .as("food banks, with no examples")
          .isEmpty();
    }

    // With nowhere to unpack the solver to, it must come from the cache.
    ProcessBuilder solve =
        new ProcessBuilder(
            Product.fairshare(
                "solve", Product.ROOT.resolve("examples/fbcenc-dry.json").toString()));
    solve.environment().put("JAVA_TOOL_OPTIONS", "-Xshare:on -Djava.io.tmpdir=/nowhere");
    Product.Exit solved = Product.run(solve);
    assertThat(solved.out()).as(solved.err()).contains("OPTIMAL");
  }
}
