package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.EastAndWest;
import org.junit.jupiter.api.Test;

@OnTheSharedStack
class RecordsAndRunsIT {
  private static final String DONATION =
      "{'date': '2020-03-05', 'county': 'east', 'foodType': 'dry', 'pounds': 800, 'entryNo':"
          + " 'R-1'}";
  private static final String MARCH = "{'month': '2020-03', 'foodType': 'dry'}";

  private final Bank bank;

  RecordsAndRunsIT(RunningStack stack) {
    bank = EastAndWest.bank(stack.api());
  }

  @Test
  void anotherFoodBankSeesNoneOfIt() {
    Bank other = bank.api().newBank();
    String run = bank.startRun(MARCH);
    bank.report(run, "cost");

    assertThat(other.get("/counties").get("items")).isEmpty();
    for (String path :
        List.of(
            "/counties/east",
            "/runs/" + run,
            "/runs/" + run + "/events",
            "/reports/runs/" + run + "/cost")) {
      Bank.expect(404, other.request().get(path));
    }
  }

  @Test
  void aRunKeepsItsScenarioWhenTheRecordsMoveOn() {
    bank.post(201, "/donations", DONATION);
    String run = bank.startRun(MARCH);
    bank.awaitRun(run, "SUCCEEDED");
    bank.post(200, "/runs/" + run + "/approve", "");
    assertThat(bank.get("/months/2020-03/dry").get("stale").asBoolean()).isFalse();

    bank.post(
        201,
        "/donations",
        "{'date': '2020-03-09', 'county': 'east', 'foodType': 'dry', 'pounds': -300, 'correction':"
            + " true}");

    JsonNode month = bank.get("/months/2020-03/dry");
    assertThat(month.get("stale").asBoolean()).isTrue();
    assertThat(month.get("approvedRunId").asText()).isEqualTo(run);
    assertThat(bank.get("/runs/" + run + "/scenario").at("/counties/0/localSupply").asInt())
        .isEqualTo(800);
    assertThat(bank.get("/months/2020-03/dry/scenario").at("/counties/0/localSupply").asInt())
        .isEqualTo(500);
  }

  @Test
  void actualsThatComeAfterThePlanReachItsReport() {
    bank.post(201, "/donations", DONATION);
    String run = bank.startRun(MARCH);
    assertThat(bank.report(run, "fairshare").at("/counties/0/actualShare").isNull()).isTrue();

    bank.post(
        201,
        "/distributions",
        "{'date': '2020-03-10', 'county': 'east', 'foodType': 'dry', 'pounds': 300}");
    bank.post(
        201,
        "/distributions",
        "{'date': '2020-03-11', 'county': 'west', 'foodType': 'dry', 'pounds': 100}");

    JsonNode report =
        bank.awaitAt(
            "/reports/runs/" + run + "/fairshare",
            json -> json.at("/counties/1/actualPounds").asInt() == 100);
    assertThat(report.at("/counties/0/actualDeviation").asDouble()).isEqualTo(0.25);
  }
}
