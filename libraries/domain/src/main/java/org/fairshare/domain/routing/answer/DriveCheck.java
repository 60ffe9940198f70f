package org.fairshare.domain.routing.answer;

import static org.fairshare.domain.routing.answer.RouteChecker.SLACK;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fairshare.domain.Figures;
import org.fairshare.domain.TimeOfDayText;
import org.fairshare.domain.routing.answer.BrokenRule.Rule;
import org.fairshare.domain.routing.problem.Cargo;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.Stop;
import org.fairshare.domain.routing.problem.Truck;
import org.jspecify.annotations.Nullable;

/** The rules that one route must keep. */
final class DriveCheck {
  private final Drive drive;
  private final Truck truck;
  private final Route route;
  private final List<BrokenRule> broken = new ArrayList<>();

  private DriveCheck(Drive drive, Route route) {
    this.drive = drive;
    this.truck = drive.truck();
    this.route = route;
  }

  static List<BrokenRule> of(RoutingProblem problem, Drive drive, Route route) {
    DriveCheck check = new DriveCheck(drive, route);
    check.checkDay(problem);
    check.checkVisits();
    check.checkTrips();
    check.checkHours();
    check.checkTotals();
    return check.broken;
  }

  private void checkDay(RoutingProblem problem) {
    LocalDate day = drive.day();
    if ((day != null && !problem.days().contains(day)) || !truck.runsOn(day)) {
      note(Rule.WORKING_DAYS, null, "does not run that day");
    }
  }

  private void checkVisits() {
    double clock = route.depart();
    for (int i = 0; i < drive.calls().size(); i++) {
      Drive.Call call = drive.calls().get(i);
      double start = i < route.visits().size() ? route.visits().get(i).start() : route.back();
      if (start < clock + call.driving() - SLACK) {
        note(
            Rule.DRIVING_TIME,
            call.stop(),
            "cannot be at %s by %s".formatted(call.id(), TimeOfDayText.time(start)));
      }
      if (call.stop() != null) {
        checkStop(call.stop(), start);
      }
      clock = start + call.work();
    }
  }

  private void checkStop(Stop stop, double start) {
    if (stop.openingsOn(drive.day()).stream()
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

  private void checkTrips() {
    List<List<Stop>> trips = drive.trips();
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

  private void checkTotals() {
    double cost = drive.cost(route.back() - route.depart());
    if (!(Math.abs(cost - route.cost()) <= SLACK
        && Math.abs(drive.miles() - route.miles()) <= SLACK)) {
      note(
          Rule.TOTALS,
          null,
          "drives %s miles for %s, which is not what its route says"
              .formatted(Figures.number(drive.miles()), Figures.dollars(cost)));
    }
  }

  private void note(Rule rule, @Nullable Stop stop, String words) {
    String subject = truck.id() + (drive.day() == null ? "" : " on " + drive.day());
    broken.add(new BrokenRule(rule, stop == null ? null : stop.id(), subject + " " + words + "."));
  }
}
