package org.fairshare.outlook;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.fairshare.domain.Figures;
import org.fairshare.domain.outlook.Outlook;
import org.fairshare.domain.outlook.OutlookMonth;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.domain.outlook.Score;

/** Chooses the pounds of each food type for each county and coming month. */
public final class OutlookSolver {
  /** Far below what a pound more or less can change. */
  private static final double GAP = 1e-9;

  /** With sampled futures, another seed moves the mean score by much more than this. */
  private static final double GAP_WITH_FUTURES = 1e-6;

  /** Rounding errors can keep the proof from ever reaching its target. */
  private static final int MOST_STEPS = 20_000;

  private OutlookSolver() {}

  /** Once {@code stop} holds, it returns the pounds that it has, which keep to every rule. */
  public static Outlook solve(OutlookProblem problem, BooleanSupplier stop) {
    long start = System.nanoTime();
    if (problem.followsTheRule()) {
      return answer(problem, AllottedMonths.of(problem), 0, start);
    }
    SampledSupply supply = new SampledSupply(problem);
    ScenarioTree tree = supply.tree();
    List<Commodity> types = Commodity.of(problem, supply);
    ProjectedGradient search =
        new ProjectedGradient(tree, types, new Shortfall(problem, supply, types));
    double gap = search.step();
    for (int steps = 1;
        gap > targetGap(problem) && steps < MOST_STEPS && !stop.getAsBoolean();
        steps++) {
      gap = search.step();
    }
    double[][][] pounds = search.pounds();
    for (int k = 0; k < types.size(); k++) {
      Surplus.deliver(tree, types.get(k), pounds[k]);
    }
    return answer(problem, new Solution(problem, tree, types, pounds).months(), gap, start);
  }

  private static Outlook answer(
      OutlookProblem problem, List<OutlookMonth> months, double gap, long start) {
    return new Outlook(
        months,
        Score.of(problem, months),
        Figures.roundUp(gap, 10),
        Figures.round((System.nanoTime() - start) / 1e9, 3));
  }

  /** An outlook with a wider gap was cut short. */
  public static double targetGap(OutlookProblem problem) {
    return problem.futures() == null ? GAP : GAP_WITH_FUTURES;
  }
}
