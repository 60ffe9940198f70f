package org.fairshare.optimizer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.fairshare.optimizer.lagrangian.Boxstep;
import org.fairshare.optimizer.lagrangian.LagrangianRelaxation;
import org.fairshare.optimizer.lagrangian.Multipliers;
import org.fairshare.optimizer.lagrangian.ReducedCostFixing;
import org.fairshare.optimizer.mip.Deadline;
import org.fairshare.optimizer.mip.Program;
import org.fairshare.optimizer.model.Subproblem;
import org.fairshare.optimizer.network.LaneGroup;
import org.fairshare.optimizer.network.Network;
import org.fairshare.optimizer.network.Solution;

/**
 * Large neighborhood search: it frees the lanes around a few branches at a time, and solves them as
 * a mixed-integer program. The rest of the plan, its floor and its open branches are held still. A
 * solution that starts past the budget may come under it. The constants were tuned on the
 * benchmark.
 *
 * <p>See Shaw, "Using constraint programming and local search methods to solve vehicle routing
 * problems", CP-98 (1998).
 */
final class LargeNeighborhoodSearch {
  private static final int MOST_NODES = 200;

  /** A round pays if it closes this part of what is left to close. */
  private static final double FAIR_GAIN = 0.4;

  /** Of the allowed gap, the part that a round may leave on the table. */
  private static final double SLACK = 0.1;

  private final Network network;
  private final Incumbent incumbent;
  private final SubproblemSolver solver;
  private final Deadline deadline;
  private final LagrangianRelaxation relaxation;
  private final Boxstep.Result dual;
  private final Random random = new Random(1);
  private Solution solution;

  /** The choices of lane in a neighborhood. It grows after a poor round. */
  private int size = 20;

  /** For the lanes of a neighborhood, in usual trucks. It grows too. */
  private double reducedCostLimit = 0.45;

  private boolean hasTriedAllAtOnce;

  LargeNeighborhoodSearch(
      Network network,
      Solution start,
      Multipliers near,
      Incumbent incumbent,
      SubproblemSolver solver,
      Deadline deadline) {
    this.network = network;
    this.incumbent = incumbent;
    this.solver = solver;
    this.deadline = deadline;
    solution = start;
    relaxation = new LagrangianRelaxation(network, start.region());
    dual = new Boxstep(relaxation, near).run(deadline);
  }

  /** No plan with its floor and its open branches costs less. */
  double bound() {
    return dual.bound();
  }

  boolean holdsTheBest() {
    return solution.cost().total() <= incumbent.total();
  }

  /** A larger network gets a second poor round, since the proof that comes next costs it more. */
  void runUntilItStalls() {
    int patience = Math.min(2, 1 + network.branchCount() / 7);
    for (int poor = 0;
        poor < patience && !hasTriedAllAtOnce && !incumbent.isProven() && !deadline.hasPassed(); ) {
      double before = solution.cost().total();
      visitEveryBranch();
      incumbent.offer(solution);
      double saved = before - solution.cost().total();
      if (saved <= FAIR_GAIN * Math.max(0, solution.cost().total() - incumbent.targetCost())) {
        poor++;
        size += size / 2;
        reducedCostLimit *= 1.2;
      }
    }
  }

  private void visitEveryBranch() {
    Neighborhoods near =
        new Neighborhoods(
            network,
            new ReducedCostFixing(
                relaxation,
                dual.multipliers(),
                reducedCostLimit * dual.multipliers().usualTruckCost()));
    if (near.choicesIn(network.laneGroups()) <= 1.5 * size) {
      hasTriedAllAtOnce = true;
      improve(List.of(near.freeing(network.laneGroups(), solution)));
      return;
    }
    List<Integer> unvisited =
        new ArrayList<>(
            network.branches().filter(b -> !relaxation.region().isClosed(b)).boxed().toList());
    Collections.shuffle(unvisited, random);
    while (!unvisited.isEmpty() && !deadline.hasPassed() && !incumbent.wouldProve(solution)) {
      List<Subproblem> parts = new ArrayList<>();
      while (parts.size() < solver.threads() && !unvisited.isEmpty()) {
        Set<Integer> branches = near.around(unvisited.get(0), size, solution, random);
        unvisited.removeAll(branches);
        parts.add(near.freeing(near.groupsAt(branches, solution), solution));
      }
      improve(parts);
    }
  }

  private void improve(List<Subproblem> parts) {
    List<SubproblemSolver.Result> results =
        solver.solve(parts.stream().map(this::taskFor).toList(), deadline);
    for (int i = 0; i < parts.size(); i++) {
      Solution found = results.get(i).solution();
      if (found != null) {
        merge(found, parts.get(i).free().keySet());
      }
    }
  }

  private SubproblemSolver.Task taskFor(Subproblem part) {
    double gap =
        SLACK
            * incumbent.allowedDollars()
            * part.free().size()
            / network.laneGroups().size()
            / (1 + dual.multipliers().budget());
    double enough = solution.isWithinBudget() ? incumbent.targetCost() : Double.NEGATIVE_INFINITY;
    return new SubproblemSolver.Task(
        part, new Program.Goal(solution.cost().total() - gap, gap, enough, MOST_NODES));
  }

  /** A part that was solved beside this one may have changed the same branches, and then wins. */
  private void merge(Solution found, Set<LaneGroup> groups) {
    Solution merged =
        solution.replacing(
            groups,
            groups.stream().flatMap(group -> found.loadsOf(group).stream()).toList(),
            solution.floor());
    if (merged.balances()
        && (merged.isWithinBudget() || merged.transport() <= solution.transport())
        && merged.cost().total() < solution.cost().total()) {
      solution = merged;
    }
  }
}
