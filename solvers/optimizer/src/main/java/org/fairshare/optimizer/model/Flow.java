package org.fairshare.optimizer.model;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fairshare.domain.scenario.TruckType;
import org.fairshare.optimizer.mip.LinearSum;
import org.fairshare.optimizer.network.Lane;
import org.fairshare.optimizer.network.Trucks;

/**
 * The variables of one lane.
 *
 * @param load its pounds, in the network's loads
 * @param trucks how many run of each of the network's sizes
 */
record Flow(Lane lane, LinearSum load, List<LinearSum> trucks) {
  /** The pounds that a solver's trucks can carry, whatever its tolerance. */
  double roomAt(double[] values, Trucks fleet) {
    double room = 0;
    for (int size = 0; size < trucks.size(); size++) {
      room += Math.rint(trucks.get(size).valueAt(values)) * fleet.types().get(size).capacity();
    }
    return room;
  }

  /** The trucks together, each counted as so much. */
  LinearSum trucksAs(Trucks fleet, ToDoubleFunction<TruckType> weight) {
    LinearSum sum = LinearSum.ZERO;
    for (int size = 0; size < trucks.size(); size++) {
      sum = sum.plus(weight.applyAsDouble(fleet.types().get(size)), trucks.get(size));
    }
    return sum;
  }
}
