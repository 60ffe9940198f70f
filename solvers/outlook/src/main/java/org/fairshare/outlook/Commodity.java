package org.fairshare.outlook;

import java.util.Arrays;
import java.util.List;
import org.fairshare.domain.outlook.CountyNeed;
import org.fairshare.domain.outlook.FoodStore;
import org.fairshare.domain.outlook.OutlookProblem;

/** One food type of a problem, in plain arrays. Its pounds are by node and then by county. */
final class Commodity {
  final String name;
  final FoodStore store;

  /** By node. */
  final double[] supply;

  // By county.
  final double[] demand;
  final double[] limit;
  private final double[] leastAtFirst;
  private final double[] nothing;

  Commodity(String name, FoodStore store, List<CountyNeed> counties, double[] supply) {
    this.name = name;
    this.store = store;
    this.supply = supply;
    demand = counties.stream().mapToDouble(county -> county.demand(name)).toArray();
    limit = counties.stream().mapToDouble(county -> county.limit(name)).toArray();
    leastAtFirst = counties.stream().mapToDouble(county -> county.least(name)).toArray();
    nothing = new double[demand.length];
  }

  static List<Commodity> of(OutlookProblem problem, SampledSupply supply) {
    return problem.foodTypes().entrySet().stream()
        .map(
            type ->
                new Commodity(
                    type.getKey(), type.getValue(), problem.counties(), supply.of(type.getKey())))
        .toList();
  }

  /** The least that each county gets at a node. */
  double[] least(int node) {
    return node == ScenarioTree.ROOT ? leastAtFirst : nothing;
  }

  /** What a node leaves of its opening stock and its supply. */
  double left(int node, double stock, double[] pounds) {
    return Math.max(0, stock + supply[node] - Arrays.stream(pounds).sum());
  }
}
