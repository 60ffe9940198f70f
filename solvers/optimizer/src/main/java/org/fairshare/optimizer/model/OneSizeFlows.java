package org.fairshare.optimizer.model;

import java.util.ArrayList;
import java.util.List;
import org.fairshare.optimizer.mip.LinearSum;
import org.fairshare.optimizer.mip.Program;
import org.fairshare.optimizer.network.AllowedLane;
import org.fairshare.optimizer.network.LaneGroup;
import org.fairshare.optimizer.network.Truckloads;

/**
 * The variables of a lane group whose trucks are of one size, and the rules that it keeps by
 * itself: its total stays in range, and each lane runs enough whole trucks.
 *
 * <p>A lane's pounds are counted as full loads and last loads, as the Lagrangian relaxation counts
 * them, and each of those needs a truck. With fractional trucks this gives the Lagrangian bound,
 * where plain pounds would let a last load pay for only the part of a truck that it fills.
 */
final class OneSizeFlows {
  private OneSizeFlows() {}

  static List<Flow> of(
      Program program, Subproblem problem, LaneGroup group, List<AllowedLane> lanes) {
    double capacity = problem.network().trucks().cheapestPerPound().capacity();
    double unit = problem.network().poundsPerLoad();
    Truckloads range =
        Truckloads.of(group.least(problem.region()), group.most(problem.region()), capacity);
    boolean sameTrucks = range.fewest() == range.all();
    boolean hasLight =
        range.fewest() > 0 && !(sameTrucks && range.heavyLast() - range.lightLast() < 1e-9);
    List<Flow> flows = new ArrayList<>();
    LinearSum fulls = LinearSum.ZERO;
    LinearSum lights = LinearSum.ZERO;
    LinearSum heavies = LinearSum.ZERO;
    for (AllowedLane allowed : lanes) {
      double most = (double) allowed.mostTrucks().get(0);
      LinearSum full =
          range.all() > 1 ? program.continuous(0, Math.min(most, range.all() - 1)) : LinearSum.ZERO;
      LinearSum light = hasLight ? program.continuous(0, 1) : LinearSum.ZERO;
      LinearSum heavy = program.continuous(0, 1);
      LinearSum trucks = program.integerAtLeast(full.plus(light).plus(heavy), most);
      LinearSum pounds =
          full.times(capacity).plus(range.lightLast(), light).plus(range.heavyLast(), heavy);
      flows.add(new Flow(allowed.lane(), pounds.times(1 / unit), List.of(trucks)));
      fulls = fulls.plus(full);
      lights = lights.plus(light);
      heavies = heavies.plus(heavy);
    }
    if (!sameTrucks) {
      program.require(range.fewest(), fulls.plus(lights), range.all() - 1);
      program.atMost(lights, 1);
      program.atMost(heavies, 1);
    } else if (range.all() > 0) {
      program.require(range.all() - 1, fulls, range.all() - 1);
      program.require(1, lights.plus(heavies), 1);
    }
    return flows;
  }
}
