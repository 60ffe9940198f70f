package org.fairshare.domain.scenario;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fairshare.domain.Buildable;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Range;
import org.jspecify.annotations.Nullable;

/**
 * The costs and policies of a scenario.
 *
 * @param equityCap the largest allowed difference in fill between two counties (K)
 * @param hub the branch that collects everything, or null for direct shipping
 * @param fleet unless empty, replaces {@code truckCapacity} and {@code shippingCostPerMile}
 * @param collectAll false if supply may be left where it is
 * @param transportBudget the most that transport may cost, or null for no limit
 * @param exemptFullCounties true if the lowest fill, which K is measured from, is taken only over
 *     counties that are below their capacity. It is written only when true, so that a scenario
 *     without it keeps its fingerprint.
 */
@Buildable
public record Parameters(
    double shippingCostPerMile,
    double wasteCostPerPound,
    double truckCapacity,
    double equityCap,
    @Nullable String hub,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<TruckType> fleet,
    boolean collectAll,
    @Nullable Double transportBudget,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean exemptFullCounties)
    implements ParametersBuilder.With {

  public static final Range TRUCK = new Range("pounds", 1, Range.POUNDS.most());
  public static final Range EQUITY_CAP =
      new Range("a difference in fill (0.05 is 5 points)", 0, 1_000);

  public Parameters {
    fleet = List.copyOf(requireNonNullElse(fleet, List.of()));
  }

  /** The paper's model: one size of truck, all supply collected, and no budget. */
  public static Parameters of(
      double shippingCostPerMile,
      double wasteCostPerPound,
      double truckCapacity,
      double equityCap,
      @Nullable String hub) {
    return new Parameters(
        shippingCostPerMile,
        wasteCostPerPound,
        truckCapacity,
        equityCap,
        hub,
        List.of(),
        true,
        null,
        false);
  }

  /**
   * Reads each parameter from {@code overrides} if it is mentioned there, else from {@code base}.
   */
  public static Parameters read(Fields base, Fields overrides) {
    Function<String, Fields> holder = name -> holderOf(name, base, overrides);
    BiFunction<String, Range, Double> number =
        (name, range) -> holder.apply(name).number(name, range);
    Predicate<String> given = name -> holder.apply(name).has(name);
    List<TruckType> fleet = TruckType.readFleet(holder.apply("fleet"));
    return new Parameters(
        given.test("shippingCostPerMile") || fleet.isEmpty()
            ? number.apply("shippingCostPerMile", Range.RATE)
            : fleet.get(0).costPerMile(),
        number.apply("wasteCostPerPound", Range.RATE),
        given.test("truckCapacity") || fleet.isEmpty()
            ? number.apply("truckCapacity", TRUCK)
            : fleet.get(0).capacity(),
        number.apply("equityCap", EQUITY_CAP),
        holder.apply("hub").optionalText("hub", Format.ID).orElse(null),
        fleet,
        holder.apply("collectAll").flag("collectAll", true),
        given.test("transportBudget") ? number.apply("transportBudget", Range.DOLLARS) : null,
        holder.apply("exemptFullCounties").flag("exemptFullCounties", false));
  }

  static Fields holderOf(String name, Fields base, Fields overrides) {
    base.ignore(name);
    return overrides.mentions(name) ? overrides : base;
  }

  /**
   * Whether nothing is traded for cost: no gap is allowed, no full county holds others back, and no
   * budget binds.
   */
  public boolean sendsAllEvenly() {
    return equityCap == 0 && exemptFullCounties && transportBudget == null;
  }

  /** The fleet, or else the one size. */
  public List<TruckType> truckTypes() {
    return fleet.isEmpty()
        ? List.of(new TruckType("truck", truckCapacity, shippingCostPerMile))
        : fleet;
  }

  /** One size of truck, in place of any fleet. */
  public Parameters withTrucks(double capacity, double costPerMile) {
    return ParametersBuilder.builder(this)
        .truckCapacity(capacity)
        .shippingCostPerMile(costPerMile)
        .fleet(List.of())
        .build();
  }
}
