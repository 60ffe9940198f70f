package org.fairshare.optimizer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Mileage;
import org.fairshare.domain.scenario.Place;
import org.fairshare.domain.scenario.Scenario;

/** A scenario as lanes, with the limits that every valid plan keeps to. */
final class Network {
  /** The lanes of one source or one county, nearest first, and the most pounds on them together. */
  record Fan(double pounds, List<Lane> lanes) {}

  private final Scenario scenario;
  private final Mileage mileage;
  private final double supply;
  private final double highestFloor;
  private final List<Fan> pickups = new ArrayList<>();
  private final List<Lane> transfers = new ArrayList<>();
  private final Map<County, Fan> deliveries = new LinkedHashMap<>();

  Network(Scenario scenario) {
    this.scenario = scenario;
    mileage = new Mileage(scenario.distances());
    supply = scenario.totalSupply();
    highestFloor =
        Math.min(
            scenario.bottleneck().map(County::highestFill).orElse(0.0),
            Figures.ratio(supply, scenario.totalDemand()));
    scenario.nationalSources().forEach(source -> addPickup(Leg.NATIONAL, source, source.supply()));
    scenario.counties().forEach(county -> addPickup(Leg.COLLECTION, county, county.localSupply()));
    scenario.hub().ifPresent(this::addTransfers);
    scenario.countiesWithDemand().forEach(this::addDelivery);
  }

  Scenario scenario() {
    return scenario;
  }

  double supply() {
    return supply;
  }

  /** The highest that the lowest fill can be: the bottleneck limits it, and so does supply. */
  double highestFloor() {
    return highestFloor;
  }

  /** A fan for each place with supply; its pounds must all be collected. */
  List<Fan> pickups() {
    return pickups;
  }

  /** From the hub, nearest first; none without one. */
  List<Lane> transfers() {
    return transfers;
  }

  /** A fan for each county with demand. */
  Map<County, Fan> deliveries() {
    return deliveries;
  }

  Stream<Fan> fans() {
    return Stream.concat(pickups.stream(), deliveries.values().stream());
  }

  boolean isAlwaysOpen(Branch branch) {
    return branch.existing() || branch.id().equals(scenario.parameters().hub());
  }

  /** All transfers, and the first lanes of each fan. */
  Stream<Lane> nearestLanes(int perFan) {
    return Stream.concat(
        transfers.stream(), fans().flatMap(fan -> fan.lanes().stream().limit(perFan)));
  }

  Stream<Lane> lanes() {
    return nearestLanes(Integer.MAX_VALUE);
  }

  private void addPickup(Leg leg, Place source, double pounds) {
    if (pounds > Trucks.DUST_POUNDS) {
      // The hub's cross-docking is not limited by its capacity.
      Stream<Lane> lanes =
          scenario
              .hub()
              .map(hub -> Stream.of(lane(leg, source, hub, pounds)))
              .orElseGet(
                  () ->
                      branches().map(to -> lane(leg, source, to, Math.min(pounds, to.capacity()))));
      pickups.add(new Fan(pounds, nearestFirst(lanes)));
    }
  }

  private void addTransfers(Branch hub) {
    transfers.addAll(
        nearestFirst(
            branches()
                .filter(to -> !to.equals(hub))
                .map(to -> lane(Leg.TRANSFER, hub, to, Math.min(supply, to.capacity())))));
  }

  private void addDelivery(County county) {
    double fairMost = county.demand() * (highestFloor + scenario.parameters().equityCap());
    double most = Math.min(Math.min(county.capacity(), supply), fairMost);
    Stream<Lane> lanes =
        branches().map(from -> lane(Leg.DELIVERY, from, county, Math.min(most, from.capacity())));
    deliveries.put(county, new Fan(most, nearestFirst(lanes)));
  }

  private Stream<Branch> branches() {
    return scenario.branches().stream();
  }

  private Lane lane(Leg leg, Place from, Place to, double mostPounds) {
    double miles = mileage.between(from, to);
    return new Lane(
        leg, from.id(), to.id(), miles, scenario.parameters().roundTripCost(miles), mostPounds);
  }

  private static List<Lane> nearestFirst(Stream<Lane> lanes) {
    return lanes
        .filter(lane -> lane.mostPounds() > 0)
        .sorted(Comparator.comparingDouble(Lane::miles))
        .toList();
  }
}
