package org.fairshare.optimizer.mip;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound for a small program. Once a subproblem is down to its shortlist, its proof takes
 * thousands of nodes of a few pivots each, and SCIP spends milliseconds on every one. This search
 * keeps one {@link Tableau} and only moves its bounds.
 */
final class TreeSearch {
  private static final double WHOLE = 1e-6;
  private static final double DOLLARS_OF_DOUBT = 0.005;

  private final Program program;
  private final Program.Goal goal;
  private final Deadline deadline;
  private final Tableau tableau;
  private final int[] wholes;
  private final int[] trucks;
  private final double[] costs;
  private final Branching branching;
  private final Queue<Branching.Child> open =
      new PriorityQueue<>(Comparator.comparingDouble(Branching.Child::bound));
  private final double[] least;
  private final double[] most;
  private double @Nullable [] best;
  private double bestCost = Double.POSITIVE_INFINITY;
  private double lowestDropped = Double.POSITIVE_INFINITY;
  private long nodes;

  TreeSearch(Program program, Program.Goal goal, Deadline deadline) {
    this.program = program;
    this.goal = goal;
    this.deadline = deadline;
    tableau = new Tableau(program);
    costs = program.weightsOf(program.cost());
    wholes = program.wholes().toArray();
    trucks = IntStream.of(wholes).filter(variable -> variable < costs.length).toArray();
    least = new double[costs.length + program.rows().size()];
    most = new double[least.length];
    branching = new Branching(tableau, least.length);
  }

  Program.Outcome run() {
    open.add(Branching.Child.ROOT);
    while (!open.isEmpty()
        && open.element().bound() < cutoff()
        && bestCost > goal.enough()
        && nodes < goal.mostNodes()
        && !deadline.hasPassed()) {
      dive(open.remove());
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

  /** Follows the more promising child down, since a child costs fewer pivots than a jump. */
  private void dive(Branching.Child start) {
    limitTo(start);
    Branching.Child at = start;
    while (at.bound() < cutoff() && !deadline.hasPassed()) {
      nodes++;
      double cost = Math.max(at.parentCost(), tableau.solve(cutoff(), deadline));
      branching.learn(at, Math.min(cost, cutoff()));
      int[] fractional = {};
      if (cost < cutoff() && tableau.isFeasible()) {
        offerRoundedUp(cost);
        fractional = cost < cutoff() ? fractional() : fractional;
      }
      if (fractional.length == 0) {
        lowestDropped = Math.min(lowestDropped, Math.max(cost, at.bound()));
        return;
      }
      List<Branching.Child> children = branching.split(at, cost, fractional, cutoff());
      open.add(children.get(1));
      at = children.get(0);
      tableau.limit(at.variable(), at.least(), at.most());
    }
    open.add(at);
  }

  private int[] fractional() {
    int[] found = new int[wholes.length];
    int count = 0;
    for (int variable : wholes) {
      if (Math.abs(tableau.value(variable) - Math.rint(tableau.value(variable))) > WHOLE) {
        found[count++] = variable;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** More trucks break no rule but the budget, so nearly every node has a solution at hand. */
  private void offerRoundedUp(double relaxedCost) {
    double cost = relaxedCost;
    for (int variable : trucks) {
      cost +=
          costs[variable] * (Math.ceil(tableau.value(variable) - WHOLE) - tableau.value(variable));
    }
    if (cost < Math.min(bestCost, goal.cutoff() + goal.gap()) - WHOLE) {
      double[] values = tableau.values();
      IntStream.of(trucks)
          .forEach(variable -> values[variable] = Math.ceil(values[variable] - WHOLE));
      if (program.rows().stream().allMatch(row -> row.holdsAt(values))) {
        best = values;
        bestCost = cost;
      }
    }
  }

  private void limitTo(Branching.Child child) {
    for (int variable : wholes) {
      least[variable] = program.least(variable);
      most[variable] = program.most(variable);
    }
    for (Branching.Child at = child; at.parent() != null; at = at.parent()) {
      least[at.variable()] = Math.max(least[at.variable()], at.least());
      most[at.variable()] = Math.min(most[at.variable()], at.most());
    }
    for (int variable : wholes) {
      if (least[variable] != tableau.least(variable) || most[variable] != tableau.most(variable)) {
        tableau.limit(variable, least[variable], most[variable]);
      }
    }
  }
}
