package org.fairshare.data.deliveries.stops;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.fairshare.data.records.fleet.TruckDetails;
import org.fairshare.domain.hours.Hours;
import org.fairshare.domain.hours.Opening;
import org.fairshare.domain.hours.TimeSpan;
import org.fairshare.domain.routing.problem.Capacity;
import org.fairshare.domain.routing.problem.Truck;

/** The trucks that can run in a month, as the router takes them. */
record Fleet(List<Truck> trucks) {
  /** A truck whose branch is on no map is left out. */
  static Fleet of(DeliveryRecords records, List<LocalDate> days) {
    TimeSpan working = Hours.readLiterally(records.settings().workingHours()).times().get(0);
    List<Truck> trucks = new ArrayList<>();
    records
        .trucks()
        .forEach(
            (id, truck) -> {
              if (requireNonNull(records.branches().get(truck.branch())).hasCoordinates()) {
                trucks.add(truckOf(id, truck, days, working));
              }
            });
    return new Fleet(trucks);
  }

  private static Truck truckOf(
      String id, TruckDetails truck, List<LocalDate> days, TimeSpan working) {
    Hours own = Hours.readLiterally(requireNonNullElse(truck.hours(), "daily"));
    TimeSpan time = own.times().stream().findFirst().orElse(working).filledFrom(working);
    return new Truck(
        id,
        truck.branch(),
        new Capacity(truck.pounds(), truck.pallets() == null ? null : (double) truck.pallets()),
        truck.refrigerated(),
        truck.costPerMile(),
        truck.costPerHour(),
        truck.costPerDay(),
        time.from(),
        (double) time.until(),
        truck.maxHours() == null ? null : 60 * truck.maxHours(),
        truck.maxTrips(),
        days.stream().filter(day -> own.isOn(day) && truck.isInServiceOn(day)).toList());
  }

  /** Those of a branch that run on one of these days, and can keep the food cold if it must be. */
  List<Truck> availableAt(String branch, boolean cold, List<LocalDate> days) {
    return trucks.stream()
        .filter(
            truck ->
                truck.depot().equals(branch)
                    && (truck.refrigerated() || !cold)
                    && days.stream().anyMatch(truck::runsOn))
        .toList();
  }

  /**
   * The most pounds that a stop on any of these days can count on: what the largest truck holds in
   * the worst week that has one. There must be such a week.
   */
  long largestLoad(String branch, boolean cold, List<LocalDate> days, double poundsPerPallet) {
    return days.stream().collect(groupingBy(Opening::weekOf)).values().stream()
        .flatMapToLong(
            week ->
                availableAt(branch, cold, week).stream()
                    .mapToLong(
                        truck ->
                            (long)
                                Math.min(
                                    truck.capacity().pounds(),
                                    truck.capacity().mostPallets() * poundsPerPallet))
                    .max()
                    .stream())
        .min()
        .orElseThrow();
  }
}
