package org.fairshare.optimizer.lagrangian;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fairshare.domain.plan.Leg;
import org.fairshare.optimizer.network.Lane;
import org.fairshare.optimizer.network.LaneGroup;
import org.fairshare.optimizer.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * The columns of one {@link RestrictedMaster}. For each batch it holds the best column at some
 * multipliers, and the others that could become the best if no multiplier moves by more than {@code
 * box} dollars a pound.
 */
record ColumnPool(Multipliers multipliers, double box, List<OfBatch> batches) {
  /** More would make one step slower than the several smaller steps that it saves. */
  private static final int MOST = 12_000;

  private static final int FOR_ANY_NETWORK = 1_500;

  /** And two more for each of its trucks, which can go to as many branches. */
  private static final int MOST_FOR_A_BATCH = 12;

  /** One truck on a lane; or, with no lane, a truck that stays at home. */
  record Column(@Nullable Lane lane, double load, double transport) {
    static final Column IDLE = new Column(null, 0, 0);
  }

  /** It costs no more than the best once the multipliers have moved by {@code distance}. */
  record Alternative(Column column, double distance) {}

  record OfBatch(TruckBatch batch, Column best, List<Alternative> others) {
    OfBatch within(double box) {
      return new OfBatch(
          batch, best, others.stream().filter(other -> other.distance <= box).toList());
    }
  }

  /** The box shrinks if it holds too many. */
  static ColumnPool within(double box, LagrangianRelaxation relaxation, Multipliers multipliers) {
    List<OfBatch> batches = new ArrayList<>();
    for (LaneGroup group : relaxation.network().laneGroups()) {
      relaxation
          .batchesOf(group)
          .forEach(batch -> batches.add(of(batch, box, relaxation, multipliers)));
    }
    ColumnPool all = new ColumnPool(multipliers, box, batches);
    int most = Math.min(MOST, FOR_ANY_NETWORK + 3 * batches.size());
    if (all.count() <= most) {
      return all;
    }
    double[] distances =
        batches.stream()
            .flatMap(batch -> batch.others.stream())
            .mapToDouble(Alternative::distance)
            .sorted()
            .toArray();
    double smaller = Math.max(distances[most], box / 100);
    return new ColumnPool(
        multipliers, smaller, batches.stream().map(batch -> batch.within(smaller)).toList());
  }

  /** How far the budget's surcharge may move for each dollar a pound that the others do. */
  static double budgetScale(Network network) {
    return network.hasBudget() ? network.poundsPerLoad() / network.usualTruckCost() : 0;
  }

  int count() {
    return batches.stream().mapToInt(batch -> batch.others.size()).sum();
  }

  private static OfBatch of(
      TruckBatch batch, double box, LagrangianRelaxation relaxation, Multipliers multipliers) {
    LaneGroup group = batch.group();
    double least = relaxation.leastTruckCost(batch, multipliers);
    double scale = budgetScale(relaxation.network());
    // A transfer pays the multipliers of two branches.
    double pounds = Math.max(1e-3, (group.leg() == Leg.TRANSFER ? 4 : 2) * batch.heavy());
    List<Alternative> near = new ArrayList<>();
    if (batch.optional()) {
      near.add(new Alternative(Column.IDLE, -least / pounds));
    }
    for (int branch = 0; branch < relaxation.network().branchCount(); branch++) {
      if (relaxation.hasLane(group, branch)) {
        Lane lane = new Lane(group, branch);
        double transport = lane.roundTrip(batch.costPerMile());
        double reach = pounds + scale * transport;
        double heavy = (multipliers.truckCost(batch, lane, batch.heavy()) - least) / reach;
        double light = (multipliers.truckCost(batch, lane, batch.light()) - least) / reach;
        if (heavy <= box) {
          near.add(new Alternative(new Column(lane, batch.heavy(), transport), heavy));
        }
        if (light <= box && batch.light() < batch.heavy()) {
          near.add(new Alternative(new Column(lane, batch.light(), transport), light));
        }
      }
    }
    near.removeIf(other -> other.distance > box);
    near.sort(Comparator.comparingDouble(Alternative::distance));
    return new OfBatch(
        batch,
        near.get(0).column,
        near.subList(1, (int) Math.min(near.size(), MOST_FOR_A_BATCH + 2 * batch.count())));
  }
}
