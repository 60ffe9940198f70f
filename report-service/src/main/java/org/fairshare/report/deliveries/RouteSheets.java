package org.fairshare.report.deliveries;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.TimeOfDayText;
import org.fairshare.domain.deliveries.DeliveryCalendar;
import org.fairshare.domain.deliveries.TruckDay;
import org.fairshare.report.pdf.Pages;
import org.fairshare.report.pdf.Style;

/** A sheet for each route, for its driver. */
final class RouteSheets {
  static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEEE, MMMM d, uuuu", Locale.US);

  private static final float ROOM_TO_SIGN = 36;

  private RouteSheets() {}

  static byte[] of(DeliveryCalendar calendar, List<TruckDay> routes) {
    Pages pages = Pages.handouts("Driver's sheet", calendar.bankName());
    if (routes.isEmpty()) {
      pages.start("");
      pages.sentence("No truck runs.");
    }
    routes.forEach(route -> print(route, calendar, pages));
    return pages.finish();
  }

  static void noteIfDraft(DeliveryCalendar calendar, Pages pages) {
    pages.note(calendar.approved() ? null : "Draft: this is not the month's approved calendar.");
  }

  private static void print(TruckDay route, DeliveryCalendar calendar, Pages pages) {
    String branch = calendar.branch(route.branch()).name();
    String subject = route.truck() + ": " + DAY.format(route.day());
    pages.start(subject);
    noteIfDraft(calendar, pages);
    pages.heading(subject);
    pages.sentence(
        "Leave %s at %s, and be back at %s. %s, %s miles."
            .formatted(
                branch,
                TimeOfDayText.time(route.depart()),
                TimeOfDayText.time(route.back()),
                Figures.count(route.stops().count(), "stop", "stops"),
                Style.whole(route.effort().miles())));
    pages.caption(calendar.travel());
    // At the top, since at the end it could get a page to itself.
    pages.subheading(
        "Driver: __________________________     Odometer out: ____________     In: ____________");
    Map<Integer, List<Handover>> byTrip =
        Handover.allOn(route, calendar).stream()
            .collect(groupingBy(Handover::trip, TreeMap::new, toList()));
    byTrip.forEach(
        (number, stops) -> {
          TruckDay.Trip trip = route.trips().get(number - 1);
          pages.tableHeading(
              "Trip %d: leave at %s with %s, back at %s"
                  .formatted(
                      number,
                      TimeOfDayText.time(trip.depart()),
                      Figures.pounds((double) trip.poundsAtStart()),
                      TimeOfDayText.time(trip.back())));
          pages.table(
              Stream.concat(
                      Stream.of(
                          List.of("Time", "Stop", "Pounds", "Contact and notes", "Signed by")),
                      stops.stream().map(RouteSheets::rowOf))
                  .toList(),
              new float[] {1, 2.8f, 2, 2.6f, 2},
              5,
              ROOM_TO_SIGN);
        });
  }

  private static List<String> rowOf(Handover stop) {
    String hours = stop.venue().hours();
    return List.of(
        TimeOfDayText.time(requireNonNull(stop.start())),
        stop.venue().name() + " (" + stop.venue().id() + ")\n" + stop.where(),
        stop.consignment().inWords().replace(", ", "\n"),
        Stream.of(stop.venue().contact(), hours == null ? null : "Hours: " + hours, stop.remarks())
            .filter(Objects::nonNull)
            .collect(joining("\n"))
            .strip(),
        "\n\n___________________");
  }
}
