package org.fairshare.domain.routing.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.Stop;
import org.fairshare.domain.routing.problem.Window;

/**
 * Gives an itinerary its times, miles and cost. The truck leaves at the earliest time that makes
 * its day shortest. An itinerary that breaks a rule is timed too, with no more lateness than it
 * must have, and {@link RouteChecker} then says what it breaks.
 */
public final class RouteTimer {
  /** Half of what the checker allows, which leaves room to round. */
  private static final double GRACE = RouteChecker.SLACK / 2;

  private static final double NOISE = 1e-7;

  private final Directory directory;

  public RouteTimer(RoutingProblem problem) {
    this.directory = new Directory(problem);
  }

  /** Throws {@link InvalidInputException} for a truck or a stop that the problem does not have. */
  public Route time(Itinerary itinerary) {
    Optional<String> unknown = directory.unknownIdIn(itinerary);
    if (unknown.isPresent()) {
      throw new InvalidInputException(
          new Problem("The route", itinerary.truck(), unknown.get(), "Use the problem's ids."));
    }
    Drive drive = directory.driveOf(itinerary);
    List<List<Window>> windows = drive.calls().stream().map(call -> windows(drive, call)).toList();
    Timetable best = Timetable.leavingAt(drive.truck().from(), drive, windows);
    for (double depart : departures(drive, windows)) {
      Timetable later = Timetable.leavingAt(depart, drive, windows);
      if (later.lateness > best.lateness + NOISE) {
        break;
      }
      if (later.minutes() < best.minutes() - NOISE) {
        best = later;
      }
    }
    return best.toRoute(drive);
  }

  private static List<Window> windows(Drive drive, Drive.Call call) {
    Stop stop = call.stop();
    return stop == null ? List.of() : stop.openingsOn(drive.day());
  }

  /** A day's length changes course only where the truck meets an end of a window with no wait. */
  private static SortedSet<Double> departures(Drive drive, List<List<Window>> windows) {
    SortedSet<Double> departures = new TreeSet<>();
    double busy = 0;
    for (int i = 0; i < windows.size(); i++) {
      busy += drive.calls().get(i).driving();
      for (Window window : windows.get(i)) {
        departures.add(window.from() - busy);
        departures.add(window.until() - busy);
      }
      busy += drive.calls().get(i).work();
    }
    departures.removeIf(time -> time <= drive.truck().from() || time.isInfinite());
    return departures;
  }

  /** The starts of a drive that does everything as soon as it can. The last is the return. */
  private record Timetable(double depart, List<Double> starts, double lateness) {
    static Timetable leavingAt(double depart, Drive drive, List<List<Window>> windows) {
      List<Double> starts = new ArrayList<>();
      double clock = depart;
      double lateness = 0;
      for (int i = 0; i < windows.size(); i++) {
        clock += drive.calls().get(i).driving();
        double start = Double.POSITIVE_INFINITY;
        double late = windows.get(i).isEmpty() ? 0 : Double.POSITIVE_INFINITY;
        for (Window window : windows.get(i)) {
          late = Math.min(late, lateBy(clock, window.until()));
          if (lateBy(clock, window.until()) == 0) {
            start = Math.min(start, Math.max(clock, window.from()));
          }
        }
        starts.add(Double.isFinite(start) ? start : clock);
        lateness += late;
        clock = starts.get(i) + drive.calls().get(i).work();
      }
      double back = starts.get(starts.size() - 1);
      return new Timetable(depart, starts, lateness + lateBy(back, drive.truck().latestReturn()));
    }

    private static double lateBy(double time, double deadline) {
      return Math.max(0, time - deadline - GRACE);
    }

    double minutes() {
      return starts.get(starts.size() - 1) - depart;
    }

    Route toRoute(Drive drive) {
      List<Visit> visits =
          IntStream.range(0, starts.size() - 1)
              .mapToObj(i -> new Visit(drive.calls().get(i).id(), Figures.round(starts.get(i), 3)))
              .toList();
      double leaves = Figures.round(depart, 3);
      double back = Figures.round(depart + minutes(), 3);
      return new Route(
          drive.truck().id(),
          drive.day(),
          leaves,
          back,
          Figures.round(drive.miles(), 3),
          Figures.cents(drive.cost(back - leaves)),
          visits);
    }
  }
}
