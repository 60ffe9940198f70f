package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairshare.system.harness.LifelikeBank.FOOD_TYPES;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.system.harness.DeliveryBank;
import org.fairshare.system.harness.LedgerSums;
import org.fairshare.system.harness.LifelikeBank;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.OutlookBank;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** With no setting changed, a lifelike food bank gets pounds that it can send. */
@OnTheSharedStack
class SendablePoundsIT {
  private final Api api;

  @TempDir private Path folder;

  SendablePoundsIT(RunningStack stack) {
    api = stack.api();
  }

  /** Other seeds can be tried with -Dseeds=4,5. */
  static Stream<Integer> seeds() {
    return Stream.of(System.getProperty("seeds", "1,2,3").split(",")).map(Integer::valueOf);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void nextMonthKeepsToTheLedgersBandsAndWarehouses(int seed) throws Exception {
    LifelikeBank made = LifelikeBank.write(api, folder, seed).imported();
    Bank bank = made.bank();
    LedgerSums sums = new LedgerSums(made);
    List<String[]> agencies = made.rowsOf("agencies");
    YearMonth next = made.thisMonth().plusMonths(1);
    FOOD_TYPES.forEach(type -> made.plan(made.thisMonth(), type));
    JsonNode outlook =
        bank.get("/outlooks/" + OutlookBank.solve(bank, "outlooks", "{}") + "/answer");

    Map<String, Long> totals = new HashMap<>();
    double allFood = 0;
    double allLost = 0;
    for (String type : FOOD_TYPES) {
      String run = made.plan(next, type);
      JsonNode scenario = bank.get("/runs/" + run + "/scenario");
      JsonNode plan = bank.get("/runs/" + run + "/plan");
      double food =
          Stream.of("supply", "localSupply", "openingStock")
              .flatMap(name -> scenario.findValues(name).stream())
              .mapToDouble(JsonNode::asDouble)
              .sum();
      Map<String, Long> pounds = new HashMap<>();
      bank.report(run, "agencies")
          .get("agencies")
          .forEach(agency -> pounds.put(agency.get("id").asText(), agency.get("pounds").asLong()));
      pounds.forEach((agency, ofType) -> totals.merge(agency, ofType, Long::sum));

      assertThat(plan.get("status").asText()).isEqualTo("OPTIMAL");
      assertThatEachIsInItsBand(agencies, sums, type, food, pounds);
      assertThatTheLanesAreTheAgencies(agencies, pounds, plan);
      assertThatTheSupplyArrivesAsItHas(made, plan);
      scenario
          .at("/allotment/pounds")
          .forEachEntry(
              (county, planned) ->
                  assertThat(outlook.at("/months/1/pounds/" + county + "/" + type).asDouble())
                      .as("%s in %s", type, county)
                      .isCloseTo(planned.asDouble(), within(2.0)));
      allFood += food;
      allLost += bank.report(run, "cost").get("wastedPounds").asDouble();
    }
    double undelivered = allFood - totals.values().stream().mapToLong(Long::longValue).sum();
    assertThat(undelivered).isBetween(0.0, 0.02 * allFood);
    assertThat(allLost).isLessThanOrEqualTo(undelivered + 0.01);
    assertThatTheReviewHas(bank, next, sums, totals);
    if (seed == seeds().findFirst().orElseThrow()) {
      assertThatTheCalendarKeepsToTheWarehouses(bank, next, agencies);
    }
  }

  private static void assertThatEachIsInItsBand(
      List<String[]> agencies,
      LedgerSums sums,
      String type,
      double food,
      Map<String, Long> pounds) {
    double plenty =
        food / agencies.stream().mapToDouble(cells -> sums.usual(cells[0], type, 1)).sum();
    assertThat(pounds).hasSameSizeAs(agencies);
    for (String[] cells : agencies) {
      String id = cells[0];
      double usual = sums.usual(id, type, 1);
      double ceiling = 1.2 * Math.min(usual * Math.max(1, plenty), sums.largest(id, type));
      if (sums.isNew(id) && Set.of("dry", "produce").contains(type)) {
        ceiling =
            medianUsual(agencies.stream().filter(other -> other[2].equals(cells[2])), sums, type)
                .orElseGet(() -> medianUsual(agencies.stream(), sums, type).orElseThrow());
      }
      assertThat((double) pounds.get(id))
          .as("%s of %s", type, id)
          .isBetween(0.8 * usual * Math.min(1, plenty) - 0.01, ceiling + 0.01);
    }
  }

  private static Optional<Double> medianUsual(
      Stream<String[]> agencies, LedgerSums sums, String type) {
    double[] usuals =
        agencies
            .mapToDouble(cells -> sums.usual(cells[0], type, 1))
            .filter(usual -> usual > 0)
            .sorted()
            .toArray();
    return usuals.length == 0
        ? Optional.empty()
        : Optional.of((usuals[(usuals.length - 1) / 2] + usuals[usuals.length / 2]) / 2);
  }

  private static void assertThatTheLanesAreTheAgencies(
      List<String[]> agencies, Map<String, Long> pounds, JsonNode plan) {
    Map<String, Long> owed = new HashMap<>();
    agencies.stream()
        .filter(cells -> pounds.get(cells[0]) > 0)
        .forEach(cells -> owed.merge(cells[10] + " " + cells[2], pounds.get(cells[0]), Long::sum));

    assertThat(
            lanesOf(plan, "DELIVERY")
                .collect(
                    Collectors.toMap(
                        lane -> lane.get("from").asText() + " " + lane.get("to").asText(),
                        lane -> lane.get("pounds").asLong())))
        .isEqualTo(owed);
  }

  private static void assertThatTheSupplyArrivesAsItHas(LifelikeBank made, JsonNode plan)
      throws IOException {
    Map<String, Double> received =
        made.rowsOf("ledger").stream()
            .filter(cells -> cells[2].equals("Purchase"))
            .collect(
                Collectors.toMap(
                    cells -> cells[4], cells -> Double.parseDouble(cells[7]), Double::sum));
    double all = received.values().stream().mapToDouble(Double::doubleValue).sum();
    double planned =
        lanesOf(plan, "NATIONAL").mapToDouble(lane -> lane.get("pounds").asDouble()).sum();

    assertThat(lanesOf(plan, "NATIONAL"))
        .hasSize(3)
        .allSatisfy(
            lane ->
                assertThat(lane.get("pounds").asDouble() / planned)
                    .isCloseTo(received.get(lane.get("to").asText()) / all, within(0.1)));
  }

  private static Stream<JsonNode> lanesOf(JsonNode plan, String leg) {
    return plan.get("shipments").valueStream().filter(lane -> lane.get("leg").asText().equals(leg));
  }

  private static void assertThatTheReviewHas(
      Bank bank, YearMonth month, LedgerSums sums, Map<String, Long> totals) {
    long all = totals.values().stream().mapToLong(Long::longValue).sum();
    JsonNode review =
        bank.awaitAt(
            "/reports/months/" + month + "/review",
            json -> json.at("/totals/4/proposed").asLong() == all);
    Function<String, List<String>> listed =
        concern ->
            review
                .get("toLookAt")
                .valueStream()
                .filter(item -> item.get("concern").asText().equals(concern))
                .map(item -> item.get("id").asText())
                .toList();

    assertThat(listed.apply("DORMANT"))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            totals.keySet().stream().filter(sums::isDormant).toList());
    assertThat(listed.apply("NEW"))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(totals.keySet().stream().filter(sums::isNew).toList());
    assertThat(review.at("/proposed/agencies"))
        .allSatisfy(
            agency -> {
              String id = agency.get("id").asText();
              assertThat(agency.get("totalLimit").asLong()).isEqualTo(totals.get(id));
              assertThat(agency.get("totalUsual").asDouble())
                  .isCloseTo(
                      FOOD_TYPES.stream().mapToDouble(type -> sums.usual(id, type, 1)).sum(),
                      within(0.05));
            });
    assertThat(review.get("counties"))
        .allMatch(county -> county.hasNonNull("outlook"))
        .anyMatch(county -> county.hasNonNull("fairFrom"));
  }

  private static void assertThatTheCalendarKeepsToTheWarehouses(
      Bank bank, YearMonth month, List<String[]> agencies) {
    Map<String, String> branches =
        agencies.stream().collect(Collectors.toMap(cells -> cells[0], cells -> cells[10]));

    JsonNode visits =
        bank.get("/reports/schedules/" + DeliveryBank.schedule(bank, "'month': '" + month + "'"))
            .get("visits");

    assertThat(visits)
        .hasSizeGreaterThan(1_000)
        .allSatisfy(
            visit ->
                assertThat(visit.at("/consignment/branch").asText())
                    .isEqualTo(branches.get(visit.at("/venue/id").asText())));
  }
}
