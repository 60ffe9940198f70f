package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RoughStack;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.ResourceLock;

/** What a first start leaves in the installation, for the starts after it. */
@ExtendWith({RoughStack.Started.class, RoughStack.class})
class CacheIT {
  /** Other tests have the stack meanwhile. */
  @BeforeAll
  static void awaitTheCache() {
    RunningStack.awaitTheCache();
  }

  @Test
  @ResourceLock(RoughStack.LOCK)
  void everyJavaProcessGetsAnArchiveThatItCanUse(RunningStack second) throws Exception {
    assertThat(second.environmentOf("gateway")).containsEntry("JAVA_TOOL_OPTIONS", "-Xshare:on");
    for (String part : List.of("kafka", "gateway", "data-service", "report-service", "solver-1")) {
      assertThat(second.processOf(part).info().arguments().orElseThrow())
          .as(part)
          .anyMatch(option -> option.startsWith("-XX:SharedArchiveFile="));
    }
    assertThat(List.of("fbcenc", "example"))
        .as("the examples")
        .allSatisfy(example -> Bank.expect(404, second.api().bank(example).request().get()));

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
