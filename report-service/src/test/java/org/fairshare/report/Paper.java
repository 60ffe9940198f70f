package org.fairshare.report;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.fairshare.domain.Json;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.measures.Need;
import org.fairshare.domain.months.MonthBooks;
import org.fairshare.domain.months.MonthPhase;
import org.fairshare.domain.plan.Cost;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.Shipment;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Distance;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Period;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.ScenarioBuilder;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.facts.Facts;

/**
 * A food bank that can be worked out on paper. County a needs 100 lb and can take 90; b needs 300
 * and can take 60; c needs nothing and gives 150. A truck holds 100 lb, and a meal is 2 lb.
 */
public final class Paper implements Facts {
  public static final YearMonth JUNE = YearMonth.of(2020, 6);
  public static final Parameters PARAMETERS = Parameters.of(1, 1, 100, 0.2, null);
  public static final Fact.BankDescribed BANK =
      new Fact.BankDescribed(
          "bank",
          1,
          "Bank",
          2,
          Map.of(FoodType.PRODUCE, 3.0),
          Map.of(FoodType.DRY, 0.8),
          "Made up.",
          null,
          null,
          null);

  static final Shipment[] SHIPMENTS = {
    Shipment.of(Leg.COLLECTION, "c", "w", 150, 2, 5, 20),
    Shipment.of(Leg.DELIVERY, "w", "a", 40, 1, 2, 4),
    Shipment.of(Leg.DELIVERY, "w", "b", 60, 1, 3, 6)
  };

  private final List<Fact> facts = new ArrayList<>();

  private final List<MonthBooks.FoodBook> ledger = new ArrayList<>();
  private YearMonth current = JUNE;
  private MonthBooks.CalendarSummary calendar;

  public Paper() {
    add(county("a", Map.of(2019, 20L, 2021, 999L), 100));
    add(county("b", Map.of(), 300));
    add(county("c", Map.of(2019, 0L), 0));
  }

  public static Scenario scenario(Parameters parameters, double supply) {
    return ScenarioBuilder.builder()
        .name("S")
        .counties(
            List.of(
                new County("a", "A", null, null, 100, 90, 0, 0),
                new County("b", "B", null, null, 300, 60, 0, 0),
                new County("c", "C", null, null, 0, 0, supply, 0)))
        .branches(
            List.of(
                new Branch("w", "W", null, null, 200, 120, true, 0),
                new Branch("x", "X", null, null, 200, 70, false, 0)))
        .nationalSources(List.of())
        .distances(
            List.of(
                new Distance("w", "a", 2), new Distance("w", "b", 3), new Distance("w", "c", 5)))
        .parameters(parameters)
        .build();
  }

  /** The same scenario, in which these places have their capacity from history. */
  static Scenario fromHistory(Parameters parameters, double supply, String... places) {
    return ScenarioBuilder.builder(scenario(parameters, supply))
        .capacitiesFromHistory(List.of(places))
        .build();
  }

  public static Fact.RunSolved run(FoodType type, Scenario scenario, Shipment... shipments) {
    double delivered =
        Stream.of(shipments)
            .filter(s -> s.leg() == Leg.DELIVERY)
            .mapToDouble(Shipment::pounds)
            .sum();
    double wasted = scenario.totalFood() - delivered;
    Cost cost = Cost.of(120, Stream.of(shipments).mapToDouble(Shipment::cost).sum(), wasted);
    Plan plan =
        new Plan(
            PlanStatus.OPTIMAL,
            List.of("w"),
            List.of(shipments),
            cost,
            delivered,
            wasted,
            0,
            0,
            0,
            null,
            null,
            null,
            null);
    return new Fact.RunSolved(
        "bank", UUID.randomUUID(), new Period(JUNE, type), scenario, plan, false, null);
  }

  public static Fact.RunSolved run(Shipment... shipments) {
    return run(FoodType.DRY, scenario(PARAMETERS, 150), shipments);
  }

  public static Fact.RunSolved usualRun() {
    return run(SHIPMENTS);
  }

  public Paper add(Fact fact) {
    facts.add(fact);
    return this;
  }

  public Paper planned(Fact.RunSolved run) {
    return add(run).add(new Fact.MonthPlanned("bank", run.period(), run.runId(), 1));
  }

  public Paper distributed(YearMonth month, FoodType type, double toA, double toB) {
    return add(
        new Fact.DistributionsTotalled(
            "bank", new Period(month, type), 1, Map.of("a", toA, "b", toB), Map.of()));
  }

  public Paper approved(Fact.RunSolved run) {
    return planned(run).add(new Fact.PlanApproved("bank", run.period(), run.runId(), 1));
  }

  /** June's ledger of one food type. */
  public Paper ledger(FoodType type, double received, double toA, double toB, double writtenOff) {
    ledger.add(
        new MonthBooks.FoodBook(
            type, received, Map.of("a", toA, "b", toB), writtenOff, 0, Map.of()));
    return distributed(JUNE, type, toA, toB);
  }

  public Paper withCalendar(int routes, double cost, int unservedLoads) {
    calendar =
        new MonthBooks.CalendarSummary(
            UUID.randomUUID(), true, JUNE.atDay(1), routes, 150, cost, unservedLoads);
    return this;
  }

  public Paper withCalendarFrom(int day, long pounds, double cost) {
    calendar =
        new MonthBooks.CalendarSummary(
            UUID.randomUUID(), true, JUNE.atDay(day), 1, pounds, cost, 0);
    return this;
  }

  public Paper inJuly() {
    current = JUNE.plusMonths(1);
    return this;
  }

  List<Fact> facts() {
    return facts;
  }

  public Bank bank(Double mealsTarget) {
    return new Bank(
        this,
        Json.read(
            Json.tree(BANK).put("mealsTarget", mealsTarget).toString(), Fact.BankDescribed.class),
        () -> {},
        this::booksBetween);
  }

  public Bank bank() {
    return new Bank(this, BANK, () -> {}, this::booksBetween);
  }

  /** What the data service would say, going by the same facts. */
  List<MonthBooks> booksBetween(YearMonth first, YearMonth last) {
    return Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1))
        .map(
            month ->
                new MonthBooks(
                    month,
                    MonthPhase.of(month, current),
                    null,
                    false,
                    month.equals(JUNE) ? ledger : List.of(),
                    Stream.of(FoodType.values())
                        .flatMap(type -> standing(new Period(month, type)).stream())
                        .toList(),
                    month.equals(JUNE) ? calendar : null))
        .toList();
  }

  private Optional<MonthBooks.StandingPlan> standing(Period period) {
    Optional<UUID> approved =
        one("bank", Fact.PlanApproved.class, period).map(Fact.PlanApproved::runId);
    return one("bank", Fact.MonthPlanned.class, period)
        .map(
            latest ->
                new MonthBooks.StandingPlan(
                    period.foodType(),
                    approved.orElse(latest.runId()),
                    approved.isPresent() ? JUNE.atDay(1) : null,
                    latest.runId()));
  }

  @Override
  public <F extends Fact> List<F> on(String bank, Class<F> type, Collection<?> subjects) {
    return all(bank, type).stream().filter(fact -> subjects.contains(fact.subject())).toList();
  }

  @Override
  public <F extends Fact> List<F> all(String bank, Class<F> type) {
    return facts.stream().filter(type::isInstance).map(type::cast).toList();
  }

  private static Fact county(String id, Map<Integer, Long> poverty, double demand) {
    return new Fact.CountyDescribed(
        "bank",
        id,
        1,
        id.toUpperCase(Locale.ROOT),
        new Need(poverty, Map.of(FoodType.DRY, demand, FoodType.FROZEN, demand), Map.of()));
  }
}
