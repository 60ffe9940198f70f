package org.fairshare.outlook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.outlook.FoodStore;
import org.fairshare.domain.outlook.MonthRanges;
import org.fairshare.domain.outlook.OutlookMonth;
import org.fairshare.domain.outlook.OutlookProblem;

/** Turns the pounds of every node into the forecast's months, and their ranges over the futures. */
final class Solution {
  /** Some food in one month of one future. */
  private record Flow(double supply, double delivered, double stock) {
    static final Flow NONE = new Flow(0, 0, 0);

    Flow plus(Flow other) {
      return new Flow(supply + other.supply, delivered + other.delivered, stock + other.stock);
    }
  }

  /** Of a usual county's demand. Fewer would show in the score of a small problem. */
  private static final int DIGITS = 7;

  private final OutlookProblem problem;
  private final double partsOfAPound;
  private final ScenarioTree tree;
  private final List<Commodity> types;

  /** By food type, node and county. */
  private final double[][][] pounds;

  Solution(OutlookProblem problem, ScenarioTree tree, List<Commodity> types, double[][][] pounds) {
    this.problem = problem;
    this.tree = tree;
    this.types = types;
    this.pounds = pounds;
    double usual = Math.max(1, problem.monthlyDemand() / problem.counties().size());
    partsOfAPound = Math.pow(10, Math.max(2, DIGITS - Math.floor(Math.log10(usual))));
  }

  List<OutlookMonth> months() {
    Flow[][] flows = IntStream.range(0, types.size()).mapToObj(this::flows).toArray(Flow[][]::new);
    List<OutlookMonth> months = new ArrayList<>();
    Map<String, FoodStore> stores = problem.foodTypes();
    for (int t = 0; t < tree.months(); t++) {
      OutlookMonth month =
          OutlookMonth.of(problem.months().get(t), stores, poundsAt(tree.node(0, t)));
      months.add(tree.futures() > 1 ? month.with(ranges(flows, t)) : month);
      stores = month.leaves(stores);
    }
    return months;
  }

  private Map<String, Map<String, Double>> poundsAt(int node) {
    Map<String, Map<String, Double>> byCounty = new LinkedHashMap<>();
    for (int c = 0; c < problem.counties().size(); c++) {
      Map<String, Double> byType = new LinkedHashMap<>();
      for (int k = 0; k < types.size(); k++) {
        byType.put(types.get(k).name, rounded(pounds[k][node][c]));
      }
      byCounty.put(problem.counties().get(c).id(), byType);
    }
    return byCounty;
  }

  /** Down, so that thousands of counties together take no more than there is. */
  private double rounded(double exact) {
    return Math.floor(partsOfAPound * exact + 0.01) / partsOfAPound;
  }

  /** By node. */
  private Flow[] flows(int k) {
    Commodity type = types.get(k);
    Flow[] flows = new Flow[tree.nodes()];
    for (int future = 0; future < tree.futures(); future++) {
      double stock = type.store.openingStock();
      for (int t = 0; t < tree.months(); t++) {
        int node = tree.node(future, t);
        stock = type.store.carried(type.left(node, stock, pounds[k][node]));
        flows[node] = new Flow(type.supply[node], Arrays.stream(pounds[k][node]).sum(), stock);
      }
    }
    return flows;
  }

  private MonthRanges ranges(Flow[][] flows, int month) {
    Map<String, MonthRanges.FoodRanges> byType = new LinkedHashMap<>();
    for (int k = 0; k < types.size(); k++) {
      Flow[] ofType = flows[k];
      byType.put(types.get(k).name, overSampledFutures(month, node -> ofType[node]));
    }
    return new MonthRanges(
        overSampledFutures(
            month,
            node -> Stream.of(flows).map(ofType -> ofType[node]).reduce(Flow.NONE, Flow::plus)),
        byType);
  }

  private MonthRanges.FoodRanges overSampledFutures(int month, IntFunction<Flow> atNode) {
    List<Flow> flows =
        IntStream.range(1, tree.futures())
            .mapToObj(future -> atNode.apply(tree.node(future, month)))
            .toList();
    double empty = flows.stream().filter(flow -> flow.stock < 1).count();
    return new MonthRanges.FoodRanges(
        MonthRanges.PoundsRange.of(flows.stream().mapToDouble(Flow::supply)),
        MonthRanges.PoundsRange.of(flows.stream().mapToDouble(Flow::delivered)),
        MonthRanges.PoundsRange.of(flows.stream().mapToDouble(Flow::stock)),
        Figures.round(empty / flows.size(), 4));
  }
}
