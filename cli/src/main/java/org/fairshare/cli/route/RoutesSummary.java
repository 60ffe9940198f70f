package org.fairshare.cli.route;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fairshare.domain.Figures;
import org.fairshare.domain.TimeOfDayText;
import org.fairshare.domain.routing.answer.Route;
import org.fairshare.domain.routing.answer.Routes;
import org.fairshare.domain.routing.answer.Unserved;
import org.fairshare.domain.routing.answer.Visit;
import org.fairshare.domain.routing.problem.Cargo;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.Stop;

/** Routes as a person reads them: each truck's day, what is unserved, and the totals. */
final class RoutesSummary {
  private final Map<String, Stop> stops = new HashMap<>();
  private final List<String> lines = new ArrayList<>();

  private RoutesSummary(RoutingProblem problem) {
    problem.stops().forEach(stop -> stops.put(stop.id(), stop));
  }

  static String of(RoutingProblem problem, Routes routes) {
    RoutesSummary summary = new RoutesSummary(problem);
    routes.routes().forEach(summary::addRoute);
    summary.addUnserved(routes.unserved());
    summary.addTotals(routes);
    return String.join(System.lineSeparator(), summary.lines);
  }

  private void addRoute(Route route) {
    String day = route.day() == null ? "" : route.day() + ", ";
    lines.add(day + route.truck() + ": " + milesAndCost(route.miles(), route.cost()));
    addStep(route.depart(), "Leave");
    for (Visit visit : route.visits()) {
      Stop stop = stops.get(visit.id());
      addStep(visit.start(), stop == null ? "Reload" : describe(stop));
    }
    addStep(route.back(), "Back");
    lines.add("");
  }

  private void addStep(double minutes, String what) {
    lines.add("  %8s  %s".formatted(TimeOfDayText.time(minutes), what));
  }

  private static String describe(Stop stop) {
    return stop.name() + load(", deliver ", stop.deliver()) + load(", collect ", stop.collect());
  }

  private static String load(String verb, Cargo cargo) {
    return cargo.pounds() > 0 ? verb + Figures.pounds(cargo.pounds()) : "";
  }

  private void addUnserved(List<Unserved> unserved) {
    if (!unserved.isEmpty()) {
      lines.add("Unserved");
      unserved.forEach(left -> lines.add("  " + left.id() + ": " + left.reason()));
      lines.add("");
    }
  }

  private void addTotals(Routes routes) {
    lines.add(
        "Served %s of %s on %s: %s. Searched for %s s."
            .formatted(
                Figures.number(stops.size() - routes.unserved().size()),
                Figures.count(stops.size(), "stop", "stops"),
                Figures.count(routes.routes().size(), "route", "routes"),
                milesAndCost(routes.miles(), routes.cost()),
                Figures.number(Figures.round(routes.solveSeconds(), 1))));
  }

  private static String milesAndCost(double miles, double cost) {
    return Figures.number(Figures.round(miles, 1)) + " miles, " + Figures.dollars(cost);
  }
}
