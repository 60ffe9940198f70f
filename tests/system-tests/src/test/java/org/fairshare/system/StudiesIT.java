package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.system.harness.SmallBank;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;

@OnTheSharedStack
class StudiesIT {
  private final RunningStack stack;

  StudiesIT(RunningStack stack) {
    this.stack = stack;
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
}
