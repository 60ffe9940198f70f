package org.fairshare.domain.measures;

import java.util.Comparator;
import java.util.List;
import org.fairshare.domain.Figures;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Scenario;

/**
 * How much of a scenario's supply can be delivered at each equity cap K, shipping cost aside.
 *
 * <p>The lowest fill is at most the bottleneck's C ÷ D, called z, so a county can get min(C, D · (z
 * + K)). Branches set no limit: they have taken in all supply, and each can serve any county.
 */
public final class Reach {
  private static final int KNEE_DECIMALS = 6;

  /** From the bottleneck on. */
  private final List<County> counties;

  private final double supply;
  private final double floor;

  public Reach(Scenario scenario) {
    counties =
        scenario.countiesWithDemand().stream()
            .sorted(Comparator.comparingDouble(County::highestFill))
            .toList();
    supply = scenario.totalSupply();
    floor = counties.isEmpty() ? 0 : counties.get(0).highestFill();
  }

  public double mostPoundsAt(double equityCap) {
    return Math.min(
        supply,
        counties.stream()
            .mapToDouble(
                county -> Math.min(county.capacity(), county.demand() * (floor + equityCap)))
            .sum());
  }

  /** What can be delivered with no cap at all. */
  public double mostPounds() {
    return mostPoundsAt(Double.POSITIVE_INFINITY);
  }

  /** The waste that no cap can end, because all counties together cannot take the supply. */
  public double leastWaste() {
    return supply - mostPounds();
  }

  /** The smallest K that allows the least waste, rounded up in its sixth decimal. */
  public double knee() {
    double wanted = mostPounds();
    double demandLeft = counties.stream().mapToDouble(County::demand).sum();
    double fill = floor;
    // The highest fill rises, and the counties drop out one by one as each reaches its capacity.
    for (County county : counties) {
      fill = Math.min(county.highestFill(), wanted / demandLeft);
      if (fill < county.highestFill()) {
        break;
      }
      wanted -= county.capacity();
      demandLeft -= county.demand();
    }
    return Figures.roundUp(Math.max(0, fill - floor), KNEE_DECIMALS);
  }
}
