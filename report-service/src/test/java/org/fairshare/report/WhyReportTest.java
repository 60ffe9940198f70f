package org.fairshare.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.plan.Shipment;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.report.why.Exemption;
import org.fairshare.report.why.PerfectEquity;
import org.fairshare.report.why.WasteCauses;
import org.fairshare.report.why.WhyReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhyReportTest {
  private static WhyReport why(Parameters parameters, double supply, Shipment... shipments) {
    return WhyReport.of(Paper.run(FoodType.DRY, Paper.scenario(parameters, supply), shipments));
  }

  @Test
  void theBottleneckCostsWhatALargerCapWouldDeliver() {
    WhyReport report = why(Paper.PARAMETERS, 150, Paper.SHIPMENTS);

    assertThat(report.limitingCounties()).containsExactly("b");
    assertThat(report.sentences())
        .containsExactly(
            "B limits the plan: its agencies can take only 20% of its need, and no county may be"
                + " more than 20 points ahead, so 50 lb go to waste.",
            "Allowing a gap of 70 points between counties would end that waste.");
  }

  @Test
  void aBottleneckWhoseCapacityIsFromHistoryIsPointedOut() {
    assertThat(sentencesWith(Paper.fromHistory(Paper.PARAMETERS, 150, "a", "b", "w")))
        .last()
        .isEqualTo(
            "The capacity of B is only derived from past distributions, so it may be able to take"
                + " more: state its capacity, or allow more with the setting for headroom.");
    assertThat(sentencesWith(Paper.fromHistory(Paper.PARAMETERS, 150, "a", "w")))
        .noneMatch(sentence -> sentence.contains("headroom"));
  }

  @Test
  void soIsAFullCountyThatIsExempt() {
    Parameters exempting = Paper.PARAMETERS.withExemptFullCounties(true);

    assertThat(sentencesWith(Paper.fromHistory(exempting, 150, "a", "b")))
        .filteredOn(sentence -> sentence.contains("headroom"))
        .singleElement()
        .asString()
        .startsWith("The capacity of B is");
  }

  private static List<String> sentencesWith(Scenario scenario) {
    return WhyReport.of(Paper.run(FoodType.DRY, scenario, Paper.SHIPMENTS)).sentences();
  }

  @Test
  void wasteIsSplitByItsCause() {
    WhyReport report =
        why(
            Paper.PARAMETERS,
            200,
            Paper.SHIPMENTS[0].withPounds(200),
            Paper.SHIPMENTS[1].withPounds(33),
            Paper.SHIPMENTS[2]);

    assertThat(report.wastedPounds()).isEqualTo(new WasteCauses(0, 50, 50, 7));
    assertThat(report.fullBranches()).containsExactly("w");
    assertThat(report.sentences())
        .anyMatch(sentence -> sentence.startsWith("The W branch is full."));
  }

  @Test
  void withNoWasteSupplyIsTheLimit() {
    WhyReport report =
        why(
            Paper.PARAMETERS,
            100,
            Paper.SHIPMENTS[0].withPounds(100),
            Paper.SHIPMENTS[1],
            Paper.SHIPMENTS[2]);

    assertThat(report.limit()).isEqualTo(WhyReport.Limit.SUPPLY);
    assertThat(report.sentences())
        .containsExactly(
            "Supply limits the plan: all 100 lb can be delivered, which meets 25% of the need.");
  }

  /** The break-even cost is c_w · 400 ÷ ((2 ÷ 110) · (2 · 100 + 3 · 300)) = 20 · c_w. */
  @ParameterizedTest
  @CsvSource({
    "0, 0, NO_COSTS",
    "0, 1, FREE_SHIPPING",
    "1, 0, FREE_WASTE",
    "39, 2, BELOW_BREAK_EVEN",
    "40, 2, AT_BREAK_EVEN",
    "41, 2, ABOVE_BREAK_EVEN"
  })
  void atZeroTheCostsDecideTheCaseOfProposition1(
      double shipping, double waste, PerfectEquity.CostCase expected) {
    PerfectEquity equity = why(Parameters.of(shipping, waste, 110, 0, null), 150).perfectEquity();

    assertThat(equity.costCase()).isEqualTo(expected);
    assertThat(equity.highestFill()).isEqualTo(0.2);
    assertThat(equity.breakEvenShippingCost()).isCloseTo(20 * waste, within(1e-9));
  }

  @Test
  void aCountyWithTwoBranchesCountsItsMilesByPounds() {
    // County a is 2 miles away, and b is (15 · 3 + 45 · 7) ÷ 60 = 6: 400 ÷ (0.02 · 2,000) = 10.
    WhyReport report =
        why(
            Paper.PARAMETERS.withEquityCap(0),
            150,
            Paper.SHIPMENTS[2].withPounds(15),
            Shipment.of(Leg.DELIVERY, "x", "b", 45, 1, 7, 14));

    assertThat(report.perfectEquity().breakEvenShippingCost()).isCloseTo(10, within(1e-9));
  }

  @Test
  void theExemptionIsOfferedWithThePoundsThatTheCapWastes() {
    assertThat(why(Paper.PARAMETERS, 150, Paper.SHIPMENTS).exemption())
        .isEqualTo(
            new Exemption(
                50,
                false,
                "If counties that are full did not hold the others back, about 50 lb more could be"
                    + " delivered."));
    assertThat(why(Paper.PARAMETERS, 100, Paper.SHIPMENTS).exemption()).isNull();
  }

  @Test
  void theOfferSaysWhenHaulingMayLimitIt() {
    assertThat(
            List.of(
                Paper.PARAMETERS.withTransportBudget(1000.0),
                Paper.PARAMETERS.withWasteCostPerPound(0.05)))
        .map(parameters -> why(parameters, 150, Paper.SHIPMENTS).exemption())
        .allMatch(Exemption::dependsOnHauling)
        .allMatch(exemption -> exemption.sentence().contains("as far as hauling it pays"));
  }

  @Test
  void aFullCountyThatIsExemptLimitsNothing() {
    WhyReport report =
        why(
            Paper.PARAMETERS.withEquityCap(0).withExemptFullCounties(true),
            140,
            Paper.SHIPMENTS[0].withPounds(140),
            Paper.SHIPMENTS[1].withPounds(80),
            Paper.SHIPMENTS[2]);

    assertThat(report.sentences())
        .containsExactly(
            "Supply limits the plan: all 140 lb can be delivered, which meets 35% of the need.",
            "B is full: its agencies can take no more, so it does not hold the others back. Every"
                + " other county gets at least 80% of its need.");
    assertThat(report.knee()).isZero();
    assertThat(report.limitingCounties()).isEmpty();
    assertThat(report.exemption()).isNull();
    assertThat(report.perfectEquity()).isNull();
  }

  @Test
  void whenEveryCountyIsFullAndExemptTheirCapacityIsTheOnlyCause() {
    WhyReport report =
        why(
            Paper.PARAMETERS.withExemptFullCounties(true),
            180,
            Paper.SHIPMENTS[0].withPounds(180),
            Paper.SHIPMENTS[1].withPounds(90),
            Paper.SHIPMENTS[2]);

    assertThat(report.wastedPounds()).isEqualTo(new WasteCauses(0, 30, 0, 0));
    assertThat(report.sentences()).contains("Every county is full: its agencies can take no more.");
  }

  /** County a has had 50% of its need, which is more than K above b's 20%. */
  @Test
  void noCountyIsAheadOfOneThatIsExempt() {
    Scenario scenario = Paper.scenario(Paper.PARAMETERS.withExemptFullCounties(true), 70);
    List<County> counties = new ArrayList<>(scenario.counties());
    counties.set(0, counties.get(0).withAlreadyDelivered(50));

    WhyReport report =
        WhyReport.of(
            Paper.run(
                FoodType.DRY,
                scenario.with(counties, scenario.branches()),
                Paper.SHIPMENTS[0].withPounds(70),
                Paper.SHIPMENTS[1].withPounds(10),
                Paper.SHIPMENTS[2]));

    assertThat(report.sentences()).isNotEmpty().noneMatch(sentence -> sentence.contains("ahead"));
  }
}
