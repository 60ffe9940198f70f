package org.fairshare.optimizer.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.optimizer.mip.LinearSum;
import org.fairshare.optimizer.network.Lane;

/**
 * A lane group at a solution of the linear relaxation, whose trucks may be fractions.
 *
 * <p>In a {@link CutSet} the group stands for the rounding of its load across the cut. That is not
 * linear, so the cut takes a linear function that is no less at any whole trucks. There are four to
 * choose from, and the one that is least at this solution gives the most violated cut.
 */
final class RelaxedGroup {
  static final double SPECK = 1e-6;

  /** How the load across the cut is counted. */
  private enum Count {
    /** Lane by lane. */
    CROSSING,
    /** As the least total, and what is above that, less each other lane. */
    FROM_LEAST,
    /** As the most, less what is below that and each other lane. */
    FROM_MOST,
    /** By the trucks that it lacks of those for its whole total; only for trucks of one size. */
    LAST_TRUCK
  }

  /**
   * The group's part in a cut.
   *
   * @param sign 1 if its crossing load adds to the cut's left side, and −1 if it takes from it
   * @param crosses by flow
   * @param offset the load that is taken off before rounding: nothing, or an end of its range
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Term(RelaxedGroup group, int sign, boolean[] crosses, double offset) {
    Term from(double other) {
      return new Term(group, sign, crosses, other);
    }

    /** What it adds to the left side at this solution, before rounding. */
    double excess() {
      double load = 0;
      for (int flow : group.used) {
        load += crosses[flow] ? group.loads[flow] : 0;
      }
      return sign * (load - offset);
    }

    /** More load on a raising lane is more for the left side, whichever way the load is counted. */
    private boolean raises(int flow) {
      return crosses[flow] == (sign > 0);
    }
  }

  private static final Count[] COUNTS = Count.values();

  private final GroupFlows flows;
  private final double[] capacities;
  private final double[] loads;
  private final double[][] trucks;
  private final int[] used;
  private final double total;

  /** The capacities are those of the network's trucks, in loads. */
  RelaxedGroup(GroupFlows flows, double[] capacities, double[] values) {
    this.flows = flows;
    this.capacities = capacities;
    loads = new double[flows.flows().size()];
    trucks = new double[loads.length][capacities.length];
    for (int flow = 0; flow < loads.length; flow++) {
      loads[flow] = flows.flows().get(flow).load().valueAt(values);
      for (int size = 0; size < capacities.length; size++) {
        trucks[flow][size] = flows.flows().get(flow).trucks().get(size).valueAt(values);
      }
    }
    used = IntStream.range(0, loads.length).filter(flow -> room(flow) > SPECK).toArray();
    total = Arrays.stream(loads).sum();
  }

  GroupFlows flows() {
    return flows;
  }

  Stream<Lane> usedLanes() {
    return IntStream.of(used).mapToObj(flow -> flows.flows().get(flow).lane());
  }

  /** Whether it adds nothing to any cut: it has no load, or an end of its range on one lane. */
  boolean isSettled() {
    return used.length == 0 || (used.length == 1 && Math.abs(total - nearestEnd()) < SPECK);
  }

  /** Its offset is an end of its range if its part-load crosses the cut, and otherwise nothing. */
  Term termIn(Cluster cluster, int direction, int hub) {
    boolean[] crosses = new boolean[loads.length];
    int sign = direction;
    for (int flow = 0; flow < crosses.length; flow++) {
      int inflow = cluster.inflow(flows.flows().get(flow).lane(), hub);
      crosses[flow] = inflow != 0;
      sign = inflow == 0 ? sign : direction * inflow;
    }
    double emptier = 0;
    boolean allCross = used.length > 0;
    for (int flow : used) {
      emptier += (crosses[flow] ? 1 : -1) * (room(flow) - loads[flow]);
      allCross &= crosses[flow];
    }
    boolean isAtAnEnd = Math.abs(total - nearestEnd()) < SPECK;
    return new Term(
        this, sign, crosses, emptier > SPECK || (allCross && isAtAnEnd) ? nearestEnd() : 0);
  }

  /** Its least total on all of its lanes. */
  Term wholeTerm() {
    boolean[] crosses = new boolean[loads.length];
    Arrays.fill(crosses, true);
    return new Term(this, 1, crosses, 0);
  }

  /** What the term adds to the rounded left side, at this solution. */
  double valueOf(Term term, Rounding rounding) {
    return valueOf(term, rounding, bestCount(term, rounding));
  }

  /** The same, as a function of the variables. */
  Affine functionOf(Term term, Rounding rounding) {
    return function(term, rounding, bestCount(term, rounding));
  }

  /** A function for all of its lanes, one by one. */
  Affine functionByLane(Term term, Rounding rounding) {
    return function(term, rounding, Count.CROSSING);
  }

  private Count bestCount(Term term, Rounding rounding) {
    Count best = Count.CROSSING;
    double least = Double.POSITIVE_INFINITY;
    for (Count count : COUNTS) {
      double value = valueOf(term, rounding, count);
      if (value < least - 1e-9) {
        best = count;
        least = value;
      }
    }
    return best;
  }

  private double valueOf(Term term, Rounding rounding, Count count) {
    if (count == Count.LAST_TRUCK) {
      if (capacities.length > 1) {
        return Double.POSITIVE_INFINITY;
      }
      double raising = 0;
      for (int flow : used) {
        raising += term.raises(flow) ? trucks[flow][0] : 0;
      }
      return withTrucks(term, rounding, allTrucks(term))
          - lastTruck(term, rounding) * (allTrucks(term) - raising);
    }
    double value = rounding.at(term.sign * (start(count) - term.offset));
    if (totalCounts(term, count)) {
      value += term.sign * (total - start(count));
    }
    for (int flow : used) {
      if (term.crosses[flow] == (count == Count.CROSSING)) {
        double byTrucks = byTrucks(flow, term.raises(flow), rounding);
        value +=
            term.raises(flow)
                ? Math.min(loads[flow], byTrucks)
                : Math.min(0, byTrucks - loads[flow]);
      }
    }
    return value;
  }

  private Affine function(Term term, Rounding rounding, Count count) {
    List<LinearSum> parts = new ArrayList<>();
    if (count == Count.LAST_TRUCK) {
      double each = lastTruck(term, rounding);
      IntStream.range(0, loads.length)
          .filter(term::raises)
          .forEach(flow -> parts.add(flows.flows().get(flow).trucks().get(0).times(each)));
      return new Affine(
          parts, withTrucks(term, rounding, allTrucks(term)) - each * allTrucks(term));
    }
    double constant = rounding.at(term.sign * (start(count) - term.offset));
    if (totalCounts(term, count)) {
      parts.add(flows.total().times(term.sign));
      constant -= term.sign * start(count);
    }
    for (int flow = 0; flow < loads.length; flow++) {
      if (term.crosses[flow] == (count == Count.CROSSING)) {
        parts.add(function(flow, term.raises(flow), rounding));
      }
    }
    return new Affine(parts, constant);
  }

  /** A lane counts as its load, or as its trucks less the room that is empty in them. */
  private LinearSum function(int flow, boolean raises, Rounding rounding) {
    Flow variables = flows.flows().get(flow);
    double saving = loads[flow] - byTrucks(flow, raises, rounding);
    if (raises ? saving < -1e-9 || flows.most() < rounding.remainder() : saving < 1e-9) {
      return raises ? variables.load() : LinearSum.ZERO;
    }
    LinearSum sum = raises ? LinearSum.ZERO : variables.load().times(-1);
    for (int size = 0; size < capacities.length; size++) {
      sum = sum.plus(worth(size, raises, rounding), variables.trucks().get(size));
    }
    return sum;
  }

  private double byTrucks(int flow, boolean raises, Rounding rounding) {
    double sum = 0;
    for (int size = 0; size < capacities.length; size++) {
      sum += trucks[flow][size] * worth(size, raises, rounding);
    }
    return sum;
  }

  private double worth(int size, boolean raises, Rounding rounding) {
    double capacity = Math.min(capacities[size], flows.most());
    return raises ? rounding.at(capacity) : rounding.at(-capacity) + capacity;
  }

  private double start(Count count) {
    return count == Count.CROSSING ? 0 : count == Count.FROM_LEAST ? flows.least() : flows.most();
  }

  /** The total's distance from an end of its range can be left out if it lowers the left side. */
  private boolean totalCounts(Term term, Count count) {
    return flows.most() > flows.least()
        && count == (term.sign > 0 ? Count.FROM_LEAST : Count.FROM_MOST);
  }

  /** The raising trucks beyond which more add nothing. */
  private double allTrucks(Term term) {
    return Math.max(
        1, Math.ceil((term.sign > 0 ? flows.most() : flows.least()) / capacities[0] - 1e-9));
  }

  /** The most that the term can be with so many raising trucks. It is concave in their number. */
  private double withTrucks(Term term, Rounding rounding, double count) {
    double room = count * capacities[0];
    double crossing =
        term.sign > 0 ? Math.min(flows.most(), room) : Math.max(0, flows.least() - room);
    return rounding.at(term.sign * (crossing - term.offset));
  }

  private double lastTruck(Term term, Rounding rounding) {
    return withTrucks(term, rounding, allTrucks(term))
        - withTrucks(term, rounding, allTrucks(term) - 1);
  }

  private double room(int flow) {
    double room = 0;
    for (int size = 0; size < capacities.length; size++) {
      room += trucks[flow][size] * capacities[size];
    }
    return room;
  }

  private double nearestEnd() {
    return total - flows.least() < flows.most() - total ? flows.least() : flows.most();
  }
}
