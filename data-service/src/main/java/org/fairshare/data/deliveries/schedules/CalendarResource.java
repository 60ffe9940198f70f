package org.fairshare.data.deliveries.schedules;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.atlas.Coordinates;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.records.roads.RoadMap;
import org.fairshare.domain.Figures;
import org.fairshare.domain.deliveries.CalendarTotals;
import org.fairshare.domain.deliveries.DeliveryCalendar;
import org.fairshare.domain.deliveries.TruckDay;
import org.fairshare.domain.deliveries.Venue;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.kit.turns.TakesMemory;
import org.fairshare.roads.RoadNetwork;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/banks/{bank}/schedules/{id}")
@Tag(name = "Schedules")
@Transactional
@TakesMemory(mebibytes = Schedules.MEBIBYTES_TO_READ)
public class CalendarResource {
  /** An alternative, with its figures once it has routes. */
  public record AlternativeOutcome(ScheduleView schedule, @Nullable CalendarTotals totals) {}

  /**
   * The way by road from one venue to the next, by their keys.
   *
   * @param points each is a longitude and a latitude
   */
  public record RoadLine(String from, String to, List<List<Double>> points) {}

  private final FoodBanks banks;
  private final Schedules schedules;
  private final Calendars calendars;
  private final ScheduleLifecycle lifecycle;
  private final RoadMap map;

  CalendarResource(
      FoodBanks banks,
      Schedules schedules,
      Calendars calendars,
      ScheduleLifecycle lifecycle,
      RoadMap map) {
    this.banks = banks;
    this.schedules = schedules;
    this.calendars = calendars;
    this.lifecycle = lifecycle;
    this.map = map;
  }

  @GET
  @Path("/calendar")
  @Operation(
      summary = "Read a schedule as a calendar, with names, loads and totals",
      description = "Times are minutes after the food bank's midnight. 409 while it has no routes.")
  public DeliveryCalendar calendar(@RestPath String bank, @RestPath String id) {
    return calendars.of(schedules.require(bank, id));
  }

  @POST
  @Path("/moves")
  @TakesMemory(mebibytes = Schedules.MEBIBYTES_TO_MAKE)
  @Operation(
      summary = "See the calendar with some stops moved",
      description = "Nothing is stored. Each route lists the rules that it would break.")
  public DeliveryCalendar moves(
      @RestPath String bank,
      @RestPath String id,
      @Schema(implementation = ScheduleRequest.MovesRequest.class) Fields body) {
    Schedule schedule = schedules.require(bank, id);
    return calendars.of(schedule, lifecycle.rearrange(schedule, body).moved());
  }

  @POST
  @Path("/alternatives")
  @ResponseStatus(202)
  @TakesMemory(mebibytes = Schedules.MEBIBYTES_TO_MAKE)
  @Operation(summary = "Solve the month afresh, with one truck more, and with one fewer")
  public List<AlternativeOutcome> compare(@RestPath String bank, @RestPath String id) {
    lifecycle.enqueueAlternatives(schedules.require(banks.lock(bank).id(), id));
    return alternatives(bank, id);
  }

  @GET
  @Path("/alternatives")
  @Operation(summary = "List the alternatives that were asked for")
  public List<AlternativeOutcome> alternatives(@RestPath String bank, @RestPath String id) {
    return schedules.alternativesTo(schedules.require(bank, id)).stream()
        .map(
            other ->
                new AlternativeOutcome(
                    other.view(null),
                    other.task().result().isPresent() ? calendars.of(other).totals() : null))
        .toList();
  }

  @GET
  @Path("/lines")
  @Operation(
      summary = "Read the roads that a day's routes take",
      description =
          "There are none without a road map, and none to a place that is off it or is hidden.")
  public List<RoadLine> lines(
      @RestPath String bank,
      @RestPath String id,
      @RestQuery
          @Parameter(description = "By default, the schedule's first")
          @Schema(implementation = LocalDate.class)
          @Nullable String day) {
    DeliveryCalendar calendar = calendar(bank, id);
    LocalDate asked = day == null ? calendar.days().get(0) : Format.DATE.read("day", day);
    return map.ifReady().stream()
        .flatMap(
            roads ->
                calendar.routes().stream()
                    .filter(route -> route.day().equals(asked))
                    .flatMap(route -> legsOf(route, calendar))
                    .distinct()
                    .flatMap(leg -> lineOf(leg.get(0), leg.get(1), roads).stream()))
        .toList();
  }

  private static Stream<List<Venue>> legsOf(TruckDay route, DeliveryCalendar calendar) {
    List<Venue> way = new ArrayList<>(List.of(calendar.branch(route.branch())));
    for (TruckDay.Trip trip : route.trips()) {
      trip.stops().forEach(stop -> way.add(calendar.venueOf(stop.consignment())));
      way.add(way.get(0));
    }
    return IntStream.range(1, way.size()).mapToObj(to -> way.subList(to - 1, to + 1));
  }

  private static Optional<RoadLine> lineOf(Venue from, Venue to, RoadNetwork roads) {
    return Coordinates.of(from.latitude(), from.longitude())
        .flatMap(
            start ->
                Coordinates.of(to.latitude(), to.longitude())
                    .map(end -> roads.lineBetween(start, end)))
        .filter(line -> !line.isEmpty())
        .map(
            line ->
                new RoadLine(
                    from.key(),
                    to.key(),
                    line.stream()
                        .map(
                            point ->
                                List.of(
                                    Figures.round(point.longitude(), 5),
                                    Figures.round(point.latitude(), 5)))
                        .toList()));
  }
}
