package org.fairshare.optimizer.network;

/** A way that trucks can run: between a fan's place and one branch. */
public record Lane(Fan fan, int branch) {
  public double miles() {
    return fan.miles(branch);
  }

  /** Out loaded, and back empty. */
  public double roundTrip(double costPerMile) {
    return 2 * miles() * costPerMile;
  }
}
