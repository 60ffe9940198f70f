package org.fairshare.domain.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairshare.domain.Tally;
import org.fairshare.domain.scenario.Allotment;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Scenario;

/** The rules that a plan has in place of the equity cap when its pounds were fixed beforehand. */
final class AllotmentChecker {
  private final Scenario scenario;
  private final Allotment allotment;

  /** What each branch's agencies are to get beyond its stock and its own arrivals. */
  private final Tally lacking = new Tally();

  AllotmentChecker(Scenario scenario, Allotment allotment) {
    this.scenario = scenario;
    this.allotment = allotment;
    allotment.deliveries().forEach(lane -> lacking.add(lane.branch(), lane.pounds()));
    scenario.fixedArrivals().forEach(lane -> lacking.add(lane.branch(), -lane.pounds()));
    scenario.branches().forEach(branch -> lacking.add(branch.id(), -branch.openingStock()));
  }

  /** The most that shuttles may bring to a branch. */
  double lackAt(String branch) {
    return Math.max(0, lacking.of(branch));
  }

  List<String> brokenRules(Plan plan) {
    List<String> broken = new ArrayList<>();
    Map<String, Double> delivered = plan.poundsByCounty();
    scenario.counties().stream()
        .map(County::id)
        .filter(id -> differ(delivered.getOrDefault(id, 0.0), allotment.poundsFor(id)))
        .forEach(id -> broken.add(id + " does not get its allotted pounds"));

    Map<List<String>, Double> missing = new LinkedHashMap<>();
    allotment
        .deliveries()
        .forEach(
            lane ->
                missing.merge(List.of(lane.branch(), lane.place()), lane.pounds(), Double::sum));
    scenario
        .fixedArrivals()
        .forEach(
            lane ->
                missing.merge(List.of(lane.place(), lane.branch()), lane.pounds(), Double::sum));
    plan.shipments()
        .forEach(
            shipment ->
                missing.computeIfPresent(
                    List.of(shipment.from(), shipment.to()),
                    (lane, pounds) -> pounds - shipment.pounds()));
    missing.forEach(
        (lane, pounds) -> {
          if (differ(pounds, 0)) {
            broken.add(String.join(" → ", lane) + " does not carry its fixed pounds");
          }
        });
    return broken;
  }

  private static boolean differ(double pounds, double other) {
    return Math.abs(pounds - other) > PlanChecker.POUNDS;
  }
}
