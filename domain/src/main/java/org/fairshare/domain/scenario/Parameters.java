package org.fairshare.domain.scenario;

import java.util.function.BiFunction;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Range;
import org.jspecify.annotations.Nullable;

/**
 * The costs and policies of a scenario.
 *
 * @param equityCap the largest allowed difference in fill between two counties (K)
 * @param hub the branch that collects everything, or null for direct shipping
 */
public record Parameters(
    double shippingCostPerMile,
    double wasteCostPerPound,
    double truckCapacity,
    double equityCap,
    @Nullable String hub) {
  public static final Range TRUCK = new Range("pounds", 1, Range.POUNDS.most());
  public static final Range EQUITY_CAP =
      new Range("a difference in fill (0.05 is 5 points)", 0, 1_000);

  /**
   * Reads each parameter from {@code overrides} if it is mentioned there, else from {@code base}.
   */
  public static Parameters read(Fields base, Fields overrides) {
    BiFunction<String, Range, Double> number =
        (name, range) -> holderOf(name, base, overrides).number(name, range);
    return new Parameters(
        number.apply("shippingCostPerMile", Range.RATE),
        number.apply("wasteCostPerPound", Range.RATE),
        number.apply("truckCapacity", TRUCK),
        number.apply("equityCap", EQUITY_CAP),
        holderOf("hub", base, overrides).optionalText("hub", Format.ID).orElse(null));
  }

  static Fields holderOf(String name, Fields base, Fields overrides) {
    base.ignore(name);
    return overrides.mentions(name) ? overrides : base;
  }

  /** What one truck costs on a lane: out loaded, and back empty. */
  public double roundTripCost(double miles) {
    return 2 * shippingCostPerMile * miles;
  }

  public Parameters withEquityCap(double cap) {
    return new Parameters(shippingCostPerMile, wasteCostPerPound, truckCapacity, cap, hub);
  }

  public Parameters withTrucks(double capacity, double costPerMile) {
    return new Parameters(costPerMile, wasteCostPerPound, capacity, equityCap, hub);
  }

  public Parameters withHub(@Nullable String branch) {
    return new Parameters(shippingCostPerMile, wasteCostPerPound, truckCapacity, equityCap, branch);
  }
}
