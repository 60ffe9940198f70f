package org.fairshare.router.tour;

import java.util.Arrays;
import org.fairshare.domain.routing.problem.Truck;
import org.fairshare.router.model.Calls;
import org.fairshare.router.model.Instance;
import org.fairshare.router.model.Shift;

/**
 * One truck's day while it is searched: the depot, some calls, and the depot again. Gap {@code i}
 * lies between positions {@code i} and {@code i + 1}. Only its {@link Solution} changes it.
 */
public final class Tour {
  private final Instance instance;
  private final Calls table;
  private final int index;
  private final Shift shift;
  private final Truck truck;
  private final double costPerMinute;
  private final boolean timed;
  private final Schedule schedule;
  private final Load[] loads;

  private int[] calls = new int[2];
  private int[] places = new int[2];
  private double[] legMiles = new double[2];
  private double[] legMinutes = new double[2];
  private int gaps = 1;
  private int reloads;
  private double cost;
  private double overload;

  Tour(Instance instance, int index, Shift shift, Truck truck) {
    this.instance = instance;
    this.table = instance.calls();
    this.index = index;
    this.shift = shift;
    this.truck = truck;
    this.costPerMinute = truck.costPerHour() / 60;
    this.timed = instance.timeMatters();
    this.schedule = new Schedule(table, shift);
    this.loads =
        instance.dimensions().stream()
            .map(dimension -> new Load(dimension, truck, instance.hasPickups()))
            .toArray(Load[]::new);
    assign(new IntList());
  }

  /** Takes these calls, less any reload that would make an empty trip. */
  void assign(IntList sequence) {
    makeRoom(sequence.size() + 2);
    gaps = 1;
    reloads = 0;
    for (int i = 0; i < sequence.size(); i++) {
      int call = sequence.get(i);
      if (call != Calls.DEPOT || calls[gaps - 1] != Calls.DEPOT) {
        reloads += call == Calls.DEPOT ? 1 : 0;
        put(gaps++, call);
      }
    }
    if (gaps > 1 && calls[gaps - 1] == Calls.DEPOT) {
      gaps--;
      reloads--;
    }
    put(0, Calls.DEPOT);
    put(gaps, Calls.DEPOT);
    for (int gap = 0; gap < gaps; gap++) {
      measure(gap);
    }
    update(0, gaps - 1);
  }

  void insert(int call, int gap, Reload reload) {
    splice(gap, call);
    if (reload != Reload.NONE) {
      splice(reload == Reload.BEFORE ? gap : gap + 1, Calls.DEPOT);
      reloads++;
    }
    update(gap, gap + (reload == Reload.NONE ? 1 : 2));
  }

  private void splice(int gap, int call) {
    makeRoom(gaps + 2);
    for (int at = gaps++; at > gap; at--) {
      calls[at + 1] = calls[at];
      places[at + 1] = places[at];
      legMiles[at + 1] = legMiles[at];
      legMinutes[at + 1] = legMinutes[at];
    }
    put(gap + 1, call);
    measure(gap);
    measure(gap + 1);
  }

  private void makeRoom(int positions) {
    if (calls.length < positions) {
      calls = Arrays.copyOf(calls, 2 * positions);
      places = Arrays.copyOf(places, calls.length);
      legMiles = Arrays.copyOf(legMiles, calls.length);
      legMinutes = Arrays.copyOf(legMinutes, calls.length);
    }
  }

  private void put(int position, int call) {
    calls[position] = call;
    places[position] = call == Calls.DEPOT ? shift.depot() : table.place(call);
  }

  /** An idle truck drives nothing, whatever a table says of the way from a depot to itself. */
  private void measure(int gap) {
    legMiles[gap] = isIdle() ? 0 : instance.miles().between(places[gap], places[gap + 1]);
    if (timed) {
      legMinutes[gap] = isIdle() ? 0 : instance.minutes().between(places[gap], places[gap + 1]);
    }
  }

  private void update(int firstNewGap, int lastNewGap) {
    double miles = 0;
    for (int gap = 0; gap < gaps; gap++) {
      miles += legMiles[gap];
    }
    overload = 0;
    for (Load load : loads) {
      load.update(calls, gaps);
      overload += load.overload();
    }
    if (timed) {
      schedule.update(calls, legMinutes, gaps, firstNewGap, lastNewGap);
    }
    double wages = isDrivable() ? costPerMinute * schedule.minutes() : 0;
    cost = isIdle() ? 0 : truck.costPerDay() + truck.costPerMile() * miles + wages + moveCosts();
  }

  private double moveCosts() {
    double sum = 0;
    if (instance.homes().chargesForMoves()) {
      for (int at = 1; at < gaps; at++) {
        sum += calls[at] == Calls.DEPOT ? 0 : instance.homes().moveCost(stop(at), shift);
      }
    }
    return sum;
  }

  /** Whether it keeps every rule but that of capacity, which the search may break for a while. */
  public boolean isDrivable() {
    return reloads < truck.maxTrips() && schedule.minutes() != Schedule.IMPOSSIBLE;
  }

  public boolean isIdle() {
    return gaps == 1;
  }

  public boolean mayReload() {
    return reloads + 1 < truck.maxTrips() && !isIdle();
  }

  /** A lower bound on {@link #overloadAdded}, at any gap and with no new reload. */
  public double leastOverloadAdded(int call) {
    double sum = 0;
    if (reloads == 0) {
      for (Load load : loads) {
        sum += load.leastAdded(call);
      }
    }
    return sum;
  }

  public double overloadAdded(int call, int gap, Reload reload) {
    double sum = 0;
    for (Load load : loads) {
      sum += load.added(call, gap, reload);
    }
    return sum;
  }

  /** What a call in a gap adds to the cost of the hours. It is infinite if time forbids it. */
  public double wagesAdded(int call, int gap, Reload reload) {
    if (!timed) {
      return 0;
    }
    float[] toStop = instance.minutes().to(table.place(call));
    float[] fromStop = instance.minutes().from(table.place(call));
    double in =
        reload == Reload.BEFORE ? byDepot(places[gap], table.place(call)) : toStop[places[gap]];
    double out =
        reload == Reload.AFTER
            ? byDepot(table.place(call), places[gap + 1])
            : fromStop[places[gap + 1]];
    double minutes = schedule.minutesWith(call, gap, in, out);
    return minutes == Schedule.IMPOSSIBLE
        ? minutes
        : costPerMinute * (minutes - schedule.minutes());
  }

  private double byDepot(int from, int to) {
    return instance.minutes().to(shift.depot())[from]
        + shift.reloadMinutes()
        + instance.minutes().from(shift.depot())[to];
  }

  /** No gap before this one is late enough for the call. */
  public int firstGap(int call) {
    return timed ? schedule.firstGap(call) : 0;
  }

  /** The end of the gaps, from {@code first} on, that are early enough for the call. */
  public int endGap(int call, int first) {
    int end = timed ? first : gaps;
    while (end < gaps && !schedule.hasClosed(call, end)) {
      end++;
    }
    return end;
  }

  /** The position of a stop that is on this tour. */
  public int positionOf(int stop) {
    int at = 1;
    while (calls[at] == Calls.DEPOT || stop(at) != stop) {
      at++;
    }
    return at;
  }

  /** Adds the calls from one position to just before another to a list. */
  public void copy(int from, int to, IntList into) {
    for (int at = from; at < to; at++) {
      into.add(calls[at]);
    }
  }

  public int index() {
    return index;
  }

  public Shift shift() {
    return shift;
  }

  public Truck truck() {
    return truck;
  }

  /** The number of gaps, which is also the position of the return. */
  public int gaps() {
    return gaps;
  }

  public int call(int position) {
    return calls[position];
  }

  /** The stop at a position that is not the depot. */
  public int stop(int position) {
    return table.stop(calls[position]);
  }

  public int place(int position) {
    return places[position];
  }

  public double miles(int gap) {
    return legMiles[gap];
  }

  public double cost() {
    return cost;
  }

  /** How far its trips are over capacity, in typical stops. */
  public double overload() {
    return overload;
  }
}
