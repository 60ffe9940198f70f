package org.fairshare.data.deliveries.stops;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fairshare.domain.deliveries.AgencyPickup;
import org.fairshare.domain.deliveries.DeliveryCalendar;
import org.fairshare.domain.deliveries.TruckDay;
import org.fairshare.domain.hours.Opening;
import org.fairshare.domain.routing.answer.Itinerary;
import org.fairshare.domain.routing.answer.Start;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.Stop;

/**
 * The days and trucks that an approved calendar has made people used to, carried into one month.
 */
public final class StandingDays {
  public static final StandingDays NONE =
      new StandingDays(List.of(), List.of(), List.of(), day -> day, false);

  // The dollars that giving a stop another truck must save.
  private static final double WITHIN_A_MONTH = 200;
  private static final double BETWEEN_MONTHS = 10;

  private final List<Placement> placements;
  private final List<Itinerary> routes;
  private final List<String> pinned;
  private final boolean sameMonth;
  private final Map<String, LocalDate> dayByVisit = new HashMap<>();
  private final Map<String, DayOfWeek> weekdayByVenue = new HashMap<>();

  private StandingDays(
      List<TruckDay> earlier,
      List<AgencyPickup> pickups,
      List<String> pinned,
      UnaryOperator<LocalDate> carry,
      boolean sameMonth) {
    this.placements = Placement.allIn(earlier, pickups);
    this.routes =
        earlier.stream()
            .map(route -> new Itinerary(route.truck(), carry.apply(route.day()), visitsOf(route)))
            .toList();
    this.pinned = pinned;
    this.sameMonth = sameMonth;
    placements.forEach(placement -> dayByVisit.put(placement.id(), carry.apply(placement.day())));
    placements.stream()
        .collect(groupingBy(Placement::venue))
        .forEach((venue, own) -> weekdayByVenue.put(venue, usualWeekday(own)));
  }

  public static StandingDays ofThisMonth(DeliveryCalendar approved, List<String> pinned) {
    return new StandingDays(approved.routes(), approved.pickups(), pinned, day -> day, true);
  }

  /** The second Tuesday becomes the month's second Tuesday, and a fifth the last. */
  public static StandingDays ofLastMonth(DeliveryCalendar approved, YearMonth month) {
    UnaryOperator<LocalDate> carry =
        day -> {
          int week = Opening.weekOf(day);
          return month
              .atDay(1)
              .with(TemporalAdjusters.dayOfWeekInMonth(week > 4 ? -1 : week, day.getDayOfWeek()));
        };
    return new StandingDays(approved.routes(), approved.pickups(), List.of(), carry, false);
  }

  /** The most frequent, and of equals the first. A holiday may have moved one visit. */
  public static DayOfWeek usualWeekday(List<Placement> visits) {
    List<DayOfWeek> days = visits.stream().map(visit -> visit.day().getDayOfWeek()).toList();
    return Collections.max(days, comparingInt(day -> Collections.frequency(days, day)));
  }

  private static List<String> visitsOf(TruckDay route) {
    List<String> visits = new ArrayList<>();
    for (TruckDay.Trip trip : route.trips()) {
      if (!visits.isEmpty()) {
        visits.add(route.branch());
      }
      trip.stops().forEach(stop -> visits.add(stop.consignment().id()));
    }
    return visits;
  }

  /** What changes are listed against. */
  public List<Placement> placements() {
    return placements;
  }

  /** Within a month, a visit keeps its day wherever a person has put it. */
  Optional<LocalDate> promisedDay(String visit) {
    return sameMonth ? Optional.ofNullable(dayByVisit.get(visit)) : Optional.empty();
  }

  /**
   * The promised day, else the same day on the venue's weekday, else any such weekday; none if
   * there is none.
   */
  Optional<LocalDate> dayFor(String visit, String venue, Horizon.VisitDays days) {
    List<LocalDate> onItsWeekday =
        Stream.of(
                Stream.ofNullable(dayByVisit.get(visit)),
                days.preferred().stream(),
                days.possible().stream())
            .flatMap(some -> some)
            .filter(day -> day.getDayOfWeek() == weekdayByVenue.get(venue))
            .toList();
    return Stream.concat(promisedDay(visit).stream(), onItsWeekday.stream())
        .filter(days.possible()::contains)
        .findFirst();
  }

  /** A pin is dropped if its stop is gone, or its truck no longer runs that day. */
  Start startFor(RoutingProblem problem) {
    Set<String> stops = problem.stops().stream().map(Stop::id).collect(toSet());
    Set<String> pins =
        routes.stream()
            .filter(
                route ->
                    problem.trucks().stream()
                        .anyMatch(
                            truck -> truck.id().equals(route.truck()) && truck.runsOn(route.day())))
            .flatMap(route -> route.visits().stream())
            .filter(id -> pinned.contains(id) && stops.contains(id))
            .collect(toCollection(TreeSet::new));
    return new Start(routes, pins, sameMonth ? WITHIN_A_MONTH : BETWEEN_MONTHS);
  }
}
