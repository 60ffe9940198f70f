package org.fairshare.optimizer.model;

import java.util.ArrayList;
import java.util.List;
import org.fairshare.domain.scenario.TruckType;
import org.fairshare.optimizer.mip.LinearSum;
import org.fairshare.optimizer.mip.Program;
import org.fairshare.optimizer.network.AllowedLane;
import org.fairshare.optimizer.network.LaneGroup;
import org.fairshare.optimizer.network.Trucks;

/**
 * The variables of a lane group that has several sizes of truck, and the rules that it keeps by
 * itself: its total stays in range, and each lane runs enough whole trucks.
 */
final class FleetFlows {
  private FleetFlows() {}

  static List<Flow> of(
      Program program, Subproblem problem, LaneGroup group, List<AllowedLane> lanes) {
    Trucks fleet = problem.network().trucks();
    double unit = problem.network().poundsPerLoad();
    double least = group.least(problem.region());
    double most = group.most(problem.region());
    List<Flow> flows = new ArrayList<>();
    for (AllowedLane allowed : lanes) {
      Flow flow =
          new Flow(
              allowed.lane(),
              program.continuous(0, most / unit),
              allowed.mostTrucks().stream()
                  .map(count -> count == 0 ? LinearSum.ZERO : program.integer(0, (double) count))
                  .toList());
      program.atMost(
          flow.load().minus(flow.trucksAs(fleet, type -> Math.min(type.capacity(), most) / unit)),
          0);
      flows.add(flow);
    }
    program.require(least / unit, LinearSum.over(flows, Flow::load), most / unit);
    // This cuts off only fractional trucks: several lanes cost no less by the mile than one would.
    program.atLeast(
        LinearSum.over(flows, flow -> flow.trucksAs(fleet, TruckType::costPerMile)),
        fleet.leastCostPerMile(least));
    return flows;
  }
}
