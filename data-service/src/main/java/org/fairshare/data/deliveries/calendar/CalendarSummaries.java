package org.fairshare.data.deliveries.calendar;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.fairshare.data.deliveries.stops.Manifest;
import org.fairshare.domain.deliveries.AgencyPickup;
import org.fairshare.domain.deliveries.Consignment;
import org.fairshare.domain.deliveries.Effort;
import org.fairshare.domain.deliveries.TruckDay;
import org.fairshare.domain.deliveries.UnservedLoad;
import org.fairshare.domain.months.MonthBooks;
import org.fairshare.domain.routing.answer.Route;
import org.fairshare.domain.routing.answer.Routes;

/** Sums a schedule up without working out its calendar, and so without its problem and roads. */
public final class CalendarSummaries {
  private record Driven(LocalDate day, Effort effort, List<Consignment> stops) {}

  private CalendarSummaries() {}

  public static MonthBooks.CalendarSummary of(
      UUID id, boolean approved, Manifest manifest, Routes routes, Concealment concealment) {
    List<Driven> driven =
        Stream.concat(
                manifest.pastRoutes().stream().map(CalendarSummaries::driven),
                routes.routes().stream().map(route -> driven(route, manifest)))
            .toList();
    List<UnservedLoad> unserved = manifest.unservedBy(routes);
    return new MonthBooks.CalendarSummary(
        id,
        approved,
        Stream.concat(Stream.of(manifest.from()), driven.stream().map(Driven::day))
            .min(Comparator.naturalOrder())
            .orElseThrow(),
        driven.size(),
        Stream.of(
                driven.stream().flatMap(route -> route.stops.stream()),
                manifest.pickups().stream().map(AgencyPickup::consignment),
                unserved.stream().map(UnservedLoad::consignment))
            .flatMap(loads -> loads)
            .mapToLong(Consignment::totalPounds)
            .sum(),
        driven.stream()
            .map(
                route ->
                    concealment.blurs(route.stops.stream(), manifest.venues())
                        ? route.effort.roughly()
                        : route.effort)
            .reduce(Effort.NONE, Effort::plus)
            .cost(),
        unserved.size());
  }

  private static Driven driven(TruckDay past) {
    return new Driven(
        past.day(), past.effort(), past.stops().map(TruckDay.TripStop::consignment).toList());
  }

  /** A visit that is no stop is a return to the branch, to reload. */
  private static Driven driven(Route route, Manifest manifest) {
    return new Driven(
        requireNonNull(route.day()),
        TruckDays.effortOf(route),
        route.visits().stream()
            .flatMap(visit -> Stream.ofNullable(manifest.stops().get(visit.id())))
            .map(Manifest.StopEntry::consignment)
            .toList());
  }
}
