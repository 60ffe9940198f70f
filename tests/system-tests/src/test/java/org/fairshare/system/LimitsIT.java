package org.fairshare.system;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Patience.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fairshare.system.harness.Copy;
import org.fairshare.system.harness.OnTheRoughStack;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;
import org.junit.jupiter.api.Test;

@OnTheRoughStack
class LimitsIT {
  private final RunningStack stack;
  private final Bank bank;

  LimitsIT(RunningStack stack) {
    this.stack = stack;
    bank = stack.api().newBank();
  }

  private void cancel(String path, List<String> ids) {
    ids.forEach(id -> bank.post(202, path + id + "/cancel", ""));
    ids.forEach(
        id -> bank.awaitAt(path + id, work -> work.get("state").asText().equals("CANCELLED")));
  }

  @Test
  void aBodyPastALimitIsRefusedWithThatLimit() {
    Function<JsonNode, String> detail = problem -> problem.get("detail").asText();

    assertThat(detail.apply(bank.post(413, "/runs", " ".repeat(33 << 20)))).contains("32 MiB");
    assertThat(detail.apply(bank.post(422, "/runs", "[".repeat(21)))).contains("20 levels");
    assertThat(detail.apply(bank.post(422, "/runs", Map.of("scenario", MadeUp.scenario(5_001, 1)))))
        .contains("5,000");
    assertThat(detail.apply(bank.post(422, "/runs", MadeUp.endlessRun(3_601)))).contains("3,600");
    assertThat(detail.apply(bank.post(422, "/studies", MadeUp.endlessStudy(501, 1))))
        .contains("500");
  }

  @Test
  void anotherFoodBanksRunGoesAheadOfALargeStudy() {
    String study = bank.post(202, "/studies", MadeUp.endlessStudy(200, 4)).get("id").asText();
    bank.awaitAt("/studies/" + study, json -> json.get("state").asText().equals("RUNNING"));
    Bank other = stack.api().newBank();

    JsonNode run =
        other.awaitRun(other.startRun(Map.of("scenario", MadeUp.scenario(2, 1))), "SUCCEEDED");

    cancel("/studies/", List.of(study));
    // At most one point for each solver can have been on its way already.
    assertThat(
            bank.get("/reports/studies/" + study).findValuesAsText("runId").stream()
                .limit(20)
                .map(id -> bank.get("/runs/" + id).path("startedAt"))
                .filter(JsonNode::isTextual)
                .map(time -> Instant.parse(time.asText())))
        .filteredOn(
            started ->
                started.isAfter(Instant.parse(run.get("createdAt").asText()))
                    && started.isBefore(Instant.parse(run.get("startedAt").asText())))
        .hasSizeLessThanOrEqualTo(2);
  }

  @Test
  void oneCallerPastTheRateIsRefusedAndAnotherIsNot() throws IOException {
    try (Copy gateway = new Copy(stack, "gateway", Map.of("FAIRSHARE_REQUEST_RATE", "1"))) {
      int port = gateway.awaitReady().port();
      Bank eager = new Api(port, bank.as("viewer").api().token()).bank(bank.id());
      Bank calm = new Api(port, bank.as("viewer").api().token()).bank(bank.id());

      List<Response> answers =
          Stream.generate(() -> eager.request().get("/settings")).limit(80).toList();

      assertThat(answers.subList(0, 20)).allMatch(answer -> answer.statusCode() == 200);
      assertThat(answers)
          .anyMatch(answer -> answer.statusCode() == 429 && answer.header("Retry-After") != null);
      assertThat(calm.get("/settings").has("version")).isTrue();
    }
  }

  @Test
  void anAddressThatKeepsFailingIsRefusedAndAValidCallerThereIsNot() throws IOException {
    try (Copy gateway =
        new Copy(
            stack,
            "gateway",
            Map.of("FAIRSHARE_ANONYMOUS_RATE", "1", "FAIRSHARE_TRUSTED_PROXIES", "127.0.0.1"))) {
      int port = gateway.awaitReady().port();
      Bank program = new Api(port, bank.as("viewer").api().token()).bank(bank.id());
      program.get("/settings");
      Api unknownKey = new Api(port, "fsk_" + "0".repeat(64));

      for (String path :
          List.of("/api/banks", "/sign-in?code=wrong", "/login", "/api/openapi.json")) {
        await()
            .pollInterval(Duration.ofMillis(1))
            .until(
                () -> given().port(port).redirects().follow(false).get(path).statusCode() == 429);
      }
      await()
          .pollInterval(Duration.ofMillis(1))
          .until(() -> unknownKey.request().get("/api/banks").statusCode() == 429);

      assertThat(program.get("/settings").has("version")).isTrue();
      Bank.expect(200, new Api(port, stack.api().token()).request().get("/api/banks"));
      Bank.expect(
          401, unknownKey.request().header("X-Forwarded-For", "192.0.2.1").get("/api/banks"));
    }
  }
}
