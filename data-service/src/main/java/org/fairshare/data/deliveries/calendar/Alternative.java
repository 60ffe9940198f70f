package org.fairshare.data.deliveries.calendar;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fairshare.data.deliveries.stops.Manifest;
import org.fairshare.data.deliveries.stops.ScheduleInput;
import org.fairshare.domain.Tally;
import org.fairshare.domain.deliveries.Consignment;
import org.fairshare.domain.routing.answer.RoutingJob;
import org.fairshare.domain.routing.answer.Start;
import org.fairshare.domain.routing.answer.Unserved;
import org.fairshare.domain.routing.problem.Truck;

/** Another way to run a schedule's month, which is solved to compare with it. */
public enum Alternative {
  /** With no regard for the earlier calendar's weekdays, trucks and pins. */
  FRESH,
  /**
   * With a copy of the busiest truck, at the branch that leaves the most pounds unserved if any
   * does.
   */
  ONE_MORE_TRUCK,
  /** Without the truck that has the fewest hours. */
  ONE_TRUCK_FEWER;

  /** What is solved, and a few words on how it differs. */
  public record Trial(ScheduleInput input, String description) {}

  /** Empty if it would be no different, or makes no sense. */
  public Optional<Trial> of(SolvedSchedule base) {
    RoutingJob job = base.input().job();
    List<Truck> trucks =
        job.problem().trucks().stream()
            .filter(truck -> !requireNonNull(truck.days()).isEmpty())
            .toList();
    Tally minutes = new Tally();
    base.routes()
        .routes()
        .forEach(route -> minutes.add(route.truck(), route.back() - route.depart()));
    Comparator<Truck> byUse = comparingDouble(truck -> minutes.of(truck.id()));
    return switch (this) {
      case FRESH ->
          Optional.of(base)
              .filter(steady -> !job.start().routes().isEmpty())
              .map(Alternative::fresh);
      case ONE_MORE_TRUCK -> {
        Tally unserved = unservedByBranch(base);
        yield trucks.stream()
            .max(comparingDouble((Truck truck) -> unserved.of(truck.depot())).thenComparing(byUse))
            .map(truck -> withACopyOf(truck, base));
      }
      case ONE_TRUCK_FEWER ->
          trucks.stream()
              .filter(truck -> trucks.size() > 1)
              .min(byUse)
              .map(truck -> without(truck, base));
    };
  }

  private static Trial fresh(SolvedSchedule base) {
    Manifest manifest = base.input().manifest();
    Map<String, List<LocalDate>> days = new TreeMap<>();
    manifest.stops().forEach((id, entry) -> days.put(id, entry.freshDays()));
    return new Trial(
        new ScheduleInput(
            new RoutingJob(base.input().job().problem(), Start.NONE, days),
            manifest.continued(
                manifest.from(), manifest.pastRoutes(), List.of(), manifest.earlier())),
        "A fresh calendar");
  }

  private static Trial withACopyOf(Truck truck, SolvedSchedule base) {
    List<Truck> trucks = new ArrayList<>(base.input().job().problem().trucks());
    Set<String> taken = trucks.stream().map(Truck::id).collect(toSet());
    trucks.add(
        truck.withId(
            Stream.iterate("extra", id -> id + "+")
                .filter(id -> !taken.contains(id))
                .findFirst()
                .orElseThrow()));
    return withFleet(trucks, base, "One more truck like " + truck.id());
  }

  private static Trial without(Truck truck, SolvedSchedule base) {
    return withFleet(
        base.input().job().problem().trucks().stream()
            .filter(other -> !other.equals(truck))
            .toList(),
        base,
        "Without " + truck.id());
  }

  /** Agencies keep their days if they can, so that only the fleet differs. */
  private static Trial withFleet(List<Truck> trucks, SolvedSchedule base, String description) {
    Manifest manifest = base.input().manifest();
    return new Trial(
        new ScheduleInput(
            new RoutingJob(
                base.input().job().problem().withTrucks(trucks),
                new Start(base.routes().itineraries(), Set.of(), 0),
                base.daysAsTheyAre()),
            manifest.continued(
                manifest.from(), manifest.pastRoutes(), List.of(), base.placements())),
        description);
  }

  private static Tally unservedByBranch(SolvedSchedule base) {
    Tally pounds = new Tally();
    for (Unserved left : base.routes().unserved()) {
      Consignment consignment = base.input().manifest().entryOf(left.id()).consignment();
      pounds.add(requireNonNullElse(consignment.branch(), ""), (double) consignment.totalPounds());
    }
    return pounds;
  }
}
