package org.fairshare.data.overview;

import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.deliveries.schedules.StandingCalendars;
import org.fairshare.data.planning.replanning.MonthStatus;
import org.fairshare.data.planning.replanning.MonthStatuses;
import org.fairshare.data.records.agencies.Agencies;
import org.fairshare.data.records.fleet.Trucks;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.domain.months.MonthBooks;
import org.fairshare.domain.scenario.FoodType;

/** Puts together where a month stands. The caller holds a lock or a snapshot. */
@Singleton
class Standings {
  private final Settings settings;
  private final Books books;
  private final MonthStatuses statuses;
  private final StandingCalendars calendars;
  private final Agencies agencies;
  private final Trucks trucks;

  Standings(
      Settings settings,
      Books books,
      MonthStatuses statuses,
      StandingCalendars calendars,
      Agencies agencies,
      Trucks trucks) {
    this.settings = settings;
    this.books = books;
    this.statuses = statuses;
    this.calendars = calendars;
    this.agencies = agencies;
    this.trucks = trucks;
  }

  MonthStanding of(FoodBank bank, YearMonth month) {
    MonthBooks itsBooks = books.between(bank, month, month).get(0);
    List<MonthStatus> all = statuses.of(bank, month, List.of(FoodType.values()));
    List<FoodType> planned = settings.of(bank.id()).typesToPlan();
    boolean hasAgencies = agencies.count("bank", bank.id()) > 0;
    Routine routine =
        new Routine(
            itsBooks,
            all.stream().filter(status -> planned.contains(status.foodType())).toList(),
            hasAgencies,
            trucks.count("bank", bank.id()) > 0,
            Optional.ofNullable(itsBooks.calendar())
                .filter(calendar -> calendar.approved() && calendars.isStale(calendar))
                .isPresent());
    return new MonthStanding(
        month, itsBooks.phase(), bank.revision(), hasAgencies, all, routine.nextStep());
  }
}
