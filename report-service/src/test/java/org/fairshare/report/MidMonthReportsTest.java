package org.fairshare.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.plan.Shipment;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.NationalSource;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.Site;
import org.fairshare.domain.scenario.Steering;
import org.fairshare.domain.scenario.TruckType;
import org.fairshare.report.branches.BranchStatements;
import org.fairshare.report.branches.ShippingList;
import org.fairshare.report.comparison.Comparison;
import org.fairshare.report.cost.CostReport;
import org.fairshare.report.cost.Undelivered;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.fairshare.CountyShare;
import org.fairshare.report.fairshare.FairshareReport;
import org.fairshare.report.months.MonthPlans;
import org.fairshare.report.months.MonthTotals;
import org.fairshare.report.why.WhyReport;
import org.junit.jupiter.api.Test;

/**
 * County a has had 70 lb and b 20 lb. The branch holds 30 lb, and collects 100 of c's 150 lb in a
 * van and a bike. It delivers 40 lb to b. Four fifths of dry food keep.
 */
class MidMonthReportsTest {
  private final Bank bank = new Paper().bank();
  private final Fact.RunSolved run;

  MidMonthReportsTest() {
    Scenario whole =
        Paper.scenario(
            Paper.PARAMETERS
                .withCollectAll(false)
                .withFleet(List.of(new TruckType("bike", 40, 0.5), new TruckType("van", 80, 1))),
            150);
    List<County> counties = whole.counties();
    run =
        Paper.run(
            FoodType.DRY,
            whole.with(
                List.of(
                    counties.get(0).withAlreadyDelivered(70),
                    counties.get(1).withAlreadyDelivered(20),
                    counties.get(2)),
                List.of(whole.branches().get(0).withOpeningStock(30))),
            new Shipment(Leg.COLLECTION, "c", "w", 100, 2, 5, 15, Map.of("bike", 1L, "van", 1L)),
            new Shipment(Leg.DELIVERY, "w", "b", 40, 1, 3, 3, Map.of("bike", 1L)));
  }

  @Test
  void aCountysShareIncludesWhatItHasHad() {
    assertThat(FairshareReport.of(bank, run).counties())
        .extracting(
            CountyShare::plannedPounds,
            CountyShare::alreadyDeliveredPounds,
            CountyShare::plannedShare)
        .startsWith(tuple(70.0, 70.0, 70.0 / 130), tuple(60.0, 20.0, 60.0 / 130));
  }

  @Test
  void wasteIsToldApartIntoCarriedOverDiscardedAndLeftBehind() {
    CostReport report = CostReport.of(bank, run);

    assertThat(report.wastedPounds()).isEqualTo(140);
    assertThat(report.undelivered()).isEqualTo(new Undelivered(72, 18, 50, 0));
    assertThat(report.loadFactor()).isEqualTo(140.0 / 160);
    assertThat(new MonthPlans(new Paper().planned(run).bank(), Paper.JUNE).totals().orElseThrow())
        .extracting(MonthTotals::deliveredPounds, MonthTotals::undelivered)
        .containsExactly(130.0, report.undelivered());
  }

  @Test
  void theShippingListNamesTheTrucksAndWhatIsLeftBehind() {
    ShippingList list = ShippingList.of(run);

    assertThat(list.lines().get(0).trucksByType().keySet()).containsExactly("van", "bike");
    assertThat(list.lines().get(0).poundsOnLastTruck()).isEqualTo(20);
    assertThat(list.leftBehind()).containsExactly(new ShippingList.LeftBehind("c", "C", 50));
    assertThat(BranchStatements.of(run).branches().get(0).leftPounds()).isEqualTo(90);
  }

  @Test
  void aSteeredShippingListHasWhatItsScenarioLeftOut() {
    Function<Map<String, Double>, List<ShippingList.LeftBehind>> leftBehind =
        byPlace ->
            ShippingList.of(
                    Paper.run(
                        FoodType.DRY,
                        Paper.scenario(Paper.PARAMETERS, 150)
                            .withOutlook(new Steering(50, 1, 100, 70, byPlace)),
                        Paper.SHIPMENTS))
                .leftBehind();

    assertThat(leftBehind.apply(Map.of("c", 70.0)))
        .containsExactly(new ShippingList.LeftBehind("c", "C", 70));
    // As release 1.1.0 stored it.
    assertThat(leftBehind.apply(Map.of())).extracting("pounds").containsExactly(70L);
  }

  @Test
  void onePoundTakesTheSingularAndIsNoReserve() {
    Scenario scenario =
        Paper.scenario(Paper.PARAMETERS, 101)
            .withOutlook(new Steering(1, 1, 100, 1, Map.of("c", 1.0)));
    Fact.RunSolved steered =
        Paper.run(
            FoodType.DRY,
            scenario,
            Paper.SHIPMENTS[0].withPounds(101),
            Paper.SHIPMENTS[1],
            Paper.SHIPMENTS[2]);

    assertThat(String.join(" ", WhyReport.of(steered).sentences()))
        .contains("1 lb is not collected")
        .doesNotContain("1 lb are", "held as stock");
  }

  @Test
  void aSourceThatOnlyOnePlanHasIsToldByItsPoundsAlone() {
    Scenario with =
        run.scenario()
            .withNationalSources(
                List.of(NationalSource.at(new Site("usda", "USDA", 35.0, -78.0), 5)));

    assertThat(Comparison.of(bank, Paper.run(FoodType.DRY, with), run).inputs())
        .extracting("name", "field", "before", "after")
        .containsExactly(tuple("USDA", "supply", 5.0, null));
  }

  @Test
  void theExplanationSaysWhoIsAhead() {
    assertThat(WhyReport.of(run).sentences())
        .contains("A is ahead, and gets nothing more.", "The branches start with 30 lb in stock.")
        .anyMatch(sentence -> sentence.startsWith("50 lb are not collected"));
  }
}
