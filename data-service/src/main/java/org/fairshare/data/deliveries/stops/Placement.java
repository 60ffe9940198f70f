package org.fairshare.data.deliveries.stops;

import static java.util.Comparator.comparing;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.fairshare.domain.deliveries.AgencyPickup;
import org.fairshare.domain.deliveries.Consignment;
import org.fairshare.domain.deliveries.TruckDay;
import org.jspecify.annotations.Nullable;

/**
 * Where a calendar has put one consignment.
 *
 * @param truck null if the agency picks it up
 */
public record Placement(
    String id, String venue, LocalDate day, @Nullable String truck, long pounds) {
  /** In the order of their days. */
  public static List<Placement> allIn(List<TruckDay> routes, List<AgencyPickup> pickups) {
    return Stream.concat(
            routes.stream()
                .flatMap(
                    route ->
                        route
                            .stops()
                            .map(stop -> of(stop.consignment(), route.day(), route.truck()))),
            pickups.stream().map(pickup -> of(pickup.consignment(), pickup.day(), null)))
        .sorted(comparing(Placement::day))
        .toList();
  }

  private static Placement of(Consignment consignment, LocalDate day, @Nullable String truck) {
    return new Placement(
        consignment.id(), consignment.venue(), day, truck, consignment.totalPounds());
  }
}
