package org.fairshare.domain.deliveries;

import java.util.List;

/**
 * A calendar in figures. The first three add up to the agencies' pounds.
 *
 * @param collectedPounds what the routes bring back from donors
 */
public record CalendarTotals(
    long routedPounds,
    long pickupPounds,
    long unservedPounds,
    long collectedPounds,
    int routes,
    long stops,
    Effort effort,
    Effort outAndBack) {

  public static CalendarTotals of(
      List<TruckDay> routes, List<AgencyPickup> pickups, List<UnservedLoad> unserved) {
    List<Consignment> routed =
        routes.stream().flatMap(TruckDay::stops).map(TruckDay.TripStop::consignment).toList();
    return new CalendarTotals(
        routed.stream().mapToLong(Consignment::totalPounds).sum(),
        pickups.stream().mapToLong(pickup -> pickup.consignment().totalPounds()).sum(),
        unserved.stream().mapToLong(left -> left.consignment().totalPounds()).sum(),
        routed.stream().mapToLong(Consignment::collect).sum(),
        routes.size(),
        routed.size(),
        routes.stream().map(TruckDay::effort).reduce(Effort.NONE, Effort::plus),
        routes.stream().map(TruckDay::outAndBack).reduce(Effort.NONE, Effort::plus));
  }
}
