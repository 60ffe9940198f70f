package org.fairshare.data.planning.outlooks;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.data.planning.months.FoodPosition;
import org.fairshare.data.planning.months.MonthRule;
import org.fairshare.domain.Figures;
import org.fairshare.domain.agencies.MonthPounds;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.outlook.CountyNeed;
import org.fairshare.domain.outlook.Futures;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.domain.outlook.OutlookWeights;
import org.fairshare.domain.outlook.OutlookWorkings;
import org.fairshare.domain.outlook.SupplyMonth;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.domain.scenario.Place;
import org.fairshare.domain.scenario.Scenario;

/** Puts the food types' positions and forecasts together as an outlook problem. */
final class OutlookAssembly {
  static final int MONTHS = 12;
  private static final int FUTURES = 30;
  private static final int LEAST_FUTURES = 10;

  /**
   * Keeps a solve that nobody asked for to seconds. It allows 30 futures for up to 268 counties.
   */
  private static final long MOST_DECISIONS = 400_000;

  /**
   * One food type.
   *
   * @param stock what the first month opens with
   * @param supply what it brings
   */
  record Food(FoodPosition position, double stock, double supply, ComingSupply coming) {
    /** For the current month, whose pounds include those that have gone out. */
    static Food underWay(FoodPosition position, ComingSupply coming) {
      Scenario rest = position.scenario();
      double food =
          rest.totalFood()
              - rest.poundsOver()
              + rest.counties().stream().mapToDouble(OutlookAssembly::counted).sum();
      double supply = Math.min(food, position.monthSupply() - rest.poundsOver());
      return new Food(position, food - supply, supply, coming);
    }
  }

  private final YearMonth first;
  private final Map<FoodType, Food> foods;
  private final List<SupplyChange> changes;

  // By county.
  private final Map<Period, Map<String, Double>> pastDemands = new HashMap<>();
  private final Map<FoodType, Map<String, Double>> ordinaryDemands = new EnumMap<>(FoodType.class);
  private final Map<FoodType, Map<String, Double>> floors = new EnumMap<>(FoodType.class);

  /** For at least one food type. */
  OutlookAssembly(YearMonth first, Map<FoodType, Food> foods, List<SupplyChange> changes) {
    this.first = first;
    this.foods = new EnumMap<>(foods);
    this.changes = changes;
    foods.forEach(
        (type, food) -> {
          MonthRule rule = food.position.rule();
          Scenario scenario = food.position.scenario();
          food.position
              .distributed()
              .byMonth()
              .keySet()
              .forEach(month -> pastDemands.put(new Period(month, type), rule.demandIn(month)));
          ordinaryDemands.put(type, rule.demandIn(first));
          floors.put(
              type,
              MonthPounds.floors(scenario.counties(), rule.roster(), scenario.shippablePounds()));
        });
  }

  Map<FoodType, FoodPosition> positions() {
    Map<FoodType, FoodPosition> positions = new EnumMap<>(FoodType.class);
    foods.forEach((type, food) -> positions.put(type, food.position));
    return positions;
  }

  boolean hasBands() {
    return foods.values().stream().anyMatch(food -> food.position.rule().hasBands());
  }

  OutlookProblem problem(OutlookWeights weights) {
    List<SupplyMonth> months =
        new ArrayList<>(
            List.of(
                SupplyMonth.certain(first, byType((type, food) -> Figures.round(food.supply, 2)))
                    .withFromPrograms(
                        byCounty(
                            foods.values().stream().map(food -> food.position.rule().roster())))));
    laterMonths().map(this::supplyIn).forEach(months::add);
    List<CountyNeed> counties = counties();
    long futures =
        Math.min(FUTURES, MOST_DECISIONS / ((long) counties.size() * foods.size() * MONTHS) - 1);
    return new OutlookProblem(
        months,
        byType((type, food) -> food.position.store().holding(Figures.round(food.stock, 2))),
        counties,
        weights,
        futures < LEAST_FUTURES ? null : new Futures((int) futures, 1));
  }

  OutlookWorkings workings(List<String> otherNotes) {
    List<String> notes = new ArrayList<>(otherNotes);
    foods.values().iterator().next().position.scenario().ledgerAge().ifPresent(notes::add);
    List<OutlookWorkings.SupplyForecast> forecasts = new ArrayList<>();
    foods.forEach(
        (type, food) -> {
          forecasts.add(
              OutlookWorkings.SupplyForecast.of(
                  type.toString(), food.coming.forecast(), food.coming.inWords()));
          double over =
              food.position.scenario().poundsOver()
                  + laterMonths()
                      .mapToDouble(
                          month ->
                              Math.max(0, supposed(type, food, month) - food.position.monthRoom()))
                      .sum();
          if (over >= 1) {
            notes.add(
                "The supply leaves out %s of %s food, which the branches cannot take in."
                    .formatted(Figures.wholePounds(over), type));
          }
        });
    double beyond =
        foods.values().stream()
            .flatMap(food -> food.position.scenario().counties().stream())
            .mapToDouble(county -> county.alreadyDelivered() - counted(county))
            .sum();
    if (beyond >= 1) {
      notes.add(
          "Counties have already had %s more than their capacities this month. The month's figures leave those pounds out, so they are lower than your ledger's. The pounds still count toward each county's fairshare."
              .formatted(Figures.wholePounds(beyond)));
    }
    if (foods.values().stream()
        .map(food -> food.position.scenario())
        .anyMatch(
            scenario -> scenario.counties().stream().anyMatch(scenario::hasCapacityFromHistory))) {
      notes.add(
          "Some capacities come from past distributions, which holds back a county that got little."
              + " State the true ones, or add headroom in the settings.");
    }
    double fromPrograms =
        Figures.sum(
            byCounty(foods.values().stream().map(food -> food.position.rule().roster())).values());
    if (fromPrograms >= 1) {
      notes.add(
          "These pounds are of shared food. Programs bring %s more this month, which count toward each county's fairshare."
              .formatted(Figures.wholePounds(fromPrograms)));
    }
    return new OutlookWorkings(forecasts, notes);
  }

  /** What the programs of these rosters bring, with the food types together. */
  static Map<String, Double> byCounty(Stream<Roster> rosters) {
    return rosters
        .map(Roster::programPounds)
        .flatMap(
            pounds ->
                Stream.concat(
                    pounds.planned().entrySet().stream(), pounds.direct().entrySet().stream()))
        .collect(
            Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Double::sum, TreeMap::new));
  }

  private Stream<YearMonth> laterMonths() {
    return IntStream.range(1, MONTHS).mapToObj(first::plusMonths);
  }

  private SupplyMonth supplyIn(YearMonth month) {
    Map<String, Double> supply =
        byType(
            (type, food) ->
                Figures.round(Math.min(food.position.monthRoom(), supposed(type, food, month)), 0));
    Map<String, Double> promised =
        byType(
            (type, food) ->
                Math.floor(
                    supply.getOrDefault(type.toString(), 0.0)
                        * Figures.ratio(food.coming.pledgedIn(month), food.coming.in(month))));
    Map<String, Double> uncertainty = byType((type, food) -> food.coming.uncertaintyIn(month));
    promised.values().removeIf(pounds -> pounds == 0);
    uncertainty.values().removeIf(deviation -> deviation == 0);
    return new SupplyMonth(month, supply, promised, uncertainty, Map.of(), Map.of());
  }

  /** A month's supply, after the supposed changes. */
  private double supposed(FoodType type, Food food, YearMonth month) {
    double ofAll = 1;
    Map<String, Double> bySource = new TreeMap<>();
    for (SupplyChange change : changes) {
      if (change.touches(new Period(month, type))) {
        if (change.source() == null) {
          ofAll *= change.factor();
        } else {
          bySource.merge(change.source(), change.factor(), (one, other) -> one * other);
        }
      }
    }
    double pounds = food.coming.in(month);
    for (Map.Entry<String, Double> factor : bySource.entrySet()) {
      pounds += (factor.getValue() - 1) * food.coming.from(factor.getKey(), month);
    }
    return ofAll * Math.max(0, pounds);
  }

  /** Every food type's scenario has the same counties, in the same order. */
  private List<CountyNeed> counties() {
    List<County> any = foods.values().iterator().next().position.scenario().counties();
    return IntStream.range(0, any.size()).mapToObj(index -> county(any.get(index), index)).toList();
  }

  private CountyNeed county(Place place, int index) {
    Function<Food, County> in = food -> food.position.scenario().counties().get(index);
    double pastPounds = 0;
    // Each month is judged by the count of people that held then.
    double pastDemand =
        pastDemands.values().stream()
            .mapToDouble(demand -> demand.getOrDefault(place.id(), 0.0))
            .sorted()
            .sum();
    for (Food food : foods.values()) {
      County county = in.apply(food);
      double[] months = food.position.distributed().sortedFor(place.id());
      pastPounds +=
          Arrays.stream(months).sum()
              + food.position.rule().pastFromPrograms(place.id())
              + county.alreadyDelivered()
              - counted(county);
    }
    Map<String, Double> delivered = byType((type, food) -> counted(in.apply(food)));
    delivered.values().removeIf(pounds -> pounds == 0);
    Map<String, Double> floor =
        byType((type, food) -> floors.getOrDefault(type, Map.of()).getOrDefault(place.id(), 0.0));
    floor.values().removeIf(pounds -> pounds == 0);
    return new CountyNeed(
        place.id(),
        place.name(),
        byType(
            (type, food) ->
                ordinaryDemands.getOrDefault(type, Map.of()).getOrDefault(place.id(), 0.0)),
        byType((type, food) -> in.apply(food).capacity()),
        Figures.round(pastPounds, 2),
        Figures.round(pastDemand, 2),
        delivered,
        floor);
  }

  /**
   * What a county has had beyond its capacity cannot be a month's pounds, and counts among its
   * past.
   */
  private static double counted(County county) {
    return county.hasDemand() ? Math.min(county.capacity(), county.alreadyDelivered()) : 0;
  }

  private <T> Map<String, T> byType(BiFunction<FoodType, Food, T> figure) {
    Map<String, T> figures = new LinkedHashMap<>();
    foods.forEach((type, food) -> figures.put(type.toString(), figure.apply(type, food)));
    return figures;
  }
}
