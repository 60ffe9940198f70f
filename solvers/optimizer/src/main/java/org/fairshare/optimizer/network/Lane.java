package org.fairshare.optimizer.network;

/** A way that trucks can run: between a lane group's place and one branch. */
public record Lane(LaneGroup group, int branch) {
  public double miles() {
    return group.miles(branch);
  }

  /** Out loaded, and back empty. */
  public double roundTrip(double costPerMile) {
    return 2 * miles() * costPerMile;
  }
}
