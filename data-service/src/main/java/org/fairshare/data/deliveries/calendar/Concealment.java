package org.fairshare.data.deliveries.calendar;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fairshare.domain.deliveries.CalendarTotals;
import org.fairshare.domain.deliveries.Consignment;
import org.fairshare.domain.deliveries.DeliveryCalendar;
import org.fairshare.domain.deliveries.DeliveryCalendarBuilder;
import org.fairshare.domain.deliveries.TruckDay;
import org.fairshare.domain.deliveries.Venue;

/** Keeps from a reader where the hidden venues are. */
public record Concealment(Predicate<Venue> hidden) {
  public static final Concealment NONE = new Concealment(venue -> false);

  public DeliveryCalendar of(DeliveryCalendar whole) {
    List<TruckDay> routes =
        whole.routes().stream()
            .map(
                route ->
                    blurs(route.stops().map(TruckDay.TripStop::consignment), whole.venues())
                        ? route.blurred()
                        : route)
            .toList();
    Map<String, Venue> venues = new TreeMap<>(whole.venues());
    venues.replaceAll((key, venue) -> hidden.test(venue) ? venue.concealed() : venue);
    return DeliveryCalendarBuilder.builder(whole)
        .venues(venues)
        .routes(routes)
        .totals(CalendarTotals.of(routes, whole.pickups(), whole.unserved()))
        .build();
  }

  /** Whether the exact figures of a route with these stops would give a place away. */
  boolean blurs(Stream<Consignment> stops, Map<String, Venue> venues) {
    return stops.map(stop -> requireNonNull(venues.get(stop.venue()))).anyMatch(hidden);
  }
}
