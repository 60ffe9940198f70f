package org.fairshare.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.fairshare.optimizer.Tiny.lanesOf;

import org.fairshare.domain.plan.Cost;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One small case for each rule of the model, in which that rule decides the answer. */
class RulesTest {
  @Test
  void costIsOperatingPlusRoundTripsPlusWaste() {
    Plan plan = new Tiny().county("a", 100, 100, 150).branch("b", 500, 7, true).solve();

    assertThat(plan.cost()).isEqualTo(new Cost(7, 30, 50, 87));
    assertThat(plan.status()).isEqualTo(PlanStatus.OPTIMAL);
  }

  @Test
  void anExistingBranchIsPaidForEvenWhenIdle() {
    Plan plan =
        new Tiny()
            .county("a", 100, 100, 100)
            .branch("near", 500)
            .branch("far", 500, 900, true)
            .miles("a", "far", 50)
            .solve();

    assertThat(plan.openBranches()).containsExactly("near", "far");
    assertThat(plan.cost().total()).isEqualTo(920);
  }

  @ParameterizedTest
  @CsvSource({"15, true, 17", "21, false, 20"})
  void aCandidateOpensOnlyIfItSavesMoreThanItCosts(
      double operatingCost, boolean opens, double total) {
    Plan plan =
        new Tiny()
            .county("a", 100, 100, 100)
            .branch("old", 500)
            .branch("new", 500, operatingCost, false)
            .miles("a", "new", 1)
            .solve();

    assertThat(plan.openBranches().contains("new")).isEqualTo(opens);
    assertThat(plan.cost().total()).isEqualTo(total);
  }

  @Test
  void fillsDifferByNoMoreThanTheEquityCap() {
    Plan plan =
        new Tiny()
            .county("small", 1000, 200, 0)
            .county("big", 1000, 900, 0)
            .source("s", 1000)
            .branch("b", 1000)
            .equityCap(0.1)
            .solve();

    assertThat(plan.poundsByCounty()).containsOnly(entry("small", 200.0), entry("big", 300.0));
  }

  @Test
  void allSupplyIsCollectedFromEverySourceEvenToBeWasted() {
    Plan plan =
        new Tiny()
            .county("a", 100, 0, 30)
            .source("s", 120)
            .source("t", 40)
            .branch("b", 500)
            .solve();

    assertThat(lanesOf(plan)).containsExactly("s>b 120/2", "t>b 40/1", "a>b 30/1");
    assertThat(plan.wastedPounds()).isEqualTo(190);
  }

  @Test
  void aBranchShipsNoMoreThanItTakesIn() {
    Plan plan =
        new Tiny()
            .county("a", 500, 500, 0)
            .source("s", 100)
            .branch("by-source", 500)
            .branch("by-county", 500)
            .miles("s", "by-source", 1)
            .miles("a", "by-county", 2)
            .solve();

    assertThat(lanesOf(plan)).containsExactly("s>by-source 100/1", "by-source>a 100/1");
  }

  @Test
  void aSourceIsSplitWhenTheNearBranchIsFull() {
    Plan plan =
        new Tiny()
            .source("s", 300)
            .branch("near", 200)
            .branch("far", 500)
            .miles("s", "near", 1)
            .solve();

    assertThat(lanesOf(plan)).containsExactly("s>far 100/1", "s>near 200/2");
  }

  @Test
  void aCountyGetsNoMoreThanItsCapacityThoughItsFillPassesOne() {
    Plan plan = new Tiny().county("a", 100, 250, 400).branch("b", 500).solve();

    assertThat(plan.poundsByCounty()).containsOnly(entry("a", 250.0));
  }

  @Test
  void aPoundTooManyNeedsAWholeTruck() {
    Plan plan = new Tiny().county("a", 500, 500, 101).branch("b", 500).solve();

    // The last pound must be collected, but is not worth a $10 truck to deliver.
    assertThat(lanesOf(plan)).containsExactly("a>b 101/2", "b>a 100/1");
  }

  @Test
  void aCountyWithNoDemandGivesButNeitherGetsNorLimits() {
    Plan plan =
        new Tiny().county("giver", 0, 500, 100).county("a", 100, 500, 0).branch("b", 500).solve();

    assertThat(lanesOf(plan)).containsExactly("giver>b 100/1", "b>a 100/1");
  }

  @Test
  void theHubCrossDocksEverythingAndKeepsOnlyItsCapacity() {
    Plan plan =
        new Tiny()
            .source("s", 300)
            .branch("hub", 100, 5, false)
            .branch("b", 200)
            .miles("s", "b", 1)
            .hub("hub")
            .solve();

    assertThat(lanesOf(plan)).containsExactly("s>hub 300/3", "hub>b 200/2");
    assertThat(plan.cost().operating()).isEqualTo(5);
  }

  @Test
  void supplyThatDoesNotFitIsInfeasibleWithThePoundsOver() {
    Plan plan = new Tiny().source("s", 1500).branch("b", 200).branch("c", 50, 1, false).solve();

    assertThat(plan.status()).isEqualTo(PlanStatus.INFEASIBLE);
    assertThat(plan.poundsOver()).isEqualTo(1250);
    assertThat(plan.reason()).contains("1,250 lb do not fit", "Raise a branch's capacity");
  }

  @Test
  void withNoSupplyOnlyTheBranchesCost() {
    Plan plan = new Tiny().county("a", 100, 100, 0).branch("b", 500, 7, true).solve();

    assertThat(plan.shipments()).isEmpty();
    assertThat(plan.cost().total()).isEqualTo(7);
    assertThat(plan.status()).isEqualTo(PlanStatus.OPTIMAL);
  }

  @Test
  void lanesOfZeroMilesAreListedWithTheirTrucks() {
    Plan plan = new Tiny().county("a", 250, 250, 250).branch("b", 500).miles("a", "b", 0).solve();

    assertThat(lanesOf(plan)).containsExactly("a>b 250/3", "b>a 250/3");
  }

  @Test
  void aSpeckOfSupplyOrDemandDoesNotUpsetTheRest() {
    Plan plan =
        new Tiny()
            .county("a", 500, 500, 101)
            .county("speck", 0.0001, 1, 0.0005)
            .branch("b", 500)
            .miles("b", "speck", 0)
            .solve();

    assertThat(lanesOf(plan)).containsExactly("a>b 101/2", "b>a 100/1");
    assertThat(plan.status()).isEqualTo(PlanStatus.OPTIMAL);
  }
}
