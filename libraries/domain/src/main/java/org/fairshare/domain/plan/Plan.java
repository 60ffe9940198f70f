package org.fairshare.domain.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fairshare.domain.Buildable;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Tally;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a scenario.
 *
 * @param lowerBound no plan for the whole scenario costs less in total
 * @param reason if infeasible: why, and what would make room
 * @param poundsOver if infeasible for want of room: the supply that does not fit
 * @param leastBudget if infeasible for want of money: the least budget that is known to collect all
 *     supply
 * @param evenTransport if the plan trades fairness for cost: what hauling the scenario's allotment
 *     would cost instead
 */
@Buildable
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
    @Nullable Double poundsOver,
    @Nullable Double leastBudget,
    @Nullable Double evenTransport) {

  public Plan {
    openBranches = List.copyOf(openBranches);
    shipments = List.copyOf(shipments);
  }

  public static Plan withoutRoom(String reason, double poundsOver, double solveSeconds) {
    return infeasible(reason, poundsOver, null, solveSeconds);
  }

  public static Plan withoutMoney(String reason, double leastBudget, double solveSeconds) {
    return infeasible(reason, null, leastBudget, solveSeconds);
  }

  public Plan comparedWith(Plan even, double allSeconds) {
    return PlanBuilder.builder(this)
        .solveSeconds(allSeconds)
        .evenTransport(even.cost.transport())
        .build();
  }

  public Map<String, Double> poundsByCounty() {
    return shipments.stream()
        .filter(shipment -> shipment.leg() == Leg.DELIVERY)
        .collect(Collectors.toMap(Shipment::to, Shipment::pounds, Double::sum));
  }

  /** What each county ends the month with: what it has had, and what this plan brings. */
  public Map<String, Double> monthByCounty(Scenario scenario) {
    Map<String, Double> pounds = new HashMap<>(poundsByCounty());
    scenario.counties().stream()
        .filter(county -> county.alreadyDelivered() > 0)
        .forEach(county -> pounds.merge(county.id(), county.alreadyDelivered(), Double::sum));
    return pounds;
  }

  /** What all counties end the month with. */
  public double monthPounds(Scenario scenario) {
    return Figures.round(deliveredPounds + scenario.totalAlreadyDelivered(), 2);
  }

  /** With the food that the programs plan beside it. */
  public Map<String, Double> withProgramsByCounty(Scenario scenario) {
    Map<String, Double> pounds = monthByCounty(scenario);
    scenario
        .fromPrograms()
        .planned()
        .forEach((county, more) -> pounds.merge(county, more, Double::sum));
    return pounds;
  }

  public double withPrograms(Scenario scenario) {
    return Figures.round(monthPounds(scenario) + scenario.fromPrograms().allPlanned(), 2);
  }

  /**
   * What counts against each branch's capacity: all that comes in, less what it passes on to other
   * branches.
   */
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

  private static Plan infeasible(
      String reason, @Nullable Double poundsOver, @Nullable Double leastBudget, double seconds) {
    return new Plan(
        PlanStatus.INFEASIBLE,
        List.of(),
        List.of(),
        Cost.of(0, 0, 0),
        0,
        0,
        0,
        0,
        seconds,
        reason,
        poundsOver,
        leastBudget,
        null);
  }
}
