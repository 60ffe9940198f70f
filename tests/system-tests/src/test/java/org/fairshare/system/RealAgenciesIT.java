package org.fairshare.system;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.fairshare.system.harness.AllocationRule;
import org.fairshare.system.harness.DeliveryBank;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;
import org.junit.jupiter.api.Test;

/** From an empty food bank to each agency's pounds, with food banks' own files as they are. */
@OnTheSharedStack
class RealAgenciesIT {
  private static final List<String> FOOD_TYPES =
      List.of("dry", "frozen", "refrigerated", "produce");

  private final Bank bank;
  private final YearMonth thisMonth;

  RealAgenciesIT(RunningStack stack) {
    bank = stack.api().newBank();
    ZoneId zone = MadeUp.zoneFarFromMidnight();
    thisMonth = YearMonth.now(zone);
    bank.put(200, "/settings", Map.of("version", 1, "planningDay", 1, "timeZone", zone.getId()));
  }

  private static Path file(String name) {
    return Product.shared("public-data/" + name);
  }

  /** Returns the answer to the list of agencies. No import is given an option. */
  private JsonNode importAll(String counties, String ledger) throws IOException {
    bank.upload(200, "counties", counties);
    bank.upload(200, "branches", "Id,Name,County,Operating Cost\nmain,Main,Wake,100000\n");
    bank.upload(200, "sources", "Id,Latitude,Longitude\nretail,35.9,-78.8\nusda,36.1,-79.8\n");
    JsonNode agencies =
        bank.upload(200, "agencies", Files.readAllBytes(file("fbcenc-agencies.csv")));
    bank.upload(200, "need", Files.readAllBytes(file("MMG2024_2019-2022.xlsx")));
    assertThat(bank.upload(200, "ledger", ledger).get("added").asLong())
        .isEqualTo(ledger.lines().count() - 1);
    return agencies;
  }

  private String madeUpYear() throws Exception {
    Product.Exit made =
        Product.run(
            List.of(
                Product.program("python3").toString(),
                Product.shared("tools/made_up_ledger.py").toString(),
                file("fbcenc-agencies.csv").toString(),
                "No.",
                thisMonth.minusMonths(1).toString()));
    assertThat(made.code()).as(made.err()).isZero();
    return made.out();
  }

  private String nextMonthsRun(String foodType) {
    return bank.awaitAt(
            "/months/" + thisMonth.plusMonths(1) + "/" + foodType,
            month -> month.hasNonNull("latestRunId") && !month.get("stale").asBoolean())
        .get("latestRunId")
        .asText();
  }

  /**
   * With no counts of people served, weights follow the year's pounds, and usuals its last six
   * months.
   */
  private void assertFollowsTheLedger(JsonNode report, String ledger, String storage) {
    Map<String, Double> yearByAgency = new HashMap<>();
    Map<String, double[]> monthsByAgency = new HashMap<>();
    ledger
        .lines()
        .filter(line -> line.contains(",Distribution,"))
        .map(line -> line.split(",", 8))
        .forEach(
            cells -> {
              double pounds = Double.parseDouble(cells[7].replaceAll("[^\\d.]", ""));
              yearByAgency.merge(cells[3], pounds, Double::sum);
              int month = Integer.parseInt(cells[1].replaceFirst("/.*", ""));
              monthsByAgency.computeIfAbsent(cells[3], unused -> new double[12])[month - 1] +=
                  cells[7].endsWith(storage) ? pounds : 0;
            });
    for (JsonNode agency : report.get("agencies")) {
      String id = agency.get("id").asText();
      double[] months = monthsByAgency.get(id);
      double usual =
          IntStream.rangeClosed(1, 6)
              .mapToDouble(ago -> months[thisMonth.minusMonths(ago).getMonthValue() - 1])
              .average()
              .orElseThrow();
      assertThat(agency.get("weight").asDouble())
          .as(id)
          .isCloseTo(yearByAgency.get(id) / 12 / 31.2, within(0.01));
      assertThat(agency.get("usual").asDouble()).as(id).isCloseTo(usual, within(0.01));
      assertThat(agency.get("pounds").asInt() > 0).as(id).isEqualTo(usual > 0);
    }
  }

  @Test
  void nextMonthHasFourPlansAndEachAgencyItsPounds() throws Exception {
    String counties = Files.readString(file("fbcenc-2016-counties.csv")).replaceAll("(?m),.*$", "");
    String ledger = madeUpYear();

    JsonNode list = importAll(counties, ledger);

    assertThat(list.get("added").asInt()).isEqualTo(655);
    List<String> outside = list.get("doubts").findValuesAsText("value");
    assertThat(outside).containsExactly("S1005DD", "S1005FP", "S1058FP", "S1072TF");
    assertThat(bank.get("/distributions?agency=S1058FP").at("/items/0/county").asText())
        .isEqualTo("37123");
    for (String type : FOOD_TYPES) {
      String run = nextMonthsRun(type);
      JsonNode report = bank.report(run, "agencies");
      assertThat(report.get("agencies")).hasSize(651);
      assertThat(report.get("outside").findValuesAsText("id")).isEqualTo(outside);
      assertFollowsTheLedger(
          report, ledger, type.equals("refrigerated") ? "REF" : type.toUpperCase(Locale.ROOT));
      AllocationRule.check(bank, run);
    }
    assertThat(bank.get("/reports/history/shares").get("note").asText()).contains("Hoke, NC");
    assertThatTheMonthIsScheduled(thisMonth.plusMonths(1));
  }

  /** With a made-up fleet of 24 refrigerated trucks, and every default. */
  private void assertThatTheMonthIsScheduled(YearMonth month) throws Exception {
    bank.upload(
        200,
        "trucks",
        IntStream.range(0, 24)
            .mapToObj(i -> "T" + i + ",main,20000,16,yes,0.85\n")
            .collect(joining("", "Id,Branch,Pounds,Pallets,Refrigerated,Cost Per Mile\n", "")));
    long began = System.nanoTime();
    String id = bank.post(202, "/schedules", Map.of("month", month.toString())).get("id").asText();
    bank.awaitAt(
        "/schedules/" + id, schedule -> schedule.get("state").asText().equals("SUCCEEDED"));
    double seconds = (System.nanoTime() - began) / 1e9;

    JsonNode report = bank.get("/reports/schedules/" + id);
    Map<String, Long> scheduled = new HashMap<>();
    report
        .get("visits")
        .forEach(
            visit ->
                visit
                    .at("/consignment/pounds")
                    .forEachEntry(
                        (type, pounds) ->
                            scheduled.merge(
                                visit.at("/venue/id").asText() + " " + type,
                                pounds.asLong(),
                                Long::sum)));
    Map<String, Long> allocated = new HashMap<>();
    bank.get("/schedules/" + id + "/calendar")
        .get("plans")
        .forEach(
            plan ->
                bank.report(plan.get("runId").asText(), "agencies")
                    .get("agencies")
                    .forEach(
                        agency ->
                            allocated.put(
                                agency.get("id").asText() + " " + plan.get("foodType").asText(),
                                agency.get("pounds").asLong())));
    System.out.printf(
        Locale.US,
        "Figure: FBCENC's month was scheduled in %.1f s: %s%n",
        seconds,
        report.get("totals"));
    allocated.values().removeIf(pounds -> pounds == 0);
    assertThat(scheduled).hasSizeGreaterThan(3 * 651).isEqualTo(allocated);
    assertThat(report.get("milesSaved").asDouble()).isGreaterThan(0.4);
    assertThat(DeliveryBank.passesTheReferenceChecker(bank, id).get("miles").asDouble())
        .isCloseTo(report.at("/totals/effort/miles").asDouble(), within(1.0));
  }

  @Test
  void theSameWorksForAFoodBankOfOneCounty() throws Exception {
    importAll("County,State\nWake,NC\n", madeUpYear());

    for (String type : FOOD_TYPES) {
      String run = nextMonthsRun(type);
      assertThat(bank.report(run, "agencies").get("agencies"))
          .hasSize(96)
          .allMatch(
              agency -> (agency.get("pounds").asInt() > 0) == (agency.get("usual").asDouble() > 0));
      AllocationRule.check(bank, run);
    }
  }

  @Test
  void pittsburghsSitesNeedOneAnswerAndBringTheirCounties() throws IOException {
    byte[] sites = Files.readAllBytes(file("pittsburgh-sites.xlsx"));

    JsonNode refused = bank.upload(422, "agencies", sites);
    JsonNode report = bank.upload(200, "agencies", sites, "badRows=skip", "addCounties=all");

    List<JsonNode> agencies = bank.get("/agencies?size=1000").get("items").valueStream().toList();
    assertThat(refused.findValuesAsText("fix"))
        .hasSize(2)
        .allMatch(fix -> fix.contains("badRows=skip"));
    assertThat(report.get("skippedRows").findValuesAsText("row")).containsExactly("210", "785");
    assertThat(bank.get("/counties").get("total").asInt()).isEqualTo(11);
    assertThat(agencies)
        .hasSize(781)
        .noneMatch(agency -> agency.get("id").asText().contains("x000D"));
    assertThat(agencies).filteredOn(agency -> !agency.get("active").asBoolean()).hasSize(54);
    assertThat(agencies)
        .filteredOn(agency -> agency.has("latitude"))
        .allMatch(agency -> Math.abs(agency.get("latitude").asDouble() - 40.5) < 1);
    assertThat(report.get("doubts").toString()).contains("has coordinates in Philadelphia, PA");
  }
}
