package org.fairshare.report.deliveries;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.fairshare.domain.deliveries.DeliveryCalendar;
import org.fairshare.domain.deliveries.TruckDay;
import org.fairshare.domain.deliveries.Venue.VenueKind;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.kit.http.Refusal;
import org.fairshare.kit.turns.TakesMemory;
import org.fairshare.report.facts.DelegatedReads;
import org.fairshare.report.tables.Download;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/banks/{bank}/reports/schedules/{id}")
@Tag(name = "Schedules")
@TakesMemory(mebibytes = 96)
public class ScheduleReportResource {
  private static final String ZIP = "application/zip";

  private final CalendarClient calendars;

  ScheduleReportResource(@RestClient CalendarClient calendars) {
    this.calendars = calendars;
  }

  @GET
  @Produces({MediaType.APPLICATION_JSON, Download.CSV, Download.XLSX})
  @Operation(summary = "Read a schedule's visits, routes, loads and savings as tables")
  @APIResponseSchema(ScheduleReport.class)
  public Response tables(@RestPath String bank, @RestPath String id, @BeanParam Download download) {
    DeliveryCalendar calendar = require(bank, id);
    return download.of(
        ScheduleReport.of(calendar),
        new Download.Title(
            nameOf(bank, calendar, null, "deliveries"),
            calendar.bankName(),
            "Deliveries",
            calendar.month().toString()));
  }

  @GET
  @Path("/sheets")
  @Produces(Download.PDF)
  @Operation(summary = "Download a driver's sheet for each route")
  public Response sheets(
      @RestPath String bank,
      @RestPath String id,
      @RestQuery @Schema(implementation = LocalDate.class) @Nullable String day,
      @RestQuery @Nullable String truck) {
    DeliveryCalendar calendar = require(bank, id);
    Predicate<LocalDate> isOnTheDay = dayFilter(day);
    requireTruck(bank, calendar, truck);
    List<TruckDay> routes =
        calendar.routes().stream()
            .filter(
                route ->
                    isOnTheDay.test(route.day()) && (truck == null || truck.equals(route.truck())))
            .toList();
    return Download.attachment(
        RouteSheets.of(calendar, routes), Download.PDF, nameOf(bank, calendar, day, "sheets.pdf"));
  }

  @GET
  @Path("/loading")
  @Produces(Download.PDF)
  @Operation(summary = "Download a loading list for each branch and day")
  public Response loading(
      @RestPath String bank,
      @RestPath String id,
      @RestQuery @Schema(implementation = LocalDate.class) @Nullable String day,
      @RestQuery @Nullable String branch) {
    DeliveryCalendar calendar = require(bank, id);
    Predicate<LocalDate> isOnTheDay = dayFilter(day);
    requireVenue(bank, calendar, VenueKind.BRANCH, branch);
    List<Handover> visits =
        Handover.allIn(calendar).stream()
            .filter(
                visit ->
                    isOnTheDay.test(visit.day())
                        && (branch == null || branch.equals(visit.branch())))
            .toList();
    return Download.attachment(
        LoadingLists.of(calendar, visits),
        Download.PDF,
        nameOf(bank, calendar, day, "loading.pdf"));
  }

  @GET
  @Path("/icalendar")
  @Produces({CalendarFiles.MEDIA_TYPE, ZIP})
  @Operation(
      summary = "Download an agency's or a truck's iCalendar file",
      description = "With neither, it is a zip of all of them.")
  public Response icalendar(
      @RestPath String bank,
      @RestPath String id,
      @RestQuery @Nullable String agency,
      @RestQuery @Nullable String truck) {
    DeliveryCalendar calendar = require(bank, id);
    if (agency != null && truck != null) {
      throw new InvalidInputException(
          new Problem("truck", truck, "is given beside an agency", "Ask for one of the two."));
    }
    requireVenue(bank, calendar, VenueKind.AGENCY, agency);
    requireTruck(bank, calendar, truck);
    CalendarFiles files = new CalendarFiles(bank, calendar);
    String type = CalendarFiles.MEDIA_TYPE + ";charset=UTF-8";
    if (agency != null) {
      return Download.attachment(
          files.ofAgency(agency),
          type,
          nameOf(bank, calendar, null, CalendarFiles.fileNameOf(agency)));
    }
    return truck != null
        ? Download.attachment(
            files.ofTruck(truck),
            type,
            nameOf(bank, calendar, null, CalendarFiles.fileNameOf(truck)))
        : Download.attachment(files.ofAll(), ZIP, nameOf(bank, calendar, null, "calendars.zip"));
  }

  private DeliveryCalendar require(String bank, String id) {
    return DelegatedReads.read(bank, "schedule", id, calendars::calendar);
  }

  private static Predicate<LocalDate> dayFilter(@Nullable String day) {
    return day == null ? any -> true : Format.DATE.read("day", day)::equals;
  }

  private static void requireTruck(String bank, DeliveryCalendar calendar, @Nullable String truck) {
    Stream<String> known =
        Stream.concat(
            calendar.trucks().stream().map(DeliveryCalendar.FleetTruck::id),
            calendar.routes().stream().map(TruckDay::truck));
    if (truck != null && known.noneMatch(truck::equals)) {
      throw Refusal.noSuch(bank, "scheduled truck", truck);
    }
  }

  private static void requireVenue(
      String bank, DeliveryCalendar calendar, VenueKind kind, @Nullable String id) {
    if (id != null && !calendar.venues().containsKey(kind.keyOf(id))) {
      throw Refusal.noSuch(bank, "scheduled " + kind, id);
    }
  }

  /** The food bank's id and the day have been checked, so they are safe in a header. */
  private static String nameOf(
      String bank, DeliveryCalendar calendar, @Nullable String day, String ending) {
    return bank + "-" + requireNonNullElse(day, calendar.month().toString()) + "-" + ending;
  }
}
