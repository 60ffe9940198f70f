package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.fairshare.system.harness.BandedBank;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.OutlookBank;
import org.fairshare.system.harness.ReferenceChecker;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.system.harness.SmallBank;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;

/**
 * What a planner can say of the pounds, and what the ledger does, in a small food bank with bands.
 */
@OnTheSharedStack
class BandsIT {
  private final Api api;

  BandsIT(RunningStack stack) {
    api = stack.api();
  }

  private static List<String> poundsOf(Bank bank, String run) {
    return bank.report(run, "agencies")
        .get("agencies")
        .valueStream()
        .map(agency -> agency.get("id").asText() + " " + agency.get("pounds"))
        .sorted()
        .toList();
  }

  private static List<String> lanesOf(Bank bank, String run) {
    return bank.get("/runs/" + run + "/plan")
        .get("shipments")
        .valueStream()
        .map(
            lane ->
                "%s>%s %s"
                    .formatted(
                        lane.get("from").asText(),
                        lane.get("to").asText(),
                        lane.get("pounds").asInt()))
        .toList();
  }

  private static String statementOf(Bank bank, String run, String agency) throws IOException {
    try (PDDocument pdf =
        Loader.loadPDF(
            bank.request()
                .get("/reports/runs/" + run + "/statements?agency=" + agency)
                .asByteArray())) {
      return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
    }
  }

  @Test
  void aCountyThatIsBehindGainsAStepAndAShuttleBringsItsFood() throws Exception {
    BandedBank made = BandedBank.create(api);
    Bank bank = made.bank();

    String run = made.plan();

    assertThat(poundsOf(bank, run)).containsExactly("d1 1200", "gone 0", "w1 1400", "w2 1400");
    assertThat(lanesOf(bank, run))
        .containsExactly(
            "grocers>east 4000", "east>west 1200", "east>37183 2800", "west>37063 1200");
    assertThat(statementOf(bank, run, "d1"))
        .contains(
            "1,200 lb, against your usual 1,000 lb",
            "you reach your ceiling",
            "go by the ledger up to");
    assertThat(statementOf(bank, run, "gone")).contains("no food for six months");
    JsonNode review =
        bank.awaitAt(
            "/reports/months/" + made.month(0) + "/review",
            json -> json.at("/counties/0").hasNonNull("outlook"));
    assertThat(review.at("/counties/0/standing").asDouble()).isEqualTo(0.6);
    assertThat(review.at("/counties/0/fairFrom").asText()).isEqualTo(made.month(11).toString());
    assertThat(
            bank.request()
                .get("/reports/months/" + made.month(0) + "/agencies?format=csv")
                .asString())
        .contains("d1,Cedar Pantry," + made.month(0) + ",dry,1200,1200,1000");
    String outlook = bank.get("/outlook").get("latestId").asText();
    ReferenceChecker.passes(bank, "check_outlook.py", "/outlooks/" + outlook, "answer");
  }

  @Test
  void aLedgerThatEndsOnTheSecondChangesNoPound() {
    BandedBank made = BandedBank.withNoLedger(api).withLedgerUpTo(2);

    String run = made.plan();

    assertThat(poundsOf(made.bank(), run))
        .containsExactly("d1 1200", "gone 0", "w1 1400", "w2 1400");
    assertThat(made.bank().get("/runs/" + run + "/scenario").get("ledgerThrough").asText())
        .isEqualTo(made.month(-1).atDay(2).toString());
  }

  @Test
  void aPlannerFixesOneAgencyAndStartsAnotherAgain() throws IOException {
    BandedBank made = BandedBank.create(api);
    Bank bank = made.bank();
    bank.post(
        201,
        "/overrides",
        "{'agency': 'w1', 'kind': 'fixed', 'foodType': 'dry', 'month': '%s', 'pounds': 100, 'reason': 'The roof is being mended.'}"
            .formatted(made.month(0)));
    bank.post(201, "/overrides", "{'agency': 'gone', 'kind': 'restart'}");

    String run = made.plan();

    assertThat(poundsOf(bank, run)).containsExactly("d1 1100", "gone 1000", "w1 100", "w2 1800");
    assertThat(statementOf(bank, run, "w1"))
        .contains("has fixed your pounds", "The roof is being mended.");
  }

  @Test
  void aNewAgencyIsToldWhenTheFloorsOfOthersTakeItsCountysFood() throws IOException {
    BandedBank made = BandedBank.create(api);
    Bank bank = made.bank();
    bank.upload(200, "agencies", "Id,Name,County,People Served\nw3,Elm Pantry,Wake,100");
    bank.post(
        201, "/overrides", "{'agency': 'd1', 'kind': 'floor', 'foodType': 'dry', 'pounds': 1600}");

    String run = made.plan();

    assertThat(poundsOf(bank, run)).contains("w1 1200", "w2 1200", "w3 0");
    assertThat(statementOf(bank, run, "w3")).contains("goes to the floors of other agencies");
    bank.awaitAt(
        "/reports/months/" + made.month(0) + "/review",
        review -> review.get("toLookAt").toString().contains("A floor would give it a start"));
  }

  @Test
  void aPledgeIsOnTopAndWhatNoCeilingTakesStaysInStock() {
    BandedBank made = BandedBank.create(api);
    Bank bank = made.bank();
    bank.post(
        201,
        "/donations",
        Map.of(
            "date",
            made.today().toString(),
            "county",
            "37063",
            "foodType",
            "dry",
            "pounds",
            5_800,
            "status",
            "pledged"));

    String run = made.plan();

    assertThat(poundsOf(bank, run)).containsExactly("d1 1200", "gone 0", "w1 1800", "w2 1800");
    JsonNode cost = bank.report(run, "cost");
    assertThat(cost.get("stockPounds").asInt()).isEqualTo(4_900);
    assertThat(cost.get("wastedPounds").asInt()).isEqualTo(100);
    assertThat(bank.report(run, "agencies").get("notes").toString())
        .contains(
            "5,000 lb of dry food cannot go out: 3 agencies are a step above the largest month");
  }

  @Test
  void aClosedBranchCostsNothingAndKeepsItsPast() {
    BandedBank made = BandedBank.create(api);
    Bank bank = made.bank();
    bank.upload(200, "branches", "Id,Active\neast,no");

    String run = made.plan();
    String past = bank.startRun(Map.of("month", made.month(-1).toString(), "foodType", "dry"));

    assertThat(lanesOf(bank, run))
        .containsExactly("grocers>west 4000", "west>37063 1200", "west>37183 2800");
    assertThat(bank.report(run, "cost").get("operating").asInt()).isEqualTo(300);
    assertThat(bank.report(past, "cost").get("operating").asInt()).isEqualTo(800);
  }

  @Test
  void aCountForThisYearLeavesLastYearsStandingsAlone() {
    BandedBank made = BandedBank.create(api);
    Bank bank = made.bank();
    int year = made.today().getYear();
    bank.upload(200, "counties", "FIPS,Dry Demand\n37183,\n37063,");
    bank.upload(
        200,
        "need",
        "FIPS,Year,People in Poverty\n37183,%1$s,1000\n37063,%1$s,1000\n37183,%2$s,3000"
            .formatted(year - 1, year));

    JsonNode counties =
        bank.get("/outlooks/" + OutlookBank.solve(bank, "outlooks", "{}") + "/problem")
            .get("counties");

    int monthsThisYear = Math.min(8, made.today().getMonthValue() - 1);
    assertThat(counties.at("/1/demand/dry").asInt()).isEqualTo(38_760);
    assertThat(counties.at("/1/pastDemand").asInt())
        .isEqualTo(monthsThisYear * 38_760 + (8 - monthsThisYear) * 12_920);
  }

  @Test
  void aSteeredMonthKeepsToTheBandsAndGetsTheOutlooksPounds() {
    BandedBank made = BandedBank.create(api);
    Bank bank = made.bank();
    bank.change(
        "'outlook': {'steersTheMonth': true, 'storage': {'dry': 9000}, 'expectedSupply': [%s]}"
            .formatted(
                IntStream.rangeClosed(1, 11)
                    .mapToObj(
                        ahead ->
                            "{'month': '%s', 'foodType': 'dry', 'pounds': 0}"
                                .formatted(made.month(ahead)))
                    .collect(Collectors.joining(","))));
    JsonNode first =
        bank.get("/outlooks/" + OutlookBank.solve(bank, "outlooks", "{}") + "/answer")
            .at("/months/0/pounds");

    String run = made.plan();

    assertThat(poundsOf(bank, run)).containsExactly("d1 800", "gone 0", "w1 1200", "w2 1200");
    assertThat(first.at("/37183/dry").asDouble()).isCloseTo(2_400, within(1.0));
    assertThat(first.at("/37063/dry").asDouble()).isCloseTo(800, within(1.0));
  }

  @Test
  void theReplayMovesAStepAtATime() {
    Bank bank = BandedBank.create(api).bank();

    JsonNode months =
        bank.get("/replays/" + OutlookBank.solve(bank, "replays", "{}") + "/answer").get("outlook");

    List<Integer> durham =
        months.valueStream().map(month -> month.at("/pounds/37063/dry").asInt()).toList();
    assertThat(durham).hasSize(5).isSorted();
    assertThat(durham.get(0)).isCloseTo(1_200, within(1));
    assertThat(durham.get(4)).isBetween(1_300, 1_500);
    assertThat(months)
        .allMatch(
            month ->
                month.at("/pounds/37063/dry").asInt() + month.at("/pounds/37183/dry").asInt()
                    == 4_000);
  }

  @Test
  void aPlannerWhoAllowsAGapIsToldWhatItSaves() {
    Bank bank = api.newBank();
    bank.upload(
        200, "counties", "FIPS,Dry Demand,Dry Capacity\n37183,100000,90000\n37063,106000,90000");
    bank.upload(200, "branches", "Id,County,Operating Cost,Dry Capacity\nmain,Wake,1,90000");
    bank.upload(200, "donations", "Date,County,Food Type,Pounds\n2020-06-01,Wake,dry,22000");
    double even =
        bank.report(bank.startRun("{" + SmallBank.JUNE + "}"), "cost").get("transport").asDouble();
    bank.change("'parameters': {'equityCap': 0.05}");

    String run = bank.startRun("{" + SmallBank.JUNE + "}");

    double saved = even - bank.report(run, "cost").get("transport").asDouble();
    assertThat(saved).isGreaterThan(30);
    assertThat(bank.report(run, "why").get("sentences").toString())
        .contains(
            "Allowing a gap of 5 points saves $%d of transport".formatted(Math.round(saved)),
            "Durham gets");
  }
}
