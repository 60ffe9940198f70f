package org.fairshare.optimizer.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.fairshare.optimizer.mip.LinearSum;
import org.fairshare.optimizer.network.Network;
import org.fairshare.optimizer.network.Trucks;

/**
 * Sums of trucks to branch on. A fraction of a truck that is barred from one lane just moves to the
 * next, whereas a whole number of trucks at a branch bars it from all of that branch's lanes.
 */
final class TruckCounts {
  /** An empty truck on a lane that costs less than this part of the usual makes any count whole. */
  private static final double ALL_BUT_FREE = 0.3;

  private TruckCounts() {}

  /**
   * For each branch its trucks in, out, and in less out; and for each lane group, all of its
   * trucks.
   */
  static List<LinearSum> of(Network network, Collection<List<Flow>> groups) {
    Trucks trucks = network.trucks();
    Function<Flow, LinearSum> count = flow -> flow.trucksAs(trucks, type -> 1);
    Map<Integer, LinearSum> in = new TreeMap<>();
    Map<Integer, LinearSum> out = new TreeMap<>();
    List<LinearSum> counts = new ArrayList<>();
    for (List<Flow> flows : groups) {
      counts.add(LinearSum.over(flows, count));

      flows.stream()
          .filter(
              flow ->
                  flow.lane().roundTrip(trucks.cheapestPerPound().costPerMile())
                      > ALL_BUT_FREE * network.usualTruckCost())
          .forEach(
              flow ->
                  (flow.lane().group().delivers() ? out : in)
                      .merge(flow.lane().branch(), count.apply(flow), LinearSum::plus));
    }
    counts.addAll(in.values());
    counts.addAll(out.values());
    in.forEach(
        (branch, arriving) ->
            Optional.ofNullable(out.get(branch)).map(arriving::minus).ifPresent(counts::add));
    return counts.stream().filter(sum -> sum.terms().size() > 1).toList();
  }
}
