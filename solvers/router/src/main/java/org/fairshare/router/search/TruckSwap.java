package org.fairshare.router.search;

import java.util.SplittableRandom;
import org.fairshare.router.tour.IntList;
import org.fairshare.router.tour.Solution;
import org.fairshare.router.tour.Tour;

/**
 * Gives a whole tour to another kind of truck or another day, and takes that one's tour in return,
 * like the shifts of the fleet in Penna, Subramanian and Ochi (2013).
 */
final class TruckSwap implements Perturbation {
  private final Solution solution;
  private final Exchange exchange;
  private final SplittableRandom random;

  TruckSwap(Solution solution, Exchange exchange, SplittableRandom random) {
    this.solution = solution;
    this.exchange = exchange;
    this.random = random;
  }

  @Override
  public void apply(Tour tour, int seed, IntList removed) {
    Tour other =
        switch (random.nextInt(3)) {
          case 0 -> exchange.idleTourFor(seed);
          case 1 -> solution.tourOf(exchange.neighborOf(seed));
          default -> solution.tour(solution.busy().get(random.nextInt(solution.busy().size())));
        };
    if (other != null && other.shift().index() != tour.shift().index()) {
      exchange.swapEnds(tour, 1, other, 1, removed);
    }
  }
}
