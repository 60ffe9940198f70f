package org.fairshare.system;

import static net.javacrumbs.jsonunit.assertj.JsonAssertions.assertThatJson;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import net.javacrumbs.jsonunit.core.Option;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.OutlookBank;
import org.fairshare.system.harness.ReferenceChecker;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;

@OnTheSharedStack
class OutlookIT {
  private final OutlookBank made;
  private final Bank bank;

  OutlookIT(RunningStack stack) {
    made = OutlookBank.create(stack.api());
    bank = made.bank();
  }

  private static double at(JsonNode json, String pointer) {
    assertThat(json.at(pointer).isNumber()).as("%s in %s", pointer, json).isTrue();
    return json.at(pointer).asDouble();
  }

  private List<Integer> supplyOf(String outlook) {
    return bank.get("/outlooks/" + outlook + "/problem")
        .get("months")
        .valueStream()
        .map(month -> month.at("/supply/dry").asInt())
        .toList();
  }

  @Test
  void aSurplusMonthFeedsALeanOneAndEveryPoundIsAccountedFor() throws Exception {
    made.withHistory(6, ago -> 8_000);
    made.donate(made.today(), 16_000, "received");
    bank.change(
        "'estimateSupply': false, 'outlook': {'steersTheMonth': true, 'keeps': {'dry': 0.9}, 'storage': {'dry': 4500}, 'expectedSupply': [{'month': '%s', 'foodType': 'dry', 'pounds': 2000}]}"
            .formatted(made.month(1)));

    String outlook = made.awaitOutlook();
    String surplus = made.awaitPlan(0, "dry");
    String lean = made.awaitPlan(1, "dry");

    ReferenceChecker.passes(bank, "check_outlook.py", "/outlooks/" + outlook, "answer");
    JsonNode first = bank.report(surplus, "cost");
    assertThat(at(first, "/deliveredPounds")).isCloseTo(11_000, within(1.0));
    assertThat(at(first, "/stockPounds")).isCloseTo(4_500, within(1.0));
    assertThat(at(first, "/wastedPounds")).isCloseTo(500, within(1.0));
    assertThat(at(first, "/waste")).isCloseTo(500 * 1.85, within(2.0));
    assertThat(bank.report(surplus, "why").at("/sentences/0").asText())
        .contains("The outlook steers", "4,500 lb are held as stock");
    assertThat(at(bank.get("/runs/" + lean + "/scenario"), "/branches/0/openingStock"))
        .isCloseTo(4_500, within(1.0));
    JsonNode second = bank.report(lean, "cost");
    assertThat(at(second, "/deliveredPounds")).isCloseTo(6_500, within(1.0));
    assertThat(at(second, "/wastedPounds") + at(second, "/stockPounds")).isLessThan(1);

    JsonNode chosen = bank.get("/outlooks/" + outlook + "/answer").at("/months/0/pounds");
    assertThat(bank.report(surplus, "fairshare").get("counties"))
        .hasSize(2)
        .allSatisfy(
            county ->
                assertThat(at(county, "/plannedPounds"))
                    .isCloseTo(at(chosen, "/" + county.get("id").asText() + "/dry"), within(0.1)));
    assertThat(at(chosen, "/37063/dry")).isGreaterThan(at(chosen, "/37183/dry"));
    JsonNode report = bank.get("/reports/outlooks/" + outlook);
    assertThat(report.get("months"))
        .hasSize(12)
        .allSatisfy(
            month ->
                assertThat(at(month, "/openingStock") + at(month, "/supply"))
                    .isCloseTo(
                        at(month, "/delivered") + at(month, "/spoiled") + at(month, "/stock"),
                        within(0.1)));
    assertThat(report.at("/counties/0/sentence").asText())
        .contains("Durham", "because it has had 20% less than its fairshare");

    bank.change("'outlook': {'steersTheMonth': false}");
    assertThat(at(bank.report(made.awaitPlan(0, "dry"), "cost"), "/deliveredPounds"))
        .isEqualTo(16_000);
  }

  @Test
  void inMidMonthItCountsWhatHasGoneOutAndCollectsTheReserveThatFits() throws Exception {
    made.withHistory(6, ago -> 8_000);
    made.donate(made.today(), 9_000, "received");
    made.donate(made.today(), 31_000, "pledged");
    made.distribute(made.today(), 8_500);
    bank.change(
        "'estimateSupply': false, 'outlook': {'steersTheMonth': true, 'keeps': {'dry': 1},"
            + " 'storage': {'dry': 50000}}");

    String outlook = made.awaitOutlook();
    JsonNode cost = bank.report(made.awaitPlan(0, "dry"), "cost");

    ReferenceChecker.passes(bank, "check_outlook.py", "/outlooks/" + outlook, "answer");
    JsonNode report = bank.get("/reports/outlooks/" + outlook);
    assertThat(report.get("notes").toString()).contains("leaves out 10,000 lb of dry food");
    assertThat(at(cost, "/leftBehindPounds"))
        .isEqualTo(10_000)
        .isEqualTo(at(cost, "/wastedPounds"));
    assertThatJson(bank.report(cost.get("runId").asText(), "shipping").get("leftBehind"))
        .when(Option.IGNORING_EXTRA_FIELDS)
        .isEqualTo("[{id: '37183', pounds: 10000}]");
    assertThat(at(cost, "/stockPounds"))
        .isCloseTo(at(report, "/months/0/stock"), within(1.0))
        .isGreaterThan(10_000);
    assertThat(8_500 + at(cost, "/deliveredPounds") + at(cost, "/stockPounds"))
        .isCloseTo(30_000, within(0.1));
  }

  @Test
  void itFindsTheSeasonAndPledgesAndWhatIfsChangeIt() {
    made.withHistory(36, ago -> ago % 12 == 9 ? 12_000 : 8_000);
    made.donate(made.month(5).atDay(3), 9_500, "pledged");

    String own = made.awaitOutlook();

    assertThat(supplyOf(own).subList(0, 7))
        .containsExactly(8_000, 8_000, 8_000, 12_000, 8_000, 11_500, 8_000);
    JsonNode forecast = bank.get("/reports/outlooks/" + own).at("/forecasts/0");
    assertThat(forecast.get("method").asText()).isEqualTo("SEASONAL");
    assertThat(forecast.get("errors")).hasSize(5);
    String stopped =
        OutlookBank.solve(
            bank, "outlooks", "{'changes': [{'source': 'usda', 'factor': 0, 'months': 3}]}");
    assertThat(supplyOf(stopped).subList(0, 5)).containsExactly(8_000, 6_000, 6_000, 9_000, 8_000);
    assertThat(bank.get("/outlooks/" + stopped).get("whatIf").asText())
        .startsWith("Supply from USDA stops for 3 months from");
    assertThat(
            supplyOf(OutlookBank.solve(bank, "outlooks", "{'changes': [{'factor': 0.8}]}"))
                .subList(0, 2))
        .containsExactly(8_000, 6_400);
    assertThat(made.awaitOutlook()).isEqualTo(own);
    assertThat(
            bank.request()
                .queryParam("format", "csv")
                .queryParam("table", "pounds")
                .get("/reports/outlooks/" + own)
                .asString()
                .lines())
        .hasSize(25);
  }

  @Test
  void aRequestThatCannotBeMetSaysWhatToMend() {
    assertThat(Bank.expect(422, bank.request().post("/outlooks")).at("/errors/0/field").asText())
        .isEqualTo("donations");
    assertThat(bank.post(422, "/replays", "{}").at("/errors/0/fix").asText())
        .contains("Import the ledger");
    assertThat(
            bank.post(
                    422,
                    "/outlooks",
                    "{'changes': [{'source': 'usdaa', 'factor': -1, 'from': '2020-01'}]}")
                .get("errors")
                .findValuesAsText("field"))
        .containsExactlyInAnyOrder("changes[0].source", "changes[0].factor", "changes[0].from");
  }

  @Test
  void laterMonthsOfTheLedgerDoNotChangeAnEarlierMonthOfTheReplay() {
    made.withHistory(30, ago -> 6_000 + 1_000 * (ago % 6) + 100 * (ago % 5));
    String before = OutlookBank.solve(bank, "replays", "{}");

    made.withHistory(4, ago -> 2_000);
    made.donate(made.month(1).atDay(1), 25_000, "pledged");
    bank.change(
        "'outlook': {'expectedSupply': [{'month': '%s', 'foodType': 'dry', 'pounds': 1}]}"
            .formatted(made.month(-6)));
    String after = OutlookBank.solve(bank, "replays", "{}");

    for (String way : List.of("outlook", "monthByMonth")) {
      List<JsonNode> was =
          bank.get("/replays/" + before + "/answer").get(way).valueStream().toList();
      List<JsonNode> is = bank.get("/replays/" + after + "/answer").get(way).valueStream().toList();
      assertThat(is).hasSize(12);
      assertThat(is.subList(0, 8)).isEqualTo(was.subList(0, 8));
      assertThat(is.get(8)).isNotEqualTo(was.get(8));
    }
    JsonNode report = bank.get("/reports/replays/" + before);
    assertThat(at(report, "/actual/largestDeviation")).isIn(-0.1, 0.1);
    assertThat(at(report, "/outlook/leanestMonthFill"))
        .isGreaterThan(at(report, "/monthByMonth/leanestMonthFill"));
    assertThat(report.get("better").toString())
        .contains("the leanest month", "the least-served county");
    // Food that is held loses 2% a month, and food that goes out at once loses nothing.
    assertThat(report.get("worse").toString()).contains("worse than what really went out on waste");
    for (String way : List.of("/actual", "/monthByMonth", "/outlook")) {
      assertThat(
              at(report, way + "/deliveredPounds")
                  + at(report, way + "/wastedPounds")
                  + at(report, way + "/stockPounds"))
          .isCloseTo(at(report, "/actual/deliveredPounds"), within(2.0));
    }
  }

  @Test
  void aReplayDoesNotCallFoodWastedThatWentOutTheMonthAfter() {
    bank.change("'outlook': {'keeps': {'dry': 0}}");
    made.withHistory(2, ago -> 8_000);
    made.donate(made.month(-2).atEndOfMonth(), 3_000, "received");
    made.distribute(made.month(-1).atDay(1), 3_000);

    JsonNode report = bank.get("/reports/replays/" + OutlookBank.solve(bank, "replays", "{}"));

    assertThat(at(report, "/actual/wastedPounds")).isZero();
    assertThat(at(report, "/outlook/deliveredPounds"))
        .isEqualTo(19_000)
        .isEqualTo(at(report, "/actual/deliveredPounds"));
    assertThat(report.get("notes").toString()).doesNotContain("no receipt");
  }

  @Test
  void aFoodTypeThatComesInSomeMonthsOnlyIsNotExpectedInTheOthers() {
    made.withHistory(36, ago -> 8_000);
    bank.upload(
        200, "counties", "FIPS,Produce Demand,Produce Capacity\n37183,900,900\n37063,900,900");
    bank.upload(200, "branches", "Id,Produce Capacity\nw,5000");
    for (int ago : List.of(9, 10, 21, 22, 33, 34)) {
      bank.post(
          201,
          "/donations",
          Map.of(
              "date",
              made.month(-ago).atDay(5).toString(),
              "source",
              "usda",
              "foodType",
              "produce",
              "pounds",
              1_000,
              "status",
              "received"));
    }

    assertThat(bank.get("/outlooks/" + made.awaitOutlook() + "/problem").get("months"))
        .map(month -> month.at("/supply/produce").asInt())
        .containsExactly(0, 0, 1_000, 1_000, 0, 0, 0, 0, 0, 0, 0, 0);
  }

  @Test
  void aReserveThatABudgetMayLeaveUncollectedIsNotHeldBack() {
    made.withHistory(6, ago -> 8_000);
    made.donate(made.today(), 16_000, "pledged");
    bank.change(
        "'estimateSupply': false, 'parameters': {'transportBudget': 9000, 'collectAll': false},"
            + " 'outlook': {'steersTheMonth': true}");

    assertThat(at(bank.get("/outlooks/" + made.awaitOutlook() + "/answer"), "/months/0/stock/dry"))
        .isPositive();
    assertThat(at(bank.report(made.awaitPlan(0, "dry"), "cost"), "/deliveredPounds"))
        .isEqualTo(16_000);
  }

  @Test
  void itsSettingsSurviveAFile() {
    bank.upload(
        200,
        "settings",
        """
        Setting,Value
        outlook.keeps.produce,0.1
        outlook.storage.dry,"12,000"
        outlook.storage.frozen,
        outlook.expectedSupply,"[{""month"": ""2030-02"", ""foodType"": ""dry"", ""pounds"": 5}]"
        """);

    assertThatJson(bank.get("/settings").get("outlook"))
        .withTolerance(0)
        .isEqualTo(
            "{steersTheMonth: false, keeps: {dry: 0.98, frozen: 0.95, refrigerated: 0.3, produce:"
                + " 0.1}, storage: {dry: 12000}, typeWeight: 0.5, catchUp: 4, expectedSupply:"
                + " [{month: '2030-02', foodType: 'dry', pounds: 5}]}");
    bank.change("'outlook': {'storage': {'dry': null}}");
    assertThat(bank.get("/settings").at("/outlook/storage")).isEmpty();
  }
}
