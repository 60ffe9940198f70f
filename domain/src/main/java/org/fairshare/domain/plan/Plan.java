package org.fairshare.domain.plan;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fairshare.domain.Tally;
import org.fairshare.domain.scenario.Branch;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a scenario.
 *
 * @param lowerBound no plan for the whole scenario costs less in total
 * @param reason if infeasible: why, and what would make room
 * @param poundsOver if infeasible: the supply that does not fit
 */
public record Plan(
    PlanStatus status,
    List<String> openBranches,
    List<Shipment> shipments,
    Cost cost,
    double deliveredPounds,
    double wastedPounds,
    double lowerBound,
    double gap,
    double solveSeconds,
    @Nullable String reason,
    @Nullable Double poundsOver) {

  public Plan {
    openBranches = List.copyOf(openBranches);
    shipments = List.copyOf(shipments);
  }

  public static Plan infeasible(String reason, double poundsOver, double solveSeconds) {
    return new Plan(
        PlanStatus.INFEASIBLE,
        List.of(),
        List.of(),
        Cost.of(0, 0, 0),
        0,
        0,
        0,
        0,
        solveSeconds,
        reason,
        poundsOver);
  }

  public Map<String, Double> poundsByCounty() {
    return shipments.stream()
        .filter(shipment -> shipment.leg() == Leg.DELIVERY)
        .collect(Collectors.toMap(Shipment::to, Shipment::pounds, Double::sum));
  }

  /** What counts against each branch's capacity: all that comes in, less what a hub passes on. */
  public Tally intakeByBranch() {
    Tally intake = new Tally();
    for (Shipment shipment : shipments) {
      if (shipment.leg() != Leg.DELIVERY) {
        intake.add(shipment.to(), shipment.pounds());
      }
      if (shipment.leg() == Leg.TRANSFER) {
        intake.add(shipment.from(), -shipment.pounds());
      }
    }
    return intake;
  }

  public List<Branch> openAmong(List<Branch> branches) {
    return branches.stream().filter(branch -> openBranches.contains(branch.id())).toList();
  }
}
