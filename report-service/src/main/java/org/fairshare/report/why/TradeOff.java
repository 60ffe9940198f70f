package org.fairshare.report.why;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.fairshare.domain.Figures;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.Waste;
import org.fairshare.domain.scenario.Allotment;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Scenario;

/** Tells a planner who allows a gap between counties what that saves, and who pays for it. */
final class TradeOff {
  private TradeOff() {}

  /** Nothing, unless the plan was compared with even shares. */
  static List<String> of(Scenario scenario, Plan plan) {
    Allotment even = scenario.allotment();
    Double evenTransport = plan.evenTransport();
    if (even == null || evenTransport == null) {
      return List.of();
    }
    double saved = evenTransport - plan.cost().transport();
    Map<String, Double> planned = plan.poundsByCounty();
    ToDoubleFunction<County> loss =
        county -> even.poundsFor(county.id()) - planned.getOrDefault(county.id(), 0.0);
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "Allowing a gap of %s saves %s against even shares.%s"
            .formatted(
                Figures.points(scenario.parameters().equityCap()),
                saved < 1 ? "no transport" : "$" + Figures.whole(saved) + " of transport",
                scenario.counties().stream()
                    .filter(county -> loss.applyAsDouble(county) >= 1)
                    .max(
                        Comparator.comparingDouble(
                            county -> loss.applyAsDouble(county) / even.poundsFor(county.id())))
                    .map(
                        county ->
                            " %s gets %s less for it."
                                .formatted(
                                    county.name(),
                                    Figures.percent(
                                        loss.applyAsDouble(county) / even.poundsFor(county.id()))))
                    .orElse("")));
    double stock = Waste.of(scenario, plan).stockPounds();
    if (stock >= Explanation.LEAST_POUNDS) {
      sentences.add(
          "Of the food that is not delivered, %s as stock."
              .formatted(Figures.poundsThat(stock, "keeps, and counts", "keep, and count")));
    }
    return sentences;
  }
}
