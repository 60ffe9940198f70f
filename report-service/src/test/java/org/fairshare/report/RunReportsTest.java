package org.fairshare.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.plan.PlanChanges;
import org.fairshare.domain.plan.Shipment;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.report.branches.BranchStatements;
import org.fairshare.report.branches.ShippingList;
import org.fairshare.report.comparison.Comparison;
import org.fairshare.report.comparison.InputChange;
import org.fairshare.report.cost.Cents;
import org.fairshare.report.cost.CostReport;
import org.fairshare.report.cost.Haulage;
import org.fairshare.report.fairshare.CountyShare;
import org.fairshare.report.fairshare.FairshareReport;
import org.junit.jupiter.api.Test;

class RunReportsTest {
  private final Paper paper = new Paper();
  private final Fact.RunSolved run = Paper.run(Paper.SHIPMENTS);

  @Test
  void deviationIsShareLessFairshareForPlanAndActuals() {
    FairshareReport report =
        FairshareReport.of(paper.distributed(Paper.JUNE, FoodType.DRY, 10, 40).bank(), run);

    assertThat(report.counties().get(0))
        .usingRecursiveComparison()
        .withEqualsForType((x, y) -> Math.abs(x - y) < 1e-12, Double.class)
        .isEqualTo(
            new CountyShare(
                "a", "A", 100, 20L, null, 0.25, 40.0, 0.0, 0.4, 0.4, 0.15, 2.0, null, 20.0, 10.0,
                0.1, 0.2, -0.05, 90.0, false));
    assertThat(report.counties().stream().mapToDouble(CountyShare::plannedDeviation).sum())
        .isCloseTo(0, within(1e-12));
    assertThat(report.counties().stream().mapToDouble(CountyShare::actualDeviation).sum())
        .isCloseTo(0, within(1e-12));
    assertThat(report.bottleneck()).isEqualTo(new FairshareReport.Bottleneck("b", "B", 0.2));
    assertThat(List.of(report.lowestFill(), report.highestFill())).containsExactly(0.2, 0.4);
    assertThat(report.note()).isEqualTo("Made up.");
  }

  @Test
  void aCapacityFromHistoryIsMarkedAndIsNoEstimateOfSupply() {
    Fact.RunSolved marked =
        Paper.run(
            FoodType.DRY, Paper.fromHistory(Paper.PARAMETERS, 150, "b", "c", "w"), Paper.SHIPMENTS);

    assertThat(FairshareReport.of(paper.bank(), marked).counties())
        .extracting(CountyShare::capacity, CountyShare::capacityFromHistory)
        .containsExactly(tuple(90.0, false), tuple(60.0, true), tuple(0.0, true));
    assertThat(BranchStatements.of(marked).branches())
        .extracting(BranchStatements.Statement::capacityFromHistory)
        .containsExactly(true, false);
    assertThat(ShippingList.of(marked).lines()).noneMatch(ShippingList.Line::estimated);
  }

  @Test
  void whatCannotBeMeasuredIsNullAndNotZero() {
    FairshareReport report = FairshareReport.of(paper.bank(), Paper.run());

    assertThat(report.counties().get(2))
        .isEqualTo(
            new CountyShare(
                "c", "C", 0, 0L, null, 0, 0.0, 0.0, null, null, null, null, null, 0.0, null, null,
                null, null, 0.0, false));
    assertThat(report.note()).isNull();
    assertThat(CostReport.of(paper.bank(), Paper.run()))
        .extracting(CostReport::perPoundDelivered, CostReport::perMeal, CostReport::loadFactor)
        .containsOnlyNulls();
  }

  @Test
  void costIsSplitByLegAndByBranch() {
    CostReport report = CostReport.of(paper.bank(), run);

    assertThat(report.legs())
        .containsExactly(
            new CostReport.LegCost(Leg.COLLECTION, new Haulage(20, 150, 2, 0.75)),
            new CostReport.LegCost(Leg.DELIVERY, new Haulage(10, 100, 2, 0.5)));
    assertThat(report.branches())
        .containsExactly(new CostReport.BranchCost("w", "W", 120, new Haulage(30, 250, 4, 0.625)));
    assertThat(report)
        .extracting(CostReport::total, CostReport::perPoundDelivered, CostReport::perMeal)
        .containsExactly(200.0, 2.0, 4.0);
  }

  @Test
  void centsAddUp() {
    assertThat(Cents.shareOut(1, new double[] {5, 5, 0, 5})).containsExactly(0.33, 0.34, 0, 0.33);
    assertThat(Cents.shareOut(1, new double[] {0, 0})).containsExactly(0.5, 0.5);
  }

  @Test
  void aHubsStatementLeavesOutWhatItPassesOn() {
    Fact.RunSolved hub =
        Paper.run(
            Shipment.of(Leg.COLLECTION, "c", "w", 150, 2, 5, 20),
            Shipment.of(Leg.TRANSFER, "w", "x", 70, 1, 1, 2),
            Shipment.of(Leg.DELIVERY, "w", "a", 40, 1, 2, 4),
            Shipment.of(Leg.DELIVERY, "x", "b", 60, 1, 3, 6));

    assertThat(BranchStatements.of(hub).branches())
        .extracting(
            "id", "takenInPounds", "used", "deliveredPounds", "leftPounds", "trucksIn", "trucksOut")
        .containsExactly(
            tuple("w", 80L, 0.4, 40L, 40L, 2L, 2L), tuple("x", 70L, 0.35, 60L, 10L, 1L, 1L));
    assertThat(ShippingList.of(hub).lines().get(0))
        .isEqualTo(
            new ShippingList.Line(
                "w", "W", Leg.COLLECTION, "c", "C", "w", "W", 150, 2, Map.of(), 50, 5, false));
  }

  @Test
  void aComparisonListsOnlyWhatChanged() {
    Fact.RunSolved other =
        Paper.run(
            FoodType.DRY,
            Paper.scenario(Paper.PARAMETERS.withHub("w"), 160),
            Paper.SHIPMENTS[0].withPounds(160),
            Paper.SHIPMENTS[1].withPounds(25),
            Paper.SHIPMENTS[2]);

    Comparison comparison = Comparison.of(paper.bank(), run, other);

    assertThat(comparison.inputs())
        .containsExactlyInAnyOrder(
            new InputChange("parameters", null, null, "hub", null, "w"),
            new InputChange("counties", "c", "C", "localSupply", 150.0, 160.0));
    assertThat(comparison.result().counties())
        .containsExactly(new PlanChanges.CountyChange("a", 40, 25));
    assertThat(comparison.result().wastedPounds()).isEqualTo(25);
  }

  @Test
  void withFullCountiesExemptTheGapIsMeasuredFromTheOthers() {
    Fact.RunSolved exempting =
        Paper.run(
            FoodType.DRY,
            Paper.scenario(Paper.PARAMETERS.withExemptFullCounties(true), 150),
            Paper.SHIPMENTS);

    FairshareReport report = FairshareReport.of(paper.bank(), exempting);

    assertThat(report.exemptCounties()).containsExactly("b");
    assertThat(List.of(report.lowestFill(), report.floorFill())).containsExactly(0.2, 0.4);
    assertThat(report.bottleneck()).isNull();
    assertThat(FairshareReport.of(paper.bank(), run).floorFill()).isEqualTo(0.2);
    assertThat(Comparison.of(paper.bank(), run, exempting).inputs())
        .containsExactly(
            new InputChange("parameters", null, null, "exemptFullCounties", false, true));
  }
}
