package org.fairshare.optimizer.network;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Place;

/**
 * The lanes that share one total of pounds: from a source to each branch, from each branch to a
 * county, or the one lane from the hub to another branch. Branches go by their index.
 */
public final class LaneGroup {
  private final int index;
  private final Leg leg;
  private final Place place;
  private final double least;
  private final double most;
  private final double[] miles;

  /**
   * @param place the end that is not the lanes' own branch: a source, a county or the hub
   * @param miles by branch; infinite where there is no lane
   */
  LaneGroup(int index, Leg leg, Place place, double least, double most, double[] miles) {
    this.index = index;
    this.leg = leg;
    this.place = place;
    this.least = least;
    this.most = most;
    this.miles = miles;
  }

  public int index() {
    return index;
  }

  public Leg leg() {
    return leg;
  }

  public Place place() {
    return place;
  }

  public boolean delivers() {
    return leg == Leg.DELIVERY;
  }

  /** Only for a lane group that delivers. */
  public County county() {
    return (County) place;
  }

  /** The fewest pounds that it carries in any plan of the region. */
  public double least(Region region) {
    return delivers() ? county().poundsToReach(region.lowFloor()) : least;
  }

  public double most(Region region) {
    return delivers()
        ? Math.max(least(region), Math.min(most, county().poundsToReach(region.highestFill())))
        : most;
  }

  public double miles(int branch) {
    return miles[branch];
  }

  public Stream<Lane> lanes() {
    return IntStream.range(0, miles.length)
        .filter(branch -> miles[branch] < Double.POSITIVE_INFINITY)
        .mapToObj(branch -> new Lane(this, branch));
  }

  /** Of its lanes whose branch passes the test. */
  public Optional<Lane> nearest(IntPredicate test) {
    int nearest = -1;
    for (int branch = 0; branch < miles.length; branch++) {
      if (miles[branch] < (nearest < 0 ? Double.POSITIVE_INFINITY : miles[nearest])
          && test.test(branch)) {
        nearest = branch;
      }
    }
    return nearest < 0 ? Optional.empty() : Optional.of(new Lane(this, nearest));
  }
}
