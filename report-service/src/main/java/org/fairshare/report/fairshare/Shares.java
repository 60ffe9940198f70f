package org.fairshare.report.fairshare;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Tally;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.measures.Equity;
import org.fairshare.domain.measures.NeedMeasure;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.report.facts.Bank;
import org.jspecify.annotations.Nullable;

/**
 * The counties' shares in one plan, or in the plans of one month joined. Actuals are set against
 * the demand for only those food types that have any.
 */
public final class Shares {
  private final Bank bank;
  private final @Nullable YearMonth month;
  private final Map<String, String> names = new LinkedHashMap<>();
  private final List<FoodType> typesWithActuals = new ArrayList<>();
  private final Tally alreadyDelivered = new Tally();
  private final Tally capacity = new Tally();
  private final Tally direct = new Tally();
  private final Set<String> capacitiesFromHistory = new HashSet<>();
  private final Equity planned;
  private final Equity actual;

  public Shares(Bank bank, List<Fact.RunSolved> runs) {
    this.bank = bank;
    month = runs.stream().findFirst().map(Fact.RunSolved::period).map(Period::month).orElse(null);
    List<Equity> actuals = new ArrayList<>();
    for (Fact.RunSolved run : runs) {
      for (County county : run.scenario().counties()) {
        names.put(county.id(), county.name());
        alreadyDelivered.add(county.id(), county.alreadyDelivered());
        capacity.add(county.id(), county.capacity());
      }
      run.scenario().fromPrograms().planned().forEach(capacity::add);
      run.scenario().fromPrograms().direct().forEach(direct::add);
      capacitiesFromHistory.addAll(run.scenario().capacitiesFromHistory());
      Period period = run.period();
      if (period != null) {
        bank.actualsIn(period)
            .ifPresent(
                pounds -> {
                  actuals.add(new Equity(run.scenario().demandByCounty(), pounds));
                  typesWithActuals.add(period.foodType());
                });
      }
    }
    planned =
        Equity.joining(
            runs.stream().map(run -> Equity.ofAllFood(run.scenario(), run.plan())).toList());
    actual = Equity.joining(actuals);
  }

  public List<CountyShare> counties() {
    return names.entrySet().stream()
        .map(county -> shareOf(county.getKey(), county.getValue()))
        .toList();
  }

  public List<FoodType> typesWithActuals() {
    return typesWithActuals;
  }

  public @Nullable String note() {
    return Stream.concat(
            Stream.ofNullable(typesWithActuals.isEmpty() ? null : bank.distributionsNote()),
            Stream.of(
                    "Agencies are expected to collect %s themselves. No plan has those pounds, but each county's fill and share count them."
                        .formatted(Figures.wholePounds(direct.total())))
                .filter(any -> direct.total() >= 1))
        .reduce((one, other) -> one + " " + other)
        .orElse(null);
  }

  private static @Nullable Double forEachOf(Optional<Long> people, double pounds) {
    return people.filter(count -> count > 0).map(count -> pounds / count).orElse(null);
  }

  private CountyShare shareOf(String id, String name) {
    double pounds = planned.pounds(id) - direct.of(id);
    Optional<Long> inPoverty = bank.people(NeedMeasure.POVERTY, id, month);
    Optional<Long> foodInsecure = bank.people(NeedMeasure.FOOD_INSECURITY, id, month);
    return new CountyShare(
        id,
        name,
        planned.demand(id),
        inPoverty.orElse(null),
        foodInsecure.orElse(null),
        planned.fairshare(id),
        Figures.round(pounds, 2),
        Figures.round(alreadyDelivered.of(id), 2),
        planned.fill(id).orElse(null),
        planned.share(id).orElse(null),
        planned.deviation(id).orElse(null),
        forEachOf(inPoverty, pounds),
        forEachOf(foodInsecure, pounds),
        bank.meals(pounds),
        actual.covers(id) ? Figures.round(actual.pounds(id), 2) : null,
        actual.fill(id).orElse(null),
        actual.share(id).orElse(null),
        actual.deviation(id).orElse(null),
        Figures.round(capacity.of(id), 2),
        capacitiesFromHistory.contains(id));
  }
}
