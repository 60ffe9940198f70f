package org.fairshare.report.facts;

import static java.util.Objects.requireNonNull;

import java.time.Year;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fairshare.atlas.UsAtlas;
import org.fairshare.domain.Figures;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.measures.NeedMeasure;
import org.fairshare.domain.months.MonthBooks;
import org.fairshare.domain.programs.Pool;
import org.fairshare.domain.programs.Program;
import org.fairshare.domain.programs.SplitPounds;
import org.fairshare.domain.programs.Surges;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.jspecify.annotations.Nullable;

/** One food bank's facts and books, as reports ask for them. Each request makes its own. */
public final class Bank {
  /** The plan that stands for a month and a food type. */
  public record MonthPlan(Fact.RunSolved run, boolean approved) {
    /**
     * Whether the shipments can be judged by it. One that nobody has approved follows them as they
     * come, and so always seems to have been kept.
     */
    public boolean isYardstick() {
      return approved || run.scenario().totalAlreadyDelivered() == 0;
    }
  }

  /** Gives the books of each month from the first to the last. */
  public interface BooksReader {
    List<MonthBooks> between(YearMonth first, YearMonth last);
  }

  private final Facts facts;
  private final Fact.BankDescribed described;
  private final Runnable catchUp;
  private final BooksReader reader;
  private final Map<YearMonth, MonthBooks> books = new HashMap<>();
  private @Nullable Map<String, Fact.CountyDescribed> counties;
  private @Nullable List<Program> programs;
  private @Nullable Surges surges;

  public Bank(Facts facts, Fact.BankDescribed described, Runnable catchUp, BooksReader reader) {
    this.reader = reader;
    this.catchUp = catchUp;
    this.facts = facts;
    this.described = described;
  }

  public String id() {
    return described.bank();
  }

  public String name() {
    return described.name();
  }

  public @Nullable String distributionsNote() {
    return described.distributionsNote();
  }

  public double meals(double pounds) {
    return Figures.round(pounds / described.poundsPerMeal(), 0);
  }

  public double poundsPerMeal() {
    return described.poundsPerMeal();
  }

  /** Meals a year for each person in need. */
  public Optional<Double> mealsTarget() {
    return Optional.ofNullable(described.mealsTarget());
  }

  /** The fraction of undelivered stock that keeps for the next month. */
  public double carryOver(FoodType foodType) {
    return described.carryOver().getOrDefault(foodType, 0.0);
  }

  /** The counties that it has now, by id. */
  public Map<String, Fact.CountyDescribed> counties() {
    if (counties == null) {
      counties = new TreeMap<>();
      for (Fact.CountyDescribed county : facts.all(id(), Fact.CountyDescribed.class)) {
        if (county.need() != null) {
          counties.put(county.id(), county);
        }
      }
    }
    return counties;
  }

  public List<Program> programs() {
    if (programs == null) {
      programs =
          facts
              .one(id(), Fact.ProgramsDescribed.class, id())
              .map(Fact.ProgramsDescribed::programs)
              .orElse(List.of());
    }
    return programs;
  }

  private Surges surges() {
    if (surges == null) {
      surges =
          new Surges(
              facts
                  .one(id(), Fact.SurgesDescribed.class, id())
                  .map(Fact.SurgesDescribed::surges)
                  .orElse(List.of()));
    }
    return surges;
  }

  /** The measure by which its records give the demand now. */
  public NeedMeasure needMeasure() {
    return NeedMeasure.inUse(
        described.needMeasure(),
        counties().values().stream().flatMap(county -> Stream.ofNullable(county.need())).toList());
  }

  /** With no month to go by, the newest count. */
  public Optional<Long> people(NeedMeasure measure, String county, @Nullable YearMonth month) {
    return Optional.ofNullable(counties().get(county))
        .map(Fact.CountyDescribed::need)
        .flatMap(need -> need.countIn(measure, month == null ? Year.MAX_VALUE : month.getYear()))
        .map(Map.Entry::getValue);
  }

  /**
   * What the records give now, for each county with a stated demand or a count that is in use. A
   * surge multiplies it.
   */
  public Map<String, Double> demandIn(Period period) {
    NeedMeasure measure = needMeasure();
    double poundsPerPerson = described.poundsPerPerson(measure, period.foodType());
    Map<String, Double> demand = new HashMap<>();
    counties()
        .forEach(
            (id, county) ->
                Optional.ofNullable(county.need())
                    .flatMap(need -> need.demand(measure, period, poundsPerPerson))
                    .ifPresent(
                        pounds -> demand.put(id, pounds * surges().factor(id, period.month()))));
    return demand;
  }

  /**
   * The pounds that count, by county; empty if the month has no such distributions of the food
   * type.
   */
  public Optional<Map<String, Double>> actualsIn(Period period) {
    return Optional.of(countyPoundsIn(period).of(Pool.counted(programs())))
        .filter(pounds -> !pounds.isEmpty());
  }

  public SplitPounds countyPoundsIn(Period period) {
    return facts
        .one(id(), Fact.DistributionsTotalled.class, period)
        .map(Fact.DistributionsTotalled::pounds)
        .orElse(SplitPounds.NONE);
  }

  /** Every month and food type that has distributions, oldest first. */
  public List<Fact.DistributionsTotalled> allActuals() {
    return facts.all(id(), Fact.DistributionsTotalled.class).stream()
        .filter(month -> month.pounds().hasEntries())
        .toList();
  }

  public MonthBooks booksOf(YearMonth month) {
    return booksBetween(month, month).get(0);
  }

  /** Each month is read once, so that all parts of a report agree. */
  public List<MonthBooks> booksBetween(YearMonth first, YearMonth last) {
    List<YearMonth> months =
        Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1)).toList();
    if (!books.keySet().containsAll(months)) {
      reader.between(first, last).forEach(read -> books.putIfAbsent(read.month(), read));
    }
    return months.stream().map(month -> requireNonNull(books.get(month))).toList();
  }

  /** The plan that the data service says stands. */
  public Optional<MonthPlan> planFor(Period period) {
    return planFor(period, MonthBooks.StandingPlan::runId);
  }

  /** The newest plan, which may be waiting for approval. */
  public Optional<MonthPlan> latestPlanFor(Period period) {
    return planFor(period, MonthBooks.StandingPlan::latestRunId);
  }

  private Optional<MonthPlan> planFor(
      Period period, Function<MonthBooks.StandingPlan, UUID> which) {
    return booksOf(period.month())
        .planOf(period.foodType())
        .map(
            plan ->
                new MonthPlan(
                    named(
                        Fact.RunSolved.class, which.apply(plan), "The report of " + period + " is"),
                    plan.approvedOn() != null && which.apply(plan).equals(plan.runId())));
  }

  /** An agency's entries can count for a county that the food bank does not have. */
  public String nameOfCounty(String id) {
    return Optional.ofNullable(counties().get(id))
        .map(Fact.CountyDescribed::name)
        .or(() -> UsAtlas.nameWithState(id))
        .orElse(id);
  }

  /** The agencies that it has now, by id. */
  public List<Fact.AgencyDescribed> agencies() {
    return facts.all(id(), Fact.AgencyDescribed.class).stream()
        .filter(agency -> agency.county() != null)
        .toList();
  }

  /** Of the period's distributions that name an agency. */
  public SplitPounds agencyPoundsIn(Period period) {
    return facts
        .one(id(), Fact.AgencyDistributionsTotalled.class, period)
        .map(Fact.AgencyDistributionsTotalled::pounds)
        .orElse(SplitPounds.NONE);
  }

  /** The agencies that a run froze. */
  public Roster rosterOf(Fact.RunSolved run) {
    return !run.hasRoster()
        ? Roster.EMPTY
        : named(Fact.RosterFrozen.class, run.runId(), "The run's agencies are").roster();
  }

  /** Whether the run is its month's approved one. */
  public boolean hasApproved(Fact.RunSolved run) {
    return Optional.ofNullable(run.period())
        .flatMap(period -> facts.one(id(), Fact.PlanApproved.class, period))
        .filter(approval -> approval.runId().equals(run.runId()))
        .isPresent();
  }

  public Stream<Period> plannedPeriods() {
    return Stream.concat(
            facts.all(id(), Fact.MonthPlanned.class).stream().map(Fact.MonthPlanned::period),
            facts.all(id(), Fact.PlanApproved.class).stream().map(Fact.PlanApproved::period))
        .distinct();
  }

  /** A fact of a run that the books or another fact have named. The books may be the newer. */
  private <F extends Fact> F named(Class<F> type, UUID run, String subjectAndVerb) {
    return facts
        .one(id(), type, run)
        .or(
            () -> {
              catchUp.run();
              return facts.one(id(), type, run);
            })
        .orElseThrow(
            () ->
                new Refusal(
                    ErrorCode.NOT_READY, subjectAndVerb + " not there yet. Ask again shortly."));
  }
}
