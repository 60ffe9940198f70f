package org.fairshare.router.tour;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** An earlier state of a solution. Saving and restoring touch only the tours that differ. */
public final class Checkpoint {
  private final Solution solution;
  private final IntList[] calls;
  private final IntSet stale;
  private long unservedPriority;
  private int unservedStops;
  private double overload;
  private double cost;

  /** Starts from the solution as it stands. */
  public Checkpoint(Solution solution) {
    this.solution = solution;
    calls = new IntList[solution.tours()];
    stale = new IntSet(calls.length);
    for (int tour = 0; tour < calls.length; tour++) {
      calls[tour] = new IntList();
      stale.add(tour);
    }
    save();
  }

  /** Notes the solution's changed tours. It must hear of every change that is kept. */
  public void noteChanges() {
    for (int i = 0; i < solution.changed().size(); i++) {
      stale.add(solution.changed().get(i));
    }
  }

  public void save() {
    noteChanges();
    for (int i = 0; i < stale.size(); i++) {
      Tour tour = solution.tour(stale.get(i));
      calls[tour.index()].clear();
      tour.copy(1, tour.gaps(), calls[tour.index()]);
    }
    stale.clear();
    unservedPriority = solution.unservedPriority();
    unservedStops = solution.unserved().size();
    overload = solution.overload();
    cost = solution.cost();
  }

  public void restore() {
    noteChanges();
    for (int i = 0; i < stale.size(); i++) {
      solution.assign(solution.tour(stale.get(i)), calls[stale.get(i)]);
    }
    stale.clear();
  }

  /** A copy that other threads can read. */
  public Snapshot snapshot() {
    List<List<Integer>> tours =
        Arrays.stream(calls)
            .map(list -> IntStream.range(0, list.size()).mapToObj(list::get).toList())
            .toList();
    return new Snapshot(tours, unservedPriority, unservedStops, cost);
  }

  public long unservedPriority() {
    return unservedPriority;
  }

  public double overload() {
    return overload;
  }

  public double cost() {
    return cost;
  }
}
