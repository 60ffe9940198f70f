package org.fairshare.data.deliveries.stops;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.summingLong;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fairshare.data.deliveries.stops.MadeUpMonth.MONTH;
import static org.fairshare.data.deliveries.stops.MadeUpMonth.calendarOf;
import static org.fairshare.data.deliveries.stops.MadeUpMonth.solved;
import static org.fairshare.domain.scenario.FoodType.DRY;

import java.time.DayOfWeek;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.data.deliveries.calendar.SolvedSchedule;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Json;
import org.fairshare.domain.deliveries.AgencyPickup;
import org.fairshare.domain.deliveries.Consignment;
import org.fairshare.domain.deliveries.DeliveryCalendar;
import org.fairshare.domain.deliveries.TruckDay;
import org.fairshare.domain.deliveries.UnservedLoad;
import org.fairshare.domain.routing.problem.RoutingProblemReader;
import org.fairshare.domain.routing.problem.Window;
import org.fairshare.domain.scenario.FoodType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleAssemblyTest {
  private final MadeUpMonth month = new MadeUpMonth().truck("box", "west", 10_000, true);

  private static List<Consignment> consignmentsOf(ScheduleInput input) {
    Manifest manifest = input.manifest();
    return Stream.of(
            manifest.stops().values().stream().map(Manifest.StopEntry::consignment),
            manifest.pickups().stream().map(AgencyPickup::consignment),
            manifest.unserved().stream().map(UnservedLoad::consignment),
            manifest.pastRoutes().stream()
                .flatMap(TruckDay::stops)
                .map(TruckDay.TripStop::consignment))
        .flatMap(some -> some)
        .toList();
  }

  private static Map<String, Long> poundsBy(
      ScheduleInput input, Function<Consignment, String> key) {
    return consignmentsOf(input).stream()
        .collect(groupingBy(key, summingLong(Consignment::totalPounds)));
  }

  /** Each stop's first and last day of the month, as in "1-12". */
  private static List<String> spansOf(ScheduleInput input) {
    return input.job().problem().stops().stream()
        .map(
            stop ->
                stop.windows().get(0).day().getDayOfMonth()
                    + "-"
                    + stop.windows().get(stop.windows().size() - 1).day().getDayOfMonth())
        .toList();
  }

  @Test
  void allFoodTypesRideTogetherAndAreSplitEvenly() {
    ScheduleInput input =
        month
            .agency("a", "")
            .plan(DRY, "west", 3_001)
            .plan(FoodType.FROZEN, "west", 500)
            .assemble();

    assertThat(consignmentsOf(input))
        .extracting(Consignment::inWords)
        .containsExactly("1,501 lb dry, 250 lb frozen", "1,500 lb dry, 250 lb frozen");
    assertThat(input.job().problem().stops())
        .allMatch(
            stop -> stop.cold() && stop.agency().equals("a") && stop.deliver().pallets() == 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'visitsPerMonth': 1                       |  1000 | 1-26
          ""                                        |  1000 | 1-12 15-26
          'visitsPerMonth': 4                       |  1000 | 1-5 8-12 15-19 22-26
          'visitsPerMonth': 1                       | 10000 | 1-26
          'visitsPerMonth': 1                       | 25000 | 1-10 11-19 22-26
          'hours': '2nd Tue 9a-11a'                 |  1000 | 9-9
          'hours': '2nd Tue 9a-11a'                 | 15000 | 9-9 9-9
          'hours': '1st and 2nd Tue 9a-11a'         |  1000 | 2-2 9-9
          'hours': 'Please call'                    |  1000 | 1-12 15-26
          """)
  void visitsAreEvenlySpacedAndMoreWhereOneTruckCannotHoldThem(
      String agency, double pounds, String spans) {
    ScheduleInput input = month.agency("a", agency).plan(DRY, "west", pounds).assemble();

    assertThat(String.join(" ", spansOf(input))).isEqualTo(spans);
    assertThat(input.job().problem().stops()).allMatch(stop -> stop.deliver().pounds() <= 10_000);
  }

  @Test
  void workStartsEarlyEnoughToEndByClosingTimeAndNeverOnAHoliday() {
    month.holidays.add(MONTH.atDay(15));

    ScheduleInput input =
        month.agency("a", "'hours': 'Mon 9a-11a', 'minutes': 45").plan(DRY, "west", 10).assemble();

    assertThat(input.job().problem().stops().get(1).windows())
        .containsExactly(new Window(MONTH.atDay(22), 540, 615));
  }

  @Test
  void anAgencyIsServedFromItsOwnBranchForAsLongAsThatHasFood() {
    month
        .truck("van", "east", 10_000, true)
        .agency("a", "'branch': 'east'")
        .agency("b", "")
        .plan(DRY, "west", 1_400)
        .plan(DRY, "east", 600);

    assertThat(poundsBy(month.assemble(), load -> load.venue() + " from " + load.branch()))
        .isEqualTo(
            Map.of(
                "agency/a from east",
                600L,
                "agency/a from west",
                400L,
                "agency/b from west",
                1_000L));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'latitude': null      | west | has no coordinates and no ZIP code
          'active': false       | west | has closed
          'hours': 'Sat 9a-11a' | west | receives on no working day that is left: Sat 9:00 am–11:00 am
          ""                    | east | Its branch, East, has no truck
          """)
  void whatNoTruckCanBeAskedToCarryIsUnservedWithItsReason(
      String agency, String branch, String reason) {
    Manifest manifest = month.agency("a", agency).plan(DRY, branch, 700).assemble().manifest();

    assertThat(manifest.stops()).isEmpty();
    assertThat(manifest.unserved())
        .singleElement()
        .matches(left -> left.consignment().totalPounds() == 700 && left.reason().contains(reason));
  }

  @Test
  void whenABranchRunsShortOneLargeAgencyGivesWayAndNotManySmallOnes() {
    month
        .truck("van", "east", 10_000, true)
        .agency("large", "'branch': 'east', 'peopleServed': 5000, 'longitude': -78");
    IntStream.range(0, 10).forEach(i -> month.agency("small" + i, "'branch': 'east'"));

    ScheduleInput input = month.plan(DRY, "east", 5_200).plan(DRY, "west", 800).assemble();

    assertThat(consignmentsOf(input))
        .filteredOn(load -> load.branch().equals("west"))
        .extracting(Consignment::venue)
        .containsOnly("agency/large");
  }

  @Test
  void withNoRefrigeratedTruckTheDryFoodStillRides() {
    ScheduleInput input =
        month
            .truck("box", "west", 10_000, false)
            .agency("a", "")
            .plan(DRY, "west", 800)
            .plan(FoodType.FROZEN, "west", 90)
            .assemble();

    assertThat(consignmentsOf(input))
        .extracting(Consignment::inWords)
        .containsExactly("400 lb dry", "400 lb dry", "90 lb frozen");
    assertThat(input.manifest().unserved().get(0).reason()).contains("no refrigerated truck");
  }

  @Test
  void aPickupKeepsToTheAgencysDaysIfTheBranchWorksOnThem() {
    month
        .agency("thursdays", "'receives': 'pickup', 'hours': 'Thu 10a-2p'")
        .agency("weekends", "'receives': 'pickup', 'hours': 'Sat 10a-2p'");

    Map<String, List<DayOfWeek>> days =
        month.plan(DRY, "west", 2_000).assemble().manifest().pickups().stream()
            .collect(
                groupingBy(
                    pickup -> pickup.consignment().venue(),
                    mapping(pickup -> pickup.day().getDayOfWeek(), toList())));

    assertThat(days.get("agency/thursdays"))
        .containsExactly(DayOfWeek.THURSDAY, DayOfWeek.THURSDAY);
    assertThat(days.get("agency/weekends")).hasSize(2).doesNotContain(DayOfWeek.SATURDAY);
  }

  @Test
  void pickupsAreLeveledOverTheMonthAndKeepAWeekday() {
    IntStream.range(0, 40)
        .forEach(
            i -> month.agency("a" + i, "'receives': 'pickup', 'peopleServed': " + (100 + 5 * i)));

    List<AgencyPickup> pickups = month.plan(DRY, "west", 200_000).assemble().manifest().pickups();

    assertThat(
            pickups.stream()
                .collect(
                    groupingBy(
                        AgencyPickup::day,
                        summingLong(pickup -> pickup.consignment().totalPounds())))
                .values())
        .hasSize(20)
        .allMatch(pounds -> Math.abs(pounds - 10_000) < 300);
    assertThat(
            pickups.stream()
                .collect(
                    groupingBy(
                        pickup -> pickup.consignment().venue(),
                        mapping(AgencyPickup::day, toList())))
                .values())
        .allMatch(days -> days.get(1).equals(days.get(0).plusWeeks(2)));
  }

  @Test
  void nextMonthAnAgencyKeepsItsWeekAndWeekday() {
    DeliveryCalendar february =
        calendarOf(solved(month.agency("a", "'hours': 'Thu'").plan(DRY, "west", 1_000).assemble()));
    YearMonth may = YearMonth.of(2027, 5);

    ScheduleInput input =
        month
            .agency("a", "")
            .assemble(
                may,
                PastDays.none(may.atDay(1), Map.of()),
                StandingDays.ofLastMonth(february, may));

    assertThat(input.job().preferredDays().values())
        .containsExactly(List.of(may.atDay(6)), List.of(may.atDay(20)));
  }

  @ParameterizedTest
  @CsvSource({
    "4000, 0, 1000 1000",
    "5000, 0, 1500 1500",
    "2600, 1000, 800 800",
    "2600, 2400, 1300 1300",
    "1500, 0, ''"
  })
  void inMidMonthThePastStaysAndComesOffTheRestOnce(
      double plan, double inTheLedger, String toCome) {
    SolvedSchedule approved =
        solved(month.agency("a", "'visitsPerMonth': 4").plan(DRY, "west", 4_000).assemble());
    DeliveryCalendar calendar = calendarOf(approved);

    ScheduleInput input =
        month
            .plan(DRY, "west", plan)
            .had("a", inTheLedger)
            .assemble(
                MONTH,
                PastDays.before(MONTH.atDay(10), calendar, approved.input().manifest(), List.of()),
                StandingDays.ofThisMonth(calendar, List.of()));

    assertThat(input.manifest().pastRoutes())
        .containsExactly(
            calendar.routes().get(0).withPast(true), calendar.routes().get(1).withPast(true));
    assertThat(
            input.job().problem().stops().stream()
                .map(stop -> Figures.plain(stop.deliver().pounds()))
                .collect(joining(" ")))
        .isEqualTo(toCome);
    assertThat(input.job().preferredDays().values())
        .isSubsetOf(List.of(List.of(MONTH.atDay(15)), List.of(MONTH.atDay(22))));
  }

  private ScheduleInput revised(SolvedSchedule approved, int from, PastDays.MissedRoute... missed) {
    DeliveryCalendar calendar = calendarOf(approved);
    return month.assemble(
        MONTH,
        PastDays.before(MONTH.atDay(from), calendar, approved.input().manifest(), List.of(missed)),
        StandingDays.ofThisMonth(calendar, List.of()));
  }

  @Test
  void theFoodOfARouteThatDidNotRunIsScheduledAgain() {
    SolvedSchedule approved = solved(month.agency("a", "").plan(DRY, "west", 4_000).assemble());

    ScheduleInput input = revised(approved, 3, new PastDays.MissedRoute("box", MONTH.atDay(1)));

    assertThat(input.manifest().pastRoutes()).isEmpty();
    assertThat(spansOf(input)).containsExactly("3-12", "15-26");
    assertThat(poundsBy(input, Consignment::branch)).containsEntry("west", 4_000L);
  }

  @Test
  void foodThatHasGoneToOneAgencyIsNotPromisedToAnother() {
    SolvedSchedule approved =
        solved(
            month
                .agency("a", "'hours': 'Mon'")
                .agency("c", "'hours': 'last Fri'")
                .plan(DRY, "west", 2_000)
                .assemble());
    month.agency("a", "'peopleServed': 0");

    Manifest manifest = revised(approved, 12).manifest();

    assertThat(manifest.pastRoutes()).hasSize(1);
    assertThat(manifest.entryOf("c#1@west").consignment().totalPounds()).isEqualTo(1_500);
    assertThat(manifest.unserved())
        .singleElement()
        .matches(
            left ->
                left.consignment().totalPounds() == 500
                    && left.reason().contains("has shipped this food"));
  }

  @Test
  void aFirstCalendarInMidMonthLeavesOutWhatTheLedgerShowsAndThePlanDoesNotKnow() {
    month.agency("a", "").plan(DRY, "west", 1_000);

    ScheduleInput input =
        month.assemble(
            MONTH,
            PastDays.none(MONTH.atDay(20), Map.of("a", Map.of(DRY, 800L))),
            StandingDays.NONE);

    assertThat(consignmentsOf(input)).extracting(Consignment::totalPounds).containsExactly(200L);
    assertThat(input.manifest().notes()).singleElement().asString().contains("800 lb");
  }

  @Test
  void aTruckThatGoesOutOfServiceIsNotCountedOn() {
    month.truck("box", "west", 10_000, true, MONTH.atDay(9)).truck("van", "west", 3_000, false);

    assertThat(month.agency("a", "").plan(DRY, "west", 8_000).assemble().job().problem().stops())
        .hasSize(3);
    assertThat(
            consignmentsOf(
                month.plan(DRY, "west", 800).plan(FoodType.FROZEN, "west", 90).assemble()))
        .extracting(Consignment::inWords)
        .containsExactly("400 lb dry, 45 lb frozen", "400 lb dry", "45 lb frozen");
  }

  @Test
  void refusesAMonthWithNoWorkingDayLeftOrTooManyStops() {
    month.agency("a", "").plan(DRY, "west", 2e8);

    assertThatThrownBy(
            () ->
                month.assemble(MONTH, PastDays.none(MONTH.atDay(27), Map.of()), StandingDays.NONE))
        .hasMessageContaining("leaves no working day");
    assertThatThrownBy(month::assemble).hasMessageContaining("more than 10,000 stops");
  }

  @Test
  void everyAllocatedPoundIsSomewhereAndNoBranchShipsMoreThanItsPlan() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      MadeUpMonth any =
          new MadeUpMonth()
              .truck("box", "west", random.nextInt(500, 9_000), random.nextBoolean())
              .truck("van", "east", 2_000, true);
      List<String> kinds =
          List.of(
              "'branch': 'east'",
              "'branch': 'west'",
              "'receives': 'pickup'",
              "'hours': 'last Fri 1-3'",
              "'hours': 'Sun'",
              "'latitude': null",
              "'minutes': 5");
      IntStream.range(0, random.nextInt(1, 12))
          .forEach(
              i ->
                  any.agency(
                      "a" + i,
                      kinds.get(random.nextInt(kinds.size()))
                          + ", 'peopleServed': "
                          + random.nextInt(1, 500)
                          + ", 'visitsPerMonth': "
                          + random.nextInt(9)));
      double west = random.nextDouble(1, 30_000);
      double east = random.nextDouble(1, 30_000);

      ScheduleInput input =
          any.plan(DRY, "west", west)
              .plan(DRY, "east", east)
              .plan(FoodType.FROZEN, "east", 777)
              .assemble();

      Map<String, Long> shipped = poundsBy(input, Consignment::branch);
      assertThat(shipped.get("west") + shipped.get("east"))
          .isEqualTo(Math.round(west + east) + 777);
      assertThat((double) shipped.get("west")).isLessThan(west + 1);
      assertThat((double) shipped.get("east")).isLessThan(east + 777 + 1);
      assertThat(RoutingProblemReader.read(Json.write(input.job().problem()).getBytes(UTF_8)))
          .isEqualTo(input.job().problem());
      assertThat(Json.read(Json.write(input), ScheduleInput.class)).isEqualTo(input);
    }
  }
}
