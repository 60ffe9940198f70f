package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fairshare.system.harness.Backstage;
import org.fairshare.system.harness.OnTheRoughStack;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;
import org.junit.jupiter.api.Test;

/** How a study's points share the solvers. */
@OnTheRoughStack
class StudyQueueIT {
  private final RunningStack stack;

  StudyQueueIT(RunningStack stack) {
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

  private void publish(String topic, Map<String, Object> event) throws Exception {
    new Backstage(stack).publish(topic, "test", List.of(Product.JSON.writeValueAsString(event)));
  }
}
