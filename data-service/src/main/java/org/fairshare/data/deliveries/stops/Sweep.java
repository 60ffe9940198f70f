package org.fairshare.data.deliveries.stops;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fairshare.atlas.Coordinates;
import org.fairshare.domain.scenario.Site;

/**
 * Cuts the map around each branch into four sectors of about equal pounds, by the sweep of Gillett
 * and Miller (1974). Sectors take turns by the week, which levels the weeks and keeps each one's
 * stops together.
 */
final class Sweep {
  private static final int SECTORS = 4;

  private Sweep() {}

  /** The sector of each order, from 0 to 3. Each agency and branch must have coordinates. */
  static Map<Order, Integer> sectorsOf(List<Order> orders, DeliveryRecords records) {
    Map<Order, Integer> sectors = new HashMap<>();
    for (List<Order> ofABranch : orders.stream().collect(groupingBy(Order::branch)).values()) {
      long all = ofABranch.stream().mapToLong(Order::total).sum();
      long passed = 0;
      for (Order order :
          ofABranch.stream().sorted(comparingDouble(each -> bearingOf(each, records))).toList()) {
        sectors.put(order, (int) (SECTORS * passed / all));
        passed += order.total();
      }
    }
    return sectors;
  }

  private static double bearingOf(Order order, DeliveryRecords records) {
    Site branch = requireNonNull(records.branches().get(order.branch()));
    Coordinates agency =
        requireNonNull(records.agencies().get(order.agency())).position().orElseThrow();
    return Math.atan2(
        agency.latitude() - requireNonNull(branch.latitude()),
        agency.longitude() - requireNonNull(branch.longitude()));
  }
}
