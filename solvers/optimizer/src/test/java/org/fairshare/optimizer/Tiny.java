package org.fairshare.optimizer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Distance;
import org.fairshare.domain.scenario.NationalSource;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.ScenarioBuilder;

/**
 * Builds scenarios small enough to work out by hand. Unless changed, a truck holds 100 lb and costs
 * $1 for each mile of its lane, waste costs $1 a pound, K is 0, and every lane is 10 miles.
 */
final class Tiny {
  static final Optimizer OPTIMIZER = new Optimizer(1);
  static final SolveLimits EXACT = new SolveLimits(0, 60);

  private final List<County> counties = new ArrayList<>();
  private final List<Branch> branches = new ArrayList<>();
  private final List<NationalSource> sources = new ArrayList<>();
  private final Map<Set<String>, Distance> stated = new HashMap<>();
  private double shippingCost = 0.5;
  private double wasteCost = 1;
  private double equityCap;
  private String hub;
  private UnaryOperator<Parameters> change = parameters -> parameters;

  Tiny county(String id, double demand, double capacity, double supply) {
    counties.add(new County(id, id, null, null, demand, capacity, supply, 0));
    return this;
  }

  Tiny branch(String id, double capacity) {
    return branch(id, capacity, 0, true);
  }

  Tiny branch(String id, double capacity, double operatingCost, boolean existing) {
    branches.add(new Branch(id, id, null, null, capacity, operatingCost, existing, 0));
    return this;
  }

  Tiny source(String id, double supply) {
    sources.add(new NationalSource(id, id, null, null, supply));
    return this;
  }

  Tiny miles(String from, String to, double miles) {
    stated.put(Set.of(from, to), new Distance(from, to, miles));
    return this;
  }

  Tiny costs(double perMile, double perWastedPound) {
    shippingCost = perMile;
    wasteCost = perWastedPound;
    return this;
  }

  Tiny equityCap(double cap) {
    equityCap = cap;
    return this;
  }

  Tiny hub(String id) {
    hub = id;
    return this;
  }

  Tiny had(String county, double pounds) {
    counties.replaceAll(
        each -> each.id().equals(county) ? each.withAlreadyDelivered(pounds) : each);
    return this;
  }

  Tiny holding(String branch, double pounds) {
    branches.replaceAll(each -> each.id().equals(branch) ? each.withOpeningStock(pounds) : each);
    return this;
  }

  Tiny with(UnaryOperator<Parameters> otherParameters) {
    change = otherParameters;
    return this;
  }

  Plan solve() {
    return OPTIMIZER.solve(scenario(), EXACT, SolveControl.NONE);
  }

  Scenario scenario() {
    Map<Set<String>, Distance> distances = new HashMap<>(stated);
    for (Branch to : branches) {
      Stream.of(counties, sources, branches)
          .flatMap(List::stream)
          .filter(from -> !from.equals(to))
          .forEach(
              from ->
                  distances.putIfAbsent(
                      Set.of(from.id(), to.id()), new Distance(from.id(), to.id(), 10)));
    }
    Parameters parameters =
        change.apply(Parameters.of(shippingCost, wasteCost, 100, equityCap, hub));
    return ScenarioBuilder.builder()
        .name("Tiny")
        .counties(counties)
        .branches(branches)
        .nationalSources(sources)
        .distances(List.copyOf(distances.values()))
        .parameters(parameters)
        .build();
  }

  /** Each shipment as "from>to pounds/trucks". */
  static List<String> lanesOf(Plan plan) {
    return plan.shipments().stream()
        .map(s -> s.from() + ">" + s.to() + " " + Math.round(s.pounds()) + "/" + s.trucks())
        .toList();
  }
}
