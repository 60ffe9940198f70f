package org.fairshare.data.planning.replanning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.fairshare.data.planning.months.MonthBasis;
import org.fairshare.domain.Figures;
import org.fairshare.domain.agencies.MonthPounds;
import org.fairshare.domain.outlook.FoodStore;
import org.fairshare.domain.outlook.OutlookMonth;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.NationalSource;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.ScenarioBuilder;
import org.fairshare.domain.scenario.Steering;

/**
 * Makes a month's plan deliver the outlook's pounds. Each county's capacity becomes its pounds,
 * lifted in a surge, but never less than its agencies' floors. The rule then fills every county,
 * and shares any shortage evenly.
 */
final class SteeredScenario {
  private SteeredScenario() {}

  /** Unchanged if the outlook lacks one of its counties, or its reserve cannot be collected. */
  static Scenario of(MonthBasis basis, String type, OutlookMonth month, FoodStore store) {
    Scenario plain = basis.scenario();
    // A plan that may leave food where it is collects none to hold. But a budget may not pay for
    // all.
    boolean collectsReserve = month.stock(type) >= 1;
    Parameters given = plain.parameters();
    if ((collectsReserve && given.transportBudget() != null && !given.collectAll())
        || !plain.counties().stream().allMatch(county -> month.pounds().containsKey(county.id()))) {
      return plain;
    }
    double reserve = Figures.round(month.stock(type) + month.spoiled(type), 0);
    Parameters rules = given.withEquityCap(0).withExemptFullCounties(true);
    double over = collectsReserve ? plain.poundsOver() : 0;
    double fits = Figures.ratio(plain.totalRoom(), plain.totalSupply());
    DoubleUnaryOperator fitted = pounds -> over == 0 ? pounds : Math.floor(pounds * fits);
    Map<String, Double> floors =
        MonthPounds.floors(plain.counties(), basis.roster(), plain.shippablePounds());
    List<County> counties =
        plain.counties().stream()
            .map(
                county ->
                    county
                        .withCapacity(
                            Math.min(
                                county.capacity(),
                                Math.max(
                                    Figures.round(
                                        basis.rule().surgeIn(county.id(), month.month())
                                            * month.pounds(county.id(), type),
                                        2),
                                    floors.getOrDefault(county.id(), 0.0))))
                        .withLocalSupply(fitted.applyAsDouble(county.localSupply())))
            .toList();
    List<NationalSource> sources =
        plain.nationalSources().stream()
            .map(source -> NationalSource.at(source, fitted.applyAsDouble(source.supply())))
            .toList();
    Map<String, Double> uncollected = new HashMap<>(plain.supplyByPlace());
    uncollected.replaceAll(
        (place, pounds) -> Figures.round(pounds - fitted.applyAsDouble(pounds), 2));
    uncollected.values().removeIf(pounds -> pounds == 0);
    return ScenarioBuilder.builder(plain)
        .counties(counties)
        .nationalSources(sources)
        .parameters(collectsReserve ? rules.withCollectAll(true) : rules)
        .capacitiesFromHistory(stillFromHistory(plain, type, month))
        .outlook(
            new Steering(
                reserve,
                store.keeps(),
                store.storage(),
                Figures.round(Figures.sum(uncollected.values()), 2),
                uncollected))
        .allotment(null)
        .build();
  }

  /** A county's own capacity matters only if the outlook fills it. */
  private static List<String> stillFromHistory(Scenario plain, String type, OutlookMonth month) {
    Set<String> withRoom =
        plain.counties().stream()
            .filter(county -> month.pounds(county.id(), type) < county.capacity() - 1)
            .map(County::id)
            .collect(Collectors.toSet());
    return plain.capacitiesFromHistory().stream().filter(id -> !withRoom.contains(id)).toList();
  }
}
