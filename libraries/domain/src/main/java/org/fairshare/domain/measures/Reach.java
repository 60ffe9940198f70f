package org.fairshare.domain.measures;

import java.util.List;
import org.fairshare.domain.Bisection;
import org.fairshare.domain.Figures;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Scenario;

/**
 * How much of a scenario's food can be delivered at each equity cap K, shipping cost aside.
 *
 * <p>The lowest fill is at most the bottleneck's C ÷ D, called z, so a county can end at min(C, D ·
 * (z + K)). Each branch can serve any county, so the branches limit only the total. If full
 * counties are exempt, every county can be filled at any K, and the knee is zero.
 */
public final class Reach {
  private static final int KNEE_DECIMALS = 6;

  private final List<County> counties;
  private final double shippable;
  private final double floor;

  public Reach(Scenario scenario) {
    counties = scenario.countiesWithDemand();
    shippable = scenario.shippablePounds();
    floor = scenario.highestFloor();
  }

  /** The opening stock, and as much of the supply as the branches can take in. */
  public double shippablePounds() {
    return shippable;
  }

  public double mostPoundsAt(double equityCap) {
    return Math.min(
        shippable,
        counties.stream().mapToDouble(county -> county.poundsToReach(floor + equityCap)).sum());
  }

  /** What can be delivered with no cap at all. */
  public double mostPounds() {
    return mostPoundsAt(Double.POSITIVE_INFINITY);
  }

  /** The smallest K that allows the least waste, rounded up in its sixth decimal. */
  public double knee() {
    double wanted = mostPounds();
    double widest = counties.stream().mapToDouble(County::highestFill).max().orElse(0) - floor;
    return Figures.roundUp(
        Bisection.least(0, widest, cap -> mostPoundsAt(cap) >= wanted), KNEE_DECIMALS);
  }
}
