package org.fairshare.data.planning.months;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.records.agencies.Agencies;
import org.fairshare.data.records.agencies.AgencyDetails;
import org.fairshare.data.records.agencies.Overrides;
import org.fairshare.data.records.distances.Distances;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.ledger.AgencyTotals;
import org.fairshare.data.records.ledger.Arrival;
import org.fairshare.data.records.ledger.BranchMovement;
import org.fairshare.data.records.ledger.LedgerSpan;
import org.fairshare.data.records.ledger.LedgerSpans;
import org.fairshare.data.records.ledger.LedgerTotals;
import org.fairshare.data.records.ledger.LedgerTotals.Flow;
import org.fairshare.data.records.ledger.MonthlyPounds;
import org.fairshare.data.records.places.BranchDetails;
import org.fairshare.data.records.places.Places;
import org.fairshare.data.records.programs.Programs;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.data.records.settings.SettingsDetails;
import org.fairshare.data.records.surges.SurgeRecords;
import org.fairshare.domain.agencies.AgencyHistory;
import org.fairshare.domain.forecast.Forecast;
import org.fairshare.domain.programs.Pool;
import org.fairshare.domain.programs.Program;
import org.fairshare.domain.programs.ProgramHistory;
import org.fairshare.domain.programs.ProgramKind;
import org.fairshare.domain.programs.SplitPounds;
import org.fairshare.domain.programs.Surges;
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
  private final Programs programs;
  private final SurgeRecords surgeRecords;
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
      Programs programs,
      SurgeRecords surgeRecords,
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
    this.programs = programs;
    this.surgeRecords = surgeRecords;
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
    LedgerSums sums = new LedgerSums(ledger, agencyTotals, bank.id());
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
    private final List<Program> onRecord;
    private final Pool shared;
    private final Surges surges;
    private final AgencyPast past;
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
      onRecord = programs.of(id);
      shared = Pool.shared(onRecord);
      surges = new Surges(surgeRecords.of(id));
      List<Stored<AgencyDetails>> all = agencies.all(id);
      Map<String, String> counties =
          all.stream().collect(Collectors.toMap(Stored::id, agency -> agency.details().county()));
      past =
          new AgencyPast(
              agencyTotals
                  .monthsOnRecordBefore(id, afterHistory)
                  .filter(Predicate.not(span.partMonths()::contains))
                  .limit(HISTORY_MONTHS)
                  .toList(),
              afterHistory,
              sums,
              pounds -> surges.takenOutOf(pounds, agency -> counties.getOrDefault(agency, "")));

      agencyRecords =
          all.isEmpty()
              ? AgencyRecords.none()
              : new AgencyRecords(
                  all,
                  overrides.all(id).stream().map(Stored::details).toList(),
                  historiesOf(all),
                  rules);
    }

    MonthRecords records(FoodType type, Coverage coverage) {
      Period period = new Period(month, type);
      MonthlyPounds received = history(Flow.RECEIVED, type, Forecast.MONTHS_READ);
      List<Stored<BranchDetails>> branches = branchesOpenFor(period);
      boolean soFar = month.equals(current) && coverage == Coverage.WHAT_IS_LEFT;
      List<ProgramRecords> apart = programsOf(period, soFar);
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
          sums.supplyIn(shared, period),
          forecastFrom(received, afterHistory),
          received.since(afterHistory.minusMonths(HISTORY_MONTHS)),
          toCounties(shared, type),
          history(Flow.DISTRIBUTED_BY_BRANCH, type, HISTORY_MONTHS),
          ledgerOf(
              shared,
              withSharedStock(apart),
              period,
              soFar,
              () -> leftByTheMonthBefore(leftovers::onShelvesAfter, type),
              branches.size() > 1
                  ? sums.arrivals(shared, type, afterHistory.minusMonths(HISTORY_MONTHS), month)
                  : List.of()),
          agencyRecords,
          apart,
          surges);
    }

    MonthlyPounds sharedFood(Flow flow, FoodType type, YearMonth first, YearMonth last) {
      return sums.of(flow, shared, type, first, last);
    }

    Forecast forecastFrom(MonthlyPounds received, YearMonth next) {
      return Forecast.from(ledger.withEmptyMonths(id, received.totals()), next);
    }

    /** Of the last so many months, those that the ledger covers in full. */
    MonthlyPounds history(Flow flow, FoodType type, int months) {
      return history(flow, shared, type, months);
    }

    private MonthlyPounds history(Flow flow, Pool pool, FoodType type, int months) {
      return sums.of(
              flow, pool, type, afterHistory.minusMonths(months), afterHistory.minusMonths(1))
          .without(span.partMonths());
    }

    private MonthlyPounds toCounties(Pool pool, FoodType type) {
      return new MonthlyPounds(
          surges.takenOutOf(
              history(Flow.DISTRIBUTED_TO_COUNTY, pool, type, HISTORY_MONTHS).byMonth(),
              county -> county));
    }

    /** The months of history in which any program, or none, has such entries. */
    private Set<YearMonth> monthsWith(Flow flow, FoodType type, int months) {
      Set<YearMonth> known =
          new HashSet<>(
              sums.of(flow, type, afterHistory.minusMonths(months), afterHistory.minusMonths(1))
                  .keySet());
      known.removeAll(span.partMonths());
      return known;
    }

    private AgencyRecords.Histories historiesOf(List<Stored<AgencyDetails>> all) {
      AgencyHistory own = past.of(shared);
      Map<FoodType, Set<String>> earlier =
          agencyTotals.namedBefore(
              id,
              shared,
              all.stream().map(Stored::id).filter(own::needsEarlierMonths).toList(),
              past.first());
      return onRecord.isEmpty()
          ? AgencyRecords.Histories.withNoPrograms(own.precededBy(earlier))
          : new AgencyRecords.Histories(
              own.precededBy(earlier).beside(past.servedOutside(shared)),
              past.of(Pool.hauled(onRecord)).precededBy(earlier),
              past.of(Pool.counted(onRecord)));
    }

    /** Those that are planned, and those that count without being planned. */
    private List<ProgramRecords> programsOf(Period period, boolean soFar) {
      List<Program> apart =
          onRecord.stream()
              .filter(
                  program ->
                      program.kind().isPlannedApart()
                          || (program.kind() == ProgramKind.DIRECT && program.counts()))
              .toList();
      Map<String, Double> left =
          apart.isEmpty() || !month.isAfter(current)
              ? Map.of()
              : leftByTheMonthBefore(leftovers::ofProgramsAfter, period.foodType());
      return apart.stream()
          .map(program -> recordsOf(program, period, soFar, left.getOrDefault(program.id(), 0.0)))
          .toList();
    }

    private ProgramRecords recordsOf(Program program, Period period, boolean soFar, double left) {
      FoodType type = period.foodType();
      Pool pool = Pool.of(program.id());
      MonthlyPounds received =
          history(
              Flow.RECEIVED,
              pool,
              type,
              program.kind().isPlannedApart() ? Forecast.MONTHS_READ : 1);
      MonthlyPounds shipped = toCounties(pool, type);
      NavigableMap<YearMonth, Map<String, Double>> byCounty = new TreeMap<>();
      monthsWith(Flow.DISTRIBUTED_TO_COUNTY, type, HISTORY_MONTHS)
          .forEach(each -> byCounty.put(each, shipped.in(each)));
      YearMonth began =
          program.kind() == ProgramKind.COMMITTED && !shipped.byMonth().isEmpty()
              ? ledger.firstShipmentOf(id, program.id(), type).orElse(null)
              : null;
      return new ProgramRecords(
          program,
          sums.supplyIn(pool, period),
          ProgramRecords.forecastOf(
              received, monthsWith(Flow.RECEIVED, type, Forecast.MONTHS_READ), afterHistory),
          received.since(afterHistory.minusMonths(HISTORY_MONTHS)),
          sums.of(
              Flow.DONATED, pool, type, month.plusMonths(1), month.plusMonths(HISTORY_MONTHS - 1)),
          // A plan does not say at which branch a program's stock lies.
          ledgerOf(pool, pool, period, soFar, () -> Map.of("", left), List.of()),
          new ProgramHistory(past.of(pool, type), began),
          new ProgramHistory(byCounty, began));
    }

    /**
     * A committed program that has no food of its own, such as backpacks, is packed from shared
     * stock.
     */
    private Pool withSharedStock(List<ProgramRecords> apart) {
      Set<Program> packed =
          apart.stream()
              .filter(
                  own ->
                      own.program().kind() == ProgramKind.COMMITTED
                          && own.donated().isEmpty()
                          && own.ledger().movements().stream()
                              .allMatch(
                                  movement -> movement.kind() == BranchMovement.Kind.DISTRIBUTION))
              .map(ProgramRecords::program)
              .collect(Collectors.toSet());
      return Pool.sharedAnd(onRecord, packed::contains);
    }

    /** A closed branch still belongs to the past months in which it shipped. */
    private List<Stored<BranchDetails>> branchesOpenFor(Period period) {
      return places.branches().all(id).stream()
          .filter(
              branch ->
                  branch.details().active()
                      || (month.isBefore(current)
                          && sums.in(Flow.DISTRIBUTED_BY_BRANCH, Pool.hauled(onRecord), period)
                              .containsKey(branch.id())))
          .toList();
    }

    /**
     * Today's stock is promised to this month's plan, so a later month opens with what that leaves.
     */
    private MonthLedger ledgerOf(
        Pool pool,
        Pool ofTheStock,
        Period period,
        boolean soFar,
        Supplier<Map<String, Double>> left,
        List<Arrival> arrivals) {
      boolean isAhead = month.isAfter(current);
      return new MonthLedger(
          isAhead
              ? List.of()
              : sums.movements(
                  ofTheStock, period.foodType(), month.minusMonths(HISTORY_MONTHS), month),
          accounted,
          sums.in(Flow.RECEIVED, pool, period),
          soFar ? sums.in(Flow.DISTRIBUTED_TO_COUNTY, pool, period) : Map.of(),
          soFar
              ? sums.byAgency(month, month).getOrDefault(period, SplitPounds.NONE).of(pool)
              : Map.of(),
          isAhead ? left.get() : null,
          arrivals,
          span.through());
    }

    private Map<String, Double> leftByTheMonthBefore(
        BiFunction<String, Period, Map<String, Double>> plan, FoodType type) {
      return rules.carries(type)
          ? plan.apply(id, new Period(month.minusMonths(1), type))
          : Map.of();
    }
  }
}
