package org.fairshare.data.deliveries.calendar;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.DayOfWeek;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fairshare.data.deliveries.stops.Placement;
import org.fairshare.data.deliveries.stops.StandingDays;
import org.fairshare.domain.Figures;
import org.fairshare.domain.deliveries.DeliveryCalendar.CalendarChange;
import org.fairshare.domain.deliveries.Venue.VenueKind;

/** Says how a calendar differs from the one that it started from. */
final class CalendarChanges {
  private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE, MMM d", Locale.US);

  private CalendarChanges() {}

  /**
   * Within a month each visit counts. From one month to the next, only an agency's weekday does.
   */
  static List<CalendarChange> between(
      List<Placement> earlier, List<Placement> now, YearMonth month) {
    if (earlier.isEmpty()) {
      return List.of();
    }
    return YearMonth.from(earlier.get(0).day()).equals(month)
        ? ofVisits(earlier, now)
        : ofWeekdays(earlier, now);
  }

  private static List<CalendarChange> ofVisits(List<Placement> earlier, List<Placement> now) {
    Map<String, Placement> gone = new LinkedHashMap<>();
    earlier.forEach(was -> gone.put(was.id(), was));
    List<CalendarChange> changes = new ArrayList<>();
    for (Placement is : now) {
      Placement was = gone.remove(is.id());
      if (!is.equals(was)) {
        changes.add(
            new CalendarChange(
                is.venue(),
                was == null ? "gets a new visit: " + whereIs(is) + "." : differenceOf(was, is)));
      }
    }
    gone.values()
        .forEach(
            was ->
                changes.add(
                    new CalendarChange(was.venue(), "loses its visit of " + whereIs(was) + ".")));
    return changes;
  }

  private static String differenceOf(Placement was, Placement is) {
    String pounds =
        "gets %s in place of %s"
            .formatted(Figures.pounds((double) is.pounds()), Figures.pounds((double) was.pounds()));
    if (whereIs(was).equals(whereIs(is))) {
      return pounds + " on " + DAY.format(is.day()) + ".";
    }
    String move =
        was.day().equals(is.day())
            ? "moves from %s to %s on %s".formatted(truckOf(was), truckOf(is), DAY.format(is.day()))
            : "moves from %s to %s".formatted(whereIs(was), whereIs(is));
    return move + (was.pounds() == is.pounds() ? "." : ", and " + pounds + ".");
  }

  private static String truckOf(Placement placement) {
    return requireNonNullElse(placement.truck(), "pickup");
  }

  private static String whereIs(Placement placement) {
    return DAY.format(placement.day()) + " (" + truckOf(placement) + ")";
  }

  private static List<CalendarChange> ofWeekdays(List<Placement> earlier, List<Placement> now) {
    Map<String, DayOfWeek> before = weekdaysOf(earlier);
    List<CalendarChange> changes = new ArrayList<>();
    now.stream()
        .collect(groupingBy(Placement::venue, TreeMap::new, toList()))
        .forEach(
            (venue, visits) -> {
              DayOfWeek is = StandingDays.usualWeekday(visits);
              DayOfWeek was = before.getOrDefault(venue, is);
              // One visit that a holiday has moved changes no weekday, and a donor sets its own
              // days.
              if (visits.stream().noneMatch(visit -> visit.day().getDayOfWeek() == was)
                  && venue.startsWith(VenueKind.AGENCY.keyOf(""))) {
                changes.add(
                    new CalendarChange(
                        venue, "moves from " + plural(was) + " to " + plural(is) + "."));
              }
            });
    return changes;
  }

  private static Map<String, DayOfWeek> weekdaysOf(List<Placement> placements) {
    return placements.stream()
        .collect(
            groupingBy(
                Placement::venue,
                TreeMap::new,
                Collectors.collectingAndThen(toList(), StandingDays::usualWeekday)));
  }

  private static String plural(DayOfWeek day) {
    return day.getDisplayName(TextStyle.FULL, Locale.US) + "s";
  }
}
