package org.fairshare.router.tour;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import org.fairshare.router.model.Calls;
import org.fairshare.router.model.Shift;

/**
 * The rules of time for one tour: windows, the truck's hours and its longest day. For each gap it
 * sums up the part before and the part after, so that an insertion joins three parts in constant
 * time (Savelsbergh, 1992; Vidal and others, 2013).
 */
final class Schedule {
  static final double IMPOSSIBLE = Double.POSITIVE_INFINITY;

  private final Calls table;
  private final double from;
  private final double until;
  private final double longestDay;
  private final double reloadMinutes;
  private double minutes;
  private int end;

  // The part before each gap: its minutes with no waiting, the earliest that it can end, and the
  // latest that it can leave the depot.
  private double[] busyBefore = {};
  private double[] earliestLeave = {};
  private double[] latestDepart = {};

  // The part after each gap: its minutes with no waiting, the latest that it can begin, and the
  // earliest that its windows let it be back. These count from the last gap, so an insertion
  // leaves those behind it where they are.
  private double[] busyAfter = {};
  private double[] latestArrive = {};
  private double[] earliestBack = {};

  Schedule(Calls table, Shift shift) {
    this.table = table;
    this.from = shift.truck().from();
    this.until = shift.until();
    this.longestDay = shift.longestDay();
    this.reloadMinutes = shift.reloadMinutes();
  }

  /**
   * Sums the tour up again, where only the legs of the gaps {@code first} to {@code last} are new.
   */
  void update(int[] calls, double[] driving, int gaps, int first, int last) {
    if (busyBefore.length < gaps) {
      grow(calls.length);
    }
    end = gaps - 1;
    boolean onTime = sumForward(calls, driving, first);
    sumBackward(calls, driving, last);
    double busy = busyBefore[end] + driving[end];
    double back = earliestLeave[end] + driving[end];
    minutes =
        onTime && back <= until
            ? length(busy, min(latestDepart[end], until - busy), back)
            : IMPOSSIBLE;
  }

  private void grow(int length) {
    busyBefore = Arrays.copyOf(busyBefore, length);
    earliestLeave = Arrays.copyOf(earliestLeave, length);
    latestDepart = Arrays.copyOf(latestDepart, length);
    busyAfter = Arrays.copyOf(busyAfter, length);
    latestArrive = Arrays.copyOf(latestArrive, length);
    earliestBack = Arrays.copyOf(earliestBack, length);
    earliestLeave[0] = from;
    latestDepart[0] = until;
    latestArrive[0] = until;
  }

  private boolean sumForward(int[] calls, double[] driving, int first) {
    boolean onTime = true;
    double busy = busyBefore[first];
    double clock = earliestLeave[first];
    double depart = latestDepart[first];
    for (int gap = first + 1; gap <= end; gap++) {
      int call = calls[gap];
      busy += driving[gap - 1];
      clock = max(clock + driving[gap - 1], table.opens(call));
      onTime &= clock <= table.closes(call);
      depart = min(depart, table.closes(call) - busy);
      busy += work(call);
      clock += work(call);
      busyBefore[gap] = busy;
      earliestLeave[gap] = clock;
      latestDepart[gap] = depart;
    }
    return onTime;
  }

  private void sumBackward(int[] calls, double[] driving, int last) {
    double busy = busyAfter[end - last];
    double arrive = latestArrive[end - last];
    double back = earliestBack[end - last];
    for (int gap = last; gap > 0; gap--) {
      int call = calls[gap];
      double step = work(call) + driving[gap];
      busy += step;
      arrive = min(arrive - step, table.closes(call));
      back = max(back, table.opens(call) + busy);
      busyAfter[end - gap + 1] = busy;
      latestArrive[end - gap + 1] = arrive;
      earliestBack[end - gap + 1] = back;
    }
  }

  private double work(int call) {
    return call == Calls.DEPOT ? reloadMinutes : table.work(call);
  }

  /** The shortest that the day can be, or {@link #IMPOSSIBLE}. */
  double minutes() {
    return minutes;
  }

  /** The same with a call in a gap, given the minutes that lead to it and that lead on. */
  double minutesWith(int call, int gap, double in, double out) {
    double start = max(earliestLeave[gap] + in, table.opens(call));
    double onward = table.work(call) + out;
    if (start > table.closes(call) || start + onward > latestArrive[end - gap]) {
      return IMPOSSIBLE;
    }
    double before = busyBefore[gap] + in;
    double latestStart = min(table.closes(call), latestArrive[end - gap] - onward);
    return length(
        before + onward + busyAfter[end - gap],
        min(latestDepart[gap], latestStart - before),
        max(start + onward + busyAfter[end - gap], earliestBack[end - gap]));
  }

  /** The first gap whose later calls can wait for this one. */
  int firstGap(int call) {
    double done = table.opens(call) + table.work(call);
    int gap = 0;
    while (gap <= end && latestArrive[end - gap] < done) {
      gap++;
    }
    return gap;
  }

  /** Whether the call's window has closed by this gap, and so by every later one. */
  boolean hasClosed(int call, int gap) {
    return earliestLeave[gap] > table.closes(call);
  }

  private double length(double busy, double lastDeparture, double firstReturn) {
    double length = max(busy, firstReturn - lastDeparture);
    return length <= longestDay ? length : IMPOSSIBLE;
  }
}
