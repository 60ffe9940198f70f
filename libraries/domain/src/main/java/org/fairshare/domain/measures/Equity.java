package org.fairshare.domain.measures;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.scenario.Scenario;

/** How fairly some pounds, planned or really distributed, fall to some counties. */
public final class Equity {
  private final Map<String, Double> demand;
  private final Map<String, Double> pounds;
  private final double allDemand;
  private final double allPounds;

  /**
   * Both maps are by county id. Pounds for a county that has no entry in the first are left out.
   */
  public Equity(Map<String, Double> demand, Map<String, Double> pounds) {
    // Sorted, so that equal maps give equal sums to the last digit.
    this.demand = new TreeMap<>(demand);
    this.pounds = Map.copyOf(pounds);
    allDemand = this.demand.values().stream().mapToDouble(Double::doubleValue).sum();
    allPounds = this.demand.keySet().stream().mapToDouble(this::pounds).sum();
  }

  public static Equity of(Scenario scenario, Plan plan) {
    return new Equity(scenario.demandByCounty(), plan.monthByCounty(scenario));
  }

  /** With what the programs bring beside the plan's shared food. */
  public static Equity ofAllFood(Scenario scenario, Plan plan) {
    Map<String, Double> pounds = new HashMap<>(plan.monthByCounty(scenario));
    scenario
        .counties()
        .forEach(
            county ->
                pounds.merge(county.id(), scenario.fromPrograms().to(county.id()), Double::sum));
    return new Equity(scenario.demandByCounty(), pounds);
  }

  /** Several food types or months as one. */
  public static Equity joining(Collection<Equity> parts) {
    Map<String, Double> demand = new HashMap<>();
    Map<String, Double> pounds = new HashMap<>();
    for (Equity part : parts) {
      for (String county : part.demand.keySet()) {
        demand.merge(county, part.demand(county), Double::sum);
        pounds.merge(county, part.pounds(county), Double::sum);
      }
    }
    return new Equity(demand, pounds);
  }

  public boolean covers(String county) {
    return demand.containsKey(county);
  }

  public double allPounds() {
    return allPounds;
  }

  public double demand(String county) {
    return demand.getOrDefault(county, 0.0);
  }

  public double pounds(String county) {
    return pounds.getOrDefault(county, 0.0);
  }

  /** Its pounds ÷ its demand; empty if it has no demand. */
  public Optional<Double> fill(String county) {
    return demand(county) > 0 ? Optional.of(pounds(county) / demand(county)) : Optional.empty();
  }

  /** Its demand ÷ all demand. */
  public double fairshare(String county) {
    return Figures.ratio(demand(county), allDemand);
  }

  /** Its pounds ÷ all pounds; empty if there are no pounds to share. */
  public Optional<Double> share(String county) {
    return allPounds > 0 && covers(county)
        ? Optional.of(pounds(county) / allPounds)
        : Optional.empty();
  }

  /** Its share less its fairshare: above zero if it gets more than its part. */
  public Optional<Double> deviation(String county) {
    return share(county).filter(share -> allDemand > 0).map(share -> share - fairshare(county));
  }

  public double lowestFill() {
    return fills().min().orElse(0);
  }

  public double highestFill() {
    return fills().max().orElse(0);
  }

  /** Empty with fewer than two counties that have demand. */
  public Optional<PairwiseInequity> pairwiseInequity() {
    return PairwiseInequity.of(fills().sorted().toArray());
  }

  private DoubleStream fills() {
    return demand.keySet().stream()
        .flatMap(county -> fill(county).stream())
        .mapToDouble(Double::doubleValue);
  }
}
