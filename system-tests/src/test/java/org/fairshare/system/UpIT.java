package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fairshare.system.harness.Api;
import org.fairshare.system.harness.Bank;
import org.fairshare.system.harness.MadeUp;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RunningStack;
import org.junit.jupiter.api.Test;

/** Starting, stopping and failing to start. */
class UpIT {
  private static List<String> processesUsing(Path data) {
    return ProcessHandle.allProcesses()
        .flatMap(process -> process.info().commandLine().stream())
        .filter(line -> line.contains(data.toString()))
        .toList();
  }

  private static Product.Exit up(Path data, int port) throws IOException, InterruptedException {
    return Product.run(Product.fairshare("up", "--port=" + port, "--data=" + data));
  }

  @Test
  void everythingIsStillThereAfterARestart() throws Exception {
    Path data = RunningStack.newFolder();
    Function<Bank, List<JsonNode>> contents =
        bank -> {
          String run = bank.get("/months/2016-12/dry").get("latestRunId").asText();
          return Stream.of(
                  "/runs",
                  "/donations",
                  "/sources",
                  "/runs/" + run + "/plan",
                  "/reports/runs/" + run + "/cost",
                  "/reports/runs/" + run + "/fairshare")
              .map(bank::get)
              .toList();
        };
    List<JsonNode> before;
    List<ProcessHandle> processes;
    String unfinished;
    Bank second;
    try (RunningStack stack = RunningStack.start(data, 1)) {
      stack.api().bank("fbcenc").post(201, "/sources", "{'id': 'added'}");
      before = contents.apply(stack.api().bank("fbcenc"));
      second = stack.api().newBank();
      unfinished = second.startRun(MadeUp.endlessRun(8));
      second.awaitRun(unfinished, "RUNNING");
      processes = stack.process().descendants().toList();

      Product.Exit rival = up(data, RunningStack.freePort());
      assertThat(rival.code()).isEqualTo(1);
      assertThat(rival.err()).contains(data + " is in use");
    }
    assertThat(processes).hasSizeGreaterThan(6).noneMatch(ProcessHandle::isAlive);

    try (RunningStack stack = RunningStack.start(data, 1)) {
      assertThat(contents.apply(stack.api().bank("fbcenc"))).isEqualTo(before);
      assertThat(stack.api().bank(second.id()).report(unfinished, "cost").get("total").asDouble())
          .isPositive();

      List<ProcessHandle> orphans = stack.process().descendants().toList();
      stack.process().destroyForcibly();
      await().atMost(Api.PATIENCE).until(() -> orphans.stream().noneMatch(ProcessHandle::isAlive));
    }
  }

  @Test
  void theLauncherRunsWhatIsBuiltWithoutBuildingAgain() throws Exception {
    String scenario = Product.ROOT.resolve("examples/fbcenc-frozen.json").toString();

    Product.Exit exit =
        Product.run(
            List.of(Product.ROOT.resolve("fairshare").toString(), "solve", scenario, "--json"));

    assertThat(exit.err()).doesNotContain("Building");
    assertThat(Product.JSON.readTree(exit.out()).get("status").asText()).isEqualTo("OPTIMAL");
  }

  @Test
  void aBusyPortIsNamed() throws Exception {
    Path data = RunningStack.newFolder();
    try (ServerSocket holder = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Product.Exit exit = up(data, holder.getLocalPort());

      assertThat(exit.code()).isEqualTo(1);
      assertThat(exit.err()).contains("Port " + holder.getLocalPort() + " is in use", "--port");
      assertThat(processesUsing(data)).isEmpty();
    }
  }

  @Test
  void aPartThatFailsIsNamedWithItsCauseAndLeavesNothingRunning() throws Exception {
    Path data = RunningStack.newFolder();
    Files.writeString(data.resolve("admin-token"), "short");

    Product.Exit exit = up(data, RunningStack.freePort());

    assertThat(exit.code()).isEqualTo(1);
    assertThat(exit.err())
        .contains("gateway exited", "needs 32 characters", "gateway.log")
        .doesNotContain("\tat ");
    assertThat(exit.out()).contains("kafka").doesNotContain("Ready:");
    assertThat(processesUsing(data)).isEmpty();
  }
}
