package org.fairshare.cli.solve;

import java.util.DoubleSummaryStatistics;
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
import org.fairshare.domain.plan.Waste;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Scenario;

/** A plan as a page of text, in the web app's words. */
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
    Waste waste = Waste.of(scenario, plan);
    summary.food(waste);
    summary.money(waste.cost());
    summary.fairness();
    summary.branches();
    summary.counties();
    return summary.page.toString().stripTrailing();
  }

  private void heading() {
    page.format(
        "%s%n%s after %.2f s. A better plan could save at most %.3f%% of %s.%n",
        scenario.name(),
        plan.status(),
        plan.solveSeconds(),
        100 * plan.gap(),
        scenario.parameters().transportBudget() == null
            ? "the transport cost"
            : "transport and lost food");
    scenario.notes().forEach(note -> page.format("Note on %s: %s%n", note.place(), note.text()));
  }

  private void food(Waste waste) {
    page.format("%n");
    line("Planned for the month", Figures.wholePounds(plan.monthPounds(scenario)));
    poundsIfAny("Out before the plan", scenario.totalAlreadyDelivered());
    line("Wasted", Figures.wholePounds(waste.pounds()));
    poundsIfAny("  Of that, not collected", Leftovers.of(scenario, plan).poundsBehind());
    poundsIfAny("Held as stock", waste.stockPounds());
  }

  private void money(Cost cost) {
    page.format("%n");
    line("Money spent", Figures.dollars(cost.operating() + cost.transport()));
    line("  Running the branches", Figures.dollars(cost.operating()));
    line("  Transport", Figures.dollars(cost.transport()));
    line("Value of food lost", Figures.dollars(cost.waste()));
  }

  private void fairness() {
    if (scenario.countiesWithDemand().isEmpty()) {
      return;
    }
    Equity equity = Equity.of(scenario, plan);
    Floor floor = Floor.of(scenario, plan);
    boolean exempts = scenario.parameters().exemptFullCounties();
    DoubleSummaryStatistics fills =
        scenario.countiesWithDemand().stream()
            .filter(county -> !floor.exempt().contains(county))
            .mapToDouble(county -> equity.fill(county.id()).orElseThrow())
            .summaryStatistics();
    if (scenario.fixedPounds().isPresent()) {
      page.format("%nThe scenario's allotment fixes each county's pounds.%n");
    } else {
      page.format(
          "%nLargest allowed gap between counties: %s%n",
          Figures.points(scenario.parameters().equityCap()));
    }
    if (fills.getCount() > 0) {
      page.format(
          "Need met: %s to %s%s%n",
          percent(fills.getMin()), percent(fills.getMax()), exempts ? ", full counties aside" : "");
    }
    scenario
        .bottleneck()
        .ifPresent(
            county ->
                page.format(
                    "Bottleneck: %s, whose agencies can take %s of its need%n",
                    county.name(), percent(county.highestFill())));
    if (exempts) {
      page.format(
          "Full: %d of %d counties, which do not hold the others back%n",
          floor.exempt().size(), scenario.countiesWithDemand().size());
    }
  }

  private void line(String name, String figure) {
    page.format("%-25s %15s%n", name, figure);
  }

  private void poundsIfAny(String name, double pounds) {
    if (pounds > 0) {
      line(name, Figures.wholePounds(pounds));
    }
  }

  private static String percent(double fraction) {
    return String.format(Locale.US, "%.3f%%", 100 * fraction);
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
        "%n%-30s %14s %14s %14s%n",
        "Open branch", "Capacity, lb", "Taken in, lb", "To deliver, lb");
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
    page.format("%n%-30s %14s %14s %14s%n", "County", "Need, lb", "Planned, lb", "Need met");
    for (County county : scenario.countiesWithDemand()) {
      page.format(
          "%-30.30s %,14.0f %,14.0f %14s%s%n",
          county.name(),
          county.demand(),
          equity.pounds(county.id()),
          percent(equity.fill(county.id()).orElseThrow()),
          exempt.contains(county.id()) ? " full" : "");
    }
  }
}
