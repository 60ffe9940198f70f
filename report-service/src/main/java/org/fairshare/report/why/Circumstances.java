package org.fairshare.report.why;

import java.util.ArrayList;
import java.util.List;
import org.fairshare.domain.Figures;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.measures.Equity;
import org.fairshare.domain.measures.Leftovers;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Place;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.report.facts.EstimatedSupply;

/** Sentences on what a plan starts from, and on what it leaves where it is. */
final class Circumstances {
  private Circumstances() {}

  static List<String> of(Fact.RunSolved run) {
    Scenario scenario = run.scenario();
    Plan plan = run.plan();
    List<String> sentences = new ArrayList<>();
    if (scenario.totalAlreadyDelivered() > 0) {
      sentences.add(
          "This plan is for the rest of the month. The counties have already had %s, which count toward their shares."
              .formatted(Figures.wholePounds(scenario.totalAlreadyDelivered())));
    }
    List<County> ahead = countiesAhead(scenario, plan);
    if (!ahead.isEmpty()) {
      sentences.add(
          Names.of(ahead)
              + (ahead.size() == 1 ? " is ahead, and gets" : " are ahead, and get")
              + " nothing more.");
    }
    double stock = scenario.totalFood() - scenario.totalSupply();
    if (stock >= Explanation.LEAST_POUNDS) {
      sentences.add("The branches start with %s in stock.".formatted(Figures.wholePounds(stock)));
    }
    List<Place> estimated = EstimatedSupply.placesOf(run);
    if (!estimated.isEmpty()) {
      sentences.add(
          "The supply at %s is partly an estimate from past months. Confirm it before you send a truck."
              .formatted(Names.of(estimated)));
    }
    double behind = Leftovers.of(scenario, plan).poundsBehind();
    if (behind >= Explanation.LEAST_POUNDS) {
      sentences.add(
          "%s are not collected. The shipping list says where they are."
              .formatted(Figures.wholePounds(behind)));
    }
    return sentences;
  }

  /** Those that the equity cap keeps from getting more. */
  private static List<County> countiesAhead(Scenario scenario, Plan plan) {
    double highest = Equity.of(scenario, plan).lowestFill() + scenario.parameters().equityCap();
    return scenario.countiesWithDemand().stream()
        .filter(
            county ->
                county.alreadyDelivered() > highest * county.demand() + Explanation.LEAST_POUNDS)
        .toList();
  }
}
