package org.fairshare.data.overview;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.deliveries.schedules.StandingCalendars;
import org.fairshare.data.planning.runs.Runs;
import org.fairshare.data.records.ledger.LedgerSpan;
import org.fairshare.data.records.ledger.LedgerSpans;
import org.fairshare.data.records.ledger.MonthlyBooks;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.data.records.settings.SettingsDetails;
import org.fairshare.domain.months.MonthBooks;
import org.fairshare.domain.months.MonthPhase;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;

/** Reads some months' books. The caller holds a snapshot. */
@Singleton
class Books {
  private final Settings settings;
  private final MonthlyBooks ledger;
  private final LedgerSpans spans;
  private final StandingCalendars calendars;
  private final Runs runs;
  private final Clock clock;

  Books(
      Settings settings,
      MonthlyBooks ledger,
      LedgerSpans spans,
      StandingCalendars calendars,
      Runs runs,
      Clock clock) {
    this.runs = runs;
    this.settings = settings;
    this.ledger = ledger;
    this.spans = spans;
    this.calendars = calendars;
    this.clock = clock;
  }

  List<MonthBooks> between(FoodBank bank, YearMonth first, YearMonth last) {
    SettingsDetails rules = settings.of(bank.id());
    LocalDate today = rules.dateAt(clock.instant());
    LedgerSpan span = spans.of(bank.id(), today);
    Map<YearMonth, List<MonthBooks.FoodBook>> foods = ledger.between(bank.id(), first, last);
    return Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1))
        .map(
            month ->
                new MonthBooks(
                    month,
                    MonthPhase.of(month, YearMonth.from(today)),
                    span.through(),
                    span.partMonths().contains(month),
                    foods.getOrDefault(month, List.of()),
                    plansOf(bank.id(), month, rules),
                    calendars.of(bank, month).orElse(null)))
        .toList();
  }

  private List<MonthBooks.StandingPlan> plansOf(
      String bank, YearMonth month, SettingsDetails rules) {
    List<MonthBooks.StandingPlan> plans = new ArrayList<>();
    for (FoodType type : FoodType.values()) {
      Period period = new Period(month, type);
      runs.standing(bank, period)
          .map(
              run ->
                  new MonthBooks.StandingPlan(
                      type,
                      run.id(),
                      run.approvedAt().map(rules::dateAt).orElse(null),
                      runs.latestSucceeded(bank, period).orElse(run).id()))
          .ifPresent(plans::add);
    }
    return plans;
  }
}
