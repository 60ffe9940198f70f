package org.fairshare.data.deliveries.stops;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fairshare.domain.Tally;
import org.fairshare.domain.deliveries.Consignment;
import org.fairshare.domain.deliveries.UnservedLoad;
import org.fairshare.domain.scenario.FoodType;

/**
 * What each agency is still to get, once all that it has had this month is taken off its orders. A
 * plan for the rest of a month has already taken off what the ledger showed then, so only what the
 * plan does not know comes off.
 */
final class Outstanding {
  private final Map<String, Map<FoodType, Long>> knownToThePlans;
  private final Map<String, Map<FoodType, Long>> hadBefore;
  private final Map<String, List<Consignment>> past;

  Outstanding(List<PlannedFood> plans, PastDays past) {
    this.knownToThePlans = PlannedFood.alreadyDeliveredIn(plans);
    this.hadBefore = past.hadBefore();
    this.past = past.byVenue();
  }

  /** The order's visits that have passed. */
  List<Consignment> doneOf(Order order) {
    return past.getOrDefault(order.venue(), List.of()).stream()
        .filter(done -> order.branch().equals(done.branch()))
        .toList();
  }

  List<Order> of(List<Order> orders) {
    return orders.stream()
        .collect(groupingBy(Order::agency, TreeMap::new, toList()))
        .values()
        .stream()
        .flatMap(own -> ofOneAgency(own).stream())
        .filter(order -> order.total() > 0)
        .toList();
  }

  /**
   * A branch's past days may have gone to agencies that a newer plan gives less, or gives to
   * another branch. The orders then ask it for more than it has, and are cut in proportion.
   */
  List<Order> withinTheBranches(
      List<Order> orders, List<Order> allocated, List<UnservedLoad> unserved) {
    Map<FoodType, Tally> shipped =
        Stream.of(FoodType.values()).collect(toMap(type -> type, this::shippedUnbeknown));
    Map<String, Order> asked = Order.totalsByBranch(orders);
    Map<String, Order> planned = Order.totalsByBranch(allocated);
    List<Order> kept = new ArrayList<>();
    for (Order order : orders) {
      Order served =
          order.with(
              (type, pounds) -> {
                double left =
                    requireNonNull(planned.get(order.branch())).poundsOf(type)
                        - requireNonNull(shipped.get(type)).of(order.branch());
                long wanted = requireNonNull(asked.get(order.branch())).poundsOf(type);
                return left >= wanted ? pounds : pounds * (long) Math.max(0, left) / wanted;
              });
      if (served.total() < order.total()) {
        unserved.add(
            order
                .with((type, pounds) -> pounds - served.poundsOf(type))
                .unserved(
                    "Its branch has shipped this food on the days that have passed. Import the"
                        + " ledger, and plan the month again."));
      }
      kept.add(served);
    }
    return kept.stream().filter(order -> order.total() > 0).toList();
  }

  /**
   * The pounds of a type that each branch has shipped on the calendar's past days, and that the
   * plans do not know of.
   */
  private Tally shippedUnbeknown(FoodType type) {
    Tally byBranch = new Tally();
    past.forEach(
        (venue, visits) -> {
          Map<FoodType, Long> gone = goneOf(venue.substring(venue.indexOf('/') + 1), venue);
          visits.stream()
              .filter(visit -> visit.totalPounds() > 0)
              .forEach(
                  visit ->
                      byBranch.add(
                          requireNonNull(visit.branch()),
                          (double) take(gone, type, visit.poundsOf(type))));
        });
    return byBranch;
  }

  /**
   * The pounds come off the branch that shipped them, and any rest off whichever order has some.
   */
  private List<Order> ofOneAgency(List<Order> orders) {
    Map<FoodType, Long> gone = goneOf(orders.get(0).agency(), orders.get(0).venue());
    List<Order> lessTheirOwn =
        orders.stream()
            .map(
                order ->
                    order.with(
                        (type, pounds) ->
                            pounds
                                - take(gone, type, Math.min(pounds, sumOf(doneOf(order), type)))))
            .toList();
    return lessTheirOwn.stream()
        .map(order -> order.with((type, pounds) -> pounds - take(gone, type, pounds)))
        .toList();
  }

  private Map<FoodType, Long> goneOf(String agency, String venue) {
    Map<FoodType, Long> gone = new EnumMap<>(FoodType.class);
    for (FoodType type : FoodType.values()) {
      long had =
          poundsIn(hadBefore, agency, type) + sumOf(past.getOrDefault(venue, List.of()), type);
      gone.put(type, Math.max(0, had - poundsIn(knownToThePlans, agency, type)));
    }
    return gone;
  }

  private static long take(Map<FoodType, Long> gone, FoodType type, long most) {
    long taken = Math.min(most, gone.getOrDefault(type, 0L));
    gone.merge(type, -taken, Long::sum);
    return taken;
  }

  private static long sumOf(List<Consignment> consignments, FoodType type) {
    return consignments.stream().mapToLong(consignment -> consignment.poundsOf(type)).sum();
  }

  private static long poundsIn(
      Map<String, Map<FoodType, Long>> byAgency, String agency, FoodType type) {
    return byAgency.getOrDefault(agency, Map.of()).getOrDefault(type, 0L);
  }
}
