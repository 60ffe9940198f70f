package org.fairshare.data.planning.replanning;

import static net.javacrumbs.jsonunit.assertj.JsonAssertions.assertThatJson;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** One county in New York's time zone, which is given 1,000 lb in June 2020 and ships 400. */
@QuarkusTest
class MonthsEndApiTest extends DataServiceTest {
  private Bank bank;

  @BeforeEach
  void startInMidJune() {
    clock.set("2020-06-15T16:00:00Z");
    bank = api().newBank();
    bank.change("'carryOver': {'dry': 0}");
    bank.post(
        201, "/counties", "{'id': '37183', 'demand': {'dry': 5000}, 'capacity': {'dry': 4000}}");
    bank.upload(200, "branches", "Id,County,Operating Cost,Dry Capacity\nmain,Wake,1,9000");
    bank.upload(
        200,
        "ledger",
        """
        Date,Entry Type,County,Branch,Food Type,Pounds
        2020-06-02,Receipt,Wake,main,dry,1000
        2020-06-10,Shipment,Wake,main,dry,400
        """);
  }

  @Test
  void inMidMonthThePlanIsForWhatIsLeft() {
    JsonNode scenario = bank.get("/months/2020-06/dry/scenario");

    assertThat(scenario.at("/counties/0/alreadyDelivered").asInt()).isEqualTo(400);
    assertThat(foodIn(scenario)).isEqualTo(600);
  }

  @Test
  void theMonthEndsAtTheFoodBanksOwnMidnight() {
    clock.set("2020-07-01T03:50:00Z");
    assertThat(firstMonthOfAnOutlook()).isEqualTo("2020-06");
    assertThat(foodIn(bank.get("/months/2020-06/dry/scenario"))).isEqualTo(600);

    clock.set("2020-07-01T04:00:00Z");
    assertThat(firstMonthOfAnOutlook()).isEqualTo("2020-07");
  }

  @Test
  void nextMonthIsPlannedUnaskedFromThePlanningDayOn() {
    bank.upload(
        200, "donations", "Date,County,Branch,Food Type,Pounds\n2020-05-02,Wake,main,dry,700");
    clock.set("2020-06-24T16:00:00Z");
    bank.awaitAt("/runs?month=2020-06", runs -> runs.get("total").asInt() == 1);
    assertThat(bank.get("/runs?month=2020-07").get("items")).isEmpty();

    clock.set("2020-06-25T04:00:01Z");

    JsonNode july =
        bank.awaitAt("/runs?month=2020-07", runs -> runs.get("total").asInt() == 1).at("/items/0");
    assertThat(july.get("createdAt").asText()).startsWith("2020-06-25");
    assertThat(
            bank.get("/runs/" + july.get("id").asText() + "/scenario")
                .at("/counties/0/localSupply")
                .asInt())
        .isEqualTo(700);
  }

  @Test
  void theBooksCountReceiptsAndNotPledgesAndTakeCorrectionsOff() {
    String entry = "{'date': '2020-06-30', 'foodType': 'dry', %s}";
    bank.post(
        201,
        "/donations",
        entry.formatted("'county': '37183', 'pounds': 900, 'status': 'pledged'"));
    bank.post(
        201, "/donations", entry.formatted("'county': '37183', 'pounds': -50, 'correction': true"));
    bank.post(
        201,
        "/distributions",
        entry.formatted("'county': '37183', 'pounds': -0.5, 'correction': true"));
    bank.post(201, "/adjustments", entry.formatted("'pounds': -60"));
    bank.post(201, "/adjustments", entry.formatted("'pounds': 7"));
    bank.post(201, "/transfers", entry.formatted("'branch': 'main', 'pounds': -11"));
    bank.post(201, "/stock", entry.formatted("'branch': 'main', 'pounds': 13"));

    JsonNode books =
        Bank.expect(
            200, api().request().get("/internal/banks/" + bank.id() + "/books/2020-05/2020-07"));

    assertThat(books.findValuesAsText("phase")).containsExactly("ENDED", "RUNNING", "COMING");
    assertThat(books.at("/0/foods")).isEmpty();
    assertThatJson(books.at("/1/foods"))
        .isEqualTo(
            "[{foodType: 'dry', received: 950.0, shippedByCounty: {'37183': 399.5}, writtenOff:"
                + " 60.0, added: 7.0}]");
  }

  @Test
  void aTrialOfKeepingChangesNoRecord() {
    JsonNode before = bank.get("/changes");

    JsonNode trial =
        bank.post(
            202,
            "/kept-changes/trial",
            "{'month': '2020-06', 'foodType': 'dry', 'parameters': {'truckCapacity': 77},"
                + " 'suppose': {'capacities': {'37183': 500}}}");

    JsonNode scenario = bank.get("/runs/" + trial.get("id").asText() + "/scenario");
    assertThat(trial.get("whatIf").asBoolean()).isTrue();
    assertThat(scenario.at("/parameters/truckCapacity").asInt()).isEqualTo(77);
    assertThat(scenario.at("/allotment/pounds/37183").asInt()).isEqualTo(100);
    assertThat(bank.get("/changes")).isEqualTo(before);
    assertThat(bank.get("/counties/37183").at("/capacity/dry").asInt()).isEqualTo(4_000);
  }

  @Test
  void aDateIsJudgedByToday() {
    String entry = "{'date': '2020-08-01', 'county': '37183', 'foodType': 'dry', 'pounds': 5}";

    assertThat(bank.post(201, "/distributions", entry).at("/doubts/0/message").asText())
        .isEqualTo("is more than a month from now");
    clock.set("2020-08-01T16:00:00Z");
    assertThat(bank.post(201, "/distributions", entry).has("doubts")).isFalse();
  }

  private String firstMonthOfAnOutlook() {
    return bank.post(202, "/outlooks", "{}").get("firstMonth").asText();
  }

  private static double foodIn(JsonNode scenario) {
    return scenario.at("/counties/0/localSupply").asDouble()
        + scenario.at("/branches/0/openingStock").asDouble();
  }
}
