package org.fairshare.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.fairshare.optimizer.Tiny.lanesOf;

import java.util.List;
import java.util.Map;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.Shipment;
import org.fairshare.domain.scenario.TruckType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One small case for each rule that the paper lacks, in which that rule decides the answer. */
class PastThePaperTest {
  private static Tiny threeCounties(double supply) {
    return new Tiny()
        .county("behind", 1000, 900, 0)
        .county("middle", 1000, 900, 0)
        .county("ahead", 1000, 900, 0)
        .source("s", supply)
        .branch("b", 5000)
        .had("middle", 200)
        .had("ahead", 600);
  }

  @Test
  void countiesThatAreBehindCatchUpAndOneThatIsAheadGetsNothing() {
    assertThat(threeCounties(400).solve().poundsByCounty())
        .containsOnly(entry("behind", 300.0), entry("middle", 100.0));
  }

  @Test
  void whatACountyHasHadCountsAgainstItsCapacity() {
    assertThat(threeCounties(5000).solve().poundsByCounty())
        .containsOnly(entry("behind", 900.0), entry("middle", 700.0), entry("ahead", 300.0));
  }

  @Test
  void stockIsShippedUsesNoCapacityAndIsWastedIfItStays() {
    Plan plan = new Tiny().county("a", 500, 300, 100).branch("b", 100).holding("b", 250).solve();

    assertThat(lanesOf(plan)).containsExactly("a>b 100/1", "b>a 300/3");
    assertThat(plan.wastedPounds()).isEqualTo(50);
  }

  @Test
  void eachLaneGetsTheCheapestMixOfTrucks() {
    List<TruckType> fleet =
        List.of(new TruckType("van", 100, 0.5), new TruckType("trailer", 400, 1.2));

    Plan plan =
        new Tiny()
            .county("a", 500, 350, 500)
            .branch("b", 500)
            .with(p -> p.withFleet(fleet))
            .solve();

    assertThat(plan.shipments())
        .map(Shipment::trucksByType)
        .containsExactly(Map.of("van", 1L, "trailer", 1L), Map.of("trailer", 1L));
    assertThat(plan.cost().transport()).isEqualTo(58);
  }

  @Test
  void foodThatWouldBeWastedOrDoesNotFitCanBeLeftBehind() {
    Plan plan =
        new Tiny()
            .county("a", 500, 100, 900)
            .branch("b", 500)
            .with(p -> p.withCollectAll(false))
            .solve();

    assertThat(lanesOf(plan)).containsExactly("a>b 100/1", "b>a 100/1");
    assertThat(plan.wastedPounds()).isEqualTo(800);
  }

  @ParameterizedTest
  @CsvSource({"true, 50, 100", "true, 40, 0", "false, 50, 200", "false, 19, 0"})
  void aBudgetLimitsTheTrucks(boolean collectAll, double budget, double delivered) {
    Plan plan =
        new Tiny()
            .county("a", 500, 500, 400)
            .branch("b", 500)
            .with(p -> p.withCollectAll(collectAll).withTransportBudget(budget))
            .solve();

    // A plan is optimal within a dollar, which here is a pound.
    assertThat(plan.deliveredPounds()).isBetween(delivered - 1, delivered);
    assertThat(plan.status()).isEqualTo(PlanStatus.OPTIMAL);
  }

  private static Tiny unequalCounties(double supply) {
    return new Tiny()
        .county("closed", 1000, 0, 0)
        .county("small", 1000, 200, 0)
        .county("large", 1000, 900, 0)
        .county("larger", 2000, 1900, 0)
        .source("s", supply)
        .branch("b", 5000)
        .with(p -> p.withExemptFullCounties(true));
  }

  @Test
  void countiesThatAreFullAndExemptHoldNobodyBack() {
    assertThat(unequalCounties(1700).solve().poundsByCounty())
        .containsOnly(entry("small", 200.0), entry("large", 500.0), entry("larger", 1000.0));
  }

  @Test
  void whenEveryCountyIsFullAndExemptOnlyTheRestIsWasted() {
    assertThat(unequalCounties(4000).solve().wastedPounds()).isEqualTo(1000);
  }

  @Test
  void aCountyThatWasFilledEarlierInTheMonthIsExemptToo() {
    assertThat(unequalCounties(1500).had("small", 250).solve().poundsByCounty())
        .containsOnly(entry("large", 500.0), entry("larger", 1000.0));
  }

  /** Two trucks to the small county cost $600, and let $1,700 of food be delivered. */
  @Test
  void aCountyMustBeFilledToBeExemptEvenIfItIsFarAway() {
    assertThat(unequalCounties(1700).miles("b", "small", 300).solve().poundsByCounty())
        .containsEntry("small", 200.0);
  }
}
