package org.fairshare.report.why;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fairshare.domain.Figures;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.measures.Floor;
import org.fairshare.domain.measures.Leftovers;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Place;
import org.fairshare.domain.scenario.ProgramPounds;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.Steering;
import org.fairshare.report.facts.EstimatedSupply;

/** Sentences on what a plan starts from, and on what it leaves where it is. */
final class Circumstances {
  private Circumstances() {}

  static List<String> of(Fact.RunSolved run) {
    Scenario scenario = run.scenario();
    Plan plan = run.plan();
    List<String> sentences = new ArrayList<>(atTheStart(run));
    Floor floor = Floor.of(scenario, plan);
    if (!floor.exempt().isEmpty()) {
      sentences.add(exemptSentence(floor));
    }
    List<County> ahead = countiesAhead(scenario, floor);
    if (!ahead.isEmpty()) {
      sentences.add(
          Names.of(ahead)
              + (ahead.size() == 1 ? " is ahead, and gets" : " are ahead, and get")
              + " nothing more.");
    }
    sentences.addAll(ofTheSupply(run));
    return sentences;
  }

  /** For a plan that delivers all of its food. */
  static String ofAllThatGoesOut(Fact.RunSolved run) {
    Scenario scenario = run.scenario();
    if (scenario.totalFood() < Explanation.LEAST_POUNDS) {
      return scenario.totalAlreadyDelivered() > 0
          ? "No food is left to deliver this month."
          : "There is no supply to deliver.";
    }
    double pounds = run.plan().monthPounds(scenario);
    return "Supply limits the plan: all %s can be delivered, which meets %s of the need."
        .formatted(
            Figures.wholePounds(pounds),
            Figures.percent(Figures.ratio(pounds, scenario.totalDemand())));
  }

  static String ofTheRoom(Scenario scenario, double poundsOver) {
    return "The branches can take in %s, so %s not fit."
        .formatted(
            Figures.wholePounds(scenario.totalRoom()),
            Figures.poundsThat(poundsOver, "of the supply does", "of the supply do"));
  }

  static List<String> atTheStart(Fact.RunSolved run) {
    double had = run.scenario().totalAlreadyDelivered();
    return had == 0
        ? List.of()
        : List.of(
            "This plan is for the rest of the month. The counties have already had %s, and that counts toward their shares."
                .formatted(Figures.wholePounds(had)));
  }

  private static Optional<String> ofThePrograms(Scenario scenario) {
    ProgramPounds programs = scenario.fromPrograms();
    double pounds = programs.allPlanned() + programs.allDirect();
    return Optional.of(
            "These pounds are of shared food. Programs bring %s more, which %s."
                .formatted(
                    Figures.wholePounds(pounds),
                    scenario.fixedPounds().isPresent()
                        ? "count toward the counties' shares"
                        : "this plan does not weigh"))
        .filter(any -> pounds >= 1);
  }

  static List<String> ofTheSupply(Fact.RunSolved run) {
    Scenario scenario = run.scenario();
    List<String> sentences = new ArrayList<>();
    ofThePrograms(scenario).ifPresent(sentences::add);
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
    double behind =
        Leftovers.of(scenario, run.plan()).poundsBehind()
            + Optional.ofNullable(scenario.outlook()).map(Steering::uncollected).orElse(0.0);
    if (behind >= Explanation.LEAST_POUNDS) {
      sentences.add(
          Figures.poundsThat(behind, "is", "are")
              + " not collected. The shipping list says where.");
    }
    scenario.ledgerAge().ifPresent(sentences::add);
    return sentences;
  }

  private static String exemptSentence(Floor floor) {
    List<County> leastServedFirst =
        floor.exempt().stream().sorted(Comparator.comparingDouble(County::highestFill)).toList();
    return floor
        .fill()
        .map(
            fill ->
                "%s %s not hold the others back. Every other county gets at least %s of its need."
                    .formatted(
                        Names.of(leastServedFirst),
                        leastServedFirst.size() == 1
                            ? "is full: its agencies can take no more, so it does"
                            : "are full: their agencies can take no more, so they do",
                        Figures.percent(fill)))
        .orElse("Every county is full: its agencies can take no more.");
  }

  /** Those that the equity cap keeps from getting more. */
  private static List<County> countiesAhead(Scenario scenario, Floor floor) {
    double highest =
        floor.fill().orElse(Double.POSITIVE_INFINITY) + scenario.parameters().equityCap();
    return scenario.countiesWithDemand().stream()
        .filter(
            county ->
                county.alreadyDelivered() > highest * county.demand() + Explanation.LEAST_POUNDS)
        .toList();
  }
}
