package org.fairshare.data.deliveries.calendar;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.deliveries.stops.Manifest;
import org.fairshare.data.deliveries.stops.PastDays;
import org.fairshare.data.deliveries.stops.Placement;
import org.fairshare.data.deliveries.stops.ScheduleInput;
import org.fairshare.domain.deliveries.CalendarTotals;
import org.fairshare.domain.deliveries.DeliveryCalendar;
import org.fairshare.domain.deliveries.TruckDay;
import org.fairshare.domain.deliveries.UnservedLoad;
import org.fairshare.domain.routing.answer.Itinerary;
import org.fairshare.domain.routing.answer.Route;
import org.fairshare.domain.routing.answer.Routes;
import org.fairshare.domain.routing.answer.RoutingJob;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.Truck;

/** A schedule's frozen input with its routes. */
public record SolvedSchedule(ScheduleInput input, Routes routes) {
  /** What a calendar says of its schedule and its food bank. */
  public record Heading(
      UUID schedule, String bankName, String timeZone, Instant createdAt, boolean approved) {}

  /** The past days first, and then by day and truck. */
  public List<TruckDay> truckDays() {
    TruckDays days = new TruckDays(input);
    return Stream.concat(
            input.manifest().pastRoutes().stream(), routes.routes().stream().map(days::of))
        .sorted(comparing(TruckDay::day).thenComparing(TruckDay::truck))
        .toList();
  }

  public List<Placement> placements() {
    return Placement.allIn(truckDays(), input.manifest().pickups());
  }

  public DeliveryCalendar calendar(Heading heading) {
    Manifest manifest = input.manifest();
    RoutingProblem problem = input.job().problem();
    List<TruckDay> truckDays = truckDays();
    List<UnservedLoad> unserved = manifest.unservedBy(routes);
    return new DeliveryCalendar(
        heading.schedule,
        heading.bankName,
        manifest.month(),
        heading.timeZone,
        heading.createdAt,
        heading.approved,
        manifest.from(),
        problem.days(),
        manifest.plans(),
        new TreeMap<>(manifest.venues()),
        problem.trucks().stream().map(SolvedSchedule::fleetTruck).toList(),
        truckDays,
        manifest.pickups(),
        unserved,
        CalendarTotals.of(truckDays, manifest.pickups(), unserved),
        CalendarChanges.between(
            manifest.earlier(), Placement.allIn(truckDays, manifest.pickups()), manifest.month()),
        manifest.travel(),
        manifest.notes());
  }

  private static DeliveryCalendar.FleetTruck fleetTruck(Truck truck) {
    return new DeliveryCalendar.FleetTruck(
        truck.id(),
        truck.depot(),
        truck.capacity().pounds(),
        truck.capacity().pallets(),
        truck.refrigerated(),
        requireNonNull(truck.days()));
  }

  /** Takes the routes before a day out of the problem, and keeps them as the past. */
  public SolvedSchedule withPastBefore(LocalDate from) {
    Manifest manifest = input.manifest();
    if (!from.isAfter(manifest.from())) {
      return this;
    }
    RoutingJob job = input.job();
    RoutingProblem whole = job.problem();
    Map<Boolean, List<Route>> byWhetherPast =
        routes.routes().stream()
            .collect(
                Collectors.partitioningBy(route -> requireNonNull(route.day()).isBefore(from)));
    Set<String> done =
        Itinerary.byStop(
                requireNonNull(byWhetherPast.get(true)).stream().map(Route::itinerary).toList())
            .keySet();
    List<LocalDate> days = whole.days().stream().filter(day -> !day.isBefore(from)).toList();
    if (days.isEmpty()) {
      throw PastDays.noDayLeft(from);
    }
    RoutingProblem left =
        new RoutingProblem(
            days,
            whole.depots(),
            whole.trucks().stream()
                .map(truck -> truck.withDays(days.stream().filter(truck::runsOn).toList()))
                .toList(),
            whole.stops().stream().filter(stop -> !done.contains(stop.id())).toList(),
            whole.travel());
    List<TruckDay> past =
        truckDays().stream()
            .filter(route -> route.day().isBefore(from))
            .map(route -> route.withPast(true))
            .toList();
    return new SolvedSchedule(
        new ScheduleInput(
            new RoutingJob(left, job.start(), job.preferredDays()),
            manifest.continued(from, past, manifest.pinned(), manifest.earlier())),
        Routes.of(requireNonNull(byWhetherPast.get(false)), routes.unserved(), 0));
  }

  /** The day of each stop that is served, for a solve that is to keep them. */
  Map<String, List<LocalDate>> daysAsTheyAre() {
    Map<String, List<LocalDate>> days = new TreeMap<>(input.job().preferredDays());
    Itinerary.byStop(routes.itineraries())
        .forEach((stop, route) -> days.put(stop, List.of(requireNonNull(route.day()))));
    return days;
  }
}
