package org.fairshare.data.planning.months;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.records.ledger.Arrival;
import org.fairshare.data.records.ledger.DonationStatus;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Tally;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.scenario.Allotment;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Mileage;
import org.fairshare.domain.scenario.Scenario;

/** Reads from the records which branch serves each agency, and where the supply arrives. */
final class FixedLanes {
  private final MonthRule rule;
  private final Scenario scenario;

  /** The existing branches, unless there is no choice to take away. */
  private final Map<String, Branch> branches = new TreeMap<>();

  FixedLanes(MonthRule rule, Scenario scenario) {
    this.rule = rule;
    this.scenario = scenario;
    if (scenario.branches().size() > 1 && scenario.knowsMilesBetweenBranches()) {
      scenario.standingBranches().forEach(branch -> branches.put(branch.id(), branch));
    }
  }

  /**
   * An agency with no branch of its own takes its county's, so that a county has one or none for
   * all.
   */
  Roster served(Roster roster) {
    Map<String, List<Roster.Agency>> byCounty = roster.byCounty();
    Mileage mileage = new Mileage(scenario.distances());
    Map<String, String> usual = new HashMap<>();
    for (County county : scenario.counties()) {
      mostNamedBy(byCounty.getOrDefault(county.id(), List.of()))
          .or(() -> nearestTo(county, mileage))
          .ifPresent(branch -> usual.put(county.id(), branch));
    }
    return roster.with(
        roster.agencies().stream()
            .map(
                agency ->
                    Optional.ofNullable(usual.get(agency.county()))
                        .map(ofCounty -> agency.servedBy(ownBranchOf(agency).orElse(ofCounty)))
                        .orElse(agency))
            .toList());
  }

  /** Of a roster that is {@link #served} and has its pounds. */
  static List<Allotment.FixedLane> deliveries(Roster roster) {
    Map<String, Map<String, Double>> byCounty = new TreeMap<>();
    for (Roster.Agency agency : roster.agencies()) {
      if (agency.branch() != null && agency.pounds() != null && agency.pounds() > 0) {
        byCounty
            .computeIfAbsent(agency.county(), unused -> new TreeMap<>())
            .merge(agency.branch(), (double) agency.pounds(), Double::sum);
      }
    }
    return byCounty.entrySet().stream()
        .flatMap(county -> lanesOf(county.getKey(), county.getValue()))
        .toList();
  }

  /**
   * A donation that names its branch goes there, and the rest of a place's supply is split as its
   * past receipts were. A place is left to the plan if neither says, or if its food would pass a
   * stated capacity.
   */
  List<Allotment.FixedLane> arrivals() {
    if (scenario.parameters().hub() != null || scenario.poundsOver() > 0) {
      return List.of();
    }
    Map<String, List<Arrival>> byPlace =
        rule.records().ledger().arrivals().stream()
            .filter(arrival -> arrival.pounds() > 0 && branches.containsKey(arrival.branch()))
            .collect(Collectors.groupingBy(Arrival::place));
    List<Allotment.FixedLane> lanes =
        scenario.supplyByPlace().entrySet().stream()
            .flatMap(
                supply ->
                    lanesOf(
                        supply.getKey(),
                        split(supply.getValue(), byPlace.getOrDefault(supply.getKey(), List.of()))))
            .toList();
    Tally arriving = new Tally();
    lanes.forEach(lane -> arriving.add(lane.branch(), lane.pounds()));
    Set<String> tooMuch =
        lanes.stream()
            .filter(
                lane -> {
                  Branch branch = requireNonNull(branches.get(lane.branch()));
                  return !scenario.hasCapacityFromHistory(branch)
                      && arriving.of(branch.id()) > branch.capacity();
                })
            .map(Allotment.FixedLane::place)
            .collect(Collectors.toSet());
    return lanes.stream().filter(lane -> !tooMuch.contains(lane.place())).toList();
  }

  /** Whole pounds by branch, with the odd ones at the branch that gets most. */
  private Map<String, Double> split(double supply, List<Arrival> arrivals) {
    Map<String, Double> named = new TreeMap<>();
    Map<String, Double> past = new TreeMap<>();
    for (Arrival arrival : arrivals) {
      boolean isReceived = arrival.status() == DonationStatus.RECEIVED;
      // In mid-month, what has been received is in stock, and no longer part of the supply.
      if (arrival.month().equals(rule.records().period().month())
          && !(isReceived && rule.records().ledger().isMidMonth())) {
        named.merge(arrival.branch(), arrival.pounds(), Double::sum);
      } else if (isReceived) {
        past.merge(arrival.branch(), arrival.pounds(), Double::sum);
      }
    }
    double ofNamed = past.isEmpty() ? supply : Math.min(supply, Figures.sum(named.values()));
    Map<String, Double> pounds = new TreeMap<>();
    addInProportion(ofNamed, named, pounds);
    addInProportion(supply - ofNamed, past, pounds);
    pounds.replaceAll((branch, exact) -> Math.floor(Figures.round(exact, 6)));
    double odd = supply - Figures.sum(pounds.values());
    pounds.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .ifPresent(most -> most.setValue(Figures.round(most.getValue() + odd, 4)));
    return pounds;
  }

  private static void addInProportion(
      double pounds, Map<String, Double> weights, Map<String, Double> byBranch) {
    double all = Figures.sum(weights.values());
    weights.forEach((branch, weight) -> byBranch.merge(branch, pounds * weight / all, Double::sum));
  }

  private static Stream<Allotment.FixedLane> lanesOf(String place, Map<String, Double> byBranch) {
    return byBranch.entrySet().stream()
        .filter(lane -> lane.getValue() > 0)
        .map(lane -> new Allotment.FixedLane(lane.getKey(), place, lane.getValue()));
  }

  private Optional<String> ownBranchOf(Roster.Agency agency) {
    return rule.records().agencies().branchOf(agency.id()).filter(branches::containsKey);
  }

  private Optional<String> mostNamedBy(List<Roster.Agency> agencies) {
    return agencies.stream()
        .flatMap(agency -> ownBranchOf(agency).stream())
        .collect(Collectors.groupingBy(branch -> branch, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  /**
   * The cheapest haul could send a pantry to a far branch. But with candidates, the plan must
   * choose.
   */
  private Optional<String> nearestTo(County county, Mileage mileage) {
    return rule.hasBands() && branches.size() == scenario.branches().size()
        ? branches.values().stream()
            .filter(branch -> rule.warehouses().capacityOf(branch.id()).pounds() > 0)
            .min(Comparator.comparingDouble(branch -> mileage.between(branch, county)))
            .map(Branch::id)
        : Optional.empty();
  }
}
