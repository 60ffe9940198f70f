package org.fairshare.data.planning.outlooks;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.fairshare.data.planning.months.FoodPosition;
import org.fairshare.data.planning.months.MonthRule;
import org.fairshare.domain.agencies.AgencyHistory;
import org.fairshare.domain.agencies.MonthPounds;
import org.fairshare.domain.agencies.ProgramPlan;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.outlook.CountyNeed;
import org.fairshare.domain.outlook.FoodStore;
import org.fairshare.domain.outlook.OutlookMonth;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.domain.outlook.SupplyMonth;
import org.fairshare.domain.programs.Surges;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.domain.scenario.Scenario;

/**
 * Plays the month's rule forward, with agencies taking what they are given. Each month's pounds so
 * become the usuals of the months after it.
 */
final class Projection {
  /** By county and food type: the most that it could have taken in any month so far. */
  private final Map<String, Map<String, Double>> ceilings = new HashMap<>();

  private AgencyHistory history;
  private final Map<Period, Map<String, Double>> given = new HashMap<>();

  /** Each food type's programs, in the month that is being played. */
  private final Map<FoodType, List<ProgramPlan>> programs = new EnumMap<>(FoodType.class);

  Projection(AgencyHistory history) {
    this.history = history;
  }

  /** The problem with each month's pounds allotted. The first month's are those of its plans. */
  static OutlookProblem ahead(OutlookProblem problem, Map<FoodType, FoodPosition> positions) {
    Projection projection = new Projection(positions.values().iterator().next().rule().history());
    List<SupplyMonth> months = new ArrayList<>();
    Map<String, FoodStore> stores = problem.foodTypes();
    for (SupplyMonth month : problem.months()) {
      SupplyMonth allotted =
          months.isEmpty()
              ? projection.underWay(problem, positions)
              : projection.wholeMonth(
                  projection.afterThePrograms(month, stores, positions),
                  stores,
                  positions,
                  agency -> true);
      months.add(allotted);
      stores = OutlookMonth.of(allotted, stores, allotted.allotted()).leaves(stores);
      // Next month is planned before this one is on record, and must get the same pounds here.
      if (months.size() > 1) {
        projection.record();
      }
    }
    return new OutlookProblem(
        months,
        problem.foodTypes(),
        projection.withRoom(problem.counties()),
        problem.parameters(),
        problem.futures());
  }

  /**
   * A past month's problem, cut down to that month and with its pounds allotted. An agency takes
   * part while it really was ordering.
   */
  OutlookProblem replayed(OutlookProblem problem, Map<FoodType, FoodPosition> positions) {
    AgencyHistory real = positions.values().iterator().next().rule().history();
    history = history.followedAs(real);
    ceilings.clear();
    positions.forEach((type, position) -> programs.put(type, position.rule().roster().programs()));
    SupplyMonth month =
        wholeMonth(
            problem.months().get(0),
            problem.foodTypes(),
            positions,
            agency -> real.isOrdering(agency));
    record();
    return new OutlookProblem(
        List.of(month),
        problem.foodTypes(),
        withRoom(problem.counties()),
        problem.parameters(),
        null);
  }

  private SupplyMonth underWay(OutlookProblem problem, Map<FoodType, FoodPosition> positions) {
    Map<String, Map<String, Double>> pounds = new TreeMap<>();
    positions.forEach(
        (type, position) -> {
          Scenario scenario = position.scenario();
          programs.put(type, position.rule().roster().programs());
          allot(
              position.rule(),
              new Period(problem.firstMonth(), type),
              scenario.counties(),
              position.rule().roster(),
              scenario.shippablePounds(),
              pounds);
          for (CountyNeed county : problem.counties()) {
            requireNonNull(pounds.get(county.id()))
                .merge(type.toString(), county.alreadyDelivered(type.toString()), Double::sum);
          }
        });
    return problem.months().get(0).withAllotted(pounds);
  }

  /** Plans the next month's programs, and gives the shared food that they leave. */
  private SupplyMonth afterThePrograms(
      SupplyMonth month, Map<String, FoodStore> stores, Map<FoodType, FoodPosition> positions) {
    programs.replaceAll(
        (type, before) ->
            requireNonNull(positions.get(type))
                .rule()
                .programsAfter(before, month.month(), foodOf(type, month, stores)));
    SupplyMonth rest =
        month.withFromPrograms(
            OutlookAssembly.byCounty(
                programs.values().stream().map(plans -> new Roster(List.of(), plans))));
    for (Map.Entry<FoodType, List<ProgramPlan>> plans : programs.entrySet()) {
      rest =
          rest.less(
              plans.getKey().toString(),
              plans.getValue().stream().mapToDouble(ProgramPlan::fromShared).sum());
    }
    return rest;
  }

  private static double foodOf(FoodType type, SupplyMonth month, Map<String, FoodStore> stores) {
    return requireNonNull(stores.get(type.toString())).openingStock()
        + month.supply(type.toString());
  }

  private SupplyMonth wholeMonth(
      SupplyMonth month,
      Map<String, FoodStore> stores,
      Map<FoodType, FoodPosition> positions,
      Predicate<String> takesPart) {
    Map<String, Map<String, Double>> pounds = new TreeMap<>();
    positions.forEach(
        (type, position) -> {
          double food = foodOf(type, month, stores);
          // The problem has the first month's demand, and a county with none there can get nothing.
          Map<String, Double> demand = position.scenario().demandByCounty();
          MonthRule.Limits limits =
              position
                  .rule()
                  .limitsIn(
                      month.month(),
                      history,
                      food,
                      programs.getOrDefault(type, List.of()),
                      takesPart);
          allot(
              position.rule(),
              new Period(month.month(), type),
              limits.counties().stream()
                  .map(
                      county ->
                          demand.getOrDefault(county.id(), 0.0) > 0
                              ? county
                              : county.withCapacity(0))
                  .toList(),
              limits.roster(),
              food,
              pounds);
        });
    return month.withAllotted(pounds);
  }

  private void allot(
      MonthRule rule,
      Period period,
      List<County> counties,
      Roster roster,
      double food,
      Map<String, Map<String, Double>> byCounty) {
    String type = period.foodType().toString();
    MonthPounds pounds = MonthPounds.of(counties, roster, food);
    for (County county : counties) {
      byCounty
          .computeIfAbsent(county.id(), unused -> new LinkedHashMap<>())
          .put(type, pounds.byCounty().getOrDefault(county.id(), 0.0));
      ceilings
          .computeIfAbsent(county.id(), unused -> new LinkedHashMap<>())
          .merge(type, county.capacity(), Math::max);
    }
    Map<String, Double> byAgency = new HashMap<>();
    pounds
        .roster()
        .agencies()
        .forEach(
            agency ->
                byAgency.put(
                    agency.id(),
                    Surges.ordinaryPartOf(
                        agency.alreadyDelivered() + requireNonNullElse(agency.pounds(), 0L),
                        agency.band() == null ? 0 : agency.band().usual(),
                        rule.surgeIn(agency.county(), period.month()))));
    // As in the ledger, a type of which nothing went out has no entries.
    if (byAgency.values().stream().anyMatch(had -> had > 0)) {
      given.put(period, byAgency);
    }
  }

  private void record() {
    history = history.plus(given);
    given.clear();
  }

  private List<CountyNeed> withRoom(List<CountyNeed> counties) {
    return counties.stream()
        .map(county -> county.takingUpTo(requireNonNull(ceilings.get(county.id()))))
        .toList();
  }
}
