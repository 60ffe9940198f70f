package org.fairshare.data.planning.months;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fairshare.data.records.agencies.AgencyDetails;
import org.fairshare.data.records.agencies.OverrideDetails;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.ledger.Arrival;
import org.fairshare.data.records.ledger.BranchMovement;
import org.fairshare.data.records.ledger.MonthlyPounds;
import org.fairshare.data.records.places.BranchDetails;
import org.fairshare.data.records.places.CountyDetails;
import org.fairshare.data.records.places.SourceDetails;
import org.fairshare.data.records.settings.SettingsDetails;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Json;
import org.fairshare.domain.agencies.AgencyHistory;
import org.fairshare.domain.forecast.Forecast;
import org.fairshare.domain.programs.Surges;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;

/** A made-up food bank's records of dry food, in memory. Its details are JSON, with ' for ". */
public final class MadeUpRecords {
  public static final YearMonth JULY = YearMonth.of(2020, 7);

  final ObjectNode settings = Json.tree(SettingsDetails.DEFAULT);
  final List<OverrideDetails> overrides = new ArrayList<>();
  final List<Arrival> arrivals = new ArrayList<>();
  final List<BranchMovement> movements = new ArrayList<>();
  final Set<YearMonth> accounted = new HashSet<>();

  /** What went to a county with no agency named, in each month. */
  final Map<String, Double> unnamed = new HashMap<>();

  private final List<Stored<CountyDetails>> counties = new ArrayList<>();
  private final List<Stored<BranchDetails>> branches = new ArrayList<>();
  private final Map<String, Stored<AgencyDetails>> agencies = new TreeMap<>();
  private final Map<Period, Map<String, Double>> shipped = new HashMap<>();

  public MadeUpRecords county(String id, double latitude, double demand) {
    counties.add(
        stored(
            id,
            CountyDetails.class,
            "'latitude': %s, 'longitude': -78, 'poverty': {}, 'demand': {'dry': %s}"
                .formatted(latitude, demand)));
    return this;
  }

  public MadeUpRecords branch(String id, double latitude, String fields) {
    branches.add(
        stored(
            id,
            BranchDetails.class,
            "'latitude': %s, 'longitude': -78, 'existing': true %s".formatted(latitude, fields)));
    return this;
  }

  /** The pounds are those of the months up to June. A zero is a month with no entry. */
  public MadeUpRecords agency(String id, String county, String fields, double... pounds) {
    agencies.put(
        id, stored(id, AgencyDetails.class, "'county': '%s' %s".formatted(county, fields)));
    for (int i = 0; i < pounds.length; i++) {
      ship(id, JULY.minusMonths(pounds.length - i), pounds[i]);
    }
    return this;
  }

  void ship(String agency, YearMonth month, double pounds) {
    if (pounds > 0) {
      shipped
          .computeIfAbsent(new Period(month, FoodType.DRY), unused -> new HashMap<>())
          .put(agency, pounds);
    }
  }

  /** The month with these pounds from the source "donor", which lies at 35 degrees north. */
  public MonthBasis basis(YearMonth month, double supply) {
    SettingsDetails rules = Json.read(settings.toString(), SettingsDetails.class);
    Map<YearMonth, Map<String, Double>> byCounty = new HashMap<>();
    Map<YearMonth, Map<String, Double>> byBranch = new HashMap<>();
    shipped.forEach(
        (period, pounds) -> {
          Map<String, Double> totals = new HashMap<>(unnamed);
          pounds.forEach(
              (agency, had) ->
                  totals.merge(agencies.get(agency).details().county(), had, Double::sum));
          byCounty.put(period.month(), totals);
          byBranch.put(
              period.month(),
              branches.stream()
                  .collect(
                      Collectors.toMap(
                          Stored::id, branch -> Figures.sum(totals.values()) / branches.size())));
        });
    MonthRule rule =
        new MonthRule(
            new MonthRecords(
                "Bank",
                new Period(month, FoodType.DRY),
                true,
                false,
                rules,
                counties,
                branches,
                List.of(stored("donor", SourceDetails.class, "'latitude': 35, 'longitude': -78")),
                List.of(),
                Map.of("donor", supply),
                Forecast.from(Map.of(), month),
                new MonthlyPounds(Map.of()),
                new MonthlyPounds(byCounty),
                new MonthlyPounds(byBranch),
                new MonthLedger(
                    movements, accounted, Map.of(), Map.of(), Map.of(), null, arrivals, null),
                new AgencyRecords(
                    List.copyOf(agencies.values()),
                    overrides,
                    AgencyRecords.Histories.withNoPrograms(
                        new AgencyHistory(shipped, Map.of(), Map.of())),
                    rules),
                List.of(),
                new Surges(List.of())));
    return new MonthBasis(ScenarioAssembly.assemble(rule, WhatIfPlaces.NONE), rule.roster(), rule);
  }

  private static <D> Stored<D> stored(String id, Class<D> type, String fields) {
    String json =
        "{'name': '%s', 'active': true, 'capacity': {}, %s}"
            .formatted(id, fields)
            .replace('\'', '"');
    // Through a tree, in which the last of a field's values wins.
    return new Stored<>(
        id, Json.read(Json.read(json, JsonNode.class).toString(), type), 1, "test", Instant.EPOCH);
  }
}
