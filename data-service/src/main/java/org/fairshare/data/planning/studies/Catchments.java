package org.fairshare.data.planning.studies;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fairshare.domain.Bisection;
import org.fairshare.domain.Tally;
import org.fairshare.domain.measures.Reach;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Mileage;
import org.fairshare.domain.scenario.Place;
import org.fairshare.domain.scenario.Scenario;

/** A rough picture of a scenario, with no solve: each place uses the branch that is nearest. */
final class Catchments {
  private record Nearest(Branch branch, double miles) {}

  private final Scenario scenario;
  private final Map<String, Nearest> nearest = new HashMap<>();

  Catchments(Scenario scenario) {
    this.scenario = scenario;
    Mileage mileage = new Mileage(scenario.distances());
    List<Branch> standing = scenario.standingBranches();
    for (Place place :
        Stream.<Place>concat(scenario.counties().stream(), scenario.nationalSources().stream())
            .toList()) {
      (standing.isEmpty() ? scenario.branches() : standing)
          .stream()
              .filter(branch -> mileage.knows(place, branch))
              .map(branch -> new Nearest(branch, mileage.between(place, branch)))
              .min(Comparator.comparingDouble(Nearest::miles))
              .ifPresent(found -> nearest.put(place.id(), found));
    }
  }

  double milesFrom(String place) {
    return Optional.ofNullable(nearest.get(place)).map(Nearest::miles).orElse(0.0);
  }

  /** By county, if all get the same fill as far as they can take it, and as much as K allows. */
  Map<String, Double> deliveries() {
    double pounds = new Reach(scenario).mostPoundsAt(scenario.parameters().equityCap());
    List<County> counties = scenario.countiesWithDemand();
    double fill =
        Bisection.least(
            0,
            counties.stream().mapToDouble(County::highestFill).max().orElse(0),
            level ->
                counties.stream().mapToDouble(county -> county.poundsToReach(level)).sum()
                    >= pounds);
    Map<String, Double> deliveries = new LinkedHashMap<>();
    counties.forEach(county -> deliveries.put(county.id(), county.poundsToReach(fill)));
    return deliveries;
  }

  /**
   * For each branch that its own places would overfill, the pounds too many; the most crowded comes
   * first. With a hub, a branch takes in only what it delivers.
   */
  Map<String, Double> crowding() {
    Tally collected = byBranch(scenario.hub().isPresent() ? Map.of() : scenario.supplyByPlace());
    Tally delivered = byBranch(deliveries());
    ToDoubleFunction<Branch> excess =
        branch ->
            Math.max(collected.of(branch.id()), delivered.of(branch.id()) - branch.openingStock())
                - branch.capacity();
    Map<String, Double> crowding = new LinkedHashMap<>();
    scenario.branches().stream()
        .filter(branch -> excess.applyAsDouble(branch) > 0)
        .sorted(Comparator.comparingDouble(excess).reversed())
        .forEach(branch -> crowding.put(branch.id(), Math.ceil(excess.applyAsDouble(branch))));
    return crowding;
  }

  private Tally byBranch(Map<String, Double> byPlace) {
    Tally pounds = new Tally();
    nearest.forEach(
        (place, near) -> pounds.add(near.branch.id(), byPlace.getOrDefault(place, 0.0)));
    return pounds;
  }
}
