package org.fairshare.optimizer.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fairshare.optimizer.network.AllowedLane;
import org.fairshare.optimizer.network.Lane;
import org.fairshare.optimizer.network.LaneGroup;
import org.fairshare.optimizer.network.Load;
import org.fairshare.optimizer.network.Network;
import org.fairshare.optimizer.network.Region;
import org.fairshare.optimizer.network.Solution;

/**
 * A part of the problem that is small enough to solve exactly.
 *
 * @param free the lane groups that may change, each with the lanes that it may use
 * @param rest holds the loads of all other lane groups
 */
public record Subproblem(
    Network network, Region region, Map<LaneGroup, List<AllowedLane>> free, Solution rest) {

  /** The part of the plan that cannot change. */
  Solution fixed() {
    return rest.replacing(free.keySet(), List.of(), rest.floor());
  }

  /**
   * The same, with each lane group that has no choice of lane, pounds or trucks taken out of the
   * free ones.
   */
  public Subproblem reduced() {
    Map<LaneGroup, List<AllowedLane>> choosing = new LinkedHashMap<>();
    List<Load> forced = new ArrayList<>();
    free.forEach(
        (group, lanes) -> {
          double pounds = group.most(region);
          if (lanes.size() == 1
              && group.least(region) == pounds
              && (region.hasOneFloor() || !group.delivers())
              && network.trucks().knowsCheapestMixFor(pounds)) {
            forced.add(new Load(lanes.get(0).lane(), pounds));
          } else {
            choosing.put(group, lanes);
          }
        });
    return new Subproblem(
        network,
        region,
        choosing,
        rest.replacing(
            forced.stream().map(load -> load.lane().group()).toList(), forced, rest.floor()));
  }

  /** These lane groups, on their allowed lanes and on those that they use in {@code solution}. */
  public static Subproblem around(
      Network network,
      Solution solution,
      Collection<LaneGroup> groups,
      Function<LaneGroup, List<AllowedLane>> allowedLanes) {
    Map<LaneGroup, List<AllowedLane>> free = new LinkedHashMap<>();
    Region region = solution.region();
    for (LaneGroup group : groups) {
      Map<Lane, AllowedLane> lanes = new LinkedHashMap<>();
      allowedLanes.apply(group).forEach(allowed -> lanes.put(allowed.lane(), allowed));
      solution
          .loadsOf(group)
          .forEach(
              load ->
                  lanes.merge(
                      load.lane(),
                      new AllowedLane(load.lane(), network.trucks().mixFor(load.pounds()).counts()),
                      AllowedLane::widenedTo));
      free.put(group, List.copyOf(lanes.values()));
    }
    return new Subproblem(network, region, free, solution);
  }
}
