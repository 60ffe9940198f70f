package org.fairshare.data.planning.studies;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.fairshare.domain.Bisection;
import org.fairshare.domain.Figures;
import org.fairshare.domain.measures.Reach;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;

/**
 * The least extra capacity that lets a scenario deliver a given number of pounds, at its own K.
 *
 * <p>Lifting the lowest fill to z needs z · D − C more in each county below z, and lets every
 * county rise to z + K. A pound spent that way delivers at least a pound, and a pound spent
 * elsewhere at most one. So capacity goes to the bottleneck until the next county binds, then to
 * both, and so on. Branches need more only when they cannot take in what is to be delivered.
 *
 * <p>If full counties are exempt, K holds nobody back, and capacity helps only once all are full. A
 * pound then delivers a pound in any county, so it goes to the least served in the same way.
 */
final class Expansion {
  private final Scenario scenario;
  private final List<County> counties;
  private final Map<String, Double> crowding;

  Expansion(Scenario scenario, Map<String, Double> crowding) {
    this.scenario = scenario;
    this.crowding = crowding;
    counties = scenario.countiesWithDemand();
  }

  /** The pounds delivered at which one more county, or the branches, start to bind. */
  DoubleStream turningPoints() {
    return DoubleStream.concat(
            counties.stream().mapToDouble(County::highestFill).distinct().map(this::deliverableAt),
            DoubleStream.of(new Reach(scenario).shippablePounds()))
        .sorted();
  }

  /** Whole pounds, by the id of a county or branch. */
  Map<String, Double> toDeliver(double pounds) {
    double highest =
        counties.stream()
            .mapToDouble(county -> (pounds + county.alreadyDelivered()) / county.demand())
            .max()
            .orElse(0);
    double floor = Bisection.least(0, highest, z -> deliverableAt(z) >= pounds);
    Map<String, Double> extra = new LinkedHashMap<>();
    counties.stream()
        .filter(county -> wholePounds((floor - county.highestFill()) * county.demand()) > 0)
        .forEach(
            county ->
                extra.put(county.id(), wholePounds(floor * county.demand() - county.capacity())));
    addRoom(extra, wholePounds(pounds - new Reach(scenario).shippablePounds()));
    return extra;
  }

  private void addRoom(Map<String, Double> extra, double pounds) {
    double left = pounds;
    for (Map.Entry<String, Double> branch : crowding.entrySet()) {
      double given = Math.min(left, branch.getValue());
      if (given > 0) {
        extra.put(branch.getKey(), given);
      }
      left -= given;
    }
    if (left > 0) {
      String largest =
          scenario.branches().stream()
              .max(Comparator.comparingDouble(Branch::capacity))
              .orElseThrow()
              .id();
      extra.merge(largest, left, Double::sum);
    }
  }

  private double deliverableAt(double floor) {
    Parameters parameters = scenario.parameters();
    double cap =
        parameters.exemptFullCounties() ? Double.POSITIVE_INFINITY : parameters.equityCap();
    return counties.stream()
        .mapToDouble(
            county ->
                Math.max(
                    floor * county.demand() - county.alreadyDelivered(),
                    county.poundsToReach(floor + cap)))
        .sum();
  }

  private static double wholePounds(double pounds) {
    return Math.ceil(Figures.round(pounds, 4));
  }
}
