package org.fairshare.optimizer;

import org.fairshare.domain.plan.Leg;

/**
 * A way that trucks can run.
 *
 * @param truckCost dollars for one truck's round trip
 * @param mostPounds no valid plan puts more on it
 */
record Lane(Leg leg, String from, String to, double miles, double truckCost, double mostPounds) {
  boolean isPickup() {
    return leg == Leg.NATIONAL || leg == Leg.COLLECTION;
  }
}
