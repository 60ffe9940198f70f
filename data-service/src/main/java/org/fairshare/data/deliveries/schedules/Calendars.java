package org.fairshare.data.deliveries.schedules;

import static java.util.stream.Collectors.toSet;

import jakarta.inject.Singleton;
import java.util.Set;
import java.util.function.Predicate;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.deliveries.calendar.SolvedSchedule;
import org.fairshare.data.records.agencies.Agencies;
import org.fairshare.data.records.editing.ConfidentialAccess;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.domain.deliveries.DeliveryCalendar;
import org.fairshare.domain.deliveries.Venue;
import org.fairshare.domain.deliveries.Venue.VenueKind;

/** Shows a schedule as a calendar, with no more than its reader may see. */
@Singleton
class Calendars {
  private final FoodBanks banks;
  private final Settings settings;
  private final Agencies agencies;
  private final Schedules schedules;
  private final ConfidentialAccess confidentialAccess;

  Calendars(
      FoodBanks banks,
      Settings settings,
      Agencies agencies,
      Schedules schedules,
      ConfidentialAccess confidentialAccess) {
    this.banks = banks;
    this.settings = settings;
    this.agencies = agencies;
    this.schedules = schedules;
    this.confidentialAccess = confidentialAccess;
  }

  DeliveryCalendar of(Schedule schedule) {
    return of(schedule, schedules.solved(schedule));
  }

  DeliveryCalendar of(Schedule schedule, SolvedSchedule solved) {
    String bank = schedule.bank();
    boolean stands =
        schedules
            .approved(bank, schedule.month())
            .filter(approved -> approved.id().equals(schedule.id()))
            .isPresent();
    return solved.calendar(
        new SolvedSchedule.Heading(
            schedule.id(),
            banks.require(bank).name(),
            settings.of(bank).timeZone(),
            schedule.task().createdAt(),
            stands),
        confidentialAccess.seesConfidential(bank) ? venue -> false : hiddenFromViewers(bank));
  }

  /**
   * An agency that has become confidential is hidden in older calendars too, and so is one whose
   * record is gone.
   */
  private Predicate<Venue> hiddenFromViewers(String bank) {
    Set<String> open =
        agencies.all(bank).stream()
            .filter(agency -> !agency.details().confidential())
            .map(Stored::id)
            .collect(toSet());
    return venue ->
        venue.confidential() || (venue.kind() == VenueKind.AGENCY && !open.contains(venue.id()));
  }
}
