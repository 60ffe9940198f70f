package org.fairshare.router.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fairshare.domain.routing.answer.Start;
import org.fairshare.domain.routing.problem.Capacity;
import org.fairshare.domain.routing.problem.Cargo;
import org.fairshare.domain.routing.problem.Roads;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.Stop;
import org.fairshare.domain.routing.problem.Truck;

/** A problem in the form that the search reads. Stops are numbered as the problem lists them. */
public final class Instance {
  private final RoutingProblem problem;
  private final int[] placeOfStop;
  private final Legs miles;
  private final Legs minutes;
  private final Homes homes;
  private final Calls calls;
  private final List<Shift> shifts;
  private final List<Dimension> dimensions;
  private final int[][] neighbors;
  private final long[] priority;
  private final boolean timeMatters;
  private final boolean hasPickups;

  public Instance(RoutingProblem problem, Start start, int mostNeighbors) {
    this.problem = problem;
    List<Stop> stops = problem.stops();
    Roads roads = new NearbyFirst(problem.roads());
    placeOfStop = stops.stream().mapToInt(roads::placeOf).toArray();
    boolean symmetric = roads.isSymmetric();
    miles = new Legs(roads.places(), roads::miles, symmetric);
    minutes = new Legs(roads.places(), roads::minutes, symmetric);
    homes = new Homes(problem, start);
    calls = new Calls(problem, placeOfStop, homes);
    shifts = Shift.allOf(problem, roads, homes);
    dimensions =
        Stream.of(
                new Dimension(stops, calls, Cargo::pounds, Capacity::pounds),
                new Dimension(stops, calls, Cargo::pallets, Capacity::mostPallets))
            .filter(dimension -> dimension.limits(problem.trucks()))
            .toList();
    neighbors = new int[stops.size()][];
    Neighbors finder = new Neighbors(placeOfStop, miles, calls, problem.calendar().size());
    Arrays.setAll(neighbors, stop -> finder.of(stop, mostNeighbors));
    priority = priorities(stops, homes);
    timeMatters =
        stops.stream().anyMatch(stop -> stop.windows() != null)
            || problem.trucks().stream().anyMatch(Instance::mindsTime);
    hasPickups = stops.stream().anyMatch(stop -> !stop.collect().equals(Cargo.NONE));
  }

  private static boolean mindsTime(Truck truck) {
    return truck.until() != null || truck.maxMinutes() != null || truck.costPerHour() > 0;
  }

  private static long[] priorities(List<Stop> stops, Homes homes) {
    long[] priorities =
        stops.stream().mapToLong(stop -> Math.max(1, Math.round(100 * stop.pounds()))).toArray();
    long all = Arrays.stream(priorities).sum();
    Arrays.setAll(priorities, stop -> priorities[stop] + (homes.isPinned(stop) ? all : 0));
    return priorities;
  }

  public RoutingProblem problem() {
    return problem;
  }

  public int stops() {
    return placeOfStop.length;
  }

  public int placeOf(int stop) {
    return placeOfStop[stop];
  }

  public Legs miles() {
    return miles;
  }

  public Legs minutes() {
    return minutes;
  }

  public Homes homes() {
    return homes;
  }

  public Calls calls() {
    return calls;
  }

  public List<Shift> shifts() {
    return shifts;
  }

  /** Those of pounds and pallets that can fill a truck. */
  public List<Dimension> dimensions() {
    return dimensions;
  }

  /** The nearest other stops, nearest first. */
  public int[] neighbors(int stop) {
    return neighbors[stop];
  }

  /**
   * What leaving a stop unserved loses: its hundredths of a pound, and at least one. A pinned stop
   * outweighs all those that are not.
   */
  public long priority(int stop) {
    return priority[stop];
  }

  /** False if no rule and no cost depends on the clock. */
  public boolean timeMatters() {
    return timeMatters;
  }

  public boolean hasPickups() {
    return hasPickups;
  }

  /** Whether the shift's trucks may serve the stop, and it is open that day. */
  public boolean suits(Shift shift, int stop) {
    return shift.stops().get(stop) && calls.of(stop, shift.day()).length > 0;
  }
}
