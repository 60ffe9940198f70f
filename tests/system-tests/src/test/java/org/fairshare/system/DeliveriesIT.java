package org.fairshare.system;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static net.javacrumbs.jsonunit.assertj.JsonAssertions.assertThatJson;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairshare.system.harness.DeliveryBank.MONTH;
import static org.fairshare.system.harness.DeliveryBank.schedule;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.javacrumbs.jsonunit.core.Option;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fairshare.system.harness.DeliveryBank;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

/** From a month's plans to its calendar, and from one calendar to the next. */
@OnTheSharedStack
class DeliveriesIT {
  private static final String FEBRUARY = "'month': '" + MONTH + "'";

  private final Bank bank;

  DeliveriesIT(RunningStack stack) {
    bank = DeliveryBank.planned(stack.api());
  }

  private JsonNode calendarOf(String schedule) {
    return bank.get("/schedules/" + schedule + "/calendar");
  }

  /** The day and the truck of each stop, by its id. */
  private static Map<String, String> placesIn(JsonNode calendar) {
    Map<String, String> places = new TreeMap<>();
    calendar
        .get("routes")
        .forEach(
            route ->
                route
                    .findValues("consignment")
                    .forEach(
                        load ->
                            places.put(
                                load.get("id").asText(),
                                route.get("day").asText() + " " + route.get("truck").asText())));
    calendar
        .get("pickups")
        .forEach(
            pickup ->
                places.put(
                    pickup.at("/consignment/id").asText(), pickup.get("day").asText() + " pickup"));
    return places;
  }

  private static Map<String, DayOfWeek> weekdaysIn(JsonNode calendar) {
    return placesIn(calendar).entrySet().stream()
        .collect(
            toMap(
                Map.Entry::getKey,
                place -> LocalDate.parse(place.getValue().substring(0, 10)).getDayOfWeek()));
  }

  private String approvedFebruary() {
    DeliveryBank.addTrucks(bank);
    String id = schedule(bank, FEBRUARY);
    bank.post(200, "/schedules/" + id + "/approve", "");
    return id;
  }

  @Test
  void oneTruckAndTheDefaultsGiveAFirstCalendar() throws Exception {
    bank.post(201, "/trucks", "{'id': 'only', 'pounds': 10000}");
    bank.upload(200, "trucks", "Id,Pounds,Refrigerated,Status\nold,20000,yes,Sold");

    String id = schedule(bank, FEBRUARY);

    JsonNode calendar = calendarOf(id);
    assertThatJson(calendar.get("totals"))
        .when(Option.IGNORING_EXTRA_FIELDS)
        .isEqualTo("{routedPounds: 21000, pickupPounds: 3500, unservedPounds: 3500, stops: 14}");
    assertThat(calendar.get("unserved").findValuesAsText("reason"))
        .containsOnly("Its branch, Main, has no refrigerated truck that runs on its days.");
    assertThat(calendar.get("travel").asText()).contains("estimates", "1.3", "38 miles an hour");
    Map<String, DayOfWeek> weekdays = weekdaysIn(calendar);
    assertThat(IntStream.rangeClosed(1, 8))
        .allMatch(
            agency ->
                weekdays.get("A" + agency + "#1@main") == weekdays.get("A" + agency + "#2@main"));
    assertThat(weekdays.get("A1#1@main")).isIn(DayOfWeek.TUESDAY, DayOfWeek.THURSDAY);
    assertThat(DeliveryBank.passesTheReferenceChecker(bank, id).get("cost").asDouble())
        .isCloseTo(calendar.at("/totals/effort/cost").asDouble(), within(0.1));
  }

  @Test
  void donorsHolidaysAndHoursComeFromFilesAndFromTheLedger() {
    DeliveryBank.addTrucks(bank);
    bank.upload(
        200,
        "donations",
        IntStream.range(0, 13)
            .mapToObj(
                week ->
                    LocalDate.parse("2021-01-29").minusWeeks(week)
                        + ",39049,frozen,640,Corner Grocer\n")
            .collect(joining("", "Date,County,Food Type,Pounds,Donor\n", "")));
    assertThatJson(bank.get("/donor-pickups"))
        .isEqualTo(
            "[{name: 'Corner Grocer', days: 'Fri', pounds: 640, cold: true, missing: ['a"
                + " record']}]");
    bank.upload(
        200,
        "donors",
        """
        Store Name,ZIP,Pickup Days,Start,End,Avg Weight
        Corner Grocer,43215,,,,
        Bakery,43201,Mondays,9:00 AM,11:00 AM,200
        New Shop,43201,,,,
        """);
    bank.upload(200, "holidays", "Holiday,Date\nPresidents' Day,2/15/2021\n");
    JsonNode hours =
        bank.upload(
            200,
            "hours",
            """
            Agency,Day,Start,End,Frequency
            Elm Pantry,Wednesday,09:00,11:00,1st and 3rd of the Month
            A6,Monday,1:00 PM,3:00 PM,Every week
            A6,Friday,9:00 AM,10:00 AM,Every other week
            A6,Sunday,Closed,Closed,
            """);

    JsonNode calendar = calendarOf(schedule(bank, FEBRUARY));

    assertThat(hours.get("doubts").findValuesAsText("row")).containsExactly("4");
    assertThat(bank.get("/receiving-hours").findValuesAsText("understood"))
        .containsExactly(
            "",
            "Mon 1:00 pm–3:00 pm",
            "Tue, Thu 1:00 pm–3:00 pm",
            "1st and 3rd Wed 9:00 am–11:00 am");
    assertThat(placesIn(calendar))
        .containsEntry("A5#1@main", "2021-02-03 big")
        .containsEntry("A5#2@main", "2021-02-17 big")
        .containsEntry("A6#2@main", "2021-02-22 big");
    assertThat(calendar.at("/totals/collectedPounds").asInt()).isEqualTo(4 * 640 + 3 * 200);
    assertThat(calendar.get("notes").toString())
        .contains("No truck calls at New Shop. Give its days and its usual pounds.");
  }

  @Test
  void theApprovedCalendarIsTheStartOfTheNextMonth() {
    String february = approvedFebruary();
    DeliveryBank.plan(bank, "2021-03");

    String march = schedule(bank, "'month': '2021-03'");

    assertThat(weekdaysIn(calendarOf(march))).isEqualTo(weekdaysIn(calendarOf(february)));
    assertThat(bank.get("/schedules/" + march).get("basedOn").asText()).isEqualTo(february);
    assertThat(calendarOf(march).get("changes")).isEmpty();
    bank.post(202, "/schedules/" + march + "/alternatives", "");
    JsonNode others =
        bank.awaitAt(
            "/schedules/" + march + "/alternatives", all -> all.findValues("totals").size() == 3);
    assertThat(others.findValuesAsText("description"))
        .containsExactly("A fresh calendar", "One more truck like big", "Without small");
    assertThat(others.findValuesAsText("routedPounds")).containsOnly("24500");
    bank.post(409, "/schedules/" + others.at("/1/schedule/id").asText() + "/approve", "");
    assertThat(bank.get("/schedules?month=2021-03").get("total").asInt()).isEqualTo(1);
  }

  @Test
  void whenATruckIsOutPastDaysStayAndOnlyItsOwnStopsMove() {
    String approved = approvedFebruary();
    Map<String, String> before = placesIn(calendarOf(approved));
    String out = before.get("A2#2@main").substring(0, 10);
    bank.post(
        201,
        "/trucks",
        "{'id': 'spare', 'pounds': 12000, 'refrigerated': true, 'costPerMile': 0.1}");
    ObjectNode big = (ObjectNode) bank.get("/trucks/big");
    bank.put(200, "/trucks/big", big.put("outFrom", out).put("outUntil", out));

    JsonNode revised = calendarOf(schedule(bank, FEBRUARY + ", 'from': '2021-02-15'"));

    Map<String, String> expected = new TreeMap<>(before);
    expected.replaceAll((stop, place) -> place.replace(out + " big", out + " spare"));
    assertThat(placesIn(revised)).isEqualTo(expected);
    assertThat(revised.get("changes").findValuesAsText("sentence"))
        .hasSize(Collections.frequency(before.values(), out + " big"))
        .allMatch(sentence -> sentence.startsWith("moves from big to spare on "));
    assertThat(revised.at("/totals/routedPounds").asInt()).isEqualTo(24_500);
    assertThat(revised.at("/routes/0/past").asBoolean()).isTrue();
    assertThat(revised.get("approved").asBoolean()).isFalse();
    assertThat(calendarOf(approved).get("approved").asBoolean()).isTrue();
    assertThat(bank.get("/schedules/" + approved).get("stale").asBoolean()).isTrue();
  }

  @Test
  void aMovedStopStaysWhereItWasPutWhileTheRestIsSolved() {
    String base = approvedFebruary();
    String moves = "'moves': [{'stop': 'A2#1@main', 'truck': 'big', 'day': '2021-02-26'}]";

    JsonNode seen = bank.post(200, "/schedules/" + base + "/moves", "{" + moves + "}");
    JsonNode solved = calendarOf(schedule(bank, "'basedOn': '" + base + "', " + moves));

    assertThat(placesIn(seen))
        .containsEntry("A2#1@main", "2021-02-26 big")
        .isEqualTo(placesIn(solved));
    assertThat(solved.get("changes")).hasSize(1);
    assertThat(bank.get("/schedules/" + base).get("stale").asBoolean()).isFalse();
  }

  @Test
  void paperAndFilesHoldTheDayAndKeepTextAsText() throws Exception {
    String id = approvedFebruary();
    String reports = "/reports/schedules/" + id;
    String day = placesIn(calendarOf(id)).get("A1#1@main").substring(0, 10);

    assertThat(textOf(bank, reports + "/sheets?day=" + day, "sheet"))
        .contains(
            "big: ",
            "Alder Pantry (A1)",
            "1 Alder St",
            "1,500 lb dry",
            "250 lb frozen",
            "Desk 555-0101",
            "Side door",
            "Signed by")
        .doesNotContain("Draft");
    assertThat(textOf(bank, reports + "/loading", "loading"))
        .contains(
            "Main: ",
            "the last stop goes in first",
            "Agencies that pick up",
            "Hazel Pantry (A8) 1,500 250");
    assertThat(bank.request().get(reports + "?format=csv").asString().lines())
        .hasSize(1 + 16)
        .anyMatch(line -> line.contains(",'=1+1 <b>Birch</b>; Kitchen,1500,250,"));
    try (XSSFWorkbook book =
        new XSSFWorkbook(bank.request().get(reports + "?format=xlsx").asInputStream())) {
      assertThat(book)
          .extracting(Sheet::getSheetName)
          .containsExactly("Visits", "Routes", "Loading", "Unserved", "Savings", "About");
    }
    // 1 pm in New York in February.
    assertThat(bank.request().get(reports + "/icalendar?agency=A1").asString())
        .containsPattern("DTSTART:" + day.replace("-", "") + "T1[89]\\d{4}Z")
        .doesNotContain("Side door");
    assertThat(bank.request().get(reports + "/icalendar?agency=A8").asString())
        .contains("DTSTART;VALUE=DATE:202102", "Pick up food at Main");
    assertThat(bank.request().get(reports + "/icalendar?truck=big").asString())
        .contains("SUMMARY:=1+1 <b>Birch</b>\\; Kitchen\r\n", "STATUS:CONFIRMED");
    Bank.expect(404, bank.request().get(reports + "/icalendar?agency=nobody"));
  }

  @Test
  void aViewerSeesNothingOfWhereAConfidentialAgencyIs() throws Exception {
    String id = approvedFebruary();
    String reports = "/reports/schedules/" + id;
    Function<Bank, String> everything =
        reader ->
            Stream.of(
                        "/schedules/" + id + "/calendar",
                        reports,
                        reports + "?format=csv",
                        reports + "/icalendar?truck=big")
                    .map(path -> reader.request().get(path).asString())
                    .collect(joining())
                + textOf(reader, reports + "/sheets", "all-sheets");
    String[] secrets = {"Secret Lane", "83.005", "Night desk", "Gate code"};

    assertThat(everything.apply(bank.as("viewer")))
        .contains("Cedar Shelter", "1 Alder St")
        .doesNotContain(secrets);
    assertThat(everything.apply(bank.as("planner"))).contains(secrets);
    assertThat(bank.as("viewer").get("/schedules/" + id + "/calendar").get("routes"))
        .filteredOn(route -> route.toString().contains("agency/A3"))
        .hasSize(2)
        .allMatch(
            route ->
                route.findValues("start").stream().allMatch(start -> start.asDouble() % 30 == 0)
                    && route.at("/outAndBack/miles").asDouble() % 10 == 0);
  }

  @Test
  void aDraftCannotRewriteDaysThatHavePassed() {
    ZoneId zone = MadeUp.zoneFarFromMidnight();
    LocalDate today = LocalDate.now(zone);
    Assumptions.assumeTrue(today.getDayOfMonth() > 1, "On the first of a month, no day has passed");
    LocalDate first = today.withDayOfMonth(1);
    bank.put(
        200,
        "/settings",
        Map.of(
            "version",
            2,
            "timeZone",
            zone.getId(),
            "estimateSupply",
            false,
            "deliveries",
            Map.of("workingHours", "daily 6a-6p")));
    DeliveryBank.plan(bank, YearMonth.from(today).toString());
    DeliveryBank.addTrucks(bank);
    String approved =
        schedule(bank, "'month': '%s', 'from': '%s'".formatted(YearMonth.from(today), first));
    String other =
        placesIn(calendarOf(approved)).get("A2#1@main").equals(first + " big")
            ? today.toString()
            : first.toString();
    String draft =
        schedule(
            bank,
            "'basedOn': '%s', 'keepTheRest': true, 'moves': [{'stop': 'A2#1@main', 'truck': 'big', 'day': '%s'}]"
                .formatted(approved, other));
    bank.post(200, "/schedules/" + approved + "/approve", "");

    assertThat(bank.post(409, "/schedules/" + draft + "/approve", "").get("detail").asText())
        .contains("days that have passed");
    bank.post(
        200,
        "/schedules/" + schedule(bank, "'month': '" + YearMonth.from(today) + "'") + "/approve",
        "");
  }

  @Test
  void badRequestsNameTheValueAndTheFix() {
    assertThat(bank.post(409, "/schedules", "{'month': '2019-01'}").get("detail").asText())
        .contains("Plan the month first");
    assertThat(
            bank.post(
                    422,
                    "/schedules",
                    "{"
                        + FEBRUARY
                        + ", 'from': '2021-03-01', 'timeLimitSeconds': -1, 'frseh': true}")
                .findValuesAsText("field"))
        .containsExactlyInAnyOrder("from", "timeLimitSeconds", "frseh");
    assertThat(
            bank.post(
                    422,
                    "/trucks",
                    "{'id': 't', 'pounds': 5, 'hours': 'mornings', 'outFrom': '2021-02-02',"
                        + " 'outUntil': '2021-02-01'}")
                .findValuesAsText("field"))
        .containsExactlyInAnyOrder("pounds", "hours", "outUntil");
    assertThat(bank.upload(422, "hours", "Id,Hours\nA99,Mon 9a-11a\n").toString())
        .contains("A99", "is not a known agency");
    DeliveryBank.addTrucks(bank);
    assertThat(Bank.expect(409, bank.request().delete("/branches/main")).toString())
        .contains("2 of the trucks");
  }

  /** The packaged service must find its fonts, and HarfBuzz's native code. */
  @Test
  void aSheetPrintsNamesAndNotesInOtherScripts() {
    bank.upload(
        200,
        "agencies",
        """
        Id,Name,County,Latitude,Longitude,People Served,Contact,Delivery Notes
        A5,华人社区,39049,39.966,-82.975,100,한인교회,الباب الخلفي
        """);
    DeliveryBank.addTrucks(bank);
    String sheets = "/reports/schedules/" + schedule(bank, FEBRUARY) + "/sheets";

    assertThat(textOf(bank, sheets, "sheets-in-other-scripts"))
        .contains("华人社区", "한인교회", "الخلفي")
        .doesNotContain("?");
  }

  /** It keeps the file among the screens, to be looked at. */
  private static String textOf(Bank reader, String path, String name) {
    byte[] pdf = reader.request().get(path).asByteArray();
    try (PDDocument document = Loader.loadPDF(pdf)) {
      Files.write(Files.createDirectories(Path.of("target/screens")).resolve(name + ".pdf"), pdf);
      return new PDFTextStripper().getText(document);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void aClosedBranchKeepsItsPastDaysAndRunsNoMore() {
    Bank town = DeliveryBank.planned(bank.api());
    DeliveryBank.addTrucks(town);
    town.upload(200, "donors", "Id,Name,ZIP,Days,Usual Pounds,Branch\nshop,Shop,43215,Fri,90,main");
    String month = "'month': '" + DeliveryBank.MONTH + "'";
    town.post(200, "/schedules/" + DeliveryBank.schedule(town, month) + "/approve", "");
    town.upload(
        200,
        "branches",
        "Id,Latitude,Longitude,Operating Cost,Active\nmain,,,500,no\neast,39.96,-82.9,500,yes");
    town.upload(200, "trucks", "Id,Pounds\nvan,3000");

    String id = DeliveryBank.schedule(town, month + ", 'from': '2021-02-15'");

    JsonNode calendar = town.get("/schedules/" + id + "/calendar");
    assertThat(calendar.get("routes"))
        .extracting(route -> route.get("branch").asText() + " " + route.get("past").asBoolean())
        .containsOnly("main true", "east false");
    assertThat(calendar.get("pickups").findValuesAsText("day"))
        .allMatch(day -> day.compareTo("2021-02-15") < 0);
    assertThat(calendar.get("unserved").findValuesAsText("reason"))
        .containsOnly("Its branch, Main, has closed. Plan the month again.");
    String day = calendar.at("/routes/0/day").asText();
    assertThat(town.request().get("/reports/schedules/" + id + "/sheets?day=" + day).statusCode())
        .isEqualTo(200);
  }
}
