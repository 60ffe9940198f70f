package org.fairshare.router.search;

import java.util.SplittableRandom;
import org.fairshare.router.model.Calls;
import org.fairshare.router.model.Instance;
import org.fairshare.router.model.Shift;
import org.fairshare.router.tour.IntList;
import org.fairshare.router.tour.Solution;
import org.fairshare.router.tour.Tour;
import org.jspecify.annotations.Nullable;

/** What the shakes share: finding a second tour, and exchanging the ends of two tours. */
final class Exchange {
  private final Solution solution;
  private final Instance instance;
  private final SplittableRandom random;
  private final IntList first = new IntList();
  private final IntList second = new IntList();

  Exchange(Solution solution, SplittableRandom random) {
    this.solution = solution;
    this.instance = solution.instance();
    this.random = random;
  }

  /** One of the stops near the seed, or the seed itself if there is no other. */
  int neighborOf(int seed) {
    int[] neighbors = instance.neighbors(seed);
    int choices = Math.min(Tuning.NEAR_STOPS, neighbors.length);
    return choices == 0 ? seed : neighbors[random.nextInt(choices)];
  }

  /** An idle tour of a shift drawn at random, if that shift has one and suits the stop. */
  @Nullable Tour idleTourFor(int stop) {
    Shift shift = instance.shifts().get(random.nextInt(instance.shifts().size()));
    return instance.suits(shift, stop) ? solution.idleTourOf(shift) : null;
  }

  /** Each tour keeps its calls before its cut, and gets those of the other from that one's cut. */
  void swapEnds(Tour one, int oneCut, Tour other, int otherCut, IntList removed) {
    join(one, oneCut, other, otherCut, first, removed);
    join(other, otherCut, one, oneCut, second, removed);
    solution.assign(one, first);
    solution.assign(other, second);
  }

  private void join(Tour head, int headCut, Tour tail, int tailCut, IntList into, IntList removed) {
    Calls calls = instance.calls();
    Shift shift = head.shift();
    into.clear();
    head.copy(1, headCut, into);
    for (int at = tailCut; at < tail.gaps(); at++) {
      int call = tail.call(at);
      if (call != Calls.DEPOT && !instance.suits(shift, calls.stop(call))) {
        removed.add(calls.stop(call));
      } else if (call == Calls.DEPOT || shift.day() == tail.shift().day()) {
        into.add(call);
      } else {
        into.add(calls.nearest(calls.stop(call), shift.day(), calls.opens(call)));
      }
    }
  }
}
