package org.fairshare.router.model;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.fairshare.domain.routing.answer.Itinerary;
import org.fairshare.domain.routing.answer.Start;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.Truck;

/** The truck and the day that the starting routes give each stop: its pin, or its cost to move. */
public final class Homes {
  private static final int NO_DAY = -1;

  private final double moveCost;
  private final Set<String> trucks = new HashSet<>();
  private final String[] truck;
  private final int[] day;
  private final boolean[] pinned;

  Homes(RoutingProblem problem, Start start) {
    Map<String, Itinerary> routeOf = Itinerary.byStop(start.routes());
    start.routes().forEach(route -> trucks.add(route.truck()));
    int stops = problem.stops().size();
    moveCost = start.moveCost();
    truck = new String[stops];
    day = new int[stops];
    pinned = new boolean[stops];
    for (int stop = 0; stop < stops; stop++) {
      String id = problem.stops().get(stop).id();
      Itinerary home = routeOf.get(id);
      truck[stop] = home == null ? "" : home.truck();
      day[stop] =
          home == null ? NO_DAY : problem.calendar().indexOf(problem.dayOrFirst(home.day()));
      pinned[stop] = start.pinned().contains(id);
    }
  }

  /** Whether a truck has a starting route, so that no other truck is just like it. */
  boolean knows(Truck candidate) {
    return trucks.contains(candidate.id());
  }

  public boolean isPinned(int stop) {
    return pinned[stop];
  }

  public boolean allowsDay(int stop, int candidate) {
    return !pinned[stop] || day[stop] == candidate;
  }

  public boolean allowsTruck(int stop, Truck candidate) {
    return !pinned[stop] || truck[stop].equals(candidate.id());
  }

  public boolean chargesForMoves() {
    return moveCost > 0;
  }

  /** What it costs to have a stop on this shift and not on its own. */
  public double moveCost(int stop, Shift shift) {
    if (moveCost == 0 || day[stop] == NO_DAY) {
      return 0;
    }
    if (day[stop] != shift.day()) {
      return 2 * moveCost;
    }
    return truck[stop].equals(shift.truck().id()) ? 0 : moveCost;
  }
}
