package org.fairshare.router.search;

import java.util.SplittableRandom;
import org.fairshare.router.model.Calls;
import org.fairshare.router.tour.IntList;
import org.fairshare.router.tour.IntSet;
import org.fairshare.router.tour.Solution;
import org.fairshare.router.tour.Tour;

/**
 * Removes strings of consecutive stops from tours near a seed, which leaves room in the same place
 * on several trucks: the adjacent string removal of Christiaens and Vanden Berghe (2020).
 */
final class StringRemoval {
  private final Solution solution;
  private final SplittableRandom random;
  private final IntSet ruined;
  private final IntList kept = new IntList();

  StringRemoval(Solution solution, SplittableRandom random) {
    this.solution = solution;
    this.random = random;
    this.ruined = new IntSet(solution.tours());
  }

  /** Adds the stops that it removes to the list. */
  void apply(int seed, IntList removed) {
    int served = solution.instance().stops() - solution.unserved().size();
    double meanTour = Math.max(1.0, served) / Math.max(1, solution.busy().size());
    double longest = Math.min(Tuning.LONGEST_STRING, meanTour);
    int strings = 1 + (int) (random.nextDouble() * (4 * Tuning.MEAN_REMOVED / (1 + longest) - 1));
    int[] neighbors = solution.instance().neighbors(seed);
    ruined.clear();
    for (int i = -1; i < neighbors.length && ruined.size() < strings; i++) {
      int stop = i < 0 ? seed : neighbors[i];
      Tour tour = solution.tourOf(stop);
      if (tour != null && ruined.add(tour.index())) {
        int length = 1 + (int) (random.nextDouble() * Math.min(tour.gaps() - 1, longest));
        removeString(tour, tour.positionOf(stop), length, removed);
      }
    }
  }

  private void removeString(Tour tour, int through, int length, IntList removed) {
    int spared = spared(length, tour.gaps() - 1 - length);
    int span = length + spared;
    int first =
        random.nextInt(Math.max(1, through - span + 1), Math.min(through, tour.gaps() - span) + 1);
    int firstSpared = spared == 0 ? first : first + random.nextInt(1, length);
    kept.clear();
    tour.copy(1, first, kept);
    for (int at = first; at < first + span; at++) {
      if (at >= firstSpared && at < firstSpared + spared) {
        kept.add(tour.call(at));
      } else if (tour.call(at) != Calls.DEPOT) {
        removed.add(tour.stop(at));
      } else if (random.nextDouble() >= Tuning.RELOAD_REMOVAL_RATE) {
        kept.add(Calls.DEPOT);
      }
    }
    tour.copy(first + span, tour.gaps(), kept);
    solution.assign(tour, kept);
  }

  /** How many stops in the middle of a string stay where they are. */
  private int spared(int length, int most) {
    if (length < 2 || most == 0 || random.nextDouble() >= Tuning.SPLIT_RATE) {
      return 0;
    }
    int spared = 1;
    while (spared < most && random.nextDouble() >= Tuning.SPLIT_END_RATE) {
      spared++;
    }
    return spared;
  }
}
