package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The paper's analyses on the example food bank. It prints the figures of docs/developer/paper.md.
 */
@OnTheSharedStack
class PaperIT {
  private final Bank bank;

  PaperIT(RunningStack stack) {
    bank = stack.api().bank("fbcenc");
  }

  /** A gap of 0.3% keeps the studies short. It can move a saving by about 0.2 points. */
  private JsonNode study(String kind, String foodType, String more) {
    return bank.get(
        "/reports/studies/"
            + bank.finishStudy(
                "{'kind': '%s', 'month': '2016-12', 'foodType': '%s', 'gap': 0.003, 'timeLimitSeconds': 5%s}"
                    .formatted(kind, foodType, more)));
  }

  private static double shown(String figure, double value) {
    System.out.printf(Locale.US, "Figure: %-55s %,.4f%n", figure, value);
    return value;
  }

  private static double wasteAt(JsonNode frontier, double cap) {
    return frontier
        .get("points")
        .valueStream()
        .filter(point -> point.get("equityCap").asDouble() == cap)
        .findFirst()
        .orElseThrow()
        .get("wastedPounds")
        .asDouble();
  }

  @ParameterizedTest
  @CsvSource({"dry, 0.2614, 439886", "frozen, 0.1305, 465474"})
  void perfectEquityIsSetByTheBottleneck(String foodType, double fill, double wasted) {
    JsonNode why =
        bank.report(bank.get("/months/2016-12/" + foodType).get("latestRunId").asText(), "why");

    assertThat(
            shown(
                foodType + ": the bottleneck's capacity / demand",
                why.at("/perfectEquity/highestFill").asDouble()))
        .isCloseTo(fill, within(5e-5));
    assertThat(
            shown(foodType + ": waste at K = 0, lb", why.at("/wastedPounds/equityCap").asDouble()))
        .isCloseTo(wasted, within(1.0));
    assertThat(
            shown(
                foodType + ": break-even shipping cost, $ a mile",
                why.at("/perfectEquity/breakEvenShippingCost").asDouble()))
        .isBetween(300.0, 700.0);
    assertThat(why.at("/perfectEquity/costCase").asText()).isEqualTo("BELOW_BREAK_EVEN");
  }

  @Test
  void theDryFrontier() {
    JsonNode frontier = study("frontier", "dry", "");
    double knee = frontier.get("knee").asDouble();

    assertThat(shown("dry: knee", knee)).isCloseTo(0.0527, within(5e-5));
    assertThat(shown("dry: waste at K = 0.02, lb", wasteAt(frontier, 0.02)))
        .isCloseTo(270_122, within(100.0));
    assertThat(wasteAt(frontier, knee)).isLessThan(100);
    assertThat(wasteAt(frontier, 0.05)).isGreaterThan(20_000);
  }

  @Test
  void theFrozenFrontier() {
    JsonNode frontier = study("frontier", "frozen", ", 'equityCaps': [0]");

    assertThat(shown("frozen: knee", frontier.get("knee").asDouble()))
        .isCloseTo(0.206, within(5e-4));
    assertThat(wasteAt(frontier, frontier.get("knee").asDouble())).isLessThan(100);
  }

  @Test
  void directShippingSavesAboutAThirdAtEveryK() {
    assertThat(study("hub", "dry", "").get("savings"))
        .hasSize(11)
        .allSatisfy(
            at ->
                assertThat(
                        shown(
                            "dry: saving over a Raleigh hub at K = " + at.get("equityCap"),
                            at.get("saving").asDouble()))
                    .isBetween(0.31, 0.33));
  }

  @Test
  void truckSizeLeavesWasteAsItIs() {
    assertThat(
            study("sensitivity", "dry", ", 'equityCaps': [0], 'shippingCosts': [0.7235]")
                .get("points"))
        .hasSize(4)
        .allSatisfy(
            point ->
                assertThat(
                        shown(
                            "dry: waste at K = 0 with trucks of "
                                + point.get("truckCapacity").asInt()
                                + " lb",
                            point.get("wastedPounds").asDouble()))
                    .isCloseTo(439_886, within(100.0)));
  }
}
