package org.fairshare.domain.measures;

import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Scenario;

/** How fairly some pounds, planned or really distributed, fall to the counties of a scenario. */
public final class Equity {
  private final Scenario scenario;
  private final Map<String, Double> poundsByCounty;
  private final double allDemand;
  private final double allPounds;

  public Equity(Scenario scenario, Map<String, Double> poundsByCounty) {
    this.scenario = scenario;
    this.poundsByCounty = Map.copyOf(poundsByCounty);
    this.allDemand = scenario.totalDemand();
    this.allPounds = scenario.counties().stream().mapToDouble(this::pounds).sum();
  }

  public double allPounds() {
    return allPounds;
  }

  public double pounds(County county) {
    return poundsByCounty.getOrDefault(county.id(), 0.0);
  }

  /** Its pounds ÷ its demand; empty if it has no demand. */
  public Optional<Double> fill(County county) {
    return county.hasDemand() ? Optional.of(pounds(county) / county.demand()) : Optional.empty();
  }

  /** Its demand ÷ all demand. */
  public double fairshare(County county) {
    return Figures.ratio(county.demand(), allDemand);
  }

  /** Its pounds ÷ all pounds; empty if there are no pounds to share. */
  public Optional<Double> share(County county) {
    return allPounds > 0 ? Optional.of(pounds(county) / allPounds) : Optional.empty();
  }

  /** Its share less its fairshare: above zero if it gets more than its part. */
  public Optional<Double> deviation(County county) {
    return share(county).map(share -> share - fairshare(county));
  }

  public double lowestFill() {
    return fills().min().orElse(0);
  }

  public double highestFill() {
    return fills().max().orElse(0);
  }

  private DoubleStream fills() {
    return scenario.counties().stream()
        .flatMap(county -> fill(county).stream())
        .mapToDouble(Double::doubleValue);
  }
}
