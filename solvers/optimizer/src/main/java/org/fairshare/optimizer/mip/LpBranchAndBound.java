package org.fairshare.optimizer.mip;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.fairshare.optimizer.mip.PseudocostBranching.Node;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on the linear relaxation of a small program: best-first, with dives. Such a
 * program takes thousands of nodes of a few pivots each, and SCIP spends milliseconds on every one.
 * This search keeps one {@link DualSimplex} and only moves its bounds.
 *
 * <p>See Land and Doig, "An automatic method of solving discrete programming problems",
 * Econometrica 28 (1960).
 */
final class LpBranchAndBound {
  private static final double INTEGRALITY = 1e-6;
  private static final int NODES_IN_A_PLUNGE = 60;
  static final double DOLLARS_OF_DOUBT = 0.005;

  private final Program program;
  private final Program.Goal goal;
  private final Deadline deadline;
  private final DualSimplex simplex;
  private final BasicSolution relaxed;
  private final int[] integers;

  /** The integers that can be rounded up, and for each the variable that must rise for that. */
  private final int[] roundable;

  private final int[] rounding;
  private final double[] costs;
  private final PseudocostBranching branching;
  private final Queue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
  private final Deque<Node> nearby = new ArrayDeque<>();
  private final double[] lower;
  private final double[] upper;
  private double @Nullable [] best;
  private double bestCost = Double.POSITIVE_INFINITY;
  private double lowestDropped = Double.POSITIVE_INFINITY;
  private long nodes;

  LpBranchAndBound(Program program, Program.Goal goal, Deadline deadline) {
    this.program = program;
    this.goal = goal;
    this.deadline = deadline;
    simplex = new DualSimplex(program);
    relaxed = simplex.solution();
    costs = program.coefficientsOf(program.cost());
    integers = program.integers().toArray();
    int[] columns = IntStream.of(integers).filter(variable -> variable < costs.length).toArray();
    roundable =
        IntStream.concat(
                IntStream.of(columns),
                program.ceilings().stream().mapToInt(each -> costs.length + each.row()))
            .toArray();
    rounding =
        IntStream.concat(
                IntStream.of(columns), program.ceilings().stream().mapToInt(Program.Ceiling::spare))
            .toArray();
    lower = new double[costs.length + program.rows().size()];
    upper = new double[lower.length];
    branching = new PseudocostBranching(simplex, lower.length);
  }

  Program.Outcome run() {

    open.add(Node.ROOT);
    while (!open.isEmpty()
        && open.element().bound() < cutoff()
        && bestCost > goal.enough()
        && nodes < goal.mostNodes()
        && !deadline.hasPassed()) {
      plunge(open.remove());
    }
    double bound = Math.min(lowestDropped, open.isEmpty() ? bestCost : open.element().bound());
    return new Program.Outcome(best, Math.min(bound, bestCost));
  }

  /** Whether rounding errors kept it from settling a node, so that more nodes would be no use. */
  boolean isInDoubt() {
    return lowestDropped < cutoff() - DOLLARS_OF_DOUBT && !deadline.hasPassed();
  }

  private double cutoff() {
    return Math.min(goal.cutoff(), bestCost - goal.gap());
  }

  /** Searches below a node depth first for a while, since a near node costs fewer pivots. */
  private void plunge(Node start) {
    long last = nodes + NODES_IN_A_PLUNGE;
    nearby.push(start);
    do {
      dive(nearby.pop());
    } while (!nearby.isEmpty() && nodes < last && bestCost > goal.enough());
    open.addAll(nearby);
    nearby.clear();
  }

  /** Follows the more promising child down, since a child costs fewer pivots than a jump. */
  private void dive(Node start) {
    if (start.bound() < cutoff()) {
      moveTo(start);
    }
    Node at = start;
    while (at.bound() < cutoff() && !deadline.hasPassed()) {
      nodes++;
      double cost = Math.max(at.parentCost(), simplex.solve(cutoff(), deadline));
      branching.learn(at, Math.min(cost, cutoff()));
      int[] fractional = {};
      if (cost < cutoff() && simplex.isFeasible()) {
        offerRoundedUp(cost);
        fractional = cost < cutoff() ? fractional() : fractional;
      }
      if (fractional.length == 0) {
        lowestDropped = Math.min(lowestDropped, Math.max(cost, at.bound()));
        return;
      }
      List<Node> children = branching.branch(at, cost, fractional, cutoff());
      nearby.push(children.get(1));
      at = children.get(0);
      relaxed.setBounds(at.variable(), at.lower(), at.upper());
    }
    open.add(at);
  }

  private int[] fractional() {
    int[] found = new int[integers.length];
    int count = 0;
    for (int variable : integers) {
      if (Math.abs(relaxed.value(variable) - Math.rint(relaxed.value(variable))) > INTEGRALITY) {
        found[count++] = variable;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** More trucks break no rule but the budget, so nearly every node has a solution at hand. */
  private void offerRoundedUp(double relaxedCost) {
    double cost = relaxedCost;
    for (int i = 0; i < roundable.length; i++) {
      cost += costs[rounding[i]] * lackOf(roundable[i]);
    }
    if (cost < Math.min(bestCost, goal.cutoff() + goal.gap()) - INTEGRALITY) {
      double[] values = relaxed.values();
      for (int i = 0; i < roundable.length; i++) {
        values[rounding[i]] += lackOf(roundable[i]);
      }
      if (program.rows().stream().allMatch(row -> row.holdsAt(values))) {
        best = values;
        bestCost = cost;
      }
    }
  }

  private double lackOf(int integer) {
    return Math.ceil(relaxed.value(integer) - INTEGRALITY) - relaxed.value(integer);
  }

  private void moveTo(Node child) {
    for (int variable : integers) {
      lower[variable] = program.lower(variable);
      upper[variable] = program.upper(variable);
    }
    for (Node at = child; at.parent() != null; at = at.parent()) {
      lower[at.variable()] = Math.max(lower[at.variable()], at.lower());
      upper[at.variable()] = Math.min(upper[at.variable()], at.upper());
    }
    for (int variable : integers) {
      if (lower[variable] != relaxed.lower(variable)
          || upper[variable] != relaxed.upper(variable)) {
        relaxed.setBounds(variable, lower[variable], upper[variable]);
      }
    }
  }
}
