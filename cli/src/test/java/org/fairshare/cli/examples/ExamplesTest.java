package org.fairshare.cli.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import org.fairshare.cli.stack.DataFolder;
import org.fairshare.cli.stack.Supervisor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loads the examples into a stand-in for the gateway. */
class ExamplesTest {
  private static final String LEDGER = "POST /api/banks/example/imports/ledger";
  private static final String LAST_STEP = "POST /api/banks/example/schedules";

  @TempDir Path root;
  private final Set<String> accepted = ConcurrentHashMap.newKeySet();
  private final StringWriter printed = new StringWriter();

  @Test
  void aRequestThatMeetsABusyServiceIsSentAgain() throws Exception {
    Set<String> seen = ConcurrentHashMap.newKeySet();
    load(request -> seen.add(request) ? 503 : 200, true);

    assertThat(accepted).contains(LEDGER, LAST_STEP);
    assertThat(printed.toString()).doesNotContain("incomplete");
    assertThat(root.resolve("example-pending")).doesNotExist();
  }

  @Test
  void theStartGoesOnIfTheServiceStaysBusyAndTheNextOneFinishesTheJob() throws Exception {
    load(request -> request.equals(LEDGER) ? 503 : 200, true);

    assertThat(printed.toString()).contains("at its next start", "imports/ledger answered 503");
    assertThat(root.resolve("example-pending")).exists();

    load(request -> 200, true);

    assertThat(accepted).contains(LEDGER, LAST_STEP);
  }

  @Test
  void theStartGoesOnIfThePlansTakeTooLong() throws Exception {
    load(request -> 200, false);

    assertThat(printed.toString()).contains("at its next start", "not planned in time");
  }

  @Test
  void anExampleThatIsRefusedIsNotTriedAtEveryStart() throws Exception {
    load(request -> request.equals(LEDGER) ? 422 : 200, true);

    assertThat(printed.toString()).contains("runs without them", "imports/ledger answered 422");
    assertThat(root.resolve("example-pending")).doesNotExist();
  }

  @Test
  void aStopWhileTheyLoadEndsTheStartAndLeavesThemForTheNext() {
    assertThatThrownBy(
            () ->
                load(
                    request -> 200,
                    isDone -> {
                      throw new Supervisor.Stopping();
                    }))
        .isInstanceOf(Supervisor.Stopping.class);

    assertThat(printed.toString()).doesNotContain("incomplete");
    assertThat(root.resolve("example-pending")).exists();
  }

  private void load(ToIntFunction<String> statusOf, boolean isPlannedInTime)
      throws IOException, InterruptedException {
    load(statusOf, isDone -> isPlannedInTime && isDone.holds());
  }

  private void load(ToIntFunction<String> statusOf, Examples.Waiting waiting)
      throws IOException, InterruptedException {
    HttpServer gateway =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    gateway.createContext(
        "/",
        exchange -> {
          String request = exchange.getRequestMethod() + " " + exchange.getRequestURI();
          int status = statusOf.applyAsInt(request);
          if (status == 200) {
            accepted.add(request);
          }
          exchange.getRequestBody().readAllBytes();
          boolean isList = request.startsWith("GET");
          exchange.sendResponseHeaders(status, isList ? 0 : -1);
          if (isList) {
            exchange.getResponseBody().write("{\"items\": []}".getBytes(UTF_8));
          }
          exchange.close();
        });
    gateway.start();
    try (DataFolder folder = DataFolder.open(root)) {
      Examples examples = new Examples(folder, waiting, Duration.ZERO, new PrintWriter(printed));
      examples.wantIfFolderIsNew();
      examples.loadIfPending(
          URI.create("http://127.0.0.1:" + gateway.getAddress().getPort()), "token");
    } finally {
      gateway.stop(0);
    }
  }
}
