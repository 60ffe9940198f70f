package org.fairshare.data.deliveries.calendar;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fairshare.data.deliveries.stops.Manifest;
import org.fairshare.data.deliveries.stops.ScheduleInput;
import org.fairshare.domain.deliveries.Consignment;
import org.fairshare.domain.deliveries.Effort;
import org.fairshare.domain.deliveries.TruckDay;
import org.fairshare.domain.routing.answer.BrokenRule;
import org.fairshare.domain.routing.answer.Route;
import org.fairshare.domain.routing.answer.RouteChecker;
import org.fairshare.domain.routing.answer.Visit;
import org.fairshare.domain.routing.problem.Depot;
import org.fairshare.domain.routing.problem.Roads;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.Stop;
import org.fairshare.domain.routing.problem.Truck;

/** Fills in a schedule's routes with their loads, and with any rules that they break. */
final class TruckDays {
  private final Manifest manifest;
  private final Roads roads;
  private final RouteChecker checker;
  private final Set<String> pinned;
  private final Map<String, Stop> stops;
  private final Map<String, Truck> trucks;
  private final Map<String, Depot> depots;

  TruckDays(ScheduleInput input) {
    RoutingProblem problem = input.job().problem();
    manifest = input.manifest();
    roads = problem.roads();
    checker = new RouteChecker(problem);
    pinned = Set.copyOf(manifest.pinned());
    stops = problem.stops().stream().collect(toMap(Stop::id, stop -> stop));
    trucks = problem.trucks().stream().collect(toMap(Truck::id, truck -> truck));
    depots = problem.depots().stream().collect(toMap(Depot::id, depot -> depot));
  }

  TruckDay of(Route route) {
    Truck truck = requireNonNull(trucks.get(route.truck()));
    Depot depot = requireNonNull(depots.get(truck.depot()));
    return new TruckDay(
        truck.id(),
        depot.id(),
        requireNonNull(route.day()),
        route.depart(),
        route.back(),
        tripsOf(route, depot),
        effortOf(route),
        outAndBack(route, truck, depot),
        checker.brokenRules(route).stream().map(this::inNames).distinct().toList(),
        false);
  }

  static Effort effortOf(Route route) {
    return new Effort(route.miles(), (route.back() - route.depart()) / 60, route.cost());
  }

  private List<TruckDay.Trip> tripsOf(Route route, Depot depot) {
    List<TruckDay.Trip> trips = new ArrayList<>();
    List<Visit> visits = new ArrayList<>();
    double depart = route.depart();
    for (Visit visit : route.visits()) {
      if (visit.id().equals(depot.id())) {
        trips.add(tripOf(depart, visit.start(), visits));
        depart = visit.start() + depot.reloadMinutes();
        visits.clear();
      } else {
        visits.add(visit);
      }
    }
    trips.add(tripOf(depart, route.back(), visits));
    return trips;
  }

  private TruckDay.Trip tripOf(double depart, double back, List<Visit> visits) {
    long atStart =
        visits.stream()
            .mapToLong(visit -> manifest.entryOf(visit.id()).consignment().totalPounds())
            .sum();
    long aboard = atStart;
    List<TruckDay.TripStop> made = new ArrayList<>();
    for (Visit visit : visits) {
      Consignment consignment = manifest.entryOf(visit.id()).consignment();
      aboard += consignment.collect() - consignment.totalPounds();
      made.add(
          new TruckDay.TripStop(
              consignment,
              visit.start(),
              visit.start() + stopOf(visit).minutes(),
              aboard,
              pinned.contains(visit.id())));
    }
    return new TruckDay.Trip(
        depart,
        back,
        atStart,
        visits.stream().mapToDouble(visit -> stopOf(visit).deliver().pallets()).sum(),
        made);
  }

  /** It counts no waiting, no reloading and no more days, so it errs toward the cheap. */
  private Effort outAndBack(Route route, Truck truck, Depot depot) {
    int home = roads.placeOf(depot);
    double miles = 0;
    double minutes = 0;
    for (Visit visit : route.visits()) {
      if (!visit.id().equals(depot.id())) {
        int there = roads.placeOf(stopOf(visit));
        miles += roads.miles(home, there) + roads.miles(there, home);
        minutes +=
            roads.minutes(home, there) + stopOf(visit).minutes() + roads.minutes(there, home);
      }
    }
    return new Effort(
        miles,
        minutes / 60,
        truck.costPerDay() + miles * truck.costPerMile() + minutes / 60 * truck.costPerHour());
  }

  private String inNames(BrokenRule rule) {
    String id = rule.stop();
    return id == null
        ? rule.sentence()
        : rule.sentence().replace(id, requireNonNull(stops.get(id)).name());
  }

  private Stop stopOf(Visit visit) {
    return requireNonNull(stops.get(visit.id()));
  }
}
