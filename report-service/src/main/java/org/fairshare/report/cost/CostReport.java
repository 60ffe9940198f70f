package org.fairshare.report.cost;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.plan.Cost;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.Shipment;
import org.jspecify.annotations.Nullable;

/** What does it cost? All money is in dollars. */
public record CostReport(
    UUID runId,
    double operating,
    double transport,
    double waste,
    double total,
    double deliveredPounds,
    double wastedPounds,
    @Schema(description = "Total cost ÷ pounds delivered; left out if none are")
        @Nullable Double perPoundDelivered,
    List<LegCost> legs) {

  /** The transport on one kind of lane. */
  public record LegCost(
      Leg leg,
      double cost,
      double pounds,
      long trucks,
      @Schema(description = "The fraction of the trucks' room that is used") double loadFactor) {}

  public static CostReport of(Event.RunSolved run) {
    Plan plan = run.plan();
    Cost cost = plan.cost();
    return new CostReport(
        run.runId(),
        cost.operating(),
        cost.transport(),
        cost.waste(),
        cost.total(),
        plan.deliveredPounds(),
        plan.wastedPounds(),
        plan.deliveredPounds() > 0 ? cost.total() / plan.deliveredPounds() : null,
        legsOf(plan, run.scenario().parameters().truckCapacity()));
  }

  private static List<LegCost> legsOf(Plan plan, double truckCapacity) {
    Map<Leg, List<Shipment>> byLeg =
        plan.shipments().stream()
            .collect(Collectors.groupingBy(Shipment::leg, TreeMap::new, Collectors.toList()));
    // Each shipment is rounded to cents. The dearest leg takes the difference, so that legs add up.
    double rounding = plan.cost().transport() - costOf(plan.shipments());
    Optional<Leg> dearest =
        byLeg.entrySet().stream()
            .max(Comparator.comparingDouble(leg -> costOf(leg.getValue())))
            .map(Map.Entry::getKey);
    List<LegCost> legs = new ArrayList<>();
    byLeg.forEach(
        (leg, shipments) -> {
          double cost = costOf(shipments) + (dearest.equals(Optional.of(leg)) ? rounding : 0);
          double pounds = shipments.stream().mapToDouble(Shipment::pounds).sum();
          long trucks = shipments.stream().mapToLong(Shipment::trucks).sum();
          legs.add(
              new LegCost(
                  leg,
                  Figures.cents(cost),
                  Figures.round(pounds, 2),
                  trucks,
                  pounds / (trucks * truckCapacity)));
        });
    return legs;
  }

  private static double costOf(List<Shipment> shipments) {
    return shipments.stream().mapToDouble(Shipment::cost).sum();
  }
}
