package org.fairshare.optimizer;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.fairshare.optimizer.model.Subproblem;
import org.fairshare.optimizer.network.Fan;
import org.fairshare.optimizer.network.Network;
import org.fairshare.optimizer.network.Routing;
import org.fairshare.optimizer.pricing.Shortlist;

/**
 * Picks parts of a network to solve together. Branches are neighbours if the same places could use
 * either at little penalty, which follows the prices and not just the map.
 */
final class Neighbourhoods {
  /** A fan with more lanes than this is about as far from every branch, as a national source is. */
  private static final int MANY_LANES = 6;

  private final Network network;
  private final List<List<Shortlist.Entry>> shortlists;
  private final double[][] affinity;

  Neighbourhoods(Network network, Shortlist shortlist) {
    this.network = network;
    shortlists = network.fans().stream().map(shortlist::of).toList();
    affinity = new double[network.branchCount()][network.branchCount()];
    for (List<Shortlist.Entry> lanes : shortlists) {
      double weight = 1.0 / lanes.size() / lanes.size();
      lanes.forEach(
          a -> lanes.forEach(b -> affinity[a.lane().branch()][b.lane().branch()] += weight));
    }
  }

  /** How many lanes these fans have beyond one each: a measure of how hard they are to solve. */
  int choicesIn(List<Fan> fans) {
    return fans.stream()
        .mapToInt(fan -> Math.max(0, Math.min(MANY_LANES, lanesOf(fan).size()) - 1))
        .sum();
  }

  /** Grows from one branch, by chance and affinity, until it has enough choices. */
  Set<Integer> around(int seed, int choices, Routing routing, Random random) {
    Set<Integer> branches = new LinkedHashSet<>(List.of(seed));
    double[] pull = affinity[seed].clone();
    while (branches.size() < 2 || choicesIn(fansAt(branches, routing)) < choices) {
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

  /** The fans that use these branches, and the idle ones that could. */
  List<Fan> fansAt(Set<Integer> branches, Routing routing) {
    return network.fans().stream()
        .filter(
            fan ->
                routing.loadsOf(fan).isEmpty()
                    ? lanesOf(fan).stream()
                        .anyMatch(entry -> branches.contains(entry.lane().branch()))
                    : routing.loadsOf(fan).stream()
                        .anyMatch(load -> branches.contains(load.lane().branch())))
        .toList();
  }

  /** A fan with many lanes keeps only those to the branches that the others use. */
  Subproblem freeing(List<Fan> fans, Routing routing) {
    Set<Integer> inPlay =
        fans.stream()
            .filter(fan -> lanesOf(fan).size() <= MANY_LANES)
            .flatMap(fan -> routing.loadsOf(fan).stream())
            .map(load -> load.lane().branch())
            .collect(Collectors.toSet());
    return Subproblem.around(
        network,
        routing,
        fans,
        fan ->
            lanesOf(fan).stream()
                .filter(
                    entry ->
                        lanesOf(fan).size() <= MANY_LANES || inPlay.contains(entry.lane().branch()))
                .toList());
  }

  private List<Shortlist.Entry> lanesOf(Fan fan) {
    return shortlists.get(fan.index());
  }
}
