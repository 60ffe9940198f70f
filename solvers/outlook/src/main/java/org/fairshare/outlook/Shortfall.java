package org.fairshare.outlook;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.outlook.CountyNeed;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.domain.outlook.OutlookWeights;

/**
 * The gradient of the mean {@linkplain Score score} over the futures, and the length of a step
 * along it. Pounds are by food type, node and county.
 */
final class Shortfall {
  private final OutlookWeights weights;
  private final ScenarioTree tree;
  private final List<Commodity> types;

  /** The even fill of each future. */
  private final double[] aims;

  // By county.
  private final double[] monthDemand;
  private final double[] yearDemand;
  private final double[] pastPounds;

  private final double[][] steps;

  Shortfall(OutlookProblem problem, SampledSupply supply, List<Commodity> types) {
    this.weights = problem.parameters();
    this.tree = supply.tree();
    this.types = types;
    aims =
        IntStream.range(0, tree.futures())
            .mapToDouble(future -> problem.evenFillWith(supply.totalIn(future)))
            .toArray();
    List<CountyNeed> counties = problem.counties();
    monthDemand = counties.stream().mapToDouble(CountyNeed::allDemand).toArray();
    yearDemand =
        counties.stream().mapToDouble(county -> county.demandThrough(tree.months())).toArray();
    pastPounds = counties.stream().mapToDouble(CountyNeed::pastPounds).toArray();
    steps = types.stream().map(this::safeSteps).toArray(double[][]::new);
  }

  /** For each county, the pounds by which a unit of pull moves it. */
  double[] steps(int type) {
    return steps[type];
  }

  /** What the score is divided by. */
  double allDemand() {
    return tree.months() * Arrays.stream(monthDemand).sum();
  }

  /** Takes a step down the gradient, with no thought for stock or capacity. */
  void descend(double[][][] from, double[][][] to) {
    double[] meanPull = new double[monthDemand.length];
    for (int future = 0; future < tree.futures(); future++) {
      double[] pull = pullOfTheYear(from, future);
      for (int t = 1; t < tree.months(); t++) {
        descend(tree.node(future, t), pull, from, to);
      }
      for (int c = 0; c < pull.length; c++) {
        meanPull[c] += pull[c] / tree.futures();
      }
    }
    descend(ScenarioTree.ROOT, meanPull, from, to);
  }

  private void descend(int node, double[] pullOfTheYear, double[][][] from, double[][][] to) {
    for (int c = 0; c < monthDemand.length; c++) {
      double shared =
          pullOfTheYear[c]
              + (1 - weights.typeWeight()) * unmet(1, allTypes(from, node, c), monthDemand[c]);
      for (int k = 0; k < from.length; k++) {
        double pounds = from[k][node][c];
        double pull = shared + weights.typeWeight() * unmet(1, pounds, types.get(k).demand[c]);
        to[k][node][c] = pounds + steps[k][c] * pull;
      }
    }
  }

  private double[] pullOfTheYear(double[][][] pounds, int future) {
    double[] pull = new double[monthDemand.length];
    for (int c = 0; c < pull.length; c++) {
      double total = pastPounds[c];
      for (int t = 0; t < tree.months(); t++) {
        total += allTypes(pounds, tree.node(future, t), c);
      }
      pull[c] = weights.catchUp() * unmet(aims[future], total, yearDemand[c]);
    }
    return pull;
  }

  /**
   * The inverse of a diagonal bound on the score's curvature. By the Cauchy-Schwarz inequality, a
   * term over several types or months curves no more than one over each of them would.
   */
  private double[] safeSteps(Commodity type) {
    double[] step = new double[monthDemand.length];
    for (int c = 0; c < step.length; c++) {
      double coming = Figures.ratio(tree.months() * monthDemand[c], yearDemand[c]);
      step[c] = type.demand[c] / (1 + weights.catchUp() * coming);
    }
    return step;
  }

  private static double allTypes(double[][][] pounds, int node, int county) {
    double sum = 0;
    for (double[][] type : pounds) {
      sum += type[node][county];
    }
    return sum;
  }

  private static double unmet(double aim, double pounds, double demand) {
    return demand > 0 ? Math.max(0, aim - pounds / demand) : 0;
  }
}
