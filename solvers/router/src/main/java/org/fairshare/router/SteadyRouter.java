package org.fairshare.router;

import static java.util.stream.Collectors.groupingBy;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fairshare.domain.routing.answer.Route;
import org.fairshare.domain.routing.answer.Routes;
import org.fairshare.domain.routing.answer.RoutingJob;
import org.fairshare.domain.routing.answer.Start;
import org.fairshare.domain.routing.answer.Visit;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.Stop;
import org.fairshare.domain.routing.problem.Window;
import org.jspecify.annotations.Nullable;

/**
 * Routes a month so that each agency keeps to one weekday. That is a wish and not a rule, so it
 * narrows the windows in passes, and widens them again for any stop that is left over:
 *
 * <ol>
 *   <li>Each stop is held to its preferred days.
 *   <li>Each agency is held to the weekday that its first visit got.
 *   <li>If a stop is unserved, all days are open again, but moving a stop is dear.
 * </ol>
 */
public final class SteadyRouter {
  private static final double SHARE_TO_CHOOSE_WEEKDAYS = 0.4;
  private static final double SHARE_FOR_THE_UNSERVED = 0.2;

  /** Dollars. It outweighs what a move usually saves, but not a stop that is served. */
  private static final double DEAR_MOVE = 100;

  private final Router router;

  public SteadyRouter(Router router) {
    this.router = router;
  }

  /** The answer is valid for the job's own problem, and its reasons are true of that. */
  public Routes route(RoutingJob job, RouteLimits limits, RouteControl control) {
    Start start = job.start();
    RoutingProblem narrow = narrowed(job.problem(), stop -> day -> isPreferred(job, stop, day));
    double left = 1 - SHARE_FOR_THE_UNSERVED;
    double seconds = 0;
    if (hasWeekdaysToChoose(narrow)) {
      Routes first = router.route(narrow, start, limits.share(SHARE_TO_CHOOSE_WEEKDAYS), control);
      Map<String, DayOfWeek> weekdays = firstWeekdays(narrow, first);
      Set<String> pinned = start.pinned();
      narrow =
          narrowed(
              narrow,
              stop ->
                  day ->
                      pinned.contains(stop.id())
                          || day.getDayOfWeek() == weekdays.get(stop.agency()));
      start = goingOnFrom(first, start, start.moveCost());
      left -= SHARE_TO_CHOOSE_WEEKDAYS;
      seconds = first.solveSeconds();
    }
    Routes routes = router.route(narrow, start, limits.share(left), control);
    if (!routes.unserved().isEmpty()) {
      seconds += routes.solveSeconds();
      Start steady = goingOnFrom(routes, start, Math.max(DEAR_MOVE, start.moveCost()));
      routes = router.route(job.problem(), steady, limits.share(SHARE_FOR_THE_UNSERVED), control);
    }
    return Routes.of(routes.routes(), routes.unserved(), seconds + routes.solveSeconds());
  }

  private static boolean isPreferred(RoutingJob job, Stop stop, LocalDate day) {
    return job.preferredDays().getOrDefault(stop.id(), List.of()).contains(day);
  }

  /** A stop keeps all of its windows if it would otherwise have none. */
  private static RoutingProblem narrowed(
      RoutingProblem problem, Function<Stop, Predicate<LocalDate>> wanted) {
    List<Stop> stops = new ArrayList<>();
    for (Stop stop : problem.stops()) {
      Predicate<LocalDate> isWanted = wanted.apply(stop);
      List<Window> kept =
          stop.openings().stream()
              .filter(window -> window.day() != null && isWanted.test(window.day()))
              .toList();
      stops.add(kept.isEmpty() ? stop : stop.withWindows(kept));
    }
    return problem.withStops(stops);
  }

  /** Whether some agency has several visits, one of which could fall on more than one day. */
  private static boolean hasWeekdaysToChoose(RoutingProblem problem) {
    return problem.stops().stream()
        .filter(stop -> stop.agency() != null)
        .collect(groupingBy(Stop::agency))
        .values()
        .stream()
        .filter(visits -> visits.size() > 1)
        .flatMap(List::stream)
        .anyMatch(stop -> stop.openings().stream().map(Window::day).distinct().count() > 1);
  }

  /** By agency. The routes are in the order of their days. */
  private static Map<String, DayOfWeek> firstWeekdays(RoutingProblem problem, Routes routes) {
    Map<String, @Nullable String> agencies = new HashMap<>();
    problem.stops().forEach(stop -> agencies.put(stop.id(), stop.agency()));
    Map<String, DayOfWeek> weekdays = new HashMap<>();
    for (Route route : routes.routes()) {
      for (Visit visit : route.visits()) {
        String agency = agencies.get(visit.id());
        if (agency != null && route.day() != null) {
          weekdays.putIfAbsent(agency, route.day().getDayOfWeek());
        }
      }
    }
    return weekdays;
  }

  /**
   * The earlier routes stand behind the found ones, so that a pin that is unserved keeps its home.
   */
  private static Start goingOnFrom(Routes found, Start earlier, double moveCost) {
    return new Start(
        Stream.concat(found.itineraries().stream(), earlier.routes().stream()).toList(),
        earlier.pinned(),
        moveCost);
  }
}
