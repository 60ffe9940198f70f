package org.fairshare.report.cost;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.plan.Cost;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.Shipment;
import org.fairshare.domain.plan.Waste;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.tables.Columns;
import org.fairshare.report.tables.Report;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/** What does it cost? All money is in dollars, and the parts add up to the cent. */
public record CostReport(
    UUID runId,
    double operating,
    double transport,
    double waste,
    double total,
    @Schema(description = "By this plan") double deliveredPounds,
    @Schema(description = "Before this plan, in its month") double alreadyDeliveredPounds,
    double wastedPounds,
    @JsonUnwrapped Undelivered undelivered,
    double meals,
    @Schema(description = "Total cost ÷ all pounds delivered in the month")
        @Nullable Double perPoundDelivered,
    @Nullable Double perMeal,
    long trucks,
    @Schema(description = "The fraction of the trucks' room that is used")
        @Nullable Double loadFactor,
    List<LegCost> legs,
    List<BranchCost> branches)
    implements Report {

  /** The transport on one kind of lane. */
  public record LegCost(Leg leg, @JsonUnwrapped Haulage haulage) {}

  /** An open branch. Its transport is all that comes to it, and its deliveries. */
  public record BranchCost(String id, String name, double operating, Haulage transport) {}

  public static CostReport of(Bank bank, Fact.RunSolved run) {
    Plan plan = run.plan();
    Waste waste = Waste.of(run.scenario(), plan);
    Cost cost = waste.cost();
    Parameters parameters = run.scenario().parameters();
    List<Shipment> shipments = addingUp(plan);
    Function<Predicate<Shipment>, Haulage> haulage =
        which -> Haulage.of(shipments.stream().filter(which).toList(), parameters);
    Haulage all = Haulage.of(shipments, parameters);
    double monthPounds = plan.monthPounds(run.scenario());
    double monthMeals = bank.meals(monthPounds);
    return new CostReport(
        run.runId(),
        cost.operating(),
        cost.transport(),
        cost.waste(),
        cost.total(),
        plan.deliveredPounds(),
        Figures.round(run.scenario().totalAlreadyDelivered(), 2),
        waste.pounds(),
        Undelivered.of(bank, run),
        bank.meals(plan.deliveredPounds()),
        monthPounds > 0 ? cost.total() / monthPounds : null,
        monthMeals > 0 ? cost.total() / monthMeals : null,
        all.trucks(),
        all.loadFactor(),
        shipments.stream()
            .map(Shipment::leg)
            .distinct()
            .sorted()
            .map(leg -> new LegCost(leg, haulage.apply(shipment -> shipment.leg() == leg)))
            .toList(),
        plan.openAmong(run.scenario().branches()).stream()
            .map(
                branch ->
                    new BranchCost(
                        branch.id(),
                        branch.name(),
                        Figures.cents(branch.operatingCost()),
                        haulage.apply(shipment -> shipment.branch().equals(branch.id()))))
            .toList());
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(
        Table.of("Totals", List.of(this))
            .number("Transport", Unit.DOLLARS, CostReport::transport)
            .number(Columns.FOOD_LOST, Unit.DOLLARS, CostReport::waste)
            .number(Columns.PLANNED, Unit.POUNDS, CostReport::monthPounds)
            .number("Wasted", Unit.POUNDS, CostReport::wastedPounds)
            .number("Truckloads", Unit.COUNT, CostReport::trucks)
            .number("How full", Unit.FRACTION, CostReport::loadFactor)
            .number(Columns.OUT_BEFORE, Unit.POUNDS, CostReport::alreadyDeliveredPounds)
            .with(CostReport::undelivered, Undelivered::columns),
        Table.of("Legs", legs).text("Leg", LegCost::leg).with(LegCost::haulage, Haulage::columns),
        Table.of("Branches", branches)
            .text("Branch id", BranchCost::id)
            .text("Branch", BranchCost::name)
            .number("Operating cost", Unit.DOLLARS, BranchCost::operating)
            .with(BranchCost::transport, Haulage::columns));
  }

  private double monthPounds() {
    return Figures.round(deliveredPounds + alreadyDeliveredPounds, 2);
  }

  /** The plan rounds each shipment's cost by itself, which can lose a few cents of the whole. */
  private static List<Shipment> addingUp(Plan plan) {
    List<Shipment> shipments = plan.shipments();
    double[] costs =
        Cents.shareOut(
            plan.cost().transport(), shipments.stream().mapToDouble(Shipment::cost).toArray());
    return IntStream.range(0, costs.length)
        .mapToObj(i -> shipments.get(i).withCost(costs[i]))
        .toList();
  }
}
