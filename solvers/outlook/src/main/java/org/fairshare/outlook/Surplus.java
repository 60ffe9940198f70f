package org.fairshare.outlook;

import java.util.Arrays;
import org.fairshare.domain.Figures;

/**
 * Hands out the food that no later month counts on. The score does not care, but it would spoil.
 */
final class Surplus {
  private Surplus() {}

  /** Adds to the pounds of one food type, which are by node and county. */
  static void deliver(ScenarioTree tree, Commodity type, double[][] pounds) {
    double[] reserves = reserves(tree, type, pounds);
    int root = ScenarioTree.ROOT;
    double afterFirstMonth =
        topUp(type, root, type.store.openingStock(), reserves[root], pounds[root]);
    for (int future = 0; future < tree.futures(); future++) {
      double stock = afterFirstMonth;
      for (int t = 1; t < tree.months(); t++) {
        int node = tree.node(future, t);
        stock = topUp(type, node, stock, reserves[node], pounds[node]);
      }
    }
  }

  /** What each node must leave, for the months after it to get their pounds in every future. */
  private static double[] reserves(ScenarioTree tree, Commodity type, double[][] pounds) {
    double[] reserves = new double[tree.nodes()];
    for (int future = 0; future < tree.futures(); future++) {
      for (int t = tree.months() - 1; t > 0; t--) {
        int node = tree.node(future, t);
        int before = tree.node(future, t - 1);
        double stock = Arrays.stream(pounds[node]).sum() + reserves[node] - type.supply[node];
        reserves[before] =
            Math.max(
                reserves[before],
                Figures.ratio(Math.min(type.store.storage(), stock), type.store.keeps()));
      }
    }
    return reserves;
  }

  private static double topUp(
      Commodity type, int node, double stock, double reserve, double[] pounds) {
    EvenShare.add(type.left(node, stock, pounds) - reserve, type, pounds);
    return type.store.carried(type.left(node, stock, pounds));
  }
}
