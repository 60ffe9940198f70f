package org.fairshare.data.deliveries.stops;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongBiFunction;
import org.fairshare.domain.deliveries.Consignment;
import org.fairshare.domain.deliveries.UnservedLoad;
import org.fairshare.domain.deliveries.Venue.VenueKind;
import org.fairshare.domain.scenario.FoodType;

/** All that one agency is to get from one branch in the month, by food type. */
record Order(String agency, String branch, Map<FoodType, Long> pounds) {
  private static final Set<FoodType> COLD = Set.of(FoodType.FROZEN, FoodType.REFRIGERATED);

  Order {
    Map<FoodType, Long> some = new TreeMap<>(pounds);
    some.values().removeIf(amount -> amount == 0);
    pounds = some;
  }

  long total() {
    return pounds.values().stream().mapToLong(Long::longValue).sum();
  }

  /** For each branch, one order that adds up all of its own. */
  static Map<String, Order> totalsByBranch(List<Order> orders) {
    return orders.stream().collect(toMap(Order::branch, order -> order, Order::plus));
  }

  private Order plus(Order other) {
    Map<FoodType, Long> sum = new TreeMap<>(pounds);
    other.pounds.forEach((type, amount) -> sum.merge(type, amount, Long::sum));
    return new Order(agency, branch, sum);
  }

  long poundsOf(FoodType type) {
    return pounds.getOrDefault(type, 0L);
  }

  boolean needsCold() {
    return pounds.keySet().stream().anyMatch(COLD::contains);
  }

  /** The food types that need a refrigerated truck, or those that do not. */
  Order part(boolean cold) {
    return with((type, amount) -> COLD.contains(type) == cold ? amount : 0);
  }

  /** One of several shares that differ by at most a pound of each type, counted from zero. */
  Order share(int index, int shares) {
    return with((type, amount) -> amount / shares + (index < amount % shares ? 1 : 0));
  }

  Order with(ToLongBiFunction<FoodType, Long> change) {
    Map<FoodType, Long> changed = new TreeMap<>();
    pounds.forEach((type, amount) -> changed.put(type, change.applyAsLong(type, amount)));
    return new Order(agency, branch, changed);
  }

  String venue() {
    return VenueKind.AGENCY.keyOf(agency);
  }

  /** The id of a visit stays the same from one calendar to the next. Visits count from one. */
  String idOf(int visit) {
    return agency + "#" + visit + "@" + branch;
  }

  Consignment as(String id) {
    return new Consignment(id, venue(), branch, pounds, 0);
  }

  /** For food that has no visit. */
  UnservedLoad unserved(String reason) {
    return new UnservedLoad(as(idOf(0)), reason);
  }
}
