package org.fairshare.report.deliveries;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fairshare.domain.deliveries.Consignment;
import org.fairshare.domain.deliveries.DeliveryCalendar;
import org.fairshare.domain.deliveries.PostBox;
import org.fairshare.domain.deliveries.TruckDay;
import org.fairshare.domain.deliveries.Venue;
import org.jspecify.annotations.Nullable;

/**
 * One visit, by truck or at the branch, as a row of a table.
 *
 * @param truck null if the agency picks up, as are the trip and the times
 * @param trip counted from 1 in the truck's day
 * @param start minutes after midnight
 */
public record Handover(
    LocalDate day,
    String branch,
    @Nullable String truck,
    @Nullable Integer trip,
    @Nullable Double start,
    @Nullable Double end,
    Venue venue,
    Consignment consignment) {

  /** By day. Within a day come the routes in their order, and then the pickups. */
  static List<Handover> allIn(DeliveryCalendar calendar) {
    return Stream.concat(
            calendar.routes().stream().flatMap(route -> allOn(route, calendar).stream()),
            calendar.pickups().stream()
                .map(
                    pickup ->
                        new Handover(
                            pickup.day(),
                            requireNonNull(pickup.consignment().branch()),
                            null,
                            null,
                            null,
                            null,
                            calendar.venueOf(pickup.consignment()),
                            pickup.consignment())))
        .sorted(comparing(Handover::day))
        .toList();
  }

  static List<Handover> allOn(TruckDay route, DeliveryCalendar calendar) {
    List<Handover> handovers = new ArrayList<>();
    for (int trip = 0; trip < route.trips().size(); trip++) {
      for (TruckDay.TripStop stop : route.trips().get(trip).stops()) {
        handovers.add(
            new Handover(
                route.day(),
                route.branch(),
                route.truck(),
                trip + 1,
                stop.start(),
                stop.end(),
                calendar.venueOf(stop.consignment()),
                stop.consignment()));
      }
    }
    return handovers;
  }

  /**
   * What whoever makes the call should know: the venue's notes, and any doubt about its hours or
   * its place.
   */
  String remarks() {
    return Stream.of(
            venue.notes(),
            venue.hoursToConfirm() == null
                ? null
                : "Confirm the time. Its hours are: " + venue.hoursToConfirm(),
            venue.confidential() ? "Confidential: keep its address to yourself." : null)
        .filter(Objects::nonNull)
        .collect(joining(" "));
  }

  /** Its street address, else its coordinates if they are its own. */
  String where() {
    String address = venue.address();
    if (address != null && !PostBox.isAllOf(address)) {
      return address;
    }
    String instead =
        venue.hasCoordinates() && !venue.approximate()
            ? venue.latitude() + ", " + venue.longitude()
            : "Ask the office for the address.";
    return address == null ? instead : instead + " (Mail: " + address + ")";
  }
}
