package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairshare.system.harness.LifelikeBank.FOOD_TYPES;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.system.harness.DeliveryBank;
import org.fairshare.system.harness.LifelikeBank;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.OutlookBank;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Imported;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * With no question and no setting changed, a lifelike food bank's programs are planned by their own
 * rules.
 */
@OnTheSharedStack
class ProgramsIT {
  private static final Map<String, String> TYPES =
      Map.of("DRY", "dry", "FROZEN", "frozen", "REF", "refrigerated", "PRODUCE", "produce");
  private static final Set<String> SHARED = Set.of("donated", "purchased");

  /** A row of the ledger's file. A shipment's pounds are positive. */
  private record Entry(
      YearMonth month, String kind, String party, String program, String type, double pounds) {
    static Entry of(String[] cells) {
      return new Entry(
          YearMonth.parse(cells[1].substring(0, 7)),
          cells[2],
          cells[3],
          (cells[6].equals("FOOD") ? cells[5] : cells[6]).toLowerCase(Locale.ROOT),
          TYPES.get(cells[8]),
          Double.parseDouble(cells[7]) * (cells[2].equals("Sale") ? -1 : 1));
    }
  }

  private final Api api;

  @TempDir private Path folder;

  private Bank bank;
  private YearMonth now;
  private List<Entry> ledger;
  private Map<String, String[]> agencies;

  ProgramsIT(RunningStack stack) {
    api = stack.api();
  }

  /** Other seeds can be tried with -Dseeds=4,5. */
  static Stream<Integer> seeds() {
    return Stream.of(System.getProperty("seeds", "1").split(",")).map(Integer::valueOf);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void eachKindOfFoodKeepsToItsRule(int seed) throws Exception {
    LifelikeBank made = LifelikeBank.writeWithPrograms(api, folder, seed).imported();
    bank = made.bank();
    now = made.thisMonth();
    ledger = made.rowsOf("ledger").stream().map(Entry::of).toList();
    agencies =
        made.rowsOf("agencies").stream()
            .collect(Collectors.toMap(cells -> cells[0], cells -> cells));
    YearMonth next = now.plusMonths(1);
    FOOD_TYPES.forEach(type -> made.plan(now, type));
    JsonNode outlook =
        bank.get("/outlooks/" + OutlookBank.solve(bank, "outlooks", "{}") + "/answer");
    for (String type : FOOD_TYPES) {
      String run = made.plan(next, type);
      bank.get("/runs/" + run + "/scenario")
          .at("/allotment/pounds")
          .forEachEntry(
              (county, pounds) ->
                  assertThat(outlook.at("/months/1/pounds/" + county + "/" + type).asDouble())
                      .as("%s in %s", type, county)
                      .isCloseTo(pounds.asDouble(), within(3.0)));
    }
    JsonNode limits = bank.get("/reports/months/" + next + "/agencies").get("agencies");

    assertThatRestrictedFoodStaysInItsProgram(limits);
    List.of("csfp", "backpack")
        .forEach(program -> assertThatTheCommitmentsAreMet(limits, program, next));
    assertThatNoPlanHasStoreRescueOrNonFood(limits, next);
    assertThatTheTrucksCarryTheLimits(limits, next);
    assertThatTheScorecardHasAllFood();
    assertThatTheTefapReportHasTheLedger();
    assertThat(
            Imported.counts(bank.upload(200, "ledger", Files.readAllBytes(made.fileOf("ledger")))))
        .isEqualTo("unchanged " + ledger.size());
  }

  private void assertThatRestrictedFoodStaysInItsProgram(JsonNode limits) {
    Set<String> withFreezers =
        shipments(entry -> entry.type.equals("frozen"))
            .map(Entry::party)
            .collect(Collectors.toSet());
    List<JsonNode> served =
        limits.valueStream().filter(agency -> agency.get("byProgram").has("tefap")).toList();
    assertThat(served)
        .allMatch(agency -> agencies.get(agency.get("id").asText())[6].equals("Y"))
        .allMatch(
            agency ->
                !agency.at("/byProgram/tefap").has("frozen")
                    || withFreezers.contains(agency.get("id").asText()));
    assertThat(
            served.stream().mapToDouble(agency -> sumOf(agency.at("/byProgram/tefap"))).sum()
                / lastYear("tefap"::equals, now.plusMonths(1)))
        .isBetween(0.9, 1.35);
  }

  private void assertThatTheCommitmentsAreMet(JsonNode limits, String program, YearMonth month) {
    Map<String, Double> then =
        byParty(
            shipments(
                entry -> entry.program.equals(program) && entry.month.equals(month.minusYears(1))));
    Set<String> recent =
        byParty(
                shipments(
                    entry ->
                        entry.program.equals(program) && !entry.month.isBefore(now.minusMonths(6))))
            .keySet();
    assertThat(limits)
        .allSatisfy(
            agency -> {
              String id = agency.get("id").asText();
              double planned = sumOf(agency.get("byProgram").path(program));
              if (then.containsKey(id)) {
                assertThat(planned).as("%s of %s", program, id).isEqualTo(then.get(id));
              } else {
                assertThat(planned > 0)
                    .as("%s of %s", program, id)
                    .isEqualTo(!then.isEmpty() && recent.contains(id));
              }
            });
  }

  private void assertThatNoPlanHasStoreRescueOrNonFood(JsonNode limits, YearMonth month) {
    assertThat(
            limits
                .valueStream()
                .flatMap(agency -> agency.get("byProgram").propertyStream())
                .map(Map.Entry::getKey))
        .isSubsetOf("tefap", "csfp", "backpack");
    Map<String, Double> usual =
        byParty(
            shipments(
                entry ->
                    SHARED.contains(entry.program) && !entry.month.isBefore(now.minusMonths(6))));
    Set<String> old =
        byParty(shipments(entry -> entry.month.isBefore(now.minusMonths(6)))).keySet();
    assertThat(limits)
        .filteredOn(
            agency ->
                old.contains(agency.get("id").asText())
                    && usual.containsKey(agency.get("id").asText()))
        .isNotEmpty()
        .allSatisfy(
            agency ->
                assertThat(agency.get("totalUsual").asDouble())
                    .isCloseTo(usual.get(agency.get("id").asText()) / 6, within(0.05)));
    double all =
        limits.valueStream().mapToDouble(agency -> agency.get("totalLimit").asDouble()).sum();
    assertThat(bank.get("/reports/months/" + month).at("/totals/deliveredPounds").asDouble())
        .isEqualTo(all);
    assertThat(
            all
                / lastYear(
                    program -> !Set.of("retail-direct", "non-food").contains(program), month))
        .isBetween(1.0, 1.2);
    FOOD_TYPES.forEach(
        type ->
            assertThat(
                    bank.get("/months/" + month + "/" + type + "/scenario")
                        .get("nationalSources")
                        .findValuesAsText("id"))
                .isSubsetOf("donors", "vendors"));
  }

  private void assertThatTheTrucksCarryTheLimits(JsonNode limits, YearMonth month) {
    JsonNode calendar =
        bank.get(
            "/schedules/" + DeliveryBank.schedule(bank, "'month': '" + month + "'") + "/calendar");
    Map<String, Double> carried =
        calendar.findParents("collect").stream()
            .collect(
                Collectors.toMap(
                    load -> load.get("venue").asText(),
                    load -> sumOf(load.get("pounds")),
                    Double::sum));
    assertThat(limits)
        .allSatisfy(
            agency ->
                assertThat(carried.getOrDefault("agency/" + agency.get("id").asText(), 0.0))
                    .isEqualTo(agency.get("totalLimit").asDouble()));
  }

  private void assertThatTheScorecardHasAllFood() {
    Map<String, Double> pounds =
        byCounty(shipments(entry -> !entry.program.equals("non-food") && isOfThePastYear(entry)));
    Map<String, Double> rescued =
        byCounty(
            shipments(entry -> entry.program.equals("retail-direct") && isOfThePastYear(entry)));
    JsonNode counties = bank.get("/reports/history/scorecard").get("counties");
    assertThat(counties)
        .hasSize(pounds.size())
        .allSatisfy(
            county -> {
              String id = county.get("id").asText();
              long people = bank.get("/counties/" + id).at("/foodInsecurity/2022").asLong();
              assertThat(county.get("pounds").asDouble()).isEqualTo(pounds.get(id));
              assertThat(county.get("meals").asDouble())
                  .isCloseTo(pounds.get(id) / 1.2, within(0.51));
              assertThat(county.get("peopleInNeed").asLong()).isEqualTo(people);
              assertThat(county.get("mealsPerPerson").asDouble())
                  .isCloseTo(pounds.get(id) / 1.2 / (double) people, within(0.001));
              assertThat(
                      county.get("quarters").findValues("pounds").stream()
                          .mapToDouble(JsonNode::asDouble)
                          .sum())
                  .isEqualTo(pounds.get(id));
              assertThat(county.at("/byProgram/retail-direct").asDouble())
                  .isEqualTo(rescued.getOrDefault(id, 0.0));
            })
        .noneMatch(
            county -> county.hasNonNull("closesIn") && county.get("poundsShort").asDouble() <= 0);
  }

  private void assertThatTheTefapReportHasTheLedger() {
    JsonNode report = bank.get("/reports/history/programs/tefap");
    Map<String, Double> sent =
        byCounty(shipments(entry -> entry.program.equals("tefap") && isOfThePastYear(entry)));
    assertThat(report.get("months"))
        .hasSize(12)
        .allSatisfy(
            month -> {
              YearMonth which = YearMonth.parse(month.get("month").asText());
              assertThat(month.get("received").asDouble())
                  .isEqualTo(
                      tefap(entry -> entry.month.equals(which) && entry.kind.equals("Purchase")));
              assertThat(month.get("sent").asDouble())
                  .isEqualTo(
                      tefap(entry -> entry.month.equals(which) && entry.kind.equals("Sale")));
              // The file's rounding takes a few pounds more from a shelf than it has, now and then.
              assertThat(month.get("onHand").asDouble())
                  .isCloseTo(
                      Math.max(
                          0,
                          tefap(entry -> !entry.month.isAfter(which) && !entry.kind.equals("Sale"))
                              - tefap(
                                  entry ->
                                      !entry.month.isAfter(which) && entry.kind.equals("Sale"))),
                      within(60.0));
            });
    assertThat(report.get("counties"))
        .allMatch(
            county ->
                county.get("sent").asDouble() == sent.getOrDefault(county.get("id").asText(), 0.0));
    assertThat(report.get("outsiders")).isEmpty();
  }

  private boolean isOfThePastYear(Entry entry) {
    return !entry.month.isBefore(now.minusMonths(12));
  }

  private double tefap(Predicate<Entry> which) {
    return ledger.stream()
        .filter(entry -> entry.program.equals("tefap"))
        .filter(which)
        .mapToDouble(Entry::pounds)
        .sum();
  }

  private double lastYear(Predicate<String> program, YearMonth month) {
    return shipments(
            entry -> program.test(entry.program) && entry.month.equals(month.minusYears(1)))
        .mapToDouble(Entry::pounds)
        .sum();
  }

  private Stream<Entry> shipments(Predicate<Entry> which) {
    return ledger.stream().filter(entry -> entry.kind.equals("Sale")).filter(which);
  }

  private Map<String, Double> byCounty(Stream<Entry> entries) {
    return entries.collect(
        Collectors.toMap(entry -> agencies.get(entry.party)[2], Entry::pounds, Double::sum));
  }

  private static Map<String, Double> byParty(Stream<Entry> entries) {
    return entries.collect(Collectors.toMap(Entry::party, Entry::pounds, Double::sum));
  }

  private static double sumOf(JsonNode byType) {
    return byType.valueStream().mapToDouble(JsonNode::asDouble).sum();
  }
}
