package org.fairshare.system;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Patience.await;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.system.harness.Copy;
import org.fairshare.system.harness.OnTheRoughStack;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.system.harness.SmallBank;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;
import org.junit.jupiter.api.Test;

@OnTheRoughStack
class ObservabilityIT {
  private final RunningStack stack;

  ObservabilityIT(RunningStack stack) {
    this.stack = stack;
  }

  @Test
  void oneTraceAndOneRunIdGoFromTheRequestToTheReport() {
    Bank bank = stack.api().newBank();
    String trace = UUID.randomUUID().toString().replace("-", "");

    String run =
        Bank.expect(
                202,
                bank.withBody(Map.of("scenario", MadeUp.scenario(2, 1)))
                    .header("traceparent", "00-" + trace + "-00f067aa0ba902b7-01")
                    .post("/runs"))
            .get("id")
            .asText();

    bank.report(run, "cost");
    Function<String, List<String>> linesOf =
        part -> stack.logOf(part).lines().filter(line -> line.contains(run)).toList();
    assertThat(linesOf.apply("data-service")).hasSize(3).allMatch(line -> line.contains(trace));
    assertThat(linesOf.apply(bank.get("/runs/" + run).get("solver").asText()))
        .singleElement()
        .asString()
        .contains(trace);
    assertThat(linesOf.apply("report-service")).singleElement().asString().contains(trace);
  }

  @Test
  void theMetricsCountWhatHappensAndAreNotOnThePublicPort() {
    SmallBank.planned(stack.api());

    await()
        .untilAsserted(
            () ->
                assertThat(given().port(stack.portOf("data-service")).get("/q/metrics").asString())
                    .contains(
                        "fairshare_solvers 2.0",
                        "fairshare_outbox_lag_seconds 0.0",
                        "fairshare_queue_depth 0.0")
                    .containsPattern("fairshare_solve_seconds_count [1-9]")
                    .containsPattern("fairshare_dead_letters \\d"));
    given().port(stack.api().port()).get("/q/metrics").then().statusCode(404);
    given()
        .port(Integer.parseInt(stack.environmentOf("gateway").get("QUARKUS_MANAGEMENT_PORT")))
        .get("/q/metrics")
        .then()
        .statusCode(200);
  }

  @Test
  void logsAreJsonAndNeitherTheyNorTheSpansHoldASecret() throws IOException {
    StringBuilder spans = new StringBuilder();
    HttpServer collector =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    collector.createContext(
        "/",
        exchange -> {
          String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
          synchronized (spans) {
            spans.append(body);
          }
          exchange.sendResponseHeaders(200, -1);
          exchange.close();
        });
    collector.start();
    Supplier<String> exported =
        () -> {
          synchronized (spans) {
            return spans.toString();
          }
        };
    Bank bank = stack.api().newBank();
    String key = bank.as("viewer").api().token();
    Map<String, String> settings =
        Map.of(
            "FAIRSHARE_JSON_LOGS",
            "true",
            "FAIRSHARE_TRACE_RATIO",
            "1",
            "FAIRSHARE_TRACE_URL",
            "http://127.0.0.1:" + collector.getAddress().getPort());
    try (Copy gateway = new Copy(stack, "gateway", settings)) {
      given().port(gateway.awaitReady().port()).get("/sign-in?token=" + stack.api().token());
      new Api(gateway.port(), key).bank(bank.id()).get("/settings");
      await().until(() -> exported.get().contains(bank.id()));

      // Java itself names the options that it picks up.
      for (String line :
          gateway.log().lines().filter(line -> !line.startsWith("Picked up")).toList()) {
        assertThat(Product.JSON.readTree(line).has("message")).isTrue();
      }
      String all =
          exported.get()
              + gateway.log()
              + Stream.of("gateway", "data-service", "report-service", "solver-1")
                  .map(stack::logOf)
                  .collect(Collectors.joining());
      assertThat(all)
          .doesNotContain(
              key,
              stack.api().token(),
              stack.environmentOf("data-service").get("FAIRSHARE_DATABASE_PASSWORD"),
              Files.readString(stack.data().resolve("kafka-password")).strip());
    } finally {
      collector.stop(0);
    }
  }
}
