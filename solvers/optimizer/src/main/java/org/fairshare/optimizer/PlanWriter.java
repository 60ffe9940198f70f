package org.fairshare.optimizer;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.fairshare.domain.Figures;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.Shipment;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.optimizer.network.Lane;
import org.fairshare.optimizer.network.Load;
import org.fairshare.optimizer.network.Network;
import org.fairshare.optimizer.network.Solution;
import org.fairshare.optimizer.network.Trucks;

/** Writes a solution out as a plan. */
final class PlanWriter {
  static final Comparator<Shipment> BY_LANE =
      Comparator.comparing(Shipment::leg).thenComparing(Shipment::from).thenComparing(Shipment::to);

  private PlanWriter() {}

  static Plan of(
      Network network,
      Solution solution,
      PlanStatus status,
      double lowerBound,
      double solveSeconds) {
    return new Plan(
        status,
        solution.openBranches().map(Branch::id).toList(),
        solution.loads().map(load -> shipment(network, load)).sorted(BY_LANE).toList(),
        solution.cost(),
        Figures.round(solution.deliveredPounds(), 2),
        Figures.round(solution.wastedPounds(), 2),
        lowerBound,
        solution.cost().gapTo(lowerBound, network.parameters()),
        solveSeconds,
        null,
        null,
        null,
        null);
  }

  private static Shipment shipment(Network network, Load load) {
    Lane lane = load.lane();
    String branch = network.branch(lane.branch()).id();
    String place = lane.group().place().id();
    boolean delivers = lane.group().delivers();
    return inTrucks(
        Shipment.of(
            lane.group().leg(),
            delivers ? branch : place,
            delivers ? place : branch,
            load.pounds(),
            0,
            lane.miles(),
            0),
        network.trucks(),
        network.parameters());
  }

  /** The load on the cheapest trucks that hold it, which come back empty. */
  static Shipment inTrucks(Shipment load, Trucks trucks, Parameters parameters) {
    Trucks.Mix mix = trucks.mixFor(load.pounds());
    Map<String, Long> byType = new HashMap<>();
    for (int size = 0; size < mix.counts().size(); size++) {
      if (mix.counts().get(size) > 0) {
        byType.put(trucks.types().get(size).id(), mix.counts().get(size));
      }
    }
    return new Shipment(
        load.leg(),
        load.from(),
        load.to(),
        load.pounds(),
        byType.values().stream().mapToLong(Long::longValue).sum(),
        Figures.round(load.miles(), 2),
        Figures.cents(2 * load.miles() * mix.costPerMile()),
        parameters.fleet().isEmpty() ? Map.of() : byType);
  }
}
