package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fairshare.system.harness.Backstage;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.system.harness.SmallBank;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;
import org.junit.jupiter.api.Test;

@OnTheSharedStack
class StudiesIT {
  private final RunningStack stack;

  StudiesIT(RunningStack stack) {
    this.stack = stack;
  }

  private static Map<String, Object> endlessStudy(double seconds, Double... caps) {
    Map<String, Object> study = new HashMap<>(MadeUp.endlessRun(seconds));
    study.putAll(
        Map.of(
            "kind",
            "sensitivity",
            "equityCaps",
            List.of(caps),
            "shippingCosts",
            List.of(0.7),
            "truckCapacities",
            List.of(110)));
    return study;
  }

  private static List<String> statesOf(Bank bank, String study) {
    return bank.get("/reports/studies/" + study).get("points").findValuesAsText("state");
  }

  @Test
  void aFrontierSolvesItsKneeAndReusesWhatIsSolved() {
    SmallBank small = SmallBank.planned(stack.api());
    Bank bank = small.bank();
    String whatIf = bank.startRun("{'whatIf': true, " + SmallBank.JUNE + "}");
    bank.awaitRun(whatIf, "SUCCEEDED");
    String body = "{'kind': 'frontier', 'equityCaps': [0.3, 0.05, 0], " + SmallBank.JUNE + "}";

    JsonNode report = bank.get("/reports/studies/" + bank.finishStudy(body));

    assertThat(report.get("knee").asDouble()).isEqualTo(0.2);
    assertThat(report.get("points"))
        .extracting(
            point -> point.get("equityCap").asDouble(),
            point -> point.get("wastedPounds").asDouble(),
            point -> point.get("reused").asBoolean())
        .containsExactly(
            tuple(0.0, 200.0, false),
            tuple(0.05, 150.0, true),
            tuple(0.2, 0.0, false),
            tuple(0.3, 0.0, false));
    assertThat(report.at("/points/1/runId").asText()).isEqualTo(whatIf);
    JsonNode again = bank.post(202, "/studies", body);
    assertThat(again.get("state").asText()).isEqualTo("SUCCEEDED");
    assertThat(again.at("/progress/reused").asInt()).isEqualTo(4);
    assertThat(bank.get("/runs").get("total").asInt()).isEqualTo(2);
    assertThat(bank.get("/studies").get("total").asInt()).isEqualTo(2);
  }

  @Test
  void pointsFanOutWaitBehindASingleRunAndCanBeCancelled() {
    Bank bank = stack.api().newBank();
    String study =
        bank.post(202, "/studies", endlessStudy(100, 0.1, 0.2, 0.3, 0.4)).get("id").asText();
    List<String> runs = bank.get("/reports/studies/" + study).findValuesAsText("runId");
    assertThat(
            runs.subList(0, 2).stream()
                .map(run -> bank.awaitRun(run, "RUNNING").get("solver").asText()))
        .doesNotHaveDuplicates();

    String single = bank.startRun(MadeUp.endlessRun(100));
    bank.post(202, "/runs/" + runs.get(0) + "/cancel", "");
    bank.awaitRun(single, "RUNNING");
    assertThat(bank.get("/runs/" + runs.get(2)).get("state").asText()).isEqualTo("QUEUED");
    assertThat(statesOf(bank, study)).containsExactly("CANCELLED", "PENDING", "PENDING", "PENDING");

    bank.post(202, "/studies/" + study + "/cancel", "");
    bank.post(202, "/runs/" + single + "/cancel", "");
    bank.awaitAt("/studies/" + study, json -> json.get("state").asText().equals("CANCELLED"));
    assertThat(statesOf(bank, study)).containsOnly("CANCELLED");
    bank.awaitRun(single, "CANCELLED");
  }

  @Test
  void aStudyEndsWithItsResultsThoughAPointFails() throws Exception {
    Bank bank = stack.api().newBank();
    String study = bank.post(202, "/studies", endlessStudy(12, 0.1, 0.2)).get("id").asText();
    String doomed = bank.get("/reports/studies/" + study).at("/points/0/runId").asText();

    for (int number : List.of(1, 2, 3)) {
      bank.awaitAt(
          "/runs/" + doomed,
          run ->
              run.get("attempts").asInt() == number && run.get("state").asText().equals("RUNNING"));
      Map<String, Object> attempt = Map.of("bank", bank.id(), "runId", doomed, "number", number);
      publish(
          "fairshare.solver-events",
          Map.of(
              "type", "SolveFailed", "version", 1, "attempt", attempt, "reason", "out of memory"));
      publish(
          "fairshare.solve-control",
          Map.of("type", "StopRequested", "version", 1, "attempt", attempt));
    }

    JsonNode ended =
        bank.awaitAt("/studies/" + study, json -> json.get("state").asText().equals("SUCCEEDED"));
    assertThat(ended.at("/progress/failed").asInt()).isEqualTo(1);
    assertThat(statesOf(bank, study)).containsExactly("FAILED", "SOLVED");
    assertThat(bank.get("/reports/studies/" + study).at("/points/0/reason").asText())
        .contains("out of memory");
  }

  @Test
  void infeasiblePointsSayWhy() throws IOException {
    Bank bank = stack.api().newBank();
    ObjectNode scenario = Product.example("dry");
    scenario.get("branches").forEach(branch -> ((ObjectNode) branch).put("capacity", 10));

    JsonNode report =
        bank.get(
            "/reports/studies/"
                + bank.finishStudy(
                    Map.of("kind", "hub", "scenario", scenario, "equityCaps", List.of(0))));

    assertThat(report.get("complete").asBoolean()).isTrue();
    assertThat(report.get("points"))
        .hasSize(2)
        .allMatch(
            point ->
                point.get("state").asText().equals("INFEASIBLE")
                    && point.get("wastedPounds").isNull()
                    && point.get("reason").isTextual());
    assertThat(report.at("/savings/0/saving").isNull()).isTrue();
  }

  @Test
  void theSameKeyGivesTheSameStudy() {
    Bank bank = SmallBank.planned(stack.api()).bank();
    Function<String, Response> ask =
        caps ->
            bank.withBody(
                    "{'kind': 'frontier', 'equityCaps': " + caps + ", " + SmallBank.JUNE + "}")
                .header("Idempotency-Key", "k")
                .post("/studies");

    assertThat(Bank.expect(202, ask.apply("[0]")).get("id"))
        .isEqualTo(Bank.expect(202, ask.apply("[0]")).get("id"));
    assertThat(Bank.codeOf(Bank.expect(409, ask.apply("[1]")))).isEqualTo("IDEMPOTENCY_KEY_REUSED");
  }

  @Test
  void aWrongRequestGetsAllItsProblemsAtOnce() {
    Bank empty = stack.api().newBank();
    Bank example = stack.api().bank("fbcenc");
    String december = ", 'month': '2016-12', 'foodType': 'dry'}";
    String thirty = IntStream.rangeClosed(1, 30).boxed().toList().toString();

    assertThat(
            empty
                .post(422, "/studies", "{'kind': 'pareto', 'equityCaps': [-1], 'gap': 7" + december)
                .findValuesAsText("field"))
        .contains("kind", "equityCaps", "gap", "counties");
    assertThat(
            example
                .post(422, "/studies", "{'kind': 'hub', 'hub': 'paris'" + december)
                .get("detail")
                .asText())
        .contains("hub (paris)", "raleigh");
    assertThat(
            example
                .post(
                    422,
                    "/studies",
                    "{'kind': 'sensitivity', 'shippingCosts': "
                        + thirty
                        + ", 'truckCapacities': "
                        + thirty
                        + december)
                .get("detail")
                .asText())
        .contains("2,700 points");
  }

  private void publish(String topic, Map<String, Object> event) throws Exception {
    new Backstage(stack).publish(topic, "test", List.of(Product.JSON.writeValueAsString(event)));
  }
}
