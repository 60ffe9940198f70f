package org.fairshare.system;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Patience.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.system.harness.Backstage;
import org.fairshare.system.harness.OnTheRoughStack;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;
import org.junit.jupiter.api.Test;

/** Inputs and results go by reference, whatever their size. */
@OnTheRoughStack
class DocumentsIT {
  private static final String TOKEN = "Fairshare-Token";

  private final RunningStack stack;
  private final Backstage backstage;
  private final Bank bank;

  DocumentsIT(RunningStack stack) {
    this.stack = stack;
    backstage = new Backstage(stack);
    bank = stack.api().newBank();
  }

  private JsonNode eventOf(String topic, String key, String type) throws IOException {
    return Product.JSON.readTree(
        backstage.read(topic, key).stream()
            .filter(event -> event.contains("\"" + type + "\""))
            .findFirst()
            .orElseThrow());
  }

  /** The newest. A report can be read before Kafka has its facts. */
  private JsonNode solvedFact() {
    List<JsonNode> facts =
        await().until(() -> backstage.facts(bank.id(), "RunSolved"), found -> !found.isEmpty());
    return facts.get(facts.size() - 1);
  }

  private JsonNode requestOf(String run) throws IOException {
    return eventOf("fairshare.solve-requests", run, "SolveRequested");
  }

  private RequestSpecification toDataService(String token) {
    return given().port(stack.portOf("data-service")).header(TOKEN, token);
  }

  @Test
  void eventsNameTheirDocumentsAndHoldNoCopy() throws IOException {
    String run = bank.startRun(Map.of("scenario", MadeUp.scenario(2, 1)));
    bank.report(run, "cost");

    JsonNode request = requestOf(run);
    JsonNode finished = eventOf("fairshare.solver-events", run, "SolveFinished");
    JsonNode solved = solvedFact();
    assertThat(List.of(request, finished, solved))
        .noneMatch(event -> event.has("scenario") || event.has("plan"));
    assertThat(
            Bank.expect(
                200,
                toDataService(request.at("/input/token").asText())
                    .get("/internal/documents/" + request.at("/input/hash").asText())))
        .isEqualTo(bank.get("/runs/" + run + "/scenario"));
    assertThat(solved.at("/documents/scenario")).isEqualTo(request.required("input"));
    assertThat(solved.at("/documents/plan/hash")).isEqualTo(finished.required("result"));
  }

  @Test
  void aTokenIsGoodForItsOwnDocumentAlone() throws IOException {
    String run = bank.startRun(Map.of("scenario", MadeUp.scenario(2, 1)));
    bank.report(run, "cost");
    JsonNode documents = solvedFact().get("documents");
    String token = documents.at("/plan/token").asText();
    String plan = "/internal/documents/" + documents.at("/plan/hash").asText();
    String result = "/internal/tasks/" + run + "/result";

    assertThat(Bank.expect(200, toDataService(token).get(plan)))
        .isEqualTo(bank.get("/runs/" + run + "/plan"));
    Bank.expect(
        404,
        toDataService(token).get("/internal/documents/" + documents.at("/scenario/hash").asText()));
    Bank.expect(404, given().port(stack.portOf("data-service")).get(plan));
    Bank.expect(404, toDataService(token).body("{}").put(result));
    Bank.expect(
        404, toDataService(requestOf(run).get("resultToken").asText()).body("{}").put(result));
    Bank.expect(401, toDataService(token).get("/api/banks/" + bank.id()));
    assertThat(stack.api().request().header(TOKEN, token).get(plan).asString())
        .doesNotContain("shipments");
  }

  @Test
  void aFactWhoseDocumentsAreGoneIsNoDeadLetter() throws Exception {
    bank.report(bank.startRun(Map.of("scenario", MadeUp.scenario(2, 1))), "cost");
    String solved = solvedFact().toString();
    bank.request().delete("?confirm=" + bank.id()).then().statusCode(204);

    backstage.publish(Backstage.FACTS, bank.id(), List.of(solved));

    await().until(() -> stack.logOf("report-service").contains("Skipped a fact"));
    assertThat(backstage.read(Backstage.DEAD_LETTERS, bank.id())).isEmpty();
  }

  @Test
  void theSameScenarioIsKeptOnce() throws Exception {
    for (int i = 0; i < 3; i++) {
      bank.awaitRun(bank.startRun(Map.of("scenario", MadeUp.scenario(2, 1))), "SUCCEEDED");
    }

    assertThat(
            backstage.ask(
                "data_service",
                "select count(*) from document where json like '%\"counties\"%' and bank = '"
                    + bank.id()
                    + "'"))
        .isEqualTo("1");
  }

  @Test
  void aScenarioThatKafkaWouldRefuseIsSolvedStudiedAndReported() throws IOException {
    Random random = new Random(1);
    Map<String, Object> scenario = new HashMap<>(MadeUp.scenario(2_000, 60));
    scenario.put(
        "distances",
        IntStream.range(0, 120_000)
            .mapToObj(
                i ->
                    Map.of(
                        "from", "c" + i / 60, "to", "b" + i % 60, "miles", random.nextDouble(99)))
            .toList());

    String study =
        bank.finishStudy(
            Map.of(
                "kind",
                "frontier",
                "equityCaps",
                List.of(0.1),
                "scenario",
                scenario,
                "timeLimitSeconds",
                0.001));
    String run =
        bank.awaitAt("/reports/studies/" + study, report -> report.get("complete").asBoolean())
            .findValue("runId")
            .asText();

    assertThat(bank.report(run, "cost").get("total"))
        .isEqualTo(bank.get("/runs/" + run + "/plan").at("/cost/total"));
    assertThat(requestOf(run).has("scenario")).isFalse();
    assertThat(solvedFact().has("scenario")).isFalse();
    assertThat(backstage.read(Backstage.DEAD_LETTERS, bank.id())).isEmpty();
  }

  @Test
  void theUnitedStatesGoThroughTheServicesToTheirReports() throws IOException {
    JsonNode scenario =
        Product.JSON.readTree(Product.shared("scenarios/united-states.json").toFile());
    String run = bank.startRun(Map.of("scenario", scenario, "timeLimitSeconds", 1));

    assertThat(bank.report(run, "fairshare").get("counties")).hasSize(3_107);
    assertThat(bank.report(run, "cost").get("total"))
        .isEqualTo(bank.get("/runs/" + run + "/plan").at("/cost/total"));
    assertThat(List.of("branches", "shipping", "map", "why"))
        .allSatisfy(kind -> assertThat(bank.report(run, kind)).isNotEmpty());
  }

  /**
   * The table rides in a scenario, whose readers skip it. The test stores it as a solver would a
   * result.
   */
  @Test
  void aTableOfTwoThousandByTwoThousandTravelTimesReachesASolverAndTheReportService()
      throws Exception {
    String run = bank.startRun(Map.of("scenario", MadeUp.scenario(2, 1)));
    JsonNode cost = bank.report(run, "cost").get("total");
    Random random = new Random(1);
    double[][] table =
        Stream.generate(() -> random.ints(2_000, 0, 30_000).mapToDouble(n -> n / 100.0).toArray())
            .limit(2_000)
            .toArray(double[][]::new);
    ObjectNode scenario = (ObjectNode) bank.get("/runs/" + run + "/scenario");
    byte[] padded =
        Product.JSON.writeValueAsBytes(
            scenario.putPOJO("travel", Map.of("miles", table, "minutes", table)));
    String hash = store(padded);

    backstage.inDataDatabase(
        "update task set input = ?, state = 'QUEUED', solver = null, finished_at = null where id ="
            + " cast(? as uuid)",
        hash,
        run);
    assertThat(bank.awaitRun(run, "SUCCEEDED").get("attempts").asInt()).isEqualTo(2);

    await().until(() -> solvedFact().at("/documents/scenario/hash").asText().equals(hash));
    assertThat(bank.report(run, "cost").get("total")).isEqualTo(cost);
    assertThat(stack.logOf("report-service").lines())
        .filteredOn(line -> line.contains(run + " of " + bank.id() + " has its reports"))
        .hasSize(2);
    assertThat(padded).hasSizeGreaterThan(50_000_000);
  }

  private String store(byte[] document) throws Exception {
    String run = bank.startRun(MadeUp.endlessRun(600));
    bank.awaitRun(run, "RUNNING");
    toDataService(requestOf(run).get("resultToken").asText())
        .body(document)
        .put("/internal/tasks/" + run + "/result")
        .then()
        .statusCode(204);
    cancel(run);
    return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(document));
  }

  private void cancel(String run) {
    bank.post(202, "/runs/" + run + "/cancel", "");
    bank.awaitRun(run, "CANCELLED");
  }

  @Test
  void aResultThatBreaksTheRulesDoesNotCount() throws Exception {
    String other = bank.startRun(Map.of("scenario", MadeUp.scenario(2, 1)));
    bank.awaitRun(other, "SUCCEEDED");
    String run = bank.startRun(MadeUp.endlessRun(600));
    bank.awaitRun(run, "RUNNING");

    ObjectNode finished = (ObjectNode) eventOf("fairshare.solver-events", other, "SolveFinished");
    finished.withObject("/attempt").put("runId", run);
    backstage.publish("fairshare.solver-events", run, List.of(finished.toString()));

    assertThat(
            bank.awaitAt("/runs/" + run, json -> json.get("attempts").asInt() == 2)
                .has("planStatus"))
        .isFalse();
    cancel(run);
  }
}
