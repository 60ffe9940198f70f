package org.fairshare.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.plan.Cost;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.Shipment;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.report.cost.CostReport;
import org.fairshare.report.fairshare.FairshareReport;
import org.junit.jupiter.api.Test;

/** County a needs 100 lb and is planned 40; b needs 300 and is planned 60; c needs nothing. */
class RunReportsTest {
  private static Event.RunSolved run(Shipment... shipments) {
    List<County> counties =
        List.of(
            new County("a", "A", null, null, 100, 90, 0),
            new County("b", "B", null, null, 300, 60, 0),
            new County("c", "C", null, null, 0, 0, 150));
    Scenario scenario =
        new Scenario(
            "S",
            counties,
            List.of(),
            List.of(),
            List.of(),
            new Parameters(1, 1, 100, 0.2, null),
            List.of());
    double delivered =
        Stream.of(shipments)
            .filter(s -> s.leg() == Leg.DELIVERY)
            .mapToDouble(Shipment::pounds)
            .sum();
    Plan plan =
        new Plan(
            PlanStatus.OPTIMAL,
            List.of(),
            List.of(shipments),
            Cost.of(119.99, 30.01, 50),
            delivered,
            150 - delivered,
            0,
            0,
            0,
            null,
            null);
    return new Event.RunSolved("bank", UUID.randomUUID(), null, null, scenario, plan);
  }

  private final Event.RunSolved run =
      run(
          new Shipment(Leg.COLLECTION, "c", "w", 150, 2, 5, 20),
          new Shipment(Leg.DELIVERY, "w", "a", 40, 1, 2, 4),
          new Shipment(Leg.DELIVERY, "w", "b", 60, 1, 3, 6));

  @Test
  void deviationIsShareLessFairshareForPlanAndActuals() {
    FairshareReport report = FairshareReport.of(run, Map.of("a", 10.0, "b", 40.0));

    assertThat(report.counties().get(0))
        .usingRecursiveComparison()
        .withEqualsForType((x, y) -> Math.abs(x - y) < 1e-12, Double.class)
        .isEqualTo(
            new FairshareReport.CountyShare(
                "a", "A", 100, 0.25, 40, 0.4, 0.4, 0.15, 10.0, 0.2, -0.05));
    assertThat(
            report.counties().stream()
                .mapToDouble(FairshareReport.CountyShare::plannedDeviation)
                .sum())
        .isCloseTo(0, within(1e-12));
    assertThat(report.bottleneck()).isEqualTo(new FairshareReport.Bottleneck("b", "B", 0.2));
    assertThat(List.of(report.lowestFill(), report.highestFill())).containsExactly(0.2, 0.4);
  }

  @Test
  void whatCannotBeMeasuredIsNullAndNotZero() {
    FairshareReport report = FairshareReport.of(run(), Map.of());

    assertThat(report.counties().get(2))
        .isEqualTo(
            new FairshareReport.CountyShare("c", "C", 0, 0, 0, null, null, null, null, null, null));
    assertThat(CostReport.of(run()).perPoundDelivered()).isNull();
  }

  @Test
  void legsAddUpToTransportToTheCent() {
    CostReport report = CostReport.of(run);

    assertThat(report.legs())
        .containsExactly(
            new CostReport.LegCost(Leg.COLLECTION, 20.01, 150, 2, 0.75),
            new CostReport.LegCost(Leg.DELIVERY, 10, 100, 2, 0.5));
    assertThat(report.perPoundDelivered()).isEqualTo(2);
  }
}
