package org.fairshare.domain.outlook;

import java.util.List;
import org.fairshare.domain.Figures;

/** The squared shortfall that an outlook minimizes. An unmet need hurts more the larger it is. */
public final class Score {
  private Score() {}

  /** Lower is better. */
  public static double of(OutlookProblem problem, List<OutlookMonth> months) {
    OutlookWeights weights = problem.parameters();
    double aim = problem.evenFill();
    double score = 0;
    for (CountyNeed county : problem.counties()) {
      double total = county.pastPounds();
      for (OutlookMonth month : months) {
        for (String type : problem.foodTypes().keySet()) {
          score +=
              weights.typeWeight()
                  * shortfall(month.pounds(county.id(), type), county.demand(type), 1);
        }
        double pounds = month.poundsTo(county.id());
        score += (1 - weights.typeWeight()) * shortfall(pounds, county.allDemand(), 1);
        total += pounds;
      }
      score += weights.catchUp() * shortfall(total, county.demandThrough(months.size()), aim);
    }
    return Figures.ratio(score, months.size() * problem.monthlyDemand());
  }

  private static double shortfall(double pounds, double demand, double aim) {
    double unmet = Math.max(0, aim - Figures.ratio(pounds, demand));
    return demand * unmet * unmet;
  }
}
