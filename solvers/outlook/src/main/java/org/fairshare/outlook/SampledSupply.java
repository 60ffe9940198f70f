package org.fairshare.outlook;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fairshare.domain.outlook.Futures;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.domain.outlook.SupplyMonth;

/** The supply at each node of a scenario tree. Future 0 is the forecast itself. */
final class SampledSupply {
  /**
   * The correlation of one month's luck with the next: a lean month is often followed by another.
   */
  private static final double PERSISTENCE = 0.5;

  private final ScenarioTree tree;
  private final Map<String, double[]> byType = new HashMap<>();

  SampledSupply(OutlookProblem problem) {
    Futures futures = requireNonNullElse(problem.futures(), new Futures(0, 0));
    List<SupplyMonth> months = problem.months();
    tree = new ScenarioTree(1 + futures.count(), months.size());
    Random random = new Random(futures.seed());
    // By name, so that the order of a file's food types changes nothing.
    for (String type : new TreeSet<>(problem.foodTypes().keySet())) {
      double[] supply = new double[tree.nodes()];
      for (int t = 0; t < months.size(); t++) {
        supply[tree.node(0, t)] = months.get(t).supply(type);
      }
      double[] luck = new double[months.size()];
      for (int future = 1; future < tree.futures(); future++) {
        // Each second future mirrors the one before (antithetic variates), so few stand for many.
        luck = future % 2 == 1 ? drawLuck(random) : Arrays.stream(luck).map(z -> -z).toArray();
        for (int t = 1; t < months.size(); t++) {
          supply[tree.node(future, t)] = months.get(t).supplyAt(type, luck[t]);
        }
      }
      byType.put(type, supply);
    }
  }

  ScenarioTree tree() {
    return tree;
  }

  /** By node. */
  double[] of(String type) {
    return requireNonNull(byType.get(type));
  }

  /** Of all types and months. */
  double totalIn(int future) {
    return byType.values().stream()
        .flatMapToDouble(
            supply ->
                IntStream.range(0, tree.months()).mapToDouble(t -> supply[tree.node(future, t)]))
        .sum();
  }

  /** A first-order autoregression, in which each month is standard normal. */
  private double[] drawLuck(Random random) {
    double[] luck = new double[tree.months()];
    luck[0] = random.nextGaussian();
    for (int t = 1; t < luck.length; t++) {
      luck[t] =
          PERSISTENCE * luck[t - 1]
              + Math.sqrt(1 - PERSISTENCE * PERSISTENCE) * random.nextGaussian();
    }
    return luck;
  }
}
