package org.fairshare.router.tour;

import java.util.ArrayList;
import java.util.List;
import org.fairshare.router.model.Calls;
import org.fairshare.router.model.Instance;
import org.fairshare.router.model.Shift;
import org.jspecify.annotations.Nullable;

/** A tour for each truck on each day, with totals that are kept up to date. One thread owns it. */
public final class Solution {

  private final Instance instance;
  private final Tour[] tours;
  private final int[] firstTourOfShift;
  private final int[] tourOfStop;
  private final IntSet busy;
  private final IntSet unserved;
  private final IntSet changed;
  private long unservedPriority;
  private int overloadedTours;
  private double overload;
  private double cost;

  /** Every truck starts idle, and every stop unserved. */
  public Solution(Instance instance) {
    this.instance = instance;
    List<Tour> all = new ArrayList<>();
    firstTourOfShift = new int[instance.shifts().size() + 1];
    for (Shift shift : instance.shifts()) {
      shift.trucks().forEach(truck -> all.add(new Tour(instance, all.size(), shift, truck)));
      firstTourOfShift[shift.index() + 1] = all.size();
    }
    tours = all.toArray(Tour[]::new);
    busy = new IntSet(tours.length);
    changed = new IntSet(tours.length);
    unserved = new IntSet(instance.stops());
    tourOfStop = new int[instance.stops()];
    for (int stop = 0; stop < instance.stops(); stop++) {
      release(stop);
    }
  }

  /**
   * Gives a tour these calls. A stop that it loses is unserved, unless another tour took it first.
   * A stop that it takes from another tour must be left out of that tour's next assignment.
   */
  public void assign(Tour tour, IntList calls) {
    count(tour, -1);
    for (int at = 1; at < tour.gaps(); at++) {
      if (tour.call(at) != Calls.DEPOT && tourOfStop[tour.stop(at)] == tour.index()) {
        release(tour.stop(at));
      }
    }
    tour.assign(calls);
    for (int at = 1; at < tour.gaps(); at++) {
      if (tour.call(at) != Calls.DEPOT) {
        claim(tour.stop(at), tour);
      }
    }
    settle(tour);
  }

  public void insert(Tour tour, int call, int gap, Reload reload) {
    count(tour, -1);
    tour.insert(call, gap, reload);
    claim(instance.calls().stop(call), tour);
    settle(tour);
  }

  private void release(int stop) {
    tourOfStop[stop] = tours.length;
    unserved.add(stop);
    unservedPriority += instance.priority(stop);
  }

  private void claim(int stop, Tour tour) {
    if (tourOfStop[stop] == tours.length) {
      unserved.remove(stop);
      unservedPriority -= instance.priority(stop);
    }
    tourOfStop[stop] = tour.index();
  }

  private void count(Tour tour, int sign) {
    cost += sign * tour.cost();
    if (tour.overload() > 0) {
      overloadedTours += sign;
      // Rounding must not leave an overload where there is none.
      overload = overloadedTours == 0 ? 0 : overload + sign * tour.overload();
    }
  }

  private void settle(Tour tour) {
    count(tour, 1);
    changed.add(tour.index());
    if (tour.isIdle()) {
      busy.remove(tour.index());
    } else {
      busy.add(tour.index());
    }
  }

  /** Whether every tour that has changed is still drivable. */
  public boolean isDrivable() {
    for (int i = 0; i < changed.size(); i++) {
      if (!tours[changed.get(i)].isDrivable()) {
        return false;
      }
    }
    return true;
  }

  public Instance instance() {
    return instance;
  }

  public int tours() {
    return tours.length;
  }

  public Tour tour(int index) {
    return tours[index];
  }

  public @Nullable Tour tourOf(int stop) {
    return tourOfStop[stop] == tours.length ? null : tours[tourOfStop[stop]];
  }

  /** The index of the stop's tour, or {@link #tours()} if it is unserved. */
  public int tourNumberOf(int stop) {
    return tourOfStop[stop];
  }

  /** The tour of one of the shift's idle trucks, if it has any. */
  public @Nullable Tour idleTourOf(Shift shift) {
    for (int i = firstTourOfShift[shift.index()]; i < firstTourOfShift[shift.index() + 1]; i++) {
      if (tours[i].isIdle()) {
        return tours[i];
      }
    }
    return null;
  }

  /** The tours that are not idle. */
  public IntSet busy() {
    return busy;
  }

  public IntSet unserved() {
    return unserved;
  }

  /** The tours that have changed since this set was last cleared. */
  public IntSet changed() {
    return changed;
  }

  /** The sum of {@link Instance#priority} over the unserved stops. */
  public long unservedPriority() {
    return unservedPriority;
  }

  public boolean isOverloaded() {
    return overloadedTours > 0;
  }

  public double overload() {
    return overload;
  }

  /** Dollars, with the cost of moves from the starting routes. */
  public double cost() {
    return cost;
  }
}
