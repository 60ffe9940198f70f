package org.fairshare.optimizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fairshare.optimizer.lagrangian.ReducedCostFixing;
import org.fairshare.optimizer.model.Subproblem;
import org.fairshare.optimizer.network.AllowedLane;
import org.fairshare.optimizer.network.LaneGroup;
import org.fairshare.optimizer.network.Network;
import org.fairshare.optimizer.network.Region;
import org.fairshare.optimizer.network.Solution;

/**
 * Picks parts of a network to solve together. Branches are neighbors if the same places could use
 * either at little reduced cost, which follows the multipliers and not just the map.
 */
final class Neighborhoods {
  /**
   * A lane group with more lanes than this is about as far from every branch, as a national source
   * is.
   */
  private static final int MANY_LANES = 6;

  private final Network network;
  private final List<List<AllowedLane>> allowedLanes;
  private final double[][] affinity;

  Neighborhoods(Network network, ReducedCostFixing fixing) {
    this.network = network;
    allowedLanes = network.laneGroups().stream().map(fixing::allowedLanes).toList();
    affinity = new double[network.branchCount()][network.branchCount()];
    for (List<AllowedLane> lanes : allowedLanes) {
      double weight = 1.0 / lanes.size() / lanes.size();
      lanes.forEach(
          a -> lanes.forEach(b -> affinity[a.lane().branch()][b.lane().branch()] += weight));
    }
  }

  /**
   * How many lanes these lane groups have beyond one each: a measure of how hard they are to solve.
   */
  int choicesIn(List<LaneGroup> groups) {
    return groups.stream()
        .mapToInt(group -> Math.max(0, Math.min(MANY_LANES, lanesOf(group).size()) - 1))
        .sum();
  }

  /** Grows from one branch, by chance and affinity, until it has enough choices. */
  Set<Integer> around(int seed, int choices, Solution solution, Random random) {
    Set<Integer> branches = new LinkedHashSet<>(List.of(seed));
    double[] pull = affinity[seed].clone();
    while (branches.size() < 2 || choicesIn(groupsAt(branches, solution)) < choices) {
      double[] strength = Arrays.stream(pull).map(each -> each * random.nextDouble()).toArray();
      Optional<Integer> next =
          network
              .branches()
              .filter(b -> strength[b] > 0 && !branches.contains(b))
              .boxed()
              .max(Comparator.comparingDouble(b -> strength[b]));
      if (next.isEmpty()) {
        break;
      }
      branches.add(next.get());
      Arrays.setAll(pull, branch -> pull[branch] + affinity[next.get()][branch]);
    }
    return branches;
  }

  /** Parts the open branches, by joining the two parts of most affinity while any two will fit. */
  List<Set<Integer>> clusters(int largest, Region region) {
    record Pair(int first, int second, double affinity) {}
    Map<Integer, Set<Integer>> clusterOf = new TreeMap<>();
    network
        .branches()
        .filter(branch -> !region.isClosed(branch))
        .forEach(branch -> clusterOf.put(branch, Set.of(branch)));
    List<Pair> pairs = new ArrayList<>();
    for (int first : clusterOf.keySet()) {
      for (int second : clusterOf.keySet()) {
        if (first < second && affinity[first][second] > 0) {
          pairs.add(new Pair(first, second, affinity[first][second]));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(pair -> -pair.affinity));
    for (Pair pair : pairs) {
      Set<Integer> both = new TreeSet<>(clusterOf.getOrDefault(pair.first, Set.of()));
      both.addAll(clusterOf.getOrDefault(pair.second, Set.of()));
      if (both.size() <= largest) {
        both.forEach(branch -> clusterOf.put(branch, both));
      }
    }
    return clusterOf.values().stream().distinct().toList();
  }

  /** The lane groups that use these branches, and the idle ones that could. */
  List<LaneGroup> groupsAt(Set<Integer> branches, Solution solution) {
    return network.laneGroups().stream()
        .filter(
            group ->
                solution.loadsOf(group).isEmpty()
                    ? lanesOf(group).stream()
                        .anyMatch(allowed -> branches.contains(allowed.lane().branch()))
                    : solution.loadsOf(group).stream()
                        .anyMatch(load -> branches.contains(load.lane().branch())))
        .toList();
  }

  /** A lane group with many lanes keeps only those to the branches that the others use. */
  Subproblem freeing(List<LaneGroup> groups, Solution solution) {
    Set<Integer> inPlay =
        groups.stream()
            .filter(group -> lanesOf(group).size() <= MANY_LANES)
            .flatMap(group -> solution.loadsOf(group).stream())
            .map(load -> load.lane().branch())
            .collect(Collectors.toSet());
    return Subproblem.around(
        network,
        solution,
        groups,
        group ->
            lanesOf(group).stream()
                .filter(
                    allowed ->
                        lanesOf(group).size() <= MANY_LANES
                            || inPlay.contains(allowed.lane().branch()))
                .toList());
  }

  private List<AllowedLane> lanesOf(LaneGroup group) {
    return allowedLanes.get(group.index());
  }
}
