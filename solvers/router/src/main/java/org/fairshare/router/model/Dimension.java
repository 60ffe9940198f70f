package org.fairshare.router.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.fairshare.domain.routing.problem.Capacity;
import org.fairshare.domain.routing.problem.Cargo;
import org.fairshare.domain.routing.problem.Stop;
import org.fairshare.domain.routing.problem.Truck;

/** One measure of a load, pounds or pallets, by call. */
public final class Dimension {
  private final double[] delivered;
  private final double[] collected;
  private final ToDoubleFunction<Capacity> limit;
  private final double typical;

  Dimension(
      List<Stop> stops,
      Calls calls,
      ToDoubleFunction<Cargo> amount,
      ToDoubleFunction<Capacity> limit) {
    this.delivered = calls.spread(stops, stop -> amount.applyAsDouble(stop.deliver()));
    this.collected = calls.spread(stops, stop -> amount.applyAsDouble(stop.collect()));
    this.limit = limit;
    this.typical =
        DoubleStream.concat(Arrays.stream(delivered), Arrays.stream(collected))
            .filter(each -> each > 0)
            .average()
            .orElse(0);
  }

  /** Whether it can ever be what fills one of these trucks. */
  boolean limits(List<Truck> trucks) {
    return typical > 0 && trucks.stream().anyMatch(truck -> Double.isFinite(capacityOf(truck)));
  }

  public double capacityOf(Truck truck) {
    return limit.applyAsDouble(truck.capacity());
  }

  public double delivered(int call) {
    return delivered[call];
  }

  public double collected(int call) {
    return collected[call];
  }

  /** The mean load of a stop, by which pounds and pallets can be compared. */
  public double typical() {
    return typical;
  }
}
