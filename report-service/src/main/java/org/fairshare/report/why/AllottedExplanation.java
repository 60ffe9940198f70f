package org.fairshare.report.why;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairshare.domain.Figures;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.measures.Floor;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.Shipment;
import org.fairshare.domain.plan.Waste;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Place;
import org.fairshare.domain.scenario.Scenario;

/** Explains a plan that sends all that can be taken, as evenly as it can. */
final class AllottedExplanation {
  private static final int MOST_SHUTTLES = 4;

  private final Fact.RunSolved run;
  private final Scenario scenario;
  private final Plan plan;
  private final Waste waste;

  AllottedExplanation(Fact.RunSolved run) {
    this.run = run;
    scenario = run.scenario();
    plan = run.plan();
    waste = Waste.of(scenario, plan);
  }

  WhyReport report() {
    double noRoom = Math.min(waste.pounds(), Figures.round(scenario.poundsOver(), 2));
    double noTaker = Figures.round(waste.pounds() - noRoom, 2);
    boolean isAnyHeldBack = scenario.shippablePounds() - plan.deliveredPounds() >= 1;
    List<County> full = Floor.of(scenario, plan).exempt();

    List<String> sentences = new ArrayList<>();
    if (noRoom >= Explanation.LEAST_POUNDS) {
      sentences.add(Circumstances.ofTheRoom(scenario, noRoom));
    }
    if (isAnyHeldBack) {
      sentences.add(heldBack(noTaker));
    } else if (sentences.isEmpty()) {
      sentences.add(Circumstances.ofAllThatGoesOut(run));
    }
    if (!isAnyHeldBack && !full.isEmpty() && plan.deliveredPounds() > 0) {
      sentences.add(
          "%s %s all that %s agencies may have this month, and the other counties share the rest."
              .formatted(
                  Names.of(full),
                  full.size() == 1 ? "gets" : "get",
                  full.size() == 1 ? "its" : "their"));
    }
    shuttles().ifPresent(sentences::add);
    sentences.addAll(Circumstances.atTheStart(run));
    sentences.addAll(Circumstances.ofTheSupply(run));
    DerivedLimits.sentence(scenario, List.copyOf(full)).ifPresent(sentences::add);

    WhyReport.Limit ofWaste =
        noRoom > noTaker ? WhyReport.Limit.BRANCH_CAPACITY : WhyReport.Limit.COUNTY_CAPACITY;
    return new WhyReport(
        run.runId(),
        waste.pounds() < Explanation.LEAST_POUNDS ? WhyReport.Limit.SUPPLY : ofWaste,
        sentences,
        List.of(),
        Explanation.fullBranchesOf(run).stream().map(Place::id).toList(),
        new WasteCauses(noRoom, noTaker, 0, 0),
        0,
        null,
        null);
  }

  private String heldBack(double lost) {
    List<String> fates = new ArrayList<>();
    if (waste.stockPounds() >= Explanation.LEAST_POUNDS) {
      fates.add(Figures.poundsThat(waste.stockPounds(), "stays", "stay") + " in stock");
    }
    if (lost >= Explanation.LEAST_POUNDS) {
      fates.add(Figures.poundsThat(lost, "goes", "go") + " to waste");
    }
    return "The counties get all that their agencies may have: %s, which meets %s of the need.%s"
        .formatted(
            Figures.wholePounds(plan.monthPounds(scenario)),
            Figures.percent(Figures.ratio(plan.monthPounds(scenario), scenario.totalDemand())),
            fates.isEmpty() ? "" : " Of the rest, " + String.join(", and ", fates) + ".");
  }

  private Optional<String> shuttles() {
    Map<String, Place> places = scenario.placesById();
    List<String> shuttles =
        plan.shipments().stream()
            .filter(lane -> lane.leg() == Leg.TRANSFER && scenario.parameters().hub() == null)
            .sorted(Comparator.comparingDouble(Shipment::pounds).reversed())
            .map(
                lane ->
                    "%s from %s to %s"
                        .formatted(
                            Figures.wholePounds(lane.pounds()),
                            requireNonNull(places.get(lane.from())).name(),
                            requireNonNull(places.get(lane.to())).name()))
            .toList();
    return shuttles.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Each agency is served by its own branch, which takes shuttles: "
                + Figures.some(shuttles, MOST_SHUTTLES)
                + ".");
  }
}
