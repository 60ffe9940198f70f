package org.fairshare.optimizer.lagrangian;

import java.util.ArrayList;
import java.util.List;
import org.fairshare.domain.scenario.TruckType;
import org.fairshare.optimizer.network.LaneGroup;
import org.fairshare.optimizer.network.Region;
import org.fairshare.optimizer.network.Truckloads;
import org.fairshare.optimizer.network.Trucks;

/**
 * A subproblem of the relaxation: some of a lane group's trucks that are all alike. Each goes to
 * any one branch with the light load or the heavy one, or, if it is optional, may stay at home.
 *
 * <p>Whatever each branch pays for a pound, a lane group has a best answer with at most one truck
 * that is not full, and a total that is an end of its range or a whole number of trucks. The
 * batches below give exactly those answers, and any loads on whole trucks are an average of them.
 * So each batch can choose by itself, and the choices together lose nothing of the lane group's
 * whole-truck cost.
 */
record TruckBatch(
    LaneGroup group,
    double count,
    double light,
    double heavy,
    double costPerMile,
    boolean optional) {

  static List<TruckBatch> of(LaneGroup group, Region region, Trucks trucks) {
    double least = group.least(region);
    double most = group.most(region);
    List<TruckBatch> batches = new ArrayList<>(4);
    if (most > Trucks.DUST_POUNDS) {
      if (trucks.areOneSize()) {
        addWholeTrucks(batches, group, least, most, trucks.cheapestPerPound());
      } else {
        addFleet(batches, group, least, most, trucks);
      }
    }
    batches.removeIf(batch -> batch.count == 0);
    return batches;
  }

  /** The load that it prefers when each pound costs this much. */
  double loadAt(double rate) {
    return rate < 0 ? heavy : light;
  }

  private static void addWholeTrucks(
      List<TruckBatch> batches, LaneGroup group, double least, double most, TruckType truck) {
    double full = truck.capacity();
    double rate = truck.costPerMile();
    Truckloads range = Truckloads.of(least, most, full);
    boolean sameTrucks = range.fewest() == range.all();
    if (range.fewest() > 0) {
      batches.add(new TruckBatch(group, range.fewest() - 1, full, full, rate, false));
      batches.add(
          new TruckBatch(
              group, 1, range.lightLast(), sameTrucks ? range.heavyLast() : full, rate, false));
    }
    if (!sameTrucks) {
      batches.add(new TruckBatch(group, range.all() - range.fewest() - 1, full, full, rate, true));
      batches.add(new TruckBatch(group, 1, range.heavyLast(), range.heavyLast(), rate, true));
    }
  }

  /**
   * A fleet has no such exact form, so these batches only bound its cost. Each pound pays the rate
   * of the truck that carries it for least, and an empty run pays the least that whole trucks must
   * add to that.
   */
  private static void addFleet(
      List<TruckBatch> batches, LaneGroup group, double least, double most, Trucks trucks) {
    double perPound = Trucks.costPerPoundMile(trucks.cheapestPerPound());
    double full = trucks.cheapestPerPound().capacity();
    batches.add(new TruckBatch(group, least / full, full, full, perPound * full, false));
    batches.add(new TruckBatch(group, (most - least) / full, full, full, perPound * full, true));
    double unfilled = trucks.leastCostPerMile(least) - perPound * most;
    if (unfilled > 0) {
      batches.add(new TruckBatch(group, 1, 0, 0, unfilled, false));
    }
  }
}
