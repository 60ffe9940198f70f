package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fairshare.system.harness.OnItsOwnProcesses;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RunningStack;
import org.junit.jupiter.api.Test;

/** Starting, and failing to start. */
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
