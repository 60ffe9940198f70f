package org.fairshare.data.deliveries.schedules;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.UUID;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.records.editing.ConfidentialAccess;
import org.fairshare.domain.months.MonthBooks;

/** Sums up the calendar that stands for a month: the approved one, else the newest. */
@Singleton
public class StandingCalendars {
  /** Routes never change. But a viewer's figures are blurred by the agencies' records. */
  private record Key(UUID schedule, boolean approved, OptionalLong viewersRevision) {}

  /** A large schedule takes far longer to read than all else that an overview needs. */
  private final Cache<Key, MonthBooks.CalendarSummary> known =
      Caffeine.newBuilder().maximumSize(10_000).build();

  private final Schedules schedules;
  private final Calendars calendars;
  private final ScheduleBasis basis;
  private final ConfidentialAccess access;

  StandingCalendars(
      Schedules schedules, Calendars calendars, ScheduleBasis basis, ConfidentialAccess access) {
    this.schedules = schedules;
    this.calendars = calendars;
    this.basis = basis;
    this.access = access;
  }

  public Optional<MonthBooks.CalendarSummary> of(FoodBank bank, YearMonth month) {
    OptionalLong revision =
        access.seesConfidential(bank.id())
            ? OptionalLong.empty()
            : OptionalLong.of(bank.revision());
    return schedules
        .standing(bank.id(), month)
        .map(
            schedule ->
                known.get(
                    new Key(schedule.id(), schedule.wasApproved(), revision),
                    key -> calendars.summaryOf(schedule)));
  }

  /** Whether the plans or the records have changed since it was made. */
  public boolean isStale(MonthBooks.CalendarSummary calendar) {
    return basis.isStale(schedules.findById(calendar.id()));
  }
}
