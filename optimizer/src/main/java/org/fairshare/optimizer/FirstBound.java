package org.fairshare.optimizer;

import java.util.Comparator;
import org.fairshare.domain.scenario.Branch;

/**
 * A lower bound that needs no solver. It lets every place use its cheapest lane whatever the
 * branches can hold, and lets delivery trucks be fractional.
 */
final class FirstBound {
  private FirstBound() {}

  static double of(Network network) {
    double operating =
        network.scenario().branches().stream()
            .filter(network::isAlwaysOpen)
            .mapToDouble(Branch::operatingCost)
            .sum();
    Trucks trucks = Trucks.of(network.scenario());
    double collection =
        network.pickups().stream()
            .mapToDouble(fan -> trucks.neededFor(fan.pounds()) * cheapestTruck(fan))
            .sum();
    return operating + collection + deliveryAndWaste(network, trucks);
  }

  /** Each pound goes to the nearest county with room, or to waste where that is cheaper. */
  private static double deliveryAndWaste(Network network, Trucks trucks) {
    double wasteRate = network.scenario().parameters().wasteCostPerPound();
    double left = network.supply();
    double cost = 0;
    for (Network.Fan fan :
        network.deliveries().values().stream()
            .sorted(Comparator.comparingDouble(FirstBound::cheapestTruck))
            .toList()) {
      double pounds = Math.min(left, fan.pounds());
      cost += pounds * Math.min(wasteRate, cheapestTruck(fan) / trucks.capacity());
      left -= pounds;
    }
    return cost + left * wasteRate;
  }

  private static double cheapestTruck(Network.Fan fan) {
    return fan.lanes().isEmpty() ? 0 : fan.lanes().get(0).truckCost();
  }
}
