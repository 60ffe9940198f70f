package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;
import org.junit.jupiter.api.Test;

/** A made-up food bank in the current month: three counties that each need 10,000 lb. */
@OnTheSharedStack
class MidMonthIT {
  private static final String AHEAD = "37183";
  private static final String MIDDLE = "37063";
  private static final String BEHIND = "37135";

  private final Bank bank;
  private final ZoneId zone = MadeUp.zoneFarFromMidnight();
  private final LocalDate today = LocalDate.now(zone);
  private final YearMonth month = YearMonth.from(today);

  MidMonthIT(RunningStack stack) {
    bank = stack.api().newBank();
    bank.put(
        200,
        "/settings",
        Map.of(
            "version",
            1,
            "timeZone",
            zone.getId(),
            "planningDay",
            1,
            "parameters",
            Map.of("equityCap", 0, "exemptFullCounties", false)));
    for (String county : List.of(AHEAD, MIDDLE, BEHIND)) {
      bank.post(
          201,
          "/counties",
          Map.of(
              "id",
              county,
              "demand",
              Map.of("dry", 10_000),
              "capacity",
              Map.of("dry", county.equals(BEHIND) ? 4_000 : 9_000)));
    }
    bank.post(
        201,
        "/branches",
        "{'id': 'w', 'latitude': 35.9, 'longitude': -78.7, 'operatingCost': 500, 'capacity':"
            + " {'dry': 20000}}");
  }

  private void donate(int pounds, String status) {
    bank.post(
        201,
        "/donations",
        Map.of(
            "date",
            today.toString(),
            "county",
            AHEAD,
            "foodType",
            "dry",
            "pounds",
            pounds,
            "status",
            status));
  }

  private void distribute(String county, int pounds) {
    bank.post(
        201,
        "/distributions",
        Map.of(
            "date",
            today.toString(),
            "county",
            county,
            "branch",
            "w",
            "foodType",
            "dry",
            "pounds",
            pounds));
  }

  private String awaitPlan(YearMonth of) {
    return bank.awaitAt(
            "/months/" + of + "/dry",
            status -> status.hasNonNull("latestRunId") && !status.get("stale").asBoolean())
        .get("latestRunId")
        .asText();
  }

  private JsonNode scenarioNow() {
    return bank.get("/months/" + month + "/dry/scenario");
  }

  @Test
  void aDonationInMidMonthGoesToTheCountiesThatAreBehindAndThePoundsBalance() {
    donate(8_000, "received");
    distribute(AHEAD, 6_000);
    distribute(MIDDLE, 1_000);
    String before = awaitPlan(month);
    donate(4_000, "pledged");

    String run = awaitPlan(month);

    assertThat(run).isNotEqualTo(before);
    JsonNode branch = bank.get("/runs/" + run + "/scenario").at("/branches/0");
    assertThat(branch.get("openingStock").asInt()).isEqualTo(1_000);
    assertThat(branch.get("capacity").asInt()).isEqualTo(12_000);
    assertThat(bank.report(run, "shipping").get("lines"))
        .extracting(line -> line.get("to").asText(), line -> line.get("pounds").asInt())
        .containsExactlyInAnyOrder(tuple("w", 4_000), tuple(MIDDLE, 2_000), tuple(BEHIND, 3_000));
    assertThat(bank.report(run, "fairshare").get("counties"))
        .extracting(
            county -> county.get("id").asText(), county -> county.get("plannedShare").asDouble())
        .containsExactlyInAnyOrder(tuple(AHEAD, 0.5), tuple(MIDDLE, 0.25), tuple(BEHIND, 0.25));
    JsonNode summary =
        bank.awaitAt(
            "/reports/months/" + month, json -> json.findValuesAsText("runId").contains(run));
    assertThat(summary.at("/totals/deliveredPounds").asInt()).isEqualTo(12_000);
    assertThat(summary.at("/totals/wastedPounds").asInt()).isZero();

    String whole =
        bank.startRun(Map.of("month", month.toString(), "foodType", "dry", "wholeMonth", true));
    assertThat(bank.report(whole, "fairshare").findValues("plannedPounds"))
        .allMatch(pounds -> pounds.asInt() == 4_000);
    assertThat(awaitPlan(month)).isEqualTo(run);
  }

  @Test
  void aBranchsCostIsSharedByTheWholeMonthsPounds() {
    bank.upload(200, "branches", "Id,Frozen Capacity\nw,9000");
    bank.upload(
        200,
        "counties",
        "FIPS,Frozen Demand,Frozen Capacity\n37183,900,900\n37063,900,900\n37135,900,900");
    bank.post(
        201,
        "/donations",
        Map.of("date", today.toString(), "county", AHEAD, "foodType", "frozen", "pounds", 2_000));
    donate(8_000, "received");
    distribute(AHEAD, 2_000);
    String dry = awaitPlan(month);

    JsonNode summary =
        bank.awaitAt(
            "/reports/months/" + month,
            json ->
                json.findValuesAsText("runId").contains(dry)
                    && json.at("/foodTypes/1").hasNonNull("totals"));

    assertThat(summary.at("/foodTypes/0/totals/cost/operating").asInt()).isEqualTo(400);
    assertThat(summary.at("/foodTypes/1/totals/cost/operating").asInt()).isEqualTo(100);
    assertThat(bank.report(dry, "why").at("/sentences/0").asText())
        .contains("all 8,000 lb", "26.7%");
  }

  @Test
  void aCountWinsOverTheLedgerAndFoodThatWentOutWithNoReceiptComesOffThePledges() {
    donate(8_000, "pledged");
    distribute(AHEAD, 3_000);
    assertThat(scenarioNow().findValues("localSupply"))
        .map(JsonNode::asInt)
        .containsExactlyInAnyOrder(0, 0, 5_000);

    bank.post(
        201,
        "/stock",
        Map.of("date", today.toString(), "branch", "w", "foodType", "dry", "pounds", 700));

    assertThat(scenarioNow().at("/branches/0/openingStock").asInt()).isEqualTo(700);
    assertThat(
            bank.get("/months/" + month + "/dry/figures")
                .at("/position/openingStock/w/explanation")
                .asText())
        .startsWith("The count of " + today);
  }

  @Test
  void whatIsCarriedOverOpensTheNextMonth() {
    bank.put(200, "/settings", "{'version': 2, 'carryOver': {'dry': 0.75}}");
    donate(16_000, "pledged");

    JsonNode cost = bank.report(awaitPlan(month), "cost");

    assertThat(cost.get("carriedOverPounds").asInt()).isEqualTo(3_000);
    assertThat(cost.get("discardedPounds").asInt()).isEqualTo(1_000);
    assertThat(bank.report(awaitPlan(month.plusMonths(1)), "cost").get("deliveredPounds").asInt())
        .isEqualTo(3_000);
  }

  @Test
  void aMonthThatDoesNotFitStillGetsAShippingListWithItsTrucks() {
    bank.upload(
        200,
        "settings",
        """
        Setting;Value
        parameters.fleet;"%s"
        parameters.transportBudget;
        """
            .formatted(
                "[{'id':'van','capacity':2000,'costPerMile':1},{'id':'trailer','capacity':10000,'costPerMile':3}]"
                    .replace("'", "\"\"")));
    donate(50_000, "pledged");

    String run = awaitPlan(month);

    JsonNode list = bank.report(run, "shipping");
    assertThat(list.at("/lines/0/trucksByType").toString()).isEqualTo("{\"trailer\":1,\"van\":1}");
    assertThat(list.at("/leftBehind/0/pounds").asInt()).isEqualTo(38_000);
    assertThat(bank.report(run, "why").at("/sentences/0").asText())
        .contains("30,000 lb of the supply do not fit");
    bank.upload(200, "settings", "Setting,Value\nparameters.transportBudget,9000");
    distribute(AHEAD, 10_000);
    assertThat(scenarioNow().at("/parameters/transportBudget").asInt()).isEqualTo(7_200);
  }

  @Test
  void aMonthWhoseFoodHasAllGoneOutStillHasAPlanWithItsPounds() {
    bank.upload(
        200,
        "ledger",
        "Date,Entry Type,County,Food Type,Pounds\n%1$s,Receipt,%2$s,dry,500\n%1$s,Shipment,%2$s,dry,500\n"
            .formatted(today, AHEAD));

    JsonNode status =
        bank.awaitAt(
            "/months/" + YearMonth.from(today) + "/dry", month -> month.hasNonNull("latestRunId"));

    String run = status.get("latestRunId").asText();
    assertThat(status.get("problems")).isEmpty();
    assertThat(bank.report(run, "cost").get("alreadyDeliveredPounds").asInt()).isEqualTo(500);
    assertThat(bank.report(run, "why").at("/sentences/0").asText())
        .isEqualTo("No food is left to deliver this month.");
  }
}
