package org.fairshare.data.deliveries.stops;

import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.deliveries.AgencyPickup;
import org.fairshare.domain.deliveries.Consignment;
import org.fairshare.domain.deliveries.DeliveryCalendar;
import org.fairshare.domain.deliveries.TruckDay;
import org.fairshare.domain.deliveries.Venue;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.scenario.FoodType;

/**
 * The days of a month's approved calendar that have passed. They stay as they are.
 *
 * @param hadBefore the pounds that each agency had had when the month's first calendar opened
 */
public record PastDays(
    LocalDate opened,
    LocalDate from,
    Map<String, Map<FoodType, Long>> hadBefore,
    Map<String, Venue> venues,
    List<TruckDay> routes,
    List<AgencyPickup> pickups) {

  /** A route of the approved calendar that did not run. */
  public record MissedRoute(
      @Schema(required = true) String truck, @Schema(required = true) LocalDate day) {}

  /** For a month's first calendar, with what the ledger shows that each agency has had. */
  public static PastDays none(LocalDate from, Map<String, Map<FoodType, Long>> had) {
    return new PastDays(from, from, had, Map.of(), List.of(), List.of());
  }

  public static PastDays before(
      LocalDate from, DeliveryCalendar approved, Manifest its, List<MissedRoute> missed) {
    return new PastDays(
        from.isBefore(its.opened()) ? from : its.opened(),
        from,
        its.hadBefore(),
        its.venues(),
        approved.routes().stream()
            .filter(
                route ->
                    route.day().isBefore(from)
                        && !missed.contains(new MissedRoute(route.truck(), route.day())))
            .map(route -> route.withPast(true))
            .toList(),
        approved.pickups().stream().filter(pickup -> pickup.day().isBefore(from)).toList());
  }

  public static InvalidInputException noDayLeft(LocalDate from) {
    return new InvalidInputException(
        new Problem(
            "from",
            from.toString(),
            "leaves no working day in the month",
            "Schedule the next month, or start from an earlier day."));
  }

  /** What has changed hands, by the key of its venue. */
  Map<String, List<Consignment>> byVenue() {
    return Stream.concat(
            routes.stream().flatMap(TruckDay::stops).map(TruckDay.TripStop::consignment),
            pickups.stream().map(AgencyPickup::consignment))
        .collect(groupingBy(Consignment::venue));
  }
}
