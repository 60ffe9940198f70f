package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.fairshare.system.harness.AllocationRule;
import org.fairshare.system.harness.Backstage;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.system.harness.SmallBank;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;
import org.junit.jupiter.api.Test;

/** From a month's plan to each agency's pounds, in a food bank of one county. */
@OnTheSharedStack
class AllocationIT {
  private static final String JUNE = "{" + SmallBank.JUNE + "}";

  private final RunningStack stack;
  private final Bank bank;

  AllocationIT(RunningStack stack) {
    this.stack = stack;
    bank = stack.api().newBank();
    bank.upload(200, "counties", "FIPS,Dry Demand,Dry Capacity\n37183,10000,9000\n");
    bank.upload(200, "branches", "Id,County,Operating Cost,Dry Capacity\nmain,Wake,100,50000\n");
    bank.upload(
        200,
        "agencies",
        """
        Id,Name,People Served,Dry Capacity,Active,Confidential,Address
        big,=Big Pantry,600,,yes,no,
        small,Small Pantry,300,400,yes,no,
        shelter,A Shelter,100,,yes,yes,9 Hidden Lane
        closed,Closed Pantry,900,,no,no,
        """);
  }

  private void donate(LocalDate date, int pounds) {
    bank.post(
        201,
        "/donations",
        Map.of("date", date.toString(), "county", "37183", "foodType", "dry", "pounds", pounds));
  }

  private void distribute(LocalDate date, String agency, int pounds) {
    bank.post(
        201,
        "/distributions",
        Map.of("date", date.toString(), "agency", agency, "foodType", "dry", "pounds", pounds));
  }

  private String planJune() {
    donate(LocalDate.of(2020, 6, 1), 3_200);
    String run = bank.startRun(JUNE);
    bank.awaitAt("/reports/months/2020-06/agencies", month -> !month.get("agencies").isEmpty());
    return run;
  }

  private List<String> poundsOf(String run) {
    return bank.report(run, "agencies")
        .get("agencies")
        .valueStream()
        .map(
            agency ->
                agency.get("id").asText()
                    + " "
                    + agency.get("pounds")
                    + (agency.get("full").asBoolean() ? " full" : ""))
        .toList();
  }

  @Test
  void theAllocationIsFrozenWithItsPlanAndAChangeOfAgenciesMakesThatStale() {
    String run = planJune();

    bank.upload(200, "agencies", "Id,People Served\nshelter,200\n");

    assertThat(bank.get("/months/2020-06/dry").get("stale").asBoolean()).isTrue();
    assertThat(poundsOf(bank.startRun(JUNE)))
        .containsExactly("big 2100", "shelter 700", "small 400 full");
    assertThat(poundsOf(run)).containsExactly("big 2400", "shelter 400", "small 400 full");
  }

  @Test
  void theAgenciesLimitTheCountyAndAWhatIfShowsWhatTheyCannotTake() {
    bank.upload(200, "agencies", "Id,Dry Capacity\nbig,1000\nshelter,0\n");
    String run = planJune();

    String whatIf =
        bank.startRun("{'suppose': {'capacities': {'37183': 3000}}, " + SmallBank.JUNE + "}");

    assertThat(bank.get("/runs/" + run + "/scenario").at("/counties/0/capacity").asInt())
        .isEqualTo(1_400);
    assertThat(poundsOf(run)).containsExactly("big 1000 full", "shelter 0 full", "small 400 full");
    assertThat(bank.report(whatIf, "agencies").at("/counties/0/unallocated").asInt())
        .isEqualTo(1_600);
  }

  @Test
  void inMidMonthAnAgencyThatIsAheadWaits() {
    ZoneId zone = MadeUp.zoneFarFromMidnight();
    bank.put(200, "/settings", Map.of("version", 1, "timeZone", zone.getId()));
    LocalDate today = LocalDate.now(zone);
    donate(today, 3_200);
    distribute(today, "shelter", 1_000);
    distribute(today, "small", 150);

    String run =
        bank.awaitAt(
                "/months/" + YearMonth.from(today) + "/dry",
                month -> month.hasNonNull("latestRunId") && !month.get("stale").asBoolean())
            .get("latestRunId")
            .asText();

    assertThat(poundsOf(run)).containsExactly("big 1800", "shelter 0", "small 250 full");
    AllocationRule.check(bank, run);
    assertThat(bank.request().get("/reports/runs/" + run + "/agencies?format=csv").asString())
        .contains("small,Small Pantry,Wake," + YearMonth.from(today) + ",dry,250,150,400,");
  }

  @Test
  void theOrderLimitsAndStatementsFollowTheApprovedPlan() throws IOException {
    String run = planJune();
    bank.post(200, "/runs/" + run + "/approve", "");
    bank.upload(200, "agencies", "Id,People Served\nshelter,200\n");
    poundsOf(bank.startRun(JUNE));

    String limits = bank.request().get("/reports/months/2020-06/agencies?format=csv").asString();
    byte[] all = bank.request().get("/reports/months/2020-06/statements").asByteArray();
    byte[] one =
        bank.request().get("/reports/runs/" + run + "/statements?agency=shelter").asByteArray();

    assertThat(limits.lines().skip(1))
        .containsExactly(
            "big,'=Big Pantry,2020-06,dry,2400,2400,,0",
            "shelter,A Shelter,2020-06,dry,400,400,,0",
            "small,Small Pantry,2020-06,dry,400,400,,0");
    try (PDDocument statements = Loader.loadPDF(all);
        PDDocument statement = Loader.loadPDF(one)) {
      assertThat(statements.getNumberOfPages()).isEqualTo(3);
      assertThat(new PDFTextStripper().getText(statements))
          .contains("=Big Pantry", "2,400 lb", "you reach your capacity")
          .doesNotContain("Hidden Lane", "Not approved");
      assertThat(new PDFTextStripper().getText(statement))
          .contains("You serve 100 people", "you get 40% of your need")
          .doesNotContain("Pantry");
    }
    Bank.expect(404, bank.request().get("/reports/months/2020-06/statements?agency=closed"));
    Bank.expect(409, bank.request().get("/reports/months/2020-07/statements"));
  }

  @Test
  void theYearSetsActualBesidePlannedWithTheLeastServedFirstAndSurvivesARebuild() throws Exception {
    planJune();
    distribute(LocalDate.of(2020, 5, 5), "big", 600);
    distribute(LocalDate.of(2020, 6, 5), "big", 1_800);
    distribute(LocalDate.of(2020, 6, 5), "shelter", 500);
    Predicate<JsonNode> isComplete =
        year ->
            year.at("/agencies/2/actual").asInt() == 500
                && year.at("/agencies/2/planned").isNumber();

    JsonNode year = bank.awaitAt("/reports/history/agencies", isComplete);

    assertThat(year.get("agencies"))
        .extracting(
            agency ->
                Stream.of("id", "poundsPerPerson", "actual", "planned", "actualWhenPlanned")
                    .map(name -> agency.get(name).asText())
                    .collect(Collectors.joining(" ")))
        .containsExactly(
            "small 0.0 0.0 400.0 0.0",
            "big 2.0 2400.0 2400.0 1800.0",
            "shelter 2.5 500.0 400.0 500.0");
    new Backstage(stack).inReportDatabase("delete from fact where bank = ?", bank.id());
    Bank.expect(202, stack.api().request().post("/api/report-rebuild"));
    assertThat(bank.awaitAt("/reports/history/agencies", isComplete)).isEqualTo(year);
  }
}
