package org.fairshare.outlook;

import java.util.Arrays;
import java.util.List;
import org.fairshare.domain.Figures;

/**
 * Minimizes the score by accelerated projected gradient steps (FISTA; Beck and Teboulle, 2009), and
 * drops the momentum whenever it points uphill (O'Donoghue and Candès, 2015).
 */
final class ProjectedGradient {
  private final ScenarioTree tree;
  private final List<Commodity> types;
  private final Shortfall shortfall;

  // By food type, node and county. The step is taken from the probe, which lies ahead of the
  // pounds.
  private double[][][] pounds;
  private double[][][] next;
  private final double[][][] probe;

  private double momentum = 1;

  ProjectedGradient(ScenarioTree tree, List<Commodity> types, Shortfall shortfall) {
    this.tree = tree;
    this.types = types;
    this.shortfall = shortfall;
    int counties = types.get(0).demand.length;
    pounds = new double[types.size()][tree.nodes()][counties];
    next = new double[types.size()][tree.nodes()][counties];
    probe = new double[types.size()][tree.nodes()][counties];
  }

  /** They keep to every rule, once a step has been taken. */
  double[][][] pounds() {
    return pounds;
  }

  /** Takes a step, and returns how far the score can then still be above the best. */
  double step() {
    shortfall.descend(probe, next);
    for (int k = 0; k < types.size(); k++) {
      StockProjection.apply(tree, types.get(k), shortfall.steps(k), next[k]);
    }
    double gap = slopeTimes(this::farthestFall) / shortfall.allDemand();
    boolean uphill = slopeTimes((k, node, c) -> next[k][node][c] - pounds[k][node][c]) > 0;
    advance(uphill ? 1 : momentum);
    return Math.max(0, gap);
  }

  private interface Move {
    double pounds(int type, int node, int county);
  }

  /** The inner product of the gradient mapping with a move. */
  private double slopeTimes(Move move) {
    double sum = 0;
    for (int k = 0; k < types.size(); k++) {
      double[] steps = shortfall.steps(k);
      for (int node = 0; node < tree.nodes(); node++) {
        double weight = 2 * tree.probability(node);
        for (int c = 0; c < steps.length; c++) {
          double slope = Figures.ratio(probe[k][node][c] - next[k][node][c], steps[c]);
          sum += weight * slope * move.pounds(k, node, c);
        }
      }
    }
    return sum;
  }

  /**
   * No allowed pounds z score less than the next ones do, less the gradient mapping times (probe -
   * z): Beck and Teboulle's Lemma 2.3. This is that difference for the worst z within the county's
   * bounds.
   */
  private double farthestFall(int k, int node, int c) {
    Commodity type = types.get(k);
    double here = probe[k][node][c];
    double food =
        type.supply[node]
            + (node == ScenarioTree.ROOT ? type.store.openingStock() : type.store.storage());
    return here - (here > next[k][node][c] ? type.least(node)[c] : Math.min(type.limit[c], food));
  }

  private void advance(double lastMomentum) {
    momentum = (1 + Math.sqrt(1 + 4 * lastMomentum * lastMomentum)) / 2;
    double ahead = (lastMomentum - 1) / momentum;
    for (int k = 0; k < types.size(); k++) {
      for (int node = 0; node < tree.nodes(); node++) {
        double[] now = next[k][node];
        double[] before = pounds[k][node];
        Arrays.setAll(probe[k][node], c -> now[c] + ahead * (now[c] - before[c]));
      }
    }
    double[][][] spare = pounds;
    pounds = next;
    next = spare;
  }
}
