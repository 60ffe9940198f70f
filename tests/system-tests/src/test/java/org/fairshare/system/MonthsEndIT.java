package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.fairshare.system.harness.Chromium;
import org.fairshare.system.harness.DeliveryBank;
import org.fairshare.system.harness.KeptLedger;
import org.fairshare.system.harness.OnTheRoughStack;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.system.harness.StackClock;
import org.fairshare.system.harness.Visitor;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/**
 * Takes a made-up food bank from its approval through December 2024 to the board's meeting, and
 * holds the overview and the PDF against the test's own sums of the ledger.
 */
@OnTheRoughStack
class MonthsEndIT {
  private static final YearMonth DECEMBER = YearMonth.of(2024, 12);
  private static final List<String> FOODS = List.of("dry", "frozen");

  /** Of each food type. */
  private static final Map<String, Long> NEED = Map.of("Wake", 70_000L, "Durham", 60_000L);

  private static final Map<String, Long> PEOPLE = Map.of("Wake", 9_000L, "Durham", 8_000L);
  private static final long OPERATING_COST = 7_000;

  private final KeptLedger ledger = new KeptLedger();
  private final Bank bank;
  @AutoClose private final StackClock clock;
  @AutoClose private final Chromium chromium = new Chromium();

  /** By food type, and then by county. */
  private final Map<String, Map<String, Long>> approved = new HashMap<>();

  private final RunningStack stack;
  private double calendarCost;

  MonthsEndIT(RunningStack stack) throws IOException {
    this.stack = stack;
    clock = new StackClock(stack);
    clock.set("2024-11-29T15:00:00Z");
    bank = stack.api().newBank();
  }

  @Test
  void aMonthIsAPlanThenSoFarAndStillPlannedAndThenWhatTheLedgerSays() throws IOException {
    setUp();
    approveDecember();
    try (Visitor visitor = chromium.visit("http://127.0.0.1:" + stack.api().port())) {

      visitor.open(stack.signInLink());

      clock.set("2024-12-01T15:00:00Z");
      ledger.ship(DECEMBER.atDay(1), "Wake", "w1", "frozen", 958);
      importTheLedger();
      assertThatTheFirstShipmentComesOffItsAgencyAndBlamesNobody();

      clock.set("2024-12-16T15:00:00Z");
      addTheFirstHalf();
      importTheLedger();
      assertThatSoFarAndStillPlannedAreApart(visitor);

      clock.set("2025-01-01T04:50:00Z");
      addTheSecondHalf();
      importTheLedger();
      awaitThePlans();
      assertThat(bank.get("/months/2024-12").get("phase").asText()).isEqualTo("RUNNING");

      clock.set("2025-01-01T05:00:30Z");
      assertThatItTellsWhatHappened(visitor);
      assertThatPlanningAgainChangesNothing(visitor);

      ledger.ship(DECEMBER.atDay(31), "Durham", "d1", "dry", 1_111);
      importTheLedger();
      assertThatItTellsWhatHappened(visitor);
    }
  }

  private void setUp() {
    bank.change("'plannedFoodTypes': {'refrigerated': false, 'produce': false}");
    bank.upload(
        200, "counties", "FIPS,Dry Demand,Frozen Demand\n37183,70000,70000\n37063,60000,60000");
    bank.upload(200, "need", "FIPS,Year,Food-Insecure People\n37183,2023,9000\n37063,2023,8000");
    bank.upload(200, "branches", "Id,County,Operating Cost\nmain,Wake," + OPERATING_COST);
    bank.upload(
        200,
        "agencies",
        "Id,Name,Zip,People Served\nw1,Alder,27601,100\nw2,Birch,27513,100\nd1,Cedar,27701,100");
    bank.upload(200, "trucks", "Id,Pounds,Refrigerated\nbig,40000,yes");
    for (int ago = 6; ago >= 1; ago--) {
      for (int day : List.of(2, 10, 18, 28)) {
        LocalDate date = DECEMBER.minusMonths(ago).atDay(day);
        for (String food : FOODS) {
          ledger.receive(date, food, 11_000);
          ledger.ship(date, "Wake", "w1", food, 3_000);
          ledger.ship(date, "Wake", "w2", food, 3_500);
          ledger.ship(date, "Durham", "d1", food, 4_500);
        }
      }
    }
    importTheLedger();
  }

  private void approveDecember() {
    JsonNode runs = awaitThePlans().at("/nextStep/runIds");
    for (JsonNode run : bank.post(200, "/approvals", Map.of("runIds", runs))) {
      Map<String, Long> byCounty = new HashMap<>();
      bank.get("/runs/" + run.get("id").asText() + "/scenario")
          .at("/allotment/pounds")
          .forEachEntry(
              (id, pounds) ->
                  byCounty.put(id.equals("37183") ? "Wake" : "Durham", pounds.asLong()));
      approved.put(run.get("foodType").asText(), byCounty);
    }
    assertThat(approved).containsOnlyKeys(FOODS);
    String schedule = "/schedules/" + DeliveryBank.schedule(bank, "'month': '2024-12'");
    bank.post(200, schedule + "/approve", "");
    calendarCost = bank.get(schedule + "/calendar").at("/totals/effort/cost").asDouble();
    assertThat(calendarCost).isPositive();
    assertThat(bank.get("/months/2024-12").at("/nextStep/action").asText())
        .isEqualTo("PRINT_SHEETS");
  }

  private void addTheFirstHalf() {
    LocalDate day = DECEMBER.atDay(10);
    ledger.receive(day, "frozen", 30_000);
    ledger.receive(day, "dry", 27_500);
    ledger.ship(day, "Wake", "w1", "frozen", 9_042);
    ledger.ship(day, "Durham", "d1", "frozen", 6_100);
    ledger.ship(day, "Wake", "w2", "dry", 12_300);
    ledger.ship(day, "Durham", "", "dry", 2_750);
    ledger.writeOff(day, "dry", 6_000);
  }

  /** Frozen food comes to 45,000 lb in, and 39,975 lb out. */
  private void addTheSecondHalf() {
    LocalDate day = DECEMBER.atDay(30);
    ledger.receive(day, "frozen", 15_000);
    ledger.receive(day, "dry", 19_000);
    ledger.ship(day, "Wake", "w2", "frozen", 16_000);
    ledger.ship(day, "Durham", "d1", "frozen", 7_875);
    ledger.ship(day, "Wake", "w1", "dry", 15_400);
    ledger.ship(day, "Durham", "d1", "dry", 11_200);
  }

  private void assertThatTheFirstShipmentComesOffItsAgencyAndBlamesNobody() throws IOException {
    JsonNode alder =
        bank.awaitAt(
                "/reports/months/2024-12/agencies",
                limits -> limits.at("/agencies/1/had/frozen").asInt() > 0)
            .at("/agencies/1");

    assertThat(alder.at("/pounds/frozen").asLong())
        .isEqualTo(alder.at("/limit/frozen").asLong() - 958);
    assertThat(boardsReport())
        .contains("958 lb Gone out so far")
        .doesNotContain("has had 0%", "keep closer", "sampled futures");
  }

  private void assertThatSoFarAndStillPlannedAreApart(Visitor visitor) throws IOException {
    long left =
        FOODS.stream()
            .flatMap(
                food ->
                    NEED.keySet().stream()
                        .map(
                            county ->
                                Math.max(
                                    0,
                                    approved.get(food).get(county)
                                        - sum("Shipment", food, county))))
            .reduce(0L, Long::sum);
    long planned = planned("Wake") + planned("Durham");
    visitor.open("/banks/" + bank.id() + "?month=2024-12");

    assertThat(visitor.figuresOf("So far"))
        .isEqualTo(
            Map.of(
                "Came in",
                lb(sum("Receipt")),
                "Gone out",
                lb(sum("Shipment")),
                "Written off",
                "6,000 lb"));
    assertThat(visitor.figuresOf("The plans"))
        .isEqualTo(
            Map.of(
                "Still planned",
                lb(left),
                "Planned for the month",
                lb(planned),
                "Meals planned",
                whole(planned / 1.2),
                "Planned cost",
                "$" + whole(OPERATING_COST + calendarCost)));
    assertThat(visitor.figuresOf("Dry")).containsEntry("Written off so far", "6,000 lb");
    assertThat(boardsReport())
        .contains(
            lb(sum("Shipment")) + " Gone out so far " + lb(left) + " Still planned " + lb(planned),
            "Dry %s %s 6,000 lb".formatted(lb(sum("Receipt", "dry")), lb(sum("Shipment", "dry"))),
            "the approved calendar's routes to $" + whole(calendarCost));
    bank.awaitAt(
        "/reports/months/2024-12/agencies",
        limits -> limits.get("notes").toString().contains("2,750 lb of dry food to Durham"));
    visitor.checkScreen("a-month-under-way");
  }

  private void assertThatItTellsWhatHappened(Visitor visitor) throws IOException {
    long in = sum("Receipt");
    long out = sum("Shipment");
    String[] sentences = {
      "Counties got from %s to %s of their need for dry and frozen food. Durham got least, and Wake most."
          .formatted(percent(fillOf("Durham"), "0.#"), percent(fillOf("Wake"), "0.#")),
      "The food bank wrote off 6,000 lb, which is %s of what came in. By the ledger, the stock grew by %s."
          .formatted(percent(6_000.0 / in, "0.#"), lb(in - out - 6_000)),
      "Running the branches comes to $7,000, and the approved calendar's routes to $%s. That is $%.2f a meal."
          .formatted(whole(calendarCost), (OPERATING_COST + calendarCost) / Math.round(out / 1.2)),
      "The plan is as it was approved on November 29, 2024."
    };
    visitor.open("/banks/" + bank.id() + "?month=2024-12");
    String pdf = boardsReport();

    assertThat(visitor.figuresOf("What happened"))
        .isEqualTo(
            Map.of(
                "Came in",
                lb(in),
                "Went out",
                lb(out),
                "Meals",
                whole(out / 1.2),
                "Written off",
                "6,000 lb"));
    visitor.sees(sentences);
    visitor.sees("its report is ready for the board");
    assertThat(visitor.page().locator("main").textContent())
        .doesNotContain("records have changed", "Out of date", "newer plan");
    assertThat(pdf)
        .contains(sentences)
        .contains(
            "%s Came in %s Went out %s Meals 6,000 lb Written off"
                .formatted(lb(in), lb(out), whole(out / 1.2)))
        .doesNotContain("records have changed since these");
    for (String food : FOODS) {
      long change = sum("Receipt", food) - sum("Shipment", food) - sum("Negative Adj.", food);
      String[] row = {
        food.equals("dry") ? "Dry" : "Frozen",
        lb(sum("Receipt", food)),
        lb(sum("Shipment", food)),
        lb(sum("Negative Adj.", food)),
        (change < 0 ? "−" : "+") + lb(Math.abs(change)),
        lb(approved.get(food).get("Wake") + approved.get(food).get("Durham"))
      };
      assertThat(pdf).contains(String.join(" ", row));

      visitor.seesRow(row);
    }
    NEED.forEach(
        (county, need) -> {
          long got = sum("Shipment", county);
          assertThat(pdf)
              .contains(
                  String.join(
                      " ",
                      county,
                      lb(got),
                      whole(got / 1.2),
                      percent(fillOf(county), "0.0"),
                      "%.1f lb".formatted((double) got / PEOPLE.get(county)),
                      percent(need / 130_000.0, "0.0"),
                      percent((double) got / out, "0.0"),
                      lb(planned(county))));
        });
    assertThat(pdf)
        .contains(
            "Durham %s Wake %s"
                .formatted(percent(fillOf("Durham"), "0.#"), percent(fillOf("Wake"), "0.#")),
            percent(fillOf("Wake"), "0.#")
                + " of need "
                + percent(fillOf("Durham"), "0.#")
                + " of need",
            "They came to 6,000 lb, against %s that came in".formatted(lb(sum("Receipt", "dry"))),
            "It got %s of its need, where all counties together got %s"
                .formatted(percent(fillOf("Durham"), "0.#"), percent(out / 260_000.0, "0.#")),
            "Its fairshare was "
                + lb(Math.round(out * 60_000.0 / 130_000) - sum("Shipment", "Durham"))
                + " more",
            "Durham got %s, where the approved plan had %s"
                .formatted(lb(sum("Shipment", "Durham")), lb(planned("Durham"))));
  }

  private void assertThatPlanningAgainChangesNothing(Visitor visitor) throws IOException {
    assertThat(List.of(sum("Receipt", "frozen"), sum("Shipment", "frozen")))
        .containsExactly(45_000L, 39_975L);
    assertThat(bank.get("/months/2024-12").findValuesAsText("stale")).containsOnly("false");
    visitor.checkScreen("a-month-that-has-ended");
    JsonNode before = bank.get("/reports/months/2024-12");

    String hindsight = bank.startRun("{'month': '2024-12', 'foodType': 'frozen'}");
    bank.awaitRun(hindsight, "SUCCEEDED");

    assertThat(bank.post(409, "/runs/" + hindsight + "/approve", "").get("detail").asText())
        .contains("December 2024 has ended");
    assertThat(bank.get("/reports/months/2024-12").get("ledger")).isEqualTo(before.get("ledger"));
    assertThat(bank.get("/reports/months/2024-12").get("answers")).isEqualTo(before.get("answers"));
  }

  private void importTheLedger() {
    bank.upload(200, "ledger", ledger.csv());
  }

  private JsonNode awaitThePlans() {
    return bank.awaitAt(
        "/months/2024-12",
        month -> !List.of("PLAN", "WAIT").contains(month.at("/nextStep/action").asText()));
  }

  private String boardsReport() throws IOException {
    byte[] file = bank.request().get("/reports/months/2024-12/board").asByteArray();
    try (PDDocument pdf = Loader.loadPDF(file)) {
      return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
    }
  }

  private long sum(String... words) {
    return ledger.sum(DECEMBER, words);
  }

  private long planned(String county) {
    return approved.values().stream().mapToLong(byCounty -> byCounty.get(county)).sum();
  }

  private double fillOf(String county) {
    return (double) sum("Shipment", county) / (FOODS.size() * NEED.get(county));
  }

  private static String whole(double figure) {
    return String.format(Locale.US, "%,d", Math.round(figure));
  }

  private static String lb(long pounds) {
    return whole((double) pounds) + " lb";
  }

  private static String percent(double fraction, String digits) {
    return new DecimalFormat(digits + "%", DecimalFormatSymbols.getInstance(Locale.US))
        .format(fraction);
  }
}
