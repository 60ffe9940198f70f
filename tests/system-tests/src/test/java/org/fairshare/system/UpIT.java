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
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fairshare.system.harness.OnItsOwnProcesses;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;
import org.junit.jupiter.api.Test;

/** Starting, stopping and failing to start. */
@OnItsOwnProcesses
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
  void everythingIsStillThereAfterAKillAndAfterARestore() throws Exception {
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
      unfinished = second.startRun(MadeUp.endlessRun(5));
      second.awaitRun(unfinished, "RUNNING");
      processes = stack.process().descendants().toList();

      Product.Exit rival = up(data, RunningStack.freePort());
      assertThat(rival.code()).isEqualTo(1);
      assertThat(rival.err()).contains(data + " is in use");

      stack.process().destroyForcibly();
      await()
          .atMost(Api.PATIENCE)
          .until(() -> processes.stream().noneMatch(ProcessHandle::isAlive));
    }
    assertThat(processes).hasSizeGreaterThan(6);
    Path restored = Path.of(data + " restored");
    assertThat(Product.run(Product.fairshare("backup", "--data=" + data, data + ".zip")).code())
        .isZero();
    assertThat(Product.run(Product.fairshare("restore", "--data=" + data, data + ".zip")).err())
        .contains("is not empty");
    assertThat(
            Product.run(Product.fairshare("restore", "--data=" + restored, data + "/admin-token"))
                .err())
        .contains("not a whole backup");
    assertThat(
            Product.run(Product.fairshare("restore", "--data=" + restored, data + ".zip")).code())
        .isZero();

    for (Path folder : List.of(data, restored)) {
      List<ProcessHandle> started;
      try (RunningStack stack =
          RunningStack.start(folder, 1, Map.of("FAIRSHARE_QUEUE_SILENCE_LIMIT", "8s"))) {
        assertThat(contents.apply(stack.api().bank("fbcenc"))).isEqualTo(before);
        assertThat(stack.api().bank(second.id()).report(unfinished, "cost").get("total").asDouble())
            .isPositive();
        started = stack.process().descendants().toList();
      }
      assertThat(started).hasSizeGreaterThan(6).noneMatch(ProcessHandle::isAlive);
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
    assertThat(exit.out()).contains("postgres").doesNotContain("Ready:");
    assertThat(processesUsing(data)).isEmpty();
  }
}
