package org.fairshare.domain.deliveries;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.fairshare.domain.Buildable;
import org.fairshare.domain.scenario.FoodType;
import org.jspecify.annotations.Nullable;

/**
 * A schedule with its names filled in: all that the page, the sheets and the files show.
 *
 * @param from the first day that this schedule decided. Earlier days are as they were approved.
 * @param days the working days from then on
 * @param venues each agency, donor and branch that it names, by {@link Venue#key}
 * @param changes how it differs from the calendar that it started from
 * @param travel a sentence on where its miles and times come from
 */
@Buildable
public record DeliveryCalendar(
    UUID schedule,
    String bankName,
    YearMonth month,
    String timeZone,
    Instant createdAt,
    boolean approved,
    LocalDate from,
    List<LocalDate> days,
    List<PlanUsed> plans,
    Map<String, Venue> venues,
    List<FleetTruck> trucks,
    List<TruckDay> routes,
    List<AgencyPickup> pickups,
    List<UnservedLoad> unserved,
    CalendarTotals totals,
    List<CalendarChange> changes,
    String travel,
    List<String> notes) {

  /** The plan whose pounds of one food type the calendar delivers. */
  public record PlanUsed(FoodType foodType, UUID runId, boolean approved) {}

  /** A truck, and the days on which it can run. */
  public record FleetTruck(
      String id,
      String branch,
      double pounds,
      @Nullable Double pallets,
      boolean refrigerated,
      List<LocalDate> days) {}

  /** The sentence follows the venue's name. */
  public record CalendarChange(String venue, String sentence) {}

  public Venue venueOf(Consignment consignment) {
    return requireNonNull(venues.get(consignment.venue()));
  }

  public Venue branch(String id) {
    return requireNonNull(venues.get(Venue.VenueKind.BRANCH.keyOf(id)));
  }
}
