package org.fairshare.cli.solve;

import java.util.Formatter;
import java.util.Locale;
import java.util.Set;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Tally;
import org.fairshare.domain.measures.Equity;
import org.fairshare.domain.measures.Floor;
import org.fairshare.domain.measures.Leftovers;
import org.fairshare.domain.plan.Cost;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.Shipment;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Scenario;

/** A plan as a page of text. */
final class PlanSummary {
  private final Formatter page = new Formatter(Locale.US);
  private final Scenario scenario;
  private final Plan plan;

  private PlanSummary(Scenario scenario, Plan plan) {
    this.scenario = scenario;
    this.plan = plan;
  }

  static String of(Scenario scenario, Plan plan) {
    if (plan.status() == PlanStatus.INFEASIBLE) {
      return "%s%nINFEASIBLE: %s".formatted(scenario.name(), plan.reason());
    }
    PlanSummary summary = new PlanSummary(scenario, plan);
    summary.heading();
    summary.food();
    summary.cost();
    summary.branches();
    summary.counties();
    return summary.page.toString().stripTrailing();
  }

  private void heading() {
    page.format(
        "%s%n%s: within %.3f%% of %s cost of the best possible, after %.2f s%n",
        scenario.name(),
        plan.status(),
        100 * plan.gap(),
        scenario.parameters().transportBudget() == null ? "transport" : "transport and waste",
        plan.solveSeconds());
    scenario.notes().forEach(note -> page.format("Note on %s: %s%n", note.place(), note.text()));
  }

  private void food() {
    Equity equity = Equity.of(scenario, plan);
    page.format(
        "%nDelivered  %,15.0f lb%nWasted     %,15.0f lb%n",
        plan.deliveredPounds(), plan.wastedPounds());
    poundsIfAny("Not hauled", Leftovers.of(scenario, plan).poundsBehind());
    poundsIfAny("Had before", scenario.totalAlreadyDelivered());
    scenario
        .bottleneck()
        .ifPresent(
            county ->
                page.format(
                    "Fill       %.5f to %.5f of demand (largest gap allowed: %s)%nBottleneck %s,"
                        + " whose agencies can take %.5f of its demand%n",
                    equity.lowestFill(),
                    equity.highestFill(),
                    Figures.number(scenario.parameters().equityCap()),
                    county.name(),
                    county.highestFill()));
    if (scenario.parameters().exemptFullCounties()) {
      exemption(equity);
    }
  }

  private void exemption(Equity equity) {
    Floor floor = Floor.of(scenario, plan);
    floor
        .fill()
        .ifPresent(
            fill ->
                page.format(
                    "Fill       %.5f to %.5f of demand, full counties aside (largest gap allowed:"
                        + " %s)%n",
                    fill,
                    scenario.countiesWithDemand().stream()
                        .filter(county -> !floor.exempt().contains(county))
                        .mapToDouble(county -> equity.fill(county.id()).orElseThrow())
                        .max()
                        .orElseThrow(),
                    Figures.number(scenario.parameters().equityCap())));
    page.format(
        "Full       %d of %d counties, which are exempt from the lowest fill%n",
        floor.exempt().size(), scenario.countiesWithDemand().size());
  }

  private void poundsIfAny(String name, double pounds) {
    if (pounds > 0) {
      page.format("%-10s %,15.0f lb%n", name, pounds);
    }
  }

  private void cost() {
    Cost cost = plan.cost();
    page.format(
        "%nOperating  %18s%nTransport  %18s%nWaste      %18s%nTotal      %18s%n",
        Figures.dollars(cost.operating()),
        Figures.dollars(cost.transport()),
        Figures.dollars(cost.waste()),
        Figures.dollars(cost.total()));
  }

  private void branches() {
    Tally takenIn = plan.intakeByBranch();
    Tally delivered = new Tally();
    for (Shipment shipment : plan.shipments()) {
      if (shipment.leg() == Leg.DELIVERY) {
        delivered.add(shipment.from(), shipment.pounds());
      }
    }
    page.format(
        "%n%-30s %14s %14s %14s%n", "Open branch", "Capacity, lb", "Taken in, lb", "Delivered, lb");
    plan.openAmong(scenario.branches())
        .forEach(
            branch ->
                page.format(
                    "%-30.30s %,14.0f %,14.0f %,14.0f%n",
                    branch.name(),
                    branch.capacity(),
                    takenIn.of(branch.id()),
                    delivered.of(branch.id())));
  }

  private void counties() {
    Equity equity = Equity.of(scenario, plan);
    Set<String> exempt = Set.copyOf(Floor.of(scenario, plan).exemptIds());
    page.format("%n%-30s %14s %14s %14s%n", "County", "Demand, lb", "Delivered, lb", "Fill");
    for (County county : scenario.countiesWithDemand()) {
      page.format(
          "%-30.30s %,14.0f %,14.0f %14.5f%s%n",
          county.name(),
          county.demand(),
          equity.pounds(county.id()),
          equity.fill(county.id()).orElseThrow(),
          exempt.contains(county.id()) ? " full" : "");
    }
  }
}
