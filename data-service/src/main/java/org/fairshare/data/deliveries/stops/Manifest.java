package org.fairshare.data.deliveries.stops;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairshare.domain.Buildable;
import org.fairshare.domain.deliveries.AgencyPickup;
import org.fairshare.domain.deliveries.Consignment;
import org.fairshare.domain.deliveries.DeliveryCalendar;
import org.fairshare.domain.deliveries.TruckDay;
import org.fairshare.domain.deliveries.UnservedLoad;
import org.fairshare.domain.deliveries.Venue;
import org.fairshare.domain.hours.Opening;
import org.fairshare.domain.routing.answer.Routes;
import org.fairshare.domain.scenario.FoodType;

/**
 * What a schedule freezes beside its routing problem: whom each stop is for, and all that needs no
 * solver.
 *
 * @param opened the first day of the month's first calendar
 * @param hadBefore the pounds that each agency had had by then, by food type
 * @param stops by their ids in the problem
 * @param unserved what no truck could be asked to carry
 * @param earlier the calendar that changes are listed against; empty if there is none
 * @param travel a sentence on where the miles and times come from
 */
@Buildable
public record Manifest(
    YearMonth month,
    LocalDate opened,
    LocalDate from,
    List<DeliveryCalendar.PlanUsed> plans,
    Map<String, Map<FoodType, Long>> hadBefore,
    Map<String, Venue> venues,
    Map<String, StopEntry> stops,
    List<String> pinned,
    List<TruckDay> pastRoutes,
    List<AgencyPickup> pickups,
    List<UnservedLoad> unserved,
    List<Placement> earlier,
    String travel,
    List<String> notes) {

  /**
   * One stop of the problem.
   *
   * @param openings when its venue is open, on any day to which a person might move it
   * @param freshDays the days that it would prefer if there were no earlier calendar
   */
  public record StopEntry(
      Consignment consignment, List<Opening> openings, List<LocalDate> freshDays) {}

  public StopEntry entryOf(String stop) {
    return requireNonNull(stops.get(stop), stop);
  }

  /** What no truck could be asked to carry, and what these routes leave. */
  public List<UnservedLoad> unservedBy(Routes routes) {
    return Stream.concat(
            unserved.stream(),
            routes.unserved().stream()
                .map(left -> new UnservedLoad(entryOf(left.id()).consignment(), left.reason())))
        .toList();
  }

  /** For a schedule that goes on from this one. */
  public Manifest continued(
      LocalDate later, List<TruckDay> past, Collection<String> pins, List<Placement> before) {
    return ManifestBuilder.builder(this)
        .from(later)
        .pinned(pins.stream().distinct().sorted().toList())
        .pastRoutes(past)
        .earlier(before)
        .build();
  }
}
