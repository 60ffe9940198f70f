package org.fairshare.data.deliveries.stops;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.fairshare.data.records.agencies.AgencyDetails;
import org.fairshare.domain.Tally;
import org.fairshare.domain.agencies.CountyAllocation;
import org.fairshare.domain.agencies.ProgramPlan;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.plan.Shipment;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Mileage;
import org.fairshare.domain.scenario.Site;

/**
 * Decides which branch serves each agency that its plan has not bound to one. No branch ships more
 * of a food type than its plan delivers. Within that, an agency gets as much as can be from its own
 * branch, and else from one that the plans send to its county.
 */
final class BranchAssignment {
  /** What a pound costs from a branch that is not the agency's own, before its miles. */
  private static final int FROM_ANOTHER_BRANCH = TransportationProblem.MOST_COST / 2;

  private static final int MOST_MILES = 4_000;

  /**
   * A second branch means a second stop, which is worth about 20 miles of a truck of 10,000 lb.
   * Spread over an agency's pounds, as in Balinski (1961), that makes a few large agencies give
   * way, and not many small ones.
   */
  private static final double POUND_MILES_OF_A_STOP = 20 * 10_000;

  private final DeliveryRecords records;

  /** The pounds that all plans together send to each county, by branch. */
  private final Map<String, Map<String, Double>> lanes = new HashMap<>();

  private final Tally poundsByAgency = new Tally();

  private BranchAssignment(DeliveryRecords records, List<PlannedFood> plans) {
    this.records = records;
    plans.stream()
        .flatMap(food -> food.allocation().stream())
        .flatMap(county -> county.shares().stream())
        .forEach(share -> poundsByAgency.add(share.agency().id(), (double) share.pounds()));
    plans.stream()
        .flatMap(food -> food.deliveries().stream())
        .forEach(
            lane ->
                lanes
                    .computeIfAbsent(lane.to(), unused -> new TreeMap<>())
                    .merge(lane.from(), lane.pounds(), Double::sum));
  }

  /** The orders add up to each agency's allocation. */
  static List<Order> of(DeliveryRecords records, List<PlannedFood> plans) {
    BranchAssignment assignment = new BranchAssignment(records, plans);
    Map<String, Map<String, Map<FoodType, Long>>> byAgencyAndBranch = new TreeMap<>();
    for (PlannedFood food : plans) {
      assignment
          .solve(food)
          .forEach(
              (agency, byBranch) ->
                  byBranch.forEach(
                      (branch, pounds) ->
                          byAgencyAndBranch
                              .computeIfAbsent(agency, unused -> new TreeMap<>())
                              .computeIfAbsent(branch, unused -> new TreeMap<>())
                              .put(food.type(), pounds)));
    }
    for (PlannedFood food : plans) {
      for (Roster.Agency agency : food.roster().agencies()) {
        long pounds = food.partsOf(agency).mapToLong(ProgramPlan.Part::pounds).sum();
        if (pounds > 0) {
          Map<String, Map<FoodType, Long>> own =
              byAgencyAndBranch.computeIfAbsent(agency.id(), unused -> new TreeMap<>());
          own.computeIfAbsent(
                  assignment.branchForPrograms(agency, food, own.keySet()),
                  unused -> new TreeMap<>())
              .merge(food.type(), pounds, Long::sum);
        }
      }
    }
    List<Order> orders = new ArrayList<>();
    byAgencyAndBranch.forEach(
        (agency, byBranch) ->
            byBranch.forEach((branch, pounds) -> orders.add(new Order(agency, branch, pounds))));
    return orders;
  }

  /** Its own branch, else one that brings its other food, else the nearest. */
  private String branchForPrograms(Roster.Agency agency, PlannedFood food, Set<String> serving) {
    Optional<AgencyDetails> details = Optional.ofNullable(records.agencies().get(agency.id()));
    return Optional.ofNullable(agency.branch())
        .or(() -> details.map(AgencyDetails::branch).filter(records.branches()::containsKey))
        .or(() -> serving.stream().findFirst())
        .or(
            () ->
                food.plan().openBranches().stream()
                    .min(
                        Comparator.comparingInt(
                            branch -> details.map(known -> milesBetween(known, branch)).orElse(0))))
        .orElse(food.scenario().branches().get(0).id());
  }

  private Map<String, Map<String, Long>> solve(PlannedFood food) {
    TransportationProblem problem = new TransportationProblem();
    Map<String, Map<String, Long>> pounds = new TreeMap<>();
    Set<String> openCounties = new HashSet<>();
    for (CountyAllocation county : food.allocation()) {
      for (CountyAllocation.Share share : county.shares()) {
        Roster.Agency agency = share.agency();
        if (share.pounds() > 0 && agency.branch() != null) {
          pounds.put(agency.id(), Map.of(agency.branch(), share.pounds()));
        } else if (share.pounds() > 0) {
          problem.addAgency(agency.id(), share.pounds(), costsFor(agency));
          openCounties.add(agency.county());
        }
      }
    }
    food.deliveries().stream()
        .filter(lane -> openCounties.contains(lane.to()))
        .collect(groupingBy(Shipment::from, TreeMap::new, toList()))
        .forEach(
            (branch, own) -> {
              // Each county's pounds were rounded, which can ask a branch for up to a pound more on
              // each lane.
              long whole = (long) own.stream().mapToDouble(Shipment::pounds).sum();
              long roundedUp =
                  own.stream().mapToLong(lane -> (long) Math.ceil(lane.pounds())).sum();
              problem.addBranch(branch, whole, roundedUp - whole);
            });
    if (!openCounties.isEmpty()) {
      pounds.putAll(problem.solve());
    }
    return pounds;
  }

  /** The costs are the same for every food type, so that the types tend to ride together. */
  private Map<String, Integer> costsFor(Roster.Agency agency) {
    Map<String, Double> sent = lanes.getOrDefault(agency.county(), Map.of());
    double most = Collections.max(sent.values());
    Optional<AgencyDetails> details = Optional.ofNullable(records.agencies().get(agency.id()));
    Optional<String> own = details.map(AgencyDetails::branch);
    int secondStop =
        (int) Math.min(MOST_MILES, POUND_MILES_OF_A_STOP / poundsByAgency.of(agency.id()));
    Map<String, Integer> costs = new TreeMap<>();
    sent.forEach(
        (branch, pounds) -> {
          int miles = details.map(known -> milesBetween(known, branch)).orElse(0);
          boolean isFirstChoice = own.isEmpty() && pounds == most;
          costs.put(branch, FROM_ANOTHER_BRANCH + miles + (isFirstChoice ? 0 : secondStop));
        });
    own.ifPresent(branch -> costs.put(branch, 0));
    return costs;
  }

  private int milesBetween(AgencyDetails agency, String branchId) {
    Site branch = records.branches().get(branchId);
    Site site = new Site("", "", agency.latitude(), agency.longitude());
    return branch != null && branch.hasCoordinates() && site.hasCoordinates()
        ? (int) Math.min(MOST_MILES, new Mileage(List.of()).between(site, branch))
        : 0;
  }
}
