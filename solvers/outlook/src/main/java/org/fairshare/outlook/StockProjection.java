package org.fairshare.outlook;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.fairshare.domain.Figures;
import org.fairshare.domain.outlook.FoodStore;

/**
 * Finds the pounds of one food type that its stock and the counties' capacities allow, and that lie
 * nearest to some wished-for pounds.
 *
 * <p>Each month has a price, by which every county's wish is cut. Food is held back until its price
 * now equals what it will fetch next month, after what spoils, or until the store is full. These
 * are the Karush-Kuhn-Tucker conditions, and the price is the water value of reservoir planning.
 */
final class StockProjection {
  private static final BrentSolver ROOTS = new BrentSolver(1e-14, 1e-14, 0);

  private final ScenarioTree tree;
  private final Commodity type;
  private final FoodStore store;
  private final double[] steps;
  private final double[][] wishes;

  /** At this price, no county takes more than it must. */
  private final double highestPrice;

  private StockProjection(ScenarioTree tree, Commodity type, double[] steps, double[][] wishes) {
    this.tree = tree;
    this.type = type;
    this.store = type.store;
    this.steps = steps;
    this.wishes = wishes;
    double highest = 0;
    for (double[] node : wishes) {
      for (int c = 0; c < steps.length; c++) {
        highest = Math.max(highest, Figures.ratio(node[c], steps[c]));
      }
    }
    highestPrice = highest + 1;
  }

  /** Puts the allowed pounds in place of the wishes, which are by node and county. */
  static void apply(ScenarioTree tree, Commodity type, double[] steps, double[][] wishes) {
    new StockProjection(tree, type, steps, wishes).project();
  }

  private void project() {
    double afterFirstMonth = settle(ScenarioTree.ROOT, store.openingStock(), firstPrice(reserve()));
    for (int future = 0; future < tree.futures(); future++) {
      double stock = afterFirstMonth;
      for (int t = 1; t < tree.months(); t++) {
        stock = settle(tree.node(future, t), stock, price(future, t, stock));
      }
    }
  }

  /** The stock that the first month hands to every future. */
  private double reserve() {
    int root = ScenarioTree.ROOT;
    double most = store.carried(type.left(root, store.openingStock(), type.least(root)));
    if (tree.months() == 1 || most == 0) {
      return 0;
    }
    return zeroOf(stock -> store.keeps() * meanPriceNextMonth(stock) - firstPrice(stock), most);
  }

  private double firstPrice(double reserve) {
    double food =
        store.openingStock()
            + type.supply[ScenarioTree.ROOT]
            - Figures.ratio(reserve, store.keeps());
    return zeroOf(price -> taken(ScenarioTree.ROOT, price) - food, highestPrice);
  }

  private double meanPriceNextMonth(double stock) {
    double sum = 0;
    for (int future = 0; future < tree.futures(); future++) {
      sum += price(future, 1, stock);
    }
    return sum / tree.futures();
  }

  private double price(int future, int month, double stock) {
    return zeroOf(price -> stockWanted(future, month, price) - stock, highestPrice);
  }

  /** The opening stock that a month and those after it would use up at this price. */
  private double stockWanted(int future, int month, double price) {
    int node = tree.node(future, month);
    double wanted = taken(node, price) - type.supply[node];
    if (month + 1 < tree.months() && store.keeps() > 0) {
      double later = stockWanted(future, month + 1, Math.min(highestPrice, price / store.keeps()));
      wanted += Math.min(store.storage(), Math.max(0, later)) / store.keeps();
    }
    return wanted;
  }

  private double taken(int node, double price) {
    double[] wish = wishes[node];
    double[] least = type.least(node);
    double sum = 0;
    for (int c = 0; c < wish.length; c++) {
      sum += taken(wish, least, c, price);
    }
    return sum;
  }

  private double taken(double[] wish, double[] least, int county, double price) {
    return Math.max(
        least[county], Math.min(type.limit[county], wish[county] - price * steps[county]));
  }

  /** Fixes a node's pounds, and returns the stock that they leave for the next month. */
  private double settle(int node, double stock, double price) {
    double[] pounds = wishes[node];
    Arrays.setAll(pounds, c -> taken(pounds, type.least(node), c, price));
    return store.carried(type.left(node, stock, pounds));
  }

  /** Where a falling function crosses zero, between zero and {@code most}; else the nearer end. */
  private static double zeroOf(DoubleUnaryOperator falling, double most) {
    if (falling.applyAsDouble(0) <= 0) {
      return 0;
    }
    return falling.applyAsDouble(most) >= 0 ? most : ROOTS.findRoot(falling, 0, most);
  }
}
