package org.fairshare.data.planning.months;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fairshare.data.records.ledger.MonthlyPounds;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Distance;
import org.fairshare.domain.scenario.NationalSource;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.ScenarioBuilder;
import org.fairshare.domain.scenario.ScenarioReader;

/** A scenario as it would be with the donations of each past month. */
final class PastSupply {
  private PastSupply() {}

  /** A month's supply that does not fit the branches is left as it is. */
  static Map<YearMonth, Scenario> scenarios(
      MonthRecords records, Scenario base, MonthlyPounds history) {
    Map<YearMonth, Scenario> scenarios = new TreeMap<>();
    history.byMonth().forEach((month, pounds) -> scenarios.put(month, with(pounds, records, base)));
    return scenarios;
  }

  private static Scenario with(Map<String, Double> pounds, MonthRecords records, Scenario base) {
    List<County> counties =
        base.counties().stream()
            .map(county -> county.withLocalSupply(pounds.getOrDefault(county.id(), 0.0)))
            .toList();
    // The scenario leaves out a source that has nothing in its own month.
    List<NationalSource> sources =
        records.sources().stream()
            .map(
                source ->
                    NationalSource.at(
                        source.details().site(source.id()), pounds.getOrDefault(source.id(), 0.0)))
            .filter(source -> source.supply() > 0)
            .toList();
    Set<String> idle =
        base.nationalSources().stream()
            .map(NationalSource::id)
            .filter(id -> pounds.getOrDefault(id, 0.0) == 0)
            .collect(Collectors.toSet());
    List<Distance> known =
        base.distances().stream()
            .filter(lane -> !idle.contains(lane.from()) && !idle.contains(lane.to()))
            .toList();
    Scenario scenario =
        ScenarioBuilder.builder(base)
            .counties(counties)
            .nationalSources(sources)
            .distances(RoadMiles.table(records, known, counties, sources, base.branches()))
            .notes(List.of())
            .outlook(null)
            .allotment(null)
            .ledgerThrough(null)
            .build();
    ScenarioReader.require(scenario);
    return scenario;
  }
}
