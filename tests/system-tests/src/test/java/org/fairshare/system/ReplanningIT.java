package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Patience.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fairshare.system.harness.OnTheRoughStack;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;
import org.fairshare.testing.api.Workbooks;
import org.junit.jupiter.api.Test;

/**
 * From an empty food bank and its files to plans that keep themselves up to date. All data is made
 * up.
 */
@OnTheRoughStack
class ReplanningIT {
  private static final List<String> FOOD_TYPES =
      List.of("dry", "frozen", "refrigerated", "produce");
  private static final List<String> COUNTIES = List.of("37019", "37129", "37183");

  /** Longer than the quiet time that a review waits for. */
  private static final Duration PAST_A_REVIEW = Duration.ofSeconds(8);

  private final Bank bank;
  private final ZoneId zone = MadeUp.zoneFarFromMidnight();
  private final LocalDate today = LocalDate.now(zone);
  private final YearMonth month = YearMonth.from(today);

  ReplanningIT(RunningStack stack) {
    bank = stack.api().newBank();
  }

  private void importFiles(int planningDay) throws IOException {
    bank.put(
        200,
        "/settings",
        Map.of("version", 1, "timeZone", zone.getId(), "planningDay", planningDay));
    bank.upload(200, "counties", "County,State\nBrunswick,NC\nNew Hanover,NC\nWake,NC");
    List<List<Object>> saipe =
        List.of(
            List.of("Table with column headers in rows 3 and 4"),
            List.of("2016 Poverty and Median Household Income Estimates"),
            List.of("Geographic Information", "", "", "", "All Ages"),
            List.of(
                "State FIPS Code",
                "County FIPS Code",
                "Postal Code",
                "Name",
                "Poverty Estimate, All Ages",
                "Poverty Percent, All Ages"),
            List.of("37", "000", "NC", "North Carolina", 90_000, 15.0),
            List.of("37", "019", "NC", "Brunswick County", 1_000, 14.0),
            List.of("37", "129", "NC", "New Hanover County", 2_000, 17.0),
            List.of("37", "183", "NC", "Wake County", 3_000, 9.0));
    bank.upload(200, "poverty", Workbooks.of("xls", List.of(saipe)));
    bank.upload(200, "branches", "Id,Name,County,Operating Cost\nral,Raleigh,Wake,1000");
    StringBuilder ledger =
        new StringBuilder(
            "Posting Date,Entry Type,Branch Code,County Code,Storage Type,Gross Weight\n");
    for (int back = 1; back <= 4; back++) {
      for (String storage : List.of("DRY", "FRZ", "Cooler", "Produce")) {
        for (String county : COUNTIES) {
          String row =
              month.minusMonths(back).atDay(10) + ",%s,RAL," + county + "," + storage + ",%d\n";
          ledger
              .append(row.formatted("Receipt", 2_000))
              .append(row.formatted("Shipment", -1_000 * (back + 2)));
        }
      }
    }
    bank.upload(200, "ledger", ledger.toString());
  }

  private String awaitPlan(YearMonth of, String foodType) {
    return bank.awaitAt(
            "/months/" + of + "/" + foodType,
            status -> status.hasNonNull("latestRunId") && !status.get("stale").asBoolean())
        .get("latestRunId")
        .asText();
  }

  private void donate(int pounds) {
    bank.post(
        201,
        "/donations",
        Map.of(
            "date",
            today.toString(),
            "county",
            "37183",
            "foodType",
            "dry",
            "pounds",
            pounds,
            "status",
            "pledged"));
  }

  private void assertRunsStayAt(int count) {
    await()
        .during(PAST_A_REVIEW)
        .untilAsserted(
            () ->
                assertThat(bank.get("/runs?month=" + month).get("total").asInt()).isEqualTo(count));
  }

  @Test
  void filesGivePlansAndEachChangeThatMattersGivesOneRun() throws IOException {
    importFiles(31);
    FOOD_TYPES.forEach(foodType -> bank.report(awaitPlan(month, foodType), "cost"));
    String first = awaitPlan(month, "dry");
    JsonNode scenario = bank.get("/runs/" + first + "/scenario");
    assertThat(scenario.at("/counties/0/capacity").asInt()).isEqualTo(5_700);
    assertThat(scenario.at("/notes/0/text").asText()).contains("estimate");
    assertThat(bank.report(first, "shipping").get("lines"))
        .isNotEmpty()
        .allSatisfy(
            line ->
                assertThat(line.get("estimated").asBoolean())
                    .isEqualTo(line.get("leg").asText().equals("COLLECTION")));
    bank.post(200, "/runs/" + first + "/approve", "");

    // The estimate already counts on this much.
    donate(500);
    assertRunsStayAt(4);

    donate(8_000);
    assertThat(bank.get("/months/" + month + "/dry").get("stale").asBoolean()).isTrue();
    String second = awaitPlan(month, "dry");
    assertRunsStayAt(5);

    assertThat(bank.report(second, "cost").get("deliveredPounds").asInt()).isEqualTo(12_500);
    assertThat(bank.report(second, "fairshare").get("counties")).hasSize(3);
    JsonNode status = bank.get("/months/" + month + "/dry");
    assertThat(status.get("approvedRunId").asText()).isEqualTo(first);
    assertThat(status.at("/changesFromApproved/deliveredPounds").asInt()).isEqualTo(6_500);
    assertThat(status.at("/changesFromApproved/counties")).isNotEmpty();

    IntStream.range(0, 500).forEach(i -> donate(1));
    assertThat(bank.report(awaitPlan(month, "dry"), "cost").get("deliveredPounds").asInt())
        .isEqualTo(13_000);
    assertRunsStayAt(6);
  }

  @Test
  void nextMonthIsPlannedOnceItsDayHasComeAndPastMonthsAreLeftAlone() throws IOException {
    importFiles(1);

    FOOD_TYPES.forEach(foodType -> awaitPlan(month.plusMonths(1), foodType));

    assertThat(bank.get("/runs").findValuesAsText("month"))
        .hasSize(8)
        .containsOnly(month.toString(), month.plusMonths(1).toString());
  }

  @Test
  void aNewerRunSupersedesAWaitingOneAndAMonthThatDoesNotFitSaysSo() throws IOException {
    List<String> blockers =
        List.of(bank.startRun(MadeUp.endlessRun(3_600)), bank.startRun(MadeUp.endlessRun(3_600)));
    blockers.forEach(run -> bank.awaitRun(run, "RUNNING"));
    importFiles(31);
    String older =
        bank.awaitAt("/months/" + month + "/dry", status -> status.hasNonNull("pendingRunId"))
            .get("pendingRunId")
            .asText();

    donate(1_000_000);

    assertThat(bank.awaitRun(older, "CANCELLED").get("reason").asText()).startsWith("Superseded");
    blockers.forEach(run -> bank.post(202, "/runs/" + run + "/cancel", ""));
    assertThat(bank.report(awaitPlan(month, "dry"), "why").at("/sentences/0").asText())
        .contains("986,900 lb of the supply do not fit");
  }
}
