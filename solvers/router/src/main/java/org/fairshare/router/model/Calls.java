package org.fairshare.router.model;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.Stop;
import org.fairshare.domain.routing.problem.Window;
import org.jspecify.annotations.Nullable;

/**
 * The things that a tour can hold. A call is a stop in one of its windows, or the depot. Since the
 * search picks a window when it inserts a stop, a tour has one window at each position, and can be
 * judged in constant time.
 */
public final class Calls {
  /** The tour's own depot: its start, its end, or a reload. */
  public static final int DEPOT = 0;

  /** Added to each deadline, so that the rounding of {@link Legs} refuses no exact fit. */
  static final double GRACE = 0.001;

  private static final int[] NONE = {};

  private final int[] stop;
  private final int[] place;
  private final double[] opens;
  private final double[] closes;
  private final double[] work;
  private final int[][][] byDayAndStop;

  Calls(RoutingProblem problem, int[] placeOfStop, Homes homes) {
    List<Stop> stops = problem.stops();
    int count = 1 + stops.stream().mapToInt(each -> each.openings().size()).sum();
    stop = new int[count];
    place = new int[count];
    opens = new double[count];
    closes = new double[count];
    work = new double[count];
    closes[DEPOT] = Double.POSITIVE_INFINITY;
    List<@Nullable LocalDate> calendar = problem.calendar();
    byDayAndStop = new int[calendar.size()][stops.size()][];
    int call = DEPOT + 1;
    for (int s = 0; s < stops.size(); s++) {
      List<Window> windows = stops.get(s).openings();
      for (int day = 0; day < calendar.size(); day++) {
        byDayAndStop[day][s] =
            homes.allowsDay(s, day) ? on(calendar.get(day), windows, call) : NONE;
      }
      for (Window window : windows) {
        stop[call] = s;
        place[call] = placeOfStop[s];
        opens[call] = window.from();
        closes[call] = window.until() + GRACE;
        work[call++] = stops.get(s).minutes();
      }
    }
  }

  private static int[] on(@Nullable LocalDate day, List<Window> windows, int firstCall) {
    int[] calls = new int[windows.size()];
    int count = 0;
    for (int i = 0; i < calls.length; i++) {
      if (windows.get(i).isOn(day)) {
        calls[count++] = firstCall + i;
      }
    }
    return Arrays.copyOf(calls, count);
  }

  /** A figure of each stop, by call. It is zero at the depot. */
  double[] spread(List<Stop> stops, ToDoubleFunction<Stop> figure) {
    return IntStream.range(0, stop.length)
        .mapToDouble(call -> call == DEPOT ? 0 : figure.applyAsDouble(stops.get(stop[call])))
        .toArray();
  }

  /** The ways to serve a stop on a day; none if it is closed. */
  public int[] of(int stop, int day) {
    return byDayAndStop[day][stop];
  }

  /** The stop's call on a day that suits a start at this time best, or -1 if it is closed. */
  public int nearest(int stop, int day, double time) {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int call : of(stop, day)) {
      double away = Math.max(opens[call] - time, time - closes[call]);
      if (away < least) {
        least = away;
        nearest = call;
      }
    }
    return nearest;
  }

  public int stop(int call) {
    return stop[call];
  }

  public int place(int call) {
    return place[call];
  }

  public double opens(int call) {
    return opens[call];
  }

  public double closes(int call) {
    return closes[call];
  }

  /** The minutes at the stop. */
  public double work(int call) {
    return work[call];
  }
}
