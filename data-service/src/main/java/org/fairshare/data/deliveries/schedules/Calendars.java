package org.fairshare.data.deliveries.schedules;

import static java.util.stream.Collectors.toSet;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Set;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.deliveries.calendar.CalendarSummaries;
import org.fairshare.data.deliveries.calendar.Concealment;
import org.fairshare.data.deliveries.calendar.SolvedSchedule;
import org.fairshare.data.records.agencies.Agencies;
import org.fairshare.data.records.editing.ConfidentialAccess;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.domain.deliveries.DeliveryCalendar;
import org.fairshare.domain.deliveries.Venue.VenueKind;
import org.fairshare.domain.months.MonthBooks;

/** Shows a schedule as a calendar, with no more than its reader may see. */
@Singleton
class Calendars {
  /** Some 30 MiB, which is two or three of the largest calendars. */
  private static final int MOST_ITEMS_KEPT = 60_000;

  /** Routes never change, so the readers of a calendar share the work and the memory. */
  private final Cache<SolvedSchedule.Heading, DeliveryCalendar> recent =
      Caffeine.newBuilder()
          .maximumWeight(MOST_ITEMS_KEPT)
          .weigher((SolvedSchedule.Heading heading, DeliveryCalendar calendar) -> itemsIn(calendar))
          .expireAfterAccess(Duration.ofMinutes(5))
          .build();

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
    return concealmentIn(schedule.bank())
        .of(
            recent.get(
                headingOf(schedule), heading -> schedules.solved(schedule).calendar(heading)));
  }

  /** With other routes than its own. */
  DeliveryCalendar of(Schedule schedule, SolvedSchedule solved) {
    return concealmentIn(schedule.bank()).of(solved.calendar(headingOf(schedule)));
  }

  MonthBooks.CalendarSummary summaryOf(Schedule schedule) {
    return CalendarSummaries.of(
        schedule.id(),
        stands(schedule),
        schedules.manifestOf(schedule),
        schedules.routesOf(schedule),
        concealmentIn(schedule.bank()));
  }

  private SolvedSchedule.Heading headingOf(Schedule schedule) {
    return new SolvedSchedule.Heading(
        schedule.id(),
        banks.require(schedule.bank()).name(),
        settings.of(schedule.bank()).timeZone(),
        schedule.task().createdAt(),
        stands(schedule));
  }

  private boolean stands(Schedule schedule) {
    return schedules
        .approved(schedule.bank(), schedule.month())
        .filter(approved -> approved.id().equals(schedule.id()))
        .isPresent();
  }

  /**
   * An agency that has become confidential is hidden in older calendars too, and so is one whose
   * record is gone.
   */
  private Concealment concealmentIn(String bank) {
    if (confidentialAccess.seesConfidential(bank)) {
      return Concealment.NONE;
    }
    Set<String> open =
        agencies.all(bank).stream()
            .filter(agency -> !agency.details().confidential())
            .map(Stored::id)
            .collect(toSet());
    return new Concealment(
        venue ->
            venue.confidential()
                || (venue.kind() == VenueKind.AGENCY && !open.contains(venue.id())));
  }

  private static int itemsIn(DeliveryCalendar calendar) {
    return (int) calendar.totals().stops()
        + calendar.venues().size()
        + calendar.pickups().size()
        + calendar.unserved().size()
        + calendar.changes().size();
  }
}
