package org.fairshare.router.search;

import org.fairshare.router.tour.IntList;
import org.fairshare.router.tour.Tour;

/**
 * Gives the end of a tour, from the seed on, to an idle truck. Greedy insertion alone seldom starts
 * a truck, since the first stop would bear all the cost of the trip.
 */
final class TourSplit implements Perturbation {
  private final Exchange exchange;

  TourSplit(Exchange exchange) {
    this.exchange = exchange;
  }

  @Override
  public void apply(Tour tour, int seed, IntList removed) {
    Tour idle = exchange.idleTourFor(seed);
    if (idle != null) {
      exchange.swapEnds(tour, tour.positionOf(seed), idle, 1, removed);
    }
  }
}
