package org.fairshare.domain.routing.problem;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.JsonSyntax;
import org.fairshare.domain.input.NumberTable;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.scenario.Site;
import org.jspecify.annotations.Nullable;

/** Reads a user's routing problem, and notes every fault in the {@link Fields} it came from. */
public final class RoutingProblemReader {
  public static final int MOST_BYTES = 256 << 20;
  public static final int MOST_STOPS = 10_000;
  public static final int MOST_TRUCKS = 10_000;
  public static final int MOST_TRUCK_DAYS = 20_000;
  public static final int MOST_DEPOTS = 500;
  public static final int MOST_DAYS = 62;
  public static final int MOST_WINDOWS = 200;
  public static final int MOST_PLACES = 3_000;

  private static final Range MINUTES = new Range("minutes", 0, 31 * 24 * 60);
  private static final Range POUNDS = new Range("pounds", 0, 1e7);
  private static final Range PALLETS = new Range("pallets", 0, 1e7);
  private static final Range DAY_RATE = new Range("dollars", 0, 1e6);
  private static final Range TRIPS = new Range("a whole number", 1, 100);
  private static final Range ROAD_FACTOR = new Range("a factor", 1, 10);
  private static final Range SPEED = new Range("miles an hour", 1, 200);
  private static final Range TABLE_MILES = new Range("miles", 0, 1e6);
  private static final Range TABLE_MINUTES = new Range("minutes", 0, 1e6);

  private final Ids locations = new Ids("a depot or a stop");
  private final Ids depots = new Ids("the id of a depot");
  private final Ids trucks = new Ids("the id of a truck");
  private final Ids places = new Ids("one of travel.places");
  private final List<LocalDate> days;
  private final Travel travel;

  private RoutingProblemReader(Fields fields) {
    days = days(fields);
    travel = travel(fields.object("travel"));
  }

  /** Parses a file, with its travel table in primitive arrays. */
  public static Fields parse(byte[] json) {
    return Fields.of(JsonSyntax.parseWithTables(json, MOST_PLACES));
  }

  /** Reads a whole file, or throws {@link org.fairshare.domain.input.InvalidInputException}. */
  public static RoutingProblem read(byte[] json) {
    Fields fields = parse(json);
    RoutingProblem problem = read(fields);
    fields.finish();
    return problem;
  }

  /** Reads a problem, which is sound only once {@link Fields#finish()} has passed. */
  public static RoutingProblem read(Fields fields) {
    return new RoutingProblemReader(fields).problem(fields);
  }

  private RoutingProblem problem(Fields fields) {
    RoutingProblem problem =
        new RoutingProblem(
            days,
            fields.objects("depots", MOST_DEPOTS).stream().map(this::depot).toList(),
            fields.objects("trucks", MOST_TRUCKS).stream().map(this::truck).toList(),
            fields.objects("stops", MOST_STOPS).stream().map(this::stop).toList(),
            travel);
    if (problem.trucks().size() * days.size() > MOST_TRUCK_DAYS) {
      fields.note(
          new Problem(
              "trucks",
              problem.trucks().size() + " trucks on " + days.size() + " days",
              "is too long",
              "Keep trucks times days to at most " + Figures.number(MOST_TRUCK_DAYS) + "."));
    }
    return problem;
  }

  private static List<LocalDate> days(Fields fields) {
    List<LocalDate> days = fields.optionalTexts("days", Format.DATE);
    if (days.size() > MOST_DAYS) {
      fields.reject("days", "is too long", "Give at most " + MOST_DAYS + ".");
    } else if (Set.copyOf(days).size() < days.size()) {
      fields.reject("days", "names a day twice", "Give each day once.");
    }
    return days;
  }

  private Travel travel(Fields fields) {
    if (Stream.of("places", "miles", "minutes").noneMatch(fields::has)) {
      return new GreatCircle(
          fields.number("roadFactor", ROAD_FACTOR), fields.number("milesPerHour", SPEED));
    }
    List<String> names = fields.optionalTexts("places", Format.ID);
    if (names.isEmpty() || names.size() > MOST_PLACES) {
      fields.reject(
          "places",
          names.isEmpty() ? "names no place" : "is too long",
          "Name the table's rows in order, at most " + Figures.number(MOST_PLACES) + ".");
    }
    if (fields.isWrong("places")) {
      // Each row and each stop would be wrong too.
      fields.ignore("miles", "minutes");
      fields.finish();
    }
    for (int row = 0; row < names.size(); row++) {
      places.add(names.get(row), fields, "places[" + row + "]");
    }
    return new TravelTable(
        names,
        NumberTable.read(fields, "miles", names.size(), TABLE_MILES),
        NumberTable.read(fields, "minutes", names.size(), TABLE_MINUTES));
  }

  private Depot depot(Fields fields) {
    Site site = site(fields);
    if (!fields.isWrong("id")) {
      depots.add(site.id(), fields, "id");
    }
    return new Depot(
        site.id(),
        site.name(),
        site.latitude(),
        site.longitude(),
        place(site, fields),
        fields.number("reloadMinutes", MINUTES, 0));
  }

  private Truck truck(Fields fields) {
    Fields capacity = fields.object("capacity");
    Truck truck =
        new Truck(
            fields.text("id", Format.ID),
            fields.text("depot", Format.ID),
            new Capacity(capacity.number("pounds", POUNDS), limit(capacity, "pallets", PALLETS)),
            fields.flag("refrigerated", false),
            fields.number("costPerMile", Range.RATE),
            fields.number("costPerHour", Range.RATE, 0),
            fields.number("costPerDay", DAY_RATE, 0),
            fields.number("from", MINUTES, 0),
            limit(fields, "until", MINUTES),
            limit(fields, "maxMinutes", MINUTES),
            fields.has("maxTrips") ? (int) fields.wholeNumber("maxTrips", TRIPS) : 1,
            fields.has("days") ? days(fields) : null);
    trucks.add(truck.id(), fields, "id");
    depots.require(truck.depot(), fields, "depot");
    checkOrder(fields, truck.from(), truck.latestReturn());
    checkHasCalendar(fields, "days");
    return truck;
  }

  private Stop stop(Fields fields) {
    Site site = site(fields);
    Optional<String> depot = fields.optionalText("depot", Format.ID);
    depot.ifPresent(id -> depots.require(id, fields, "depot"));
    List<String> allowed = fields.optionalTexts("trucks", Format.ID);
    allowed.forEach(id -> trucks.require(id, fields, "trucks"));
    return new Stop(
        site.id(),
        site.name(),
        site.latitude(),
        site.longitude(),
        place(site, fields),
        fields.optionalText("agency", Format.ID).orElse(null),
        cargo(fields.object("deliver")),
        cargo(fields.object("collect")),
        fields.flag("cold", false),
        fields.number("minutes", MINUTES, 0),
        fields.has("windows")
            ? fields.objects("windows", MOST_WINDOWS).stream().map(this::window).toList()
            : null,
        depot.orElse(null),
        fields.has("trucks") ? allowed : null);
  }

  private Site site(Fields fields) {
    Site site = Site.read(fields);
    locations.add(site.id(), fields, "id");
    return site;
  }

  /** Reads the place, and checks that the problem's travel can find the site. */
  private @Nullable String place(Site site, Fields fields) {
    Optional<String> place = fields.optionalText("place", Format.ID);
    if (travel instanceof TravelTable) {
      places.require(place.orElse(site.id()), fields, place.isPresent() ? "place" : "id");
    } else if (!site.hasCoordinates()) {
      fields.reject(
          "id", "has no coordinates", "Give it a latitude and a longitude, or use a travel table.");
    }
    return place.orElse(null);
  }

  private Window window(Fields fields) {
    Window window =
        new Window(
            fields.optionalText("day", Format.DATE).orElse(null),
            fields.number("from", MINUTES),
            fields.number("until", MINUTES));
    checkOrder(fields, window.from(), window.until());
    checkHasCalendar(fields, "day");
    return window;
  }

  private static Cargo cargo(Fields fields) {
    return new Cargo(fields.number("pounds", POUNDS, 0), fields.number("pallets", PALLETS, 0));
  }

  private static @Nullable Double limit(Fields fields, String name, Range range) {
    return fields.has(name) ? fields.number(name, range) : null;
  }

  private static void checkOrder(Fields fields, double from, double until) {
    if (until < from) {
      fields.reject(
          "until",
          "is before from (" + Figures.number(from) + ")",
          "Count both in minutes after midnight: 1 pm is 780, and 1 am the next day is 1500.");
    }
  }

  private void checkHasCalendar(Fields fields, String name) {
    if (days.isEmpty() && fields.has(name)) {
      fields.reject(
          name, "is given, but the problem has no days", "List the problem's days, or remove it.");
    }
  }
}
