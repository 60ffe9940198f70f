package org.fairshare.router.model;

import org.fairshare.domain.routing.problem.Stop;
import org.fairshare.domain.routing.problem.Truck;

/** The rules on which truck may serve which stop, whatever else it does that day. */
public final class Eligibility {
  private Eligibility() {}

  public static boolean isAllowed(Truck truck, Stop stop) {
    return isOfItsDepot(truck, stop)
        && (stop.trucks() == null || stop.trucks().contains(truck.id()));
  }

  public static boolean holdsPounds(Truck truck, Stop stop) {
    return Math.max(stop.deliver().pounds(), stop.collect().pounds()) <= truck.capacity().pounds();
  }

  public static boolean holdsPallets(Truck truck, Stop stop) {
    return Math.max(stop.deliver().pallets(), stop.collect().pallets())
        <= truck.capacity().mostPallets();
  }

  public static boolean isColdEnough(Truck truck, Stop stop) {
    return truck.refrigerated() || !stop.cold();
  }

  static boolean mayServe(Truck truck, Stop stop) {
    return isColdEnough(truck, stop)
        && holdsPounds(truck, stop)
        && holdsPallets(truck, stop)
        && isAllowed(truck, stop);
  }

  private static boolean isOfItsDepot(Truck truck, Stop stop) {
    return stop.depot() == null || stop.depot().equals(truck.depot());
  }
}
