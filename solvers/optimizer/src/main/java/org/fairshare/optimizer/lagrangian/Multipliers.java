package org.fairshare.optimizer.lagrangian;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.optimizer.network.Lane;
import org.fairshare.optimizer.network.LaneGroup;
import org.fairshare.optimizer.network.Network;

/**
 * The multipliers of a {@link LagrangianRelaxation}: two for each branch, in dollars a pound, and
 * one for the budget.
 */
public final class Multipliers {
  private final Network network;
  private final double[] inbound;
  private final double[] outbound;
  private final double budget;
  private final double[] pickupRates;
  private final double[] transferRates;
  private final double[] deliveryRates;

  /**
   * @param inbound by branch, what it pays for a pound that arrives
   * @param outbound by branch, what it charges for a pound that leaves; never below zero
   * @param budget the surcharge on a dollar of transport; never below zero
   */
  Multipliers(Network network, double[] inbound, double[] outbound, double budget) {
    this.network = network;
    this.inbound = inbound;
    this.outbound = map(outbound, value -> Math.max(0, value));
    this.budget = Math.max(0, budget);
    double atHub = network.hasHub() ? inbound[network.hub()] : 0;
    pickupRates = map(inbound, value -> -value);
    transferRates = map(inbound, value -> atHub - value);
    deliveryRates = map(this.outbound, value -> value - network.parameters().wasteCostPerPound());
  }

  public static Multipliers zero(Network network) {
    return new Multipliers(
        network, new double[network.branchCount()], new double[network.branchCount()], 0);
  }

  /** These multipliers with the same amounts added at every branch. */
  Multipliers raisedBy(double onInbound, double onOutbound) {
    return new Multipliers(
        network,
        map(inbound, value -> value + onInbound),
        map(outbound, value -> value + onOutbound),
        budget);
  }

  double inbound(int branch) {
    return inbound[branch];
  }

  double outbound(int branch) {
    return outbound[branch];
  }

  public double budget() {
    return budget;
  }

  /** What a usual truck costs at these multipliers: the scale of reduced costs. */
  public double usualTruckCost() {
    return (1 + budget) * network.usualTruckCost();
  }

  /** What each pound on the lane costs, apart from its trucks. */
  double costPerPound(Lane lane) {
    return ratesOf(lane.group())[lane.branch()];
  }

  /** What one of the batch's trucks costs, with this load on this lane. */
  public double truckCost(TruckBatch batch, Lane lane, double load) {
    return (1 + budget) * lane.roundTrip(batch.costPerMile()) + load * costPerPound(lane);
  }

  /**
   * What one of the batch's trucks costs at its best. This loop is where the dual solve spends its
   * time.
   */
  public double leastTruckCost(TruckBatch batch, boolean[] closed) {
    LaneGroup group = batch.group();
    double[] rates = ratesOf(group);
    double perMile = 2 * (1 + budget) * batch.costPerMile();
    double best = batch.optional() ? 0 : Double.POSITIVE_INFINITY;
    for (int branch = 0; branch < rates.length; branch++) {
      // A missing lane gives infinity, or NaN if miles are free, and neither is less.
      double cost = perMile * group.miles(branch) + batch.loadAt(rates[branch]) * rates[branch];
      if (cost < best && !closed[branch]) {
        best = cost;
      }
    }
    return best;
  }

  /** What it costs to open a branch, less what it earns from its stock and its room. */
  double openingCost(int branch) {
    Branch warehouse = network.branch(branch);
    return warehouse.operatingCost()
        - outbound[branch] * warehouse.openingStock()
        - Math.max(0, outbound[branch] - inbound[branch]) * network.room(branch);
  }

  private double[] ratesOf(LaneGroup group) {
    return switch (group.leg()) {
      case NATIONAL, COLLECTION -> pickupRates;
      case TRANSFER -> transferRates;
      case DELIVERY -> deliveryRates;
    };
  }

  private static double[] map(double[] multipliers, DoubleUnaryOperator change) {
    double[] changed = new double[multipliers.length];
    Arrays.setAll(changed, branch -> change.applyAsDouble(multipliers[branch]));
    return changed;
  }
}
