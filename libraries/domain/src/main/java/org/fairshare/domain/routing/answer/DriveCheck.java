package org.fairshare.domain.routing.answer;

import static org.fairshare.domain.routing.answer.RouteChecker.SLACK;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.TimeOfDayText;
import org.fairshare.domain.routing.answer.BrokenRule.Rule;
import org.fairshare.domain.routing.problem.Cargo;
import org.fairshare.domain.routing.problem.Depot;
import org.fairshare.domain.routing.problem.Location;
import org.fairshare.domain.routing.problem.Roads;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.Stop;
import org.fairshare.domain.routing.problem.Truck;
import org.jspecify.annotations.Nullable;

/** The rules that one route must keep. */
final class DriveCheck {
  private final Truck truck;
  private final @Nullable LocalDate day;
  private final Route route;
  private final List<BrokenRule> broken = new ArrayList<>();

  DriveCheck(Truck truck, @Nullable LocalDate day, Route route) {
    this.truck = truck;
    this.day = day;
    this.route = route;
  }

  /**
   * Follows the truck from its depot through each visit and back. A visit to no stop is one to the
   * depot.
   */
  List<BrokenRule> brokenRules(
      RoutingProblem problem, Roads roads, Depot depot, Map<String, Stop> stops) {
    checkDay(problem);
    List<List<Stop>> trips = new ArrayList<>();
    List<Stop> trip = new ArrayList<>();
    Location here = depot;
    double free = route.depart();
    double miles = 0;
    for (Visit visit :
        Stream.concat(route.visits().stream(), Stream.of(new Visit(depot.id(), route.back())))
            .toList()) {
      Stop stop = stops.get(visit.id());
      Location next = stop == null ? depot : stop;
      miles += roads.miles(roads.placeOf(here), roads.placeOf(next));
      if (visit.start() < free + roads.minutes(roads.placeOf(here), roads.placeOf(next)) - SLACK) {
        note(
            Rule.DRIVING_TIME,
            stop,
            "cannot be at %s by %s".formatted(visit.id(), TimeOfDayText.time(visit.start())));
      }
      if (stop == null) {
        trips.add(trip);
        trip = new ArrayList<>();
      } else {
        trip.add(stop);
        checkStop(stop, visit.start());
      }
      free = visit.start() + (stop == null ? depot.reloadMinutes() : stop.minutes());
      here = next;
    }
    checkTrips(trips);
    checkHours();
    checkTotals(miles);
    return broken;
  }

  private void checkDay(RoutingProblem problem) {

    if ((day != null && !problem.days().contains(day)) || !truck.runsOn(day)) {
      note(Rule.WORKING_DAYS, null, "does not run that day");
    }
  }

  private void checkStop(Stop stop, double start) {
    if (stop.openingsOn(day).stream()
        .noneMatch(window -> window.from() - SLACK <= start && start <= window.until() + SLACK)) {
      note(
          Rule.WINDOWS,
          stop,
          "starts at %s at %s, outside its windows"
              .formatted(stop.id(), TimeOfDayText.time(start)));
    }
    if (stop.cold() && !truck.refrigerated()) {
      note(Rule.REFRIGERATION, stop, "has no refrigeration for " + stop.id());
    }
    if ((stop.depot() != null && !stop.depot().equals(truck.depot()))
        || (stop.trucks() != null && !stop.trucks().contains(truck.id()))) {
      note(Rule.ALLOWED_TRUCKS, stop, "may not serve " + stop.id());
    }
  }

  private void checkTrips(List<List<Stop>> trips) {
    if (trips.size() > truck.maxTrips()) {
      note(
          Rule.TRIPS,
          null,
          "makes %d trips, and may make %d".formatted(trips.size(), truck.maxTrips()));
    }
    for (List<Stop> trip : trips) {
      checkLoad(trip, Cargo::pounds, truck.capacity().pounds(), "lb");
      checkLoad(trip, Cargo::pallets, truck.capacity().mostPallets(), "pallets");
    }
  }

  private void checkLoad(
      List<Stop> trip, ToDoubleFunction<Cargo> amount, double most, String unit) {
    double load = trip.stream().map(Stop::deliver).mapToDouble(amount).sum();
    double peak = load;
    for (Stop stop : trip) {
      load += amount.applyAsDouble(stop.collect()) - amount.applyAsDouble(stop.deliver());
      peak = Math.max(peak, load);
    }
    if (peak > most + SLACK) {
      note(
          Rule.CAPACITY,
          null,
          "carries %s %s, and holds %s"
              .formatted(Figures.number(peak), unit, Figures.number(most)));
    }
  }

  private void checkHours() {
    if (route.depart() < truck.from() - SLACK) {
      note(Rule.TRUCK_HOURS, null, "leaves before " + TimeOfDayText.time(truck.from()));
    }
    if (route.back() > truck.latestReturn() + SLACK) {
      note(Rule.TRUCK_HOURS, null, "is back after " + TimeOfDayText.time(truck.latestReturn()));
    }
    double minutes = route.back() - route.depart();
    if (minutes > truck.longestDay() + SLACK) {
      note(
          Rule.LONGEST_DAY,
          null,
          "is out for %s minutes, and may be out for %s"
              .formatted(Figures.number(minutes), Figures.number(truck.longestDay())));
    }
  }

  private void checkTotals(double miles) {
    double hours = (route.back() - route.depart()) / 60;
    double cost = truck.costPerDay() + miles * truck.costPerMile() + hours * truck.costPerHour();
    if (!(Math.abs(cost - route.cost()) <= SLACK && Math.abs(miles - route.miles()) <= SLACK)) {
      note(
          Rule.TOTALS,
          null,
          "drives %s miles for %s, which is not what its route says"
              .formatted(Figures.number(miles), Figures.dollars(cost)));
    }
  }

  private void note(Rule rule, @Nullable Stop stop, String words) {
    String subject = truck.id() + (day == null ? "" : " on " + day);
    broken.add(new BrokenRule(rule, stop == null ? null : stop.id(), subject + " " + words + "."));
  }
}
