package org.fairshare.optimizer.lagrangian;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.fairshare.domain.scenario.TruckType;
import org.fairshare.optimizer.network.AllowedLane;
import org.fairshare.optimizer.network.Lane;
import org.fairshare.optimizer.network.LaneGroup;
import org.fairshare.optimizer.network.Trucks;

/**
 * Reduced-cost fixing, which leaves the lanes that a plan close to the bound could use. A truck's
 * reduced cost is how much more it costs, at the multipliers, than its batch's best choice. A plan
 * costs at least the bound plus its trucks' reduced costs, and none of those is below zero. So a
 * plan within some dollars of the bound has only as many trucks on a lane as those dollars pay for.
 *
 * <p>See Crowder, Johnson and Padberg, "Solving large-scale zero-one linear programming problems",
 * Operations Research 31 (1983).
 */
public final class ReducedCostFixing {
  private record ReducedCost(double dollars, double trucks) {}

  private final LagrangianRelaxation relaxation;
  private final Multipliers multipliers;
  private final double dollars;

  public ReducedCostFixing(
      LagrangianRelaxation relaxation, Multipliers multipliers, double dollars) {
    this.relaxation = relaxation;
    this.multipliers = multipliers;
    this.dollars = dollars;
  }

  public List<AllowedLane> allowedLanes(LaneGroup group) {
    List<TruckBatch> batches = relaxation.batchesOf(group);
    double[] best =
        batches.stream()
            .mapToDouble(batch -> relaxation.leastTruckCost(batch, multipliers))
            .toArray();
    double most = group.most(relaxation.region());
    Trucks trucks = relaxation.network().trucks();
    List<Lane> lanes = batches.isEmpty() ? List.of() : relaxation.lanesOf(group);
    double nearest = lanes.stream().mapToDouble(Lane::miles).min().orElse(0);
    List<AllowedLane> allowed = new ArrayList<>();
    for (Lane lane : lanes) {
      List<Long> limits = new ArrayList<>();
      for (TruckType type : trucks.types()) {
        double affordable =
            trucks.areOneSize()
                ? ofOneSize(lane, batches, best)
                : ofFleet(lane, type, nearest, batches, best);
        limits.add((long) Math.min(affordable, (double) Trucks.needed(most, type.capacity())));
      }
      if (Collections.max(limits) > 0) {
        allowed.add(new AllowedLane(lane, limits));
      }
    }
    return allowed;
  }

  /**
   * A truck's load pays its batch's reduced cost, and the rest of its cost pays for the miles
   * beyond those of the nearest lane. That sum is least when the truck is full or empty.
   */
  private double ofFleet(
      Lane lane, TruckType type, double nearest, List<TruckBatch> batches, double[] best) {
    double perPound = Double.POSITIVE_INFINITY;
    for (int i = 0; i < best.length; i++) {
      TruckBatch batch = batches.get(i);
      if (batch.heavy() > 0) {
        perPound =
            Math.min(
                perPound,
                (multipliers.truckCost(batch, lane, batch.heavy()) - best[i]) / batch.heavy());
      }
    }
    double detour = 2 * (1 + multipliers.budget()) * (lane.miles() - nearest);
    double carrying =
        type.capacity() * Trucks.costPerPoundMile(relaxation.network().trucks().cheapestPerPound());
    double each =
        Math.min(
            detour * type.costPerMile(),
            type.capacity() * perPound + detour * (type.costPerMile() - carrying));
    return each <= 0 ? Double.POSITIVE_INFINITY : Math.floor(dollars / each);
  }

  private double ofOneSize(Lane lane, List<TruckBatch> batches, double[] best) {
    Trucks trucks = relaxation.network().trucks();
    // A truck that runs empty fills no batch, and its whole cost is its reduced cost.
    List<ReducedCost> reducedCosts = new ArrayList<>(5);
    addIfAffordable(
        reducedCosts,
        (1 + multipliers.budget()) * lane.roundTrip(trucks.cheapestPerPound().costPerMile()),
        Double.POSITIVE_INFINITY);
    for (int i = 0; i < best.length; i++) {
      TruckBatch batch = batches.get(i);
      addIfAffordable(
          reducedCosts,
          multipliers.truckCost(batch, lane, batch.loadAt(multipliers.costPerPound(lane)))
              - best[i],
          batch.count());
    }
    reducedCosts.sort(Comparator.comparingDouble(ReducedCost::dollars));
    double left = dollars;
    double count = 0;
    for (ReducedCost cost : reducedCosts) {
      if (cost.dollars <= 0) {
        count += cost.trucks;
      } else {
        double paid = Math.min(cost.trucks, Math.floor(left / cost.dollars));
        count += paid;
        left = Math.max(0, left - paid * cost.dollars);
      }
    }
    return count;
  }

  private void addIfAffordable(List<ReducedCost> reducedCosts, double each, double trucks) {
    if (each <= dollars) {
      reducedCosts.add(new ReducedCost(each, trucks));
    }
  }
}
