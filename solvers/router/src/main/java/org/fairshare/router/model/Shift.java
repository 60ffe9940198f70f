package org.fairshare.router.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fairshare.domain.routing.problem.Depot;
import org.fairshare.domain.routing.problem.Roads;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.Stop;
import org.fairshare.domain.routing.problem.Truck;

/**
 * One day of one kind of truck. Its trucks are alike in every way, so an insertion need try only
 * one of those that are idle.
 *
 * @param truck the first of the trucks, which stands for all
 * @param day counted from zero in the problem's calendar
 * @param depot the place of the depot
 * @param stops those that these trucks may serve on some day
 */
public record Shift(
    int index,
    Truck truck,
    List<Truck> trucks,
    int day,
    int depot,
    double reloadMinutes,
    BitSet stops) {

  /** Groups the trucks that are alike, and gives each group a shift on each day that it runs. */
  static List<Shift> allOf(RoutingProblem problem, Roads roads, Homes homes) {
    Map<String, Depot> depots = new HashMap<>();
    problem.depots().forEach(depot -> depots.put(depot.id(), depot));
    List<Shift> shifts = new ArrayList<>();
    for (List<Truck> alike : kinds(problem, homes)) {
      Truck truck = alike.get(0);
      Depot depot = requireNonNull(depots.get(truck.depot()));
      BitSet stops = new BitSet();
      for (int stop = 0; stop < problem.stops().size(); stop++) {
        stops.set(
            stop,
            homes.allowsTruck(stop, truck)
                && Eligibility.mayServe(truck, problem.stops().get(stop)));
      }
      for (int day = 0; day < problem.calendar().size(); day++) {
        if (truck.runsOn(problem.calendar().get(day))) {
          int place = roads.placeOf(depot);
          shifts.add(
              new Shift(shifts.size(), truck, alike, day, place, depot.reloadMinutes(), stops));
        }
      }
    }
    return List.copyOf(shifts);
  }

  private static Collection<List<Truck>> kinds(RoutingProblem problem, Homes homes) {
    Map<String, List<String>> askedForBy = new HashMap<>();
    for (Stop stop : problem.stops()) {
      for (String id : Objects.requireNonNullElse(stop.trucks(), List.<String>of())) {
        askedForBy.computeIfAbsent(id, unused -> new ArrayList<>()).add(stop.id());
      }
    }
    record Kind(Truck truck, List<String> askedForBy) {}
    Map<Kind, List<Truck>> kinds = new LinkedHashMap<>();
    for (Truck truck : problem.trucks()) {
      Kind kind =
          new Kind(
              homes.knows(truck) ? truck : truck.withId(""),
              askedForBy.getOrDefault(truck.id(), List.of()));
      kinds.computeIfAbsent(kind, unused -> new ArrayList<>()).add(truck);
    }
    return kinds.values();
  }

  /** The latest return, with the grace of every deadline. */
  public double until() {
    return truck.latestReturn() + Calls.GRACE;
  }

  public double longestDay() {
    return truck.longestDay() + Calls.GRACE;
  }
}
