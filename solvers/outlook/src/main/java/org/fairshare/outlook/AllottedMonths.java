package org.fairshare.outlook;

import java.util.List;
import org.fairshare.domain.outlook.OutlookMonth;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.domain.outlook.SupplyMonth;

/**
 * The months of a problem whose pounds the food bank's rule has chosen. A sampled future has other
 * food, and does what the rule does: it sends all that can be taken, as evenly as it can.
 */
final class AllottedMonths {
  private AllottedMonths() {}

  static List<OutlookMonth> of(OutlookProblem problem) {
    SampledSupply supply = new SampledSupply(problem);
    ScenarioTree tree = supply.tree();
    List<Commodity> types = Commodity.of(problem, supply);
    double[][][] pounds = new double[types.size()][tree.nodes()][];
    for (int k = 0; k < types.size(); k++) {
      Commodity type = types.get(k);
      for (int future = 0; future < tree.futures(); future++) {
        double stock = type.store.openingStock();
        for (int t = 0; t < tree.months(); t++) {
          int node = tree.node(future, t);
          SupplyMonth month = problem.months().get(t);
          if (future == 0 || t == 0) {
            pounds[k][node] =
                problem.counties().stream()
                    .mapToDouble(county -> month.allotted(county.id(), type.name))
                    .toArray();
          } else {
            pounds[k][node] = new double[problem.counties().size()];
            EvenShare.add(stock + type.supply[node], type, pounds[k][node]);
          }
          stock = type.store.carried(type.left(node, stock, pounds[k][node]));
        }
      }
    }
    return new Solution(problem, tree, types, pounds).months();
  }
}
