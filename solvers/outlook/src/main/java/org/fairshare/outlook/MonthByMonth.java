package org.fairshare.outlook;

import java.util.Arrays;
import java.util.List;
import org.fairshare.domain.outlook.OutlookMonth;
import org.fairshare.domain.outlook.OutlookProblem;

/**
 * What an outlook is measured against: each month's food is shared out, type by type, as evenly as
 * capacities allow. Only what no county can take is kept.
 */
public final class MonthByMonth {
  private MonthByMonth() {}

  public static List<OutlookMonth> plan(OutlookProblem given) {
    OutlookProblem problem = given.withFutures(null);
    SampledSupply supply = new SampledSupply(problem);
    ScenarioTree tree = supply.tree();
    List<Commodity> types = Commodity.of(problem, supply);
    double[][][] pounds = new double[types.size()][tree.nodes()][];
    for (int k = 0; k < types.size(); k++) {
      Commodity type = types.get(k);
      Arrays.setAll(pounds[k], node -> type.least(node).clone());
      // While no month is promised anything, all food is surplus.
      Surplus.deliver(tree, type, pounds[k]);
    }
    return new Solution(problem, tree, types, pounds).months();
  }
}
