package org.fairshare.data.planning.months;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.fairshare.data.planning.months.MadeUpRecords.JULY;

import org.fairshare.data.records.ledger.Arrival;
import org.fairshare.data.records.ledger.BranchMovement;
import org.fairshare.data.records.ledger.DonationStatus;
import org.fairshare.domain.scenario.Allotment.FixedLane;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.ScenarioReader;
import org.junit.jupiter.api.Test;

/** Two counties and two branches, one of each in the south and the north. */
class MonthBasisTest {
  private final MadeUpRecords made =
      new MadeUpRecords()
          .county("s", 35, 9_000)
          .county("n", 37, 9_000)
          .branch("south", 35, "")
          .agency("n1", "n", ", 'peopleServed': 50", 1_000, 1_000, 1_000)
          .agency("n2", "n", ", 'peopleServed': 50", 1_000, 1_000, 1_000)
          .agency("s1", "s", ", 'peopleServed': 50, 'branch': 'south'", 1_000, 1_000, 1_000)
          .agency("s2", "s", ", 'peopleServed': 50, 'branch': 'north'", 1_000, 1_000, 1_000);

  private Scenario allotted(double supply) {
    Scenario scenario = made.basis(JULY, supply).allotted().scenario();
    ScenarioReader.require(scenario);
    return scenario;
  }

  private void arrive(int monthsAgo, String branch, DonationStatus status, double pounds) {
    made.arrivals.add(new Arrival(JULY.minusMonths(monthsAgo), "donor", branch, status, pounds));
  }

  @Test
  void anAgencyIsServedByItsOwnBranchElseItsCountysNearest() {
    made.branch("north", 37, "");

    assertThat(allotted(4_000).allotment().deliveries())
        .containsExactly(
            new FixedLane("north", "n", 2_000),
            new FixedLane("north", "s", 1_000),
            new FixedLane("south", "s", 1_000));
  }

  @Test
  void supplyArrivesWhereItHasAndAPledgeWhereItSays() {
    made.branch("north", 37, "");
    assertThat(allotted(4_000).fixedArrivals()).isEmpty();

    arrive(1, "south", DonationStatus.RECEIVED, 300);
    arrive(2, "north", DonationStatus.RECEIVED, 100);
    arrive(2, "closed", DonationStatus.RECEIVED, 900);
    assertThat(allotted(4_001).fixedArrivals())
        .containsExactly(
            new FixedLane("north", "donor", 1_000), new FixedLane("south", "donor", 3_001));

    arrive(0, "north", DonationStatus.PLEDGED, 2_000);
    assertThat(allotted(4_000).fixedArrivals())
        .containsExactly(
            new FixedLane("north", "donor", 2_500), new FixedLane("south", "donor", 1_500));
  }

  @Test
  void aStatedCapacityHoldsOverWhereSupplyHasArrived() {
    made.branch("north", 37, ", 'capacity': {'dry': 500}");
    arrive(1, "north", DonationStatus.RECEIVED, 100);

    Scenario scenario = allotted(4_800);

    assertThat(scenario.fixedArrivals()).isEmpty();
    assertThat(scenario.branches()).extracting(Branch::capacity).containsExactly(4_300.0, 500.0);
    assertThat(scenario.allotment().pounds())
        .containsOnly(entry("n", 2_400.0), entry("s", 2_400.0));
  }

  @Test
  void aClosedBranchsStockIsKeptAndReceiptsWithNoDistributionsOnRecordAreNoStock() {
    made.movements.add(
        new BranchMovement(
            JULY.minusMonths(2).atDay(1), BranchMovement.Kind.RECEIPT, "south", 9_000));
    made.movements.add(
        new BranchMovement(
            JULY.minusMonths(1).atDay(1), BranchMovement.Kind.RECEIPT, "closed", 1_000));
    made.accounted.add(JULY.minusMonths(1));

    assertThat(allotted(4_000).branches()).extracting(Branch::openingStock).containsExactly(980.0);
  }

  @Test
  void withAGapThePoundsAreOnlyAYardstickAndThePapersRuleHasNone() {
    made.settings.withObject("/parameters").put("equityCap", 0.05);
    MonthBasis tradeOff = made.basis(JULY, 4_000).allotted();
    assertThat(tradeOff.scenario().fixedPounds()).isEmpty();
    assertThat(tradeOff.scenario().allotment().poundsFor("n")).isEqualTo(2_000);
    assertThat(tradeOff.roster().agencies()).allMatch(agency -> agency.pounds() == null);

    made.settings.withObject("/parameters").put("equityCap", 0).put("exemptFullCounties", false);
    assertThat(allotted(4_000).allotment()).isNull();
  }
}
