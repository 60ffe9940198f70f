package org.fairshare.data.deliveries.calendar;

import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.fairshare.data.deliveries.stops.Manifest;
import org.fairshare.data.deliveries.stops.Placement;
import org.fairshare.data.deliveries.stops.ScheduleInput;
import org.fairshare.data.deliveries.stops.StopList;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.routing.answer.Itinerary;
import org.fairshare.domain.routing.answer.Routes;
import org.fairshare.domain.routing.answer.RoutingJob;
import org.fairshare.domain.routing.answer.Start;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.Stop;

/**
 * A solved schedule with a person's moves and pins. It may break rules, which its calendar then
 * lists.
 */
public record Rearrangement(SolvedSchedule moved) {
  /** The dollars that giving one of the other stops another truck must save. */
  private static final double MOVE_COST = 10;

  /**
   * Reads {@code moves} and {@code pins}, finishes the body, and makes the moves. A stop that is
   * moved is pinned.
   *
   * @param earlier what the changes are to be listed against
   * @param from the days before this one stay as they are
   */
  public static Rearrangement of(
      SolvedSchedule base, List<Placement> earlier, LocalDate from, Fields body) {
    SolvedSchedule open = base.withPastBefore(from);
    RoutingJob job = open.input().job();
    Manifest manifest = open.input().manifest();
    List<Move> moves = Move.readAll(body, job.problem());
    Set<String> pins =
        new TreeSet<>(
            body.has("pins") ? body.optionalTexts("pins", Format.TEXT) : manifest.pinned());
    pins.stream()
        .filter(pin -> !manifest.stops().containsKey(pin))
        .findFirst()
        .ifPresent(
            pin ->
                body.reject(
                    "pins",
                    "names " + pin + ", which is no stop",
                    "Give ids of the calendar's consignments."));
    body.finish();

    RoutingProblem problem = openOnTheirNewDays(job.problem(), manifest, moves);
    RouteEditor editor = new RouteEditor(problem, open.routes());
    moves.forEach(editor::make);
    moves.forEach(move -> pins.add(move.stop()));
    Routes routes = editor.routes();
    pins.retainAll(Itinerary.byStop(routes.itineraries()).keySet());
    return new Rearrangement(
        new SolvedSchedule(
            new ScheduleInput(
                new RoutingJob(problem, job.start(), job.preferredDays()),
                manifest.continued(manifest.from(), manifest.pastRoutes(), pins, earlier)),
            routes));
  }

  /**
   * For a solve in which the other stops keep their days if they can; or with {@code keepAll},
   * their trucks too.
   */
  public ScheduleInput toSolve(boolean keepAll) {
    ScheduleInput input = moved.input();
    List<Itinerary> routes = moved.routes().itineraries();
    Set<String> pins =
        new TreeSet<>(keepAll ? Itinerary.byStop(routes).keySet() : input.manifest().pinned());
    return new ScheduleInput(
        new RoutingJob(
            input.job().problem(), new Start(routes, pins, MOVE_COST), moved.daysAsTheyAre()),
        input.manifest());
  }

  /**
   * A visit has windows only in its own part of the month, but a person may move it to any day that
   * its venue is open.
   */
  private static RoutingProblem openOnTheirNewDays(
      RoutingProblem problem, Manifest manifest, List<Move> moves) {
    Map<String, LocalDate> newDays =
        moves.stream().collect(toMap(Move::stop, Move::day, (first, last) -> last));
    List<Stop> stops = new ArrayList<>();
    for (Stop stop : problem.stops()) {
      LocalDate day = newDays.get(stop.id());
      stops.add(
          day == null
              ? stop
              : stop.withWindows(
                  Stream.concat(
                          stop.openings().stream(),
                          StopList.windowsOn(
                              day, manifest.entryOf(stop.id()).openings(), stop.minutes())
                              .stream())
                      .distinct()
                      .toList()));
    }
    return problem.withStops(stops);
  }
}
