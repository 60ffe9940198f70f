package org.fairshare.router.search;

import org.fairshare.router.tour.IntList;
import org.fairshare.router.tour.Solution;
import org.fairshare.router.tour.Tour;

/**
 * Exchanges the ends of two tours, so that the seed leads on to one of its neighbors: the 2-opt* of
 * Potvin and Rousseau (1995). It moves more of a long tour than any string does.
 */
final class TailSwap implements Perturbation {
  private final Solution solution;
  private final Exchange exchange;

  TailSwap(Solution solution, Exchange exchange) {
    this.solution = solution;
    this.exchange = exchange;
  }

  @Override
  public void apply(Tour tour, int seed, IntList removed) {
    int neighbor = exchange.neighborOf(seed);
    Tour other = solution.tourOf(neighbor);
    if (other != null && other.index() != tour.index()) {
      exchange.swapEnds(
          tour, tour.positionOf(seed) + 1, other, other.positionOf(neighbor), removed);
    }
  }
}
