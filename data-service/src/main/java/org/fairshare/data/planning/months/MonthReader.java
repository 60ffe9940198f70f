package org.fairshare.data.planning.months;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.records.agencies.Agencies;
import org.fairshare.data.records.agencies.AgencyDetails;
import org.fairshare.data.records.agencies.Overrides;
import org.fairshare.data.records.distances.Distances;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.ledger.AgencyTotals;
import org.fairshare.data.records.ledger.LedgerSpan;
import org.fairshare.data.records.ledger.LedgerSpans;
import org.fairshare.data.records.ledger.LedgerTotals;
import org.fairshare.data.records.ledger.LedgerTotals.Flow;
import org.fairshare.data.records.ledger.MonthlyPounds;
import org.fairshare.data.records.places.BranchDetails;
import org.fairshare.data.records.places.Places;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.data.records.settings.SettingsDetails;
import org.fairshare.domain.forecast.Forecast;
import org.fairshare.domain.scenario.Distance;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;

/** Reads all that a month's scenario is made from. The caller holds a lock or a snapshot. */
@Singleton
class MonthReader {
  static final int HISTORY_MONTHS = 12;

  private final Settings settings;
  private final Places places;
  private final Agencies agencies;
  private final Overrides overrides;
  private final Distances distances;
  private final LedgerTotals ledger;
  private final LedgerSpans spans;
  private final AgencyTotals agencyTotals;
  private final PlannedLeftovers leftovers;
  private final Clock clock;

  MonthReader(
      Settings settings,
      Places places,
      Agencies agencies,
      Overrides overrides,
      Distances distances,
      LedgerTotals ledger,
      LedgerSpans spans,
      AgencyTotals agencyTotals,
      PlannedLeftovers leftovers,
      Clock clock) {
    this.clock = clock;
    this.settings = settings;
    this.places = places;
    this.agencies = agencies;
    this.overrides = overrides;
    this.distances = distances;
    this.ledger = ledger;
    this.spans = spans;
    this.agencyTotals = agencyTotals;
    this.leftovers = leftovers;
  }

  Reading of(FoodBank bank, YearMonth month) {
    return of(bank).apply(month);
  }

  /** For several months, which then share what they read of the ledger. */
  Function<YearMonth, Reading> of(FoodBank bank) {
    LedgerSums sums = new LedgerSums(ledger, bank.id());
    return month -> new Reading(bank, month, sums);
  }

  /** One month. What its food types have in common is read once. */
  final class Reading {
    private final String id;
    private final String name;
    private final YearMonth month;
    private final SettingsDetails rules;
    private final YearMonth current;

    /** A month that is still running would pass for a poor one, so history stops before it. */
    private final YearMonth afterHistory;

    private final LedgerSums sums;
    private final LedgerSpan span;
    private final Set<YearMonth> accounted;
    private final AgencyRecords agencyRecords;

    private Reading(FoodBank bank, YearMonth month, LedgerSums sums) {
      this.sums = sums;
      this.month = month;
      id = bank.id();
      name = bank.name();
      rules = settings.of(id);
      LocalDate today = rules.dateAt(clock.instant());
      current = YearMonth.from(today);
      afterHistory = month.isBefore(current) ? month : current;
      span = spans.of(id, today);
      accounted =
          new HashSet<>(
              spans.monthsWithDistributions(
                  id, afterHistory.minusMonths(HISTORY_MONTHS), afterHistory));
      accounted.removeAll(span.partMonths());
      List<Stored<AgencyDetails>> all = agencies.all(id);
      agencyRecords =
          all.isEmpty()
              ? AgencyRecords.none()
              : new AgencyRecords(
                  all,
                  overrides.all(id).stream().map(Stored::details).toList(),
                  agencyTotals.historyBefore(
                      id, all.stream().map(Stored::id).toList(), afterHistory, span.partMonths()),
                  rules);
    }

    MonthRecords records(FoodType type, Coverage coverage) {
      Period period = new Period(month, type);
      MonthlyPounds received = history(Flow.RECEIVED, type, Forecast.MONTHS_READ);
      List<Stored<BranchDetails>> branches = branchesOpenFor(period);
      return new MonthRecords(
          name,
          period,
          month.isBefore(current),
          rules.outlook().steersTheMonth(),
          rules,
          places.counties().all(id),
          branches,
          places.sources().all(id),
          distances.all(id).stream()
              .map(Stored::details)
              .map(d -> new Distance(d.from(), d.to(), d.miles()))
              .toList(),
          ledger.supplyIn(id, period),
          Forecast.from(ledger.withEmptyMonths(id, received.totals()), afterHistory),
          received.since(afterHistory.minusMonths(HISTORY_MONTHS)),
          history(Flow.DISTRIBUTED_TO_COUNTY, type, HISTORY_MONTHS),
          history(Flow.DISTRIBUTED_BY_BRANCH, type, HISTORY_MONTHS),
          ledgerOf(
              period,
              month.equals(current) && coverage == Coverage.WHAT_IS_LEFT,
              branches.size() > 1),
          agencyRecords);
    }

    /** Of the last so many months, those that the ledger covers in full. */
    MonthlyPounds history(Flow flow, FoodType type, int months) {
      return sums.of(flow, type, afterHistory.minusMonths(months), afterHistory.minusMonths(1))
          .without(span.partMonths());
    }

    /** A closed branch still belongs to the past months in which it shipped. */
    private List<Stored<BranchDetails>> branchesOpenFor(Period period) {
      return places.branches().all(id).stream()
          .filter(
              branch ->
                  branch.details().active()
                      || (month.isBefore(current)
                          && ledger
                              .in(Flow.DISTRIBUTED_BY_BRANCH, id, period)
                              .containsKey(branch.id())))
          .toList();
    }

    /**
     * Today's stock is promised to this month's plan, so a later month opens with what that leaves.
     */
    private MonthLedger ledgerOf(Period period, boolean soFar, boolean hasBranchesToChooseFrom) {
      FoodType type = period.foodType();
      boolean isAhead = month.isAfter(current);
      return new MonthLedger(
          isAhead ? List.of() : sums.movements(type, month.minusMonths(HISTORY_MONTHS), month),
          accounted,
          ledger.in(Flow.RECEIVED, id, period),
          soFar ? ledger.in(Flow.DISTRIBUTED_TO_COUNTY, id, period) : Map.of(),
          soFar ? agencyTotals.between(id, month, month).getOrDefault(period, Map.of()) : Map.of(),
          isAhead ? leftByTheMonthBefore(type) : null,
          hasBranchesToChooseFrom
              ? sums.arrivals(type, afterHistory.minusMonths(HISTORY_MONTHS), month)
              : List.of(),
          span.through());
    }

    private Map<String, Double> leftByTheMonthBefore(FoodType type) {
      return rules.carries(type)
          ? leftovers.onShelvesAfter(id, new Period(month.minusMonths(1), type))
          : Map.of();
    }
  }
}
