package org.fairshare.data.deliveries.stops;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fairshare.atlas.Coordinates;
import org.fairshare.domain.Figures;
import org.fairshare.domain.routing.problem.GreatCircle;
import org.fairshare.domain.routing.problem.Location;
import org.fairshare.domain.routing.problem.Roads;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.TravelTable;
import org.fairshare.roads.RoadTable;

/**
 * A problem with its miles and minutes, and a sentence on where they come from.
 *
 * @param offTheMap the names of the places whose legs are estimates though there is a road map
 */
record RoadTravel(RoutingProblem problem, String sentence, List<String> offTheMap) {
  /** A table of this many is some 50 MB of JSON. */
  static final int MOST_PLACES = 2_000;

  /** The problem's own travel must be an estimate. */
  static RoadTravel of(
      RoutingProblem estimated, Function<List<Coordinates>, Optional<RoadTable>> tables) {
    GreatCircle estimate = (GreatCircle) estimated.travel();
    String how =
        "the straight line × %s, at %s miles an hour"
            .formatted(
                Figures.number(estimate.roadFactor()), Figures.number(estimate.milesPerHour()));
    List<Location> all =
        Stream.<Location>concat(estimated.depots().stream(), estimated.stops().stream()).toList();
    Map<Coordinates, Location> places = new LinkedHashMap<>();
    all.forEach(location -> places.putIfAbsent(positionOf(location), location));
    if (places.size() > MOST_PLACES) {
      return new RoadTravel(
          estimated,
          "Miles and times are estimates: "
              + how
              + ". A road map serves "
              + Figures.number(MOST_PLACES)
              + " places at most.",
          List.of());
    }
    return tables
        .apply(List.copyOf(places.keySet()))
        .map(
            table ->
                new RoadTravel(
                    onRoads(estimated, List.copyOf(places.values()), table),
                    "Miles and times follow the roads for a truck, with no traffic. Map data ©"
                        + " OpenStreetMap contributors.",
                    all.stream()
                        .filter(location -> !table.isOnTheMap(positionOf(location)))
                        .map(Location::name)
                        .distinct()
                        .toList()))
        .orElseGet(
            () ->
                new RoadTravel(
                    estimated, "Miles and times are estimates: " + how + ".", List.of()));
  }

  private static RoutingProblem onRoads(
      RoutingProblem estimated, List<Location> places, RoadTable table) {
    Roads estimate = estimated.roads();
    int[] rows = places.stream().mapToInt(place -> table.rowOf(positionOf(place))).toArray();
    int[] guesses = places.stream().mapToInt(estimate::placeOf).toArray();
    double[][] miles = new double[rows.length][rows.length];
    double[][] minutes = new double[rows.length][rows.length];
    for (int from = 0; from < rows.length; from++) {
      for (int to = 0; to < rows.length; to++) {
        boolean hasRoad = !Double.isNaN(table.miles(rows[from], rows[to]));
        miles[from][to] =
            Math.rint(
                    100
                        * (hasRoad
                            ? table.miles(rows[from], rows[to])
                            : estimate.miles(guesses[from], guesses[to])))
                / 100;
        minutes[from][to] =
            Math.rint(
                    10
                        * (hasRoad
                            ? table.minutes(rows[from], rows[to])
                            : estimate.minutes(guesses[from], guesses[to])))
                / 10;
      }
    }
    return new RoutingProblem(
        estimated.days(),
        estimated.depots().stream().map(depot -> depot.withPlace(nameOf(depot))).toList(),
        estimated.trucks(),
        estimated.stops().stream().map(stop -> stop.withPlace(nameOf(stop))).toList(),
        new TravelTable(places.stream().map(RoadTravel::nameOf).toList(), miles, minutes));
  }

  private static String nameOf(Location location) {
    return location.latitude() + "," + location.longitude();
  }

  private static Coordinates positionOf(Location location) {
    return Coordinates.of(location.latitude(), location.longitude()).orElseThrow();
  }
}
