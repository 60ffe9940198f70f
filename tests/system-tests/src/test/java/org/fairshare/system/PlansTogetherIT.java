package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.OutlookBank;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;

/** What one plan owes to the month before, and to the other food types. */
@OnTheSharedStack
class PlansTogetherIT {
  private final OutlookBank made;
  private final Bank bank;

  PlansTogetherIT(RunningStack stack) {
    made = OutlookBank.create(stack.api());
    bank = made.bank();
  }

  private int openingStockNextMonth() {
    return bank.get("/runs/" + made.awaitPlan(1, "dry") + "/scenario")
        .at("/branches/0/openingStock")
        .asInt();
  }

  /** A plan that is not stale can still be overtaken, until the other type has had its say. */
  private void awaitOpen(String branches) {
    await()
        .atMost(Duration.ofMinutes(1))
        .pollInSameThread()
        .untilAsserted(
            () -> {
              for (String type : List.of("dry", "frozen")) {
                assertThat(
                        bank.get("/runs/" + made.awaitPlan(0, type) + "/plan").get("openBranches"))
                    .map(JsonNode::asText)
                    .containsExactlyInAnyOrder(branches.split(" "));
              }
            });
  }

  @Test
  void stockCarriesOverFromTheApprovedPlan() {
    bank.change("'carryOver': {'dry': 1}");
    made.donate(made.today(), 20_000, "pledged");
    bank.post(200, "/runs/" + made.awaitPlan(0, "dry") + "/approve", "{}");
    assertThat(openingStockNextMonth()).isEqualTo(2_000);

    made.donate(made.today(), 5_000, "pledged");
    String newer = made.awaitPlan(0, "dry");
    assertThat(openingStockNextMonth()).isEqualTo(2_000);

    bank.post(200, "/runs/" + newer + "/approve", "{}");
    assertThat(openingStockNextMonth()).isEqualTo(7_000);
  }

  @Test
  void aCandidateOpensForAllFoodTypesOrForNone() {
    bank.upload(
        200, "counties", "FIPS,Frozen Demand,Frozen Capacity\n37183,900,900\n37063,900,900");
    bank.upload(200, "branches", "Id,Frozen Capacity\nw,1000");
    bank.post(
        201,
        "/branches",
        "{'id': 'new', 'existing': false, 'latitude': 36, 'longitude': -78.9, 'operatingCost': 400,"
            + " 'capacity': {'dry': 9000, 'frozen': 1000}}");
    made.donate(made.today(), 5_000, "pledged");
    bank.post(
        201,
        "/donations",
        Map.of(
            "date",
            made.today().toString(),
            "county",
            OutlookBank.WAKE,
            "foodType",
            "frozen",
            "pounds",
            1_500));
    awaitOpen("new w");

    bank.upload(200, "branches", "Id,Frozen Capacity\nw,2000");
    awaitOpen("w");
  }

  @Test
  void aWhatIfIsKeptWholeOrNotAtAll() {
    made.donate(made.today(), 5_000, "pledged");
    String changes =
        "{'month': '%s', 'foodType': 'dry', 'parameters': {'equityCap': 0.1}, 'suppose': {'capacities': {'37183': 700}, 'branches': [{'id': '%%s', 'latitude': 36, 'longitude': -79, 'capacity': 5, 'operatingCost': 9}]}}"
            .formatted(made.month(0));
    JsonNode log = bank.get("/changes");

    bank.post(409, "/kept-changes", changes.formatted("w"));
    assertThat(bank.get("/changes")).isEqualTo(log);

    JsonNode run = bank.post(202, "/kept-changes", changes.formatted("new"));
    assertThat(run.get("whatIf").asBoolean()).isFalse();
    assertThat(bank.get("/settings").at("/parameters/equityCap").asDouble()).isEqualTo(0.1);
    assertThat(bank.get("/counties/37183").at("/capacity/dry").asInt()).isEqualTo(700);
    assertThat(bank.get("/branches/new").get("existing").asBoolean()).isFalse();
  }

  @Test
  void aFoodTypeThatIsTurnedOffIsNotPlannedByItself() {
    bank.upload(
        200, "counties", "FIPS,Frozen Demand,Frozen Capacity\n37183,900,900\n37063,900,900");
    bank.upload(200, "branches", "Id,Frozen Capacity\nw,1000");
    bank.change("'plannedFoodTypes': {'frozen': false}");
    bank.post(
        201,
        "/donations",
        Map.of(
            "date",
            made.today().toString(),
            "county",
            OutlookBank.WAKE,
            "foodType",
            "frozen",
            "pounds",
            500));
    made.donate(made.today(), 5_000, "pledged");

    made.awaitPlan(0, "dry");

    assertThat(bank.get("/runs?foodType=frozen").get("total").asInt()).isZero();
    assertThat(
            bank.get("/outlooks/" + made.awaitOutlook() + "/problem")
                .get("foodTypes")
                .has("frozen"))
        .isFalse();
  }

  @Test
  void whatAPlacePledgesBeyondItsUsualTakesNothingFromTheOthers() {
    made.withHistory(3, ago -> 8_000);
    made.donate(made.today(), 8_000, "pledged");

    JsonNode scenario = bank.get("/months/" + made.month(0) + "/dry/scenario");

    assertThat(scenario.findValues("localSupply"))
        .map(JsonNode::asInt)
        .containsExactlyInAnyOrder(8_000, 0);
    assertThat(scenario.at("/nationalSources/0/supply").asInt()).isEqualTo(2_000);
  }
}
