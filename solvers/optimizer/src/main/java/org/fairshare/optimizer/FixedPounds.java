package org.fairshare.optimizer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Tally;
import org.fairshare.domain.plan.Cost;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.Progress;
import org.fairshare.domain.plan.Shipment;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.Allotment;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Distance;
import org.fairshare.domain.scenario.Mileage;
import org.fairshare.domain.scenario.Place;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.ScenarioBuilder;
import org.fairshare.domain.scenario.Site;
import org.fairshare.optimizer.network.Trucks;

/**
 * Reduces the hauls for an allotment to the paper's model. The fixed lanes cost what they cost, and
 * are taken out. They leave each branch either food to spare, which becomes its stock, or a lack,
 * which becomes a county at its door. A delivery from another branch to that county is a shuttle.
 */
final class FixedPounds {
  /** No id of a user's has a control character. */
  private static final String AT_THE_DOOR = "\t";

  private record Lane(Leg leg, String from, String to) {}

  private final Scenario scenario;
  private final Allotment allotment;
  private final Map<String, Place> places;
  private final Mileage mileage;
  private final Trucks trucks;
  private final Map<Lane, Double> fixed = new HashMap<>();
  private final double fixedCost;

  FixedPounds(Scenario scenario, Allotment allotment) {
    this.scenario = scenario;
    this.allotment = allotment;
    places = scenario.placesById();
    mileage = new Mileage(scenario.distances());
    trucks = new Trucks(scenario.parameters().truckTypes());
    for (Allotment.FixedLane lane : allotment.deliveries()) {
      fixed.merge(new Lane(Leg.DELIVERY, lane.branch(), lane.place()), lane.pounds(), Double::sum);
    }
    for (Allotment.FixedLane lane : scenario.fixedArrivals()) {
      Leg leg = places.get(lane.place()) instanceof County ? Leg.COLLECTION : Leg.NATIONAL;
      fixed.merge(new Lane(leg, lane.place(), lane.branch()), lane.pounds(), Double::sum);
    }
    fixedCost = costOf(shipments(fixed));
  }

  /** What is left to choose. Each county's demand is the pounds that it must get. */
  Scenario rest() {
    Tally into = new Tally();
    Tally outOf = new Tally();
    fixed.forEach(
        (lane, pounds) -> {
          into.add(lane.to, pounds);
          outOf.add(lane.from, pounds);
        });

    List<County> counties = new ArrayList<>();
    for (County county : scenario.counties()) {
      double pounds = into.of(county.id()) > 0 ? 0 : allotment.poundsFor(county.id());
      counties.add(
          County.at(county, pounds, pounds, outOf.of(county.id()) > 0 ? 0 : county.localSupply()));
    }
    List<Branch> branches = new ArrayList<>();
    List<Distance> distances = new ArrayList<>(scenario.distances());
    for (Branch branch : scenario.branches()) {
      double spare =
          Figures.round(branch.openingStock() + into.of(branch.id()) - outOf.of(branch.id()), 5);
      branches.add(
          branch
              .withCapacity(Math.max(0, branch.capacity() - into.of(branch.id())))
              .withOpeningStock(Math.max(0, spare)));
      if (spare < 0) {
        Site door = new Site(AT_THE_DOOR + branch.id(), branch.name(), null, null);
        counties.add(County.at(door, -spare, -spare, 0));
        scenario
            .branches()
            .forEach(
                from ->
                    distances.add(
                        new Distance(
                            from.id(),
                            door.id(),
                            from.equals(branch) ? 0 : mileage.between(from, branch))));
      }
    }
    return posed(
        ScenarioBuilder.builder()
            .name(scenario.name())
            .counties(counties)
            .branches(branches)
            .nationalSources(
                scenario.nationalSources().stream()
                    .filter(source -> outOf.of(source.id()) == 0)
                    .toList())
            .distances(distances)
            .parameters(scenario.parameters())
            .build());
  }

  /**
   * Rounding can ask for a speck more than there is, and the search would then find no plan to
   * bound.
   */
  private static Scenario posed(Scenario rest) {
    double fits = Math.min(1, Figures.ratio(rest.shippablePounds(), rest.totalDemand()));
    List<County> counties =
        rest.counties().stream()
            .map(
                county ->
                    County.at(
                        county,
                        fits * county.demand(),
                        fits * county.demand(),
                        county.localSupply()))
            .toList();
    Scenario posed = rest.with(counties, rest.branches());
    return posed.withAllotment(
        new Allotment(posed.demandByCounty(), List.of(), List.of(), 0, null));
  }

  /** Reports the progress on the rest as that of the whole. */
  SolveControl reportingTo(SolveControl control) {
    return new SolveControl() {
      @Override
      public boolean isCancelled() {
        return control.isCancelled();
      }

      @Override
      public void onProgress(Progress rest) {
        control.onProgress(
            new Progress(
                Figures.cents(rest.bestTotal() + fixedCost),
                Figures.cents(rest.lowerBound() + fixedCost),
                rest.gap()));
      }
    };
  }

  /** The plan for the whole scenario, from the plan for the {@link #rest()}. */
  Plan whole(Plan rest, SolveLimits limits, double solveSeconds) {
    Map<Lane, Double> lanes = new HashMap<>(fixed);
    for (Shipment shipment : rest.shipments()) {
      Lane lane =
          shipment.to().startsWith(AT_THE_DOOR)
              ? new Lane(
                  Leg.TRANSFER, shipment.from(), shipment.to().substring(AT_THE_DOOR.length()))
              : new Lane(shipment.leg(), shipment.from(), shipment.to());
      if (!lane.from.equals(lane.to)) {
        lanes.merge(lane, shipment.pounds(), Double::sum);
      }
    }
    List<Shipment> shipments = shipments(lanes);
    Cost cost = Cost.of(rest.cost().operating(), costOf(shipments), rest.cost().waste());
    double bound = Math.min(cost.total(), Figures.cents(rest.lowerBound() + fixedCost));
    boolean isProven =
        rest.status() == PlanStatus.OPTIMAL
            || cost.total() - bound <= limits.allowedDollars(cost, scenario.parameters());
    return new Plan(
        isProven ? PlanStatus.OPTIMAL : PlanStatus.FEASIBLE,
        rest.openBranches(),
        shipments,
        cost,
        Figures.round(Figures.sum(allotment.pounds().values()), 2),
        rest.wastedPounds(),
        bound,
        cost.gapTo(bound, scenario.parameters()),
        solveSeconds,
        null,
        null,
        null,
        null);
  }

  private List<Shipment> shipments(Map<Lane, Double> lanes) {
    return lanes.entrySet().stream()
        .filter(lane -> lane.getValue() > Trucks.DUST_POUNDS)
        .map(
            lane ->
                Shipment.of(
                    lane.getKey().leg,
                    lane.getKey().from,
                    lane.getKey().to,
                    lane.getValue(),
                    0,
                    milesOf(lane.getKey()),
                    0))
        .map(load -> PlanWriter.inTrucks(load, trucks, scenario.parameters()))
        .sorted(PlanWriter.BY_LANE)
        .toList();
  }

  /** From the miles, since the rounded costs of thousands of lanes would not add up. */
  private double costOf(List<Shipment> shipments) {
    return shipments.stream()
        .mapToDouble(
            shipment ->
                2
                    * milesOf(new Lane(shipment.leg(), shipment.from(), shipment.to()))
                    * trucks.mixFor(shipment.pounds()).costPerMile())
        .sum();
  }

  private double milesOf(Lane lane) {
    return mileage.between(
        requireNonNull(places.get(lane.from)), requireNonNull(places.get(lane.to)));
  }
}
