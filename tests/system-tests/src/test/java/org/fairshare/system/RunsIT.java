package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.system.harness.SmallBank;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;
import org.junit.jupiter.api.Test;

@OnTheSharedStack
class RunsIT {
  private final Bank bank;

  RunsIT(RunningStack stack) {
    bank = stack.api().newBank();
  }

  @Test
  void theSameKeyAndBodyGiveTheSameRunEvenAtOnce() {
    Map<String, Object> body = Map.of("scenario", MadeUp.scenario(1, 1));
    Supplier<String> submit =
        () ->
            Bank.expect(202, bank.withBody(body).header("Idempotency-Key", "k").post("/runs"))
                .get("id")
                .asText();

    List<CompletableFuture<String>> runs =
        Stream.generate(() -> CompletableFuture.supplyAsync(submit)).limit(4).toList();

    assertThat(runs.stream().map(CompletableFuture::join).distinct()).hasSize(1);
    Bank.expect(
        409,
        bank.withBody(Map.of("scenario", MadeUp.scenario(2, 1)))
            .header("Idempotency-Key", "k")
            .post("/runs"));
  }

  @Test
  void anInfeasibleScenarioSucceedsWithThePoundsOver() throws IOException {
    ObjectNode scenario = Product.example("dry");
    scenario.withObject("/nationalSources/0").put("supply", 2_000_000);

    String run = bank.startRun(Map.of("scenario", scenario));

    assertThat(bank.awaitRun(run, "SUCCEEDED").get("planStatus").asText()).isEqualTo("INFEASIBLE");
    assertThat(bank.get("/runs/" + run + "/plan").get("poundsOver").asInt()).isEqualTo(680_844);
    Bank.expect(409, bank.request().get("/reports/runs/" + run + "/cost"));
  }

  @Test
  void badInputIsRefusedWithEveryProblem() throws IOException {
    ObjectNode scenario = Product.example("dry");
    scenario.withObject("/counties/0").put("demand", -1).remove(List.of("latitude", "longitude"));
    scenario.withObject("/counties/2").put("id", "37031").put("suply", 1);

    JsonNode refusal =
        bank.post(
            422,
            "/runs",
            Map.of("scenario", scenario, "parameters", Map.of("hub", "rome"), "gap", 2));

    assertThat(refusal.findValuesAsText("field"))
        .containsExactlyInAnyOrder(
            "gap",
            "parameters.hub",
            "scenario.counties[0].demand",
            "scenario.counties[0].id",
            "scenario.counties[2].id",
            "scenario.counties[2].suply");
    assertThat(bank.post(400, "/runs", "{'month' 1}").get("detail").asText())
        .contains("line 1, column");
  }

  @Test
  void whatIsTooLargeIsRefusedAtTheDoor() {

    assertThat(bank.post(413, "/runs", " ".repeat(40 << 20)).get("detail").asText())
        .contains("32 MiB");
  }

  @Test
  void aScenarioOfNationalSizeGetsThroughTheBroker() {
    String run =
        bank.startRun(Map.of("scenario", MadeUp.scenario(3_100, 200), "timeLimitSeconds", 1));

    assertThat(bank.report(run, "fairshare").get("counties")).hasSize(3_100);
  }

  @Test
  void aCancelKeepsTheBestPlan() {
    String run = bank.startRun(MadeUp.endlessRun(3_600));
    bank.awaitRun(run, "RUNNING");
    assertThat(Bank.codeOf(Bank.expect(409, bank.request().get("/runs/" + run + "/plan"))))
        .isEqualTo("NOT_READY");
    assertThat(
            Bank.expect(409, bank.request().get("/reports/runs/" + run + "/cost"))
                .get("detail")
                .asText())
        .contains("not there yet");

    bank.post(202, "/runs/" + run + "/cancel", "");

    bank.awaitRun(run, "CANCELLED");
    assertThat(bank.get("/runs/" + run + "/plan").get("status").asText()).isEqualTo("FEASIBLE");
    assertThat(bank.report(run, "cost").get("deliveredPounds").asDouble()).isPositive();
  }

  @Test
  void eventsFollowARunToItsEnd() {
    String run = bank.startRun(MadeUp.endlessRun(6));

    List<String> events =
        bank.request()
            .accept("text/event-stream")
            .get("/runs/" + run + "/events")
            .asString()
            .lines()
            .filter(line -> line.startsWith("data:"))
            .toList();

    assertThat(events)
        .doesNotHaveDuplicates()
        .anyMatch(event -> event.contains("RUNNING") && event.contains("lowerBound"));
    assertThat(events).last().asString().contains("SUCCEEDED");
  }

  @Test
  void aRunCanSupposeOtherCapacitiesAndAnotherBranch() {
    SmallBank small = SmallBank.planned(bank.api());
    Function<String, String> supposing =
        what -> "{'suppose': " + what + ", " + SmallBank.JUNE + "}";

    String run =
        small
            .bank()
            .startRun(
                supposing.apply(
                    "{'capacities': {'37063': 900}, 'branches': [{'id': 'x', 'latitude': 35.8,"
                        + " 'longitude': -78.6, 'capacity': 10, 'operatingCost': 900}]}"));

    assertThat(small.bank().report(run, "cost").get("wastedPounds").asDouble()).isZero();
    assertThat(
            small
                .bank()
                .get("/runs/" + run + "/scenario")
                .at("/branches/1/existing")
                .asBoolean(true))
        .isFalse();
    assertThat(small.bank().get("/months/2020-06/dry").get("latestRunId").asText())
        .isEqualTo(small.run());
    assertThat(
            small
                .bank()
                .post(422, "/runs", supposing.apply("{'capacities': {'nowhere': 1, 'w': -1}}"))
                .findValuesAsText("field"))
        .containsExactlyInAnyOrder("suppose.capacities.nowhere", "suppose.capacities.w");
  }

  @Test
  void aCallerWhoHangsUpSpoilsNoOtherCallersRead() throws Exception {
    Api api = bank.api();
    byte[] request =
        "GET /api/banks/%s/counties HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer %s\r\n\r\n"
            .formatted(bank.id(), api.token())
            .getBytes(StandardCharsets.UTF_8);
    CompletableFuture<List<Integer>> statuses =
        CompletableFuture.supplyAsync(
            () ->
                IntStream.range(0, 150)
                    .mapToObj(i -> bank.request().get("/counties").statusCode())
                    .toList());

    for (int i = 0; !statuses.isDone(); i++) {
      try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), api.port())) {
        socket.getOutputStream().write(request);
        Thread.sleep(10 + i % 20);
      }
    }

    assertThat(statuses.get()).containsOnly(200);
  }
}
