package org.fairshare.optimizer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.fairshare.optimizer.lagrangian.Boxstep;
import org.fairshare.optimizer.lagrangian.LagrangianRelaxation;
import org.fairshare.optimizer.lagrangian.Multipliers;
import org.fairshare.optimizer.mip.Deadline;
import org.fairshare.optimizer.network.Network;
import org.fairshare.optimizer.network.Region;
import org.fairshare.optimizer.network.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Best-first branch and bound over {@link Region regions}, with Lagrangian bounds. The lowest bound
 * of all regions is the solve's, so each step works on that region. It takes the cheapest step that
 * is left: it tries other regions' multipliers, splits the region, solves its Lagrangian dual,
 * looks for a better plan, tries a {@link ClusterBound}, and last solves its {@link CoreProblem}.
 *
 * <p>See Land and Doig, "An automatic method of solving discrete programming problems",
 * Econometrica 28 (1960).
 */
final class RegionBranchAndBound {
  /** A fair part of a gap: what is worth a split, or a fresh start. */
  private static final double FAIR_PART = 0.3;

  private final Network network;
  private final Incumbent incumbent;
  private final Deadline deadline;
  private final SubproblemSolver solver;
  private final Queue<RegionNode> nodes =
      new PriorityQueue<>(Comparator.comparingDouble(RegionNode::bound));
  private final Set<List<Region.Opening>> openingsTried = new HashSet<>();

  /** Multipliers for when every candidate is open, so that room is not scarce. */
  private Multipliers allOpen;

  private Multipliers latest;
  private @Nullable LargeNeighborhoodSearch lns;

  RegionBranchAndBound(
      Network network, Incumbent incumbent, SubproblemSolver solver, Deadline deadline) {
    this.network = network;
    this.incumbent = incumbent;
    this.deadline = deadline;
    this.solver = solver;
    allOpen = Multipliers.zero(network);
    latest = allOpen;
  }

  void run() {
    nodes.add(root());
    while (!incumbent.isProven() && !deadline.hasPassed()) {
      nodes.addAll(step(nodes.remove()));
      incumbent.raiseBound(nodes.element().bound());
    }
  }

  private RegionNode root() {
    Region all = Region.ofAllPlans(network);
    Boxstep search = new Boxstep(new LagrangianRelaxation(network, all.withAllOpen()), allOpen);
    // Even a solve that is stopped at once should have a bound to show.
    latest = search.lineSearch(new Deadline(Double.POSITIVE_INFINITY, () -> false));
    RegionNode root = new RegionNode(network, all, latest, 0);
    incumbent.raiseBound(root.bound());
    allOpen =
        root.hasCandidates() && !incumbent.isProven() ? search.run(deadline).multipliers() : latest;
    return root;
  }

  /** Returns what stands in the node's place. */
  private List<RegionNode> step(RegionNode node) {
    if (node.tryMultipliers(node.hasCandidates() ? List.of(latest, allOpen) : List.of(latest))) {
      return List.of(node);
    }
    boolean isUnsolvedRoot = nodes.isEmpty() && node.needsDualSolve();
    if (!isUnsolvedRoot && isTooWide(node)) {
      return node.branchOnFloor();
    }
    if (node.needsDualSolve()) {
      node.solveDual(incumbent.total(), deadline);
      latest = node.multipliers();
      node.likelyOpenings()
          .ifPresent(region -> tryOpenings(region.at(node.probes().get(0).floor())));
    } else if (node.hasCandidates()) {
      return node.branchOnOpening();
    } else if (node.visit() && promisesABetterPlan(node)) {
      startAPlanIn(node);
    } else if (node.clusterSize() > 0) {
      boundByClusters(node);
    } else {
      return solveCores(node);
    }
    return List.of(node);
  }

  /**
   * A wide range of floors lets each county pick its own, which lowers the bound. It is split if
   * that loss is a fair part of the gap, or if some of its floors are much worse than the others.
   * Until there is a good plan, the gap is guessed at a fair part of a truck for each branch.
   */
  private boolean isTooWide(RegionNode node) {
    double gap =
        Math.max(
            incumbent.allowedDollars(),
            lns == null && !node.hasCandidates()
                ? FAIR_PART * network.branchCount() * node.multipliers().usualTruckCost()
                : incumbent.total() - node.bound());
    List<RegionNode.Probe> probes = node.probes();
    double known = node.bound() - node.lagrangianBound();
    return probes.get(0).rise() - known > FAIR_PART * gap
        || (!node.hasCandidates()
            && probes.get(probes.size() - 1).rise() - known > (1 - FAIR_PART) * gap);
  }

  /** Deciding every candidate can take long, so a likely choice gets a rough plan meanwhile. */
  private void tryOpenings(Region region) {
    if (openingsTried.add(region.openings())
        && new LagrangianRelaxation(network, region).bound(allOpen) < incumbent.cutoff()) {
      RoundingHeuristic.of(network, region, allOpen, incumbent.total(), deadline)
          .ifPresent(incumbent::offer);
    }
  }

  private boolean promisesABetterPlan(RegionNode node) {
    return lns == null
        || node.bound() + node.probes().get(0).rise()
            < lns.bound() - FAIR_PART * incumbent.allowedDollars();
  }

  private void startAPlanIn(RegionNode node) {
    Region region = node.region().at(node.probes().get(0).floor());
    Solution start =
        RoundingHeuristic.of(network, region, node.multipliers(), 2 * incumbent.total(), deadline)
            .orElseGet(incumbent::solution);
    incumbent.offer(start);
    if (!incumbent.isProven() && !deadline.hasPassed()) {
      LargeNeighborhoodSearch fresh =
          new LargeNeighborhoodSearch(
              network, start, node.multipliers(), incumbent, solver, deadline);
      fresh.runUntilItStalls();
      lns = lns == null || fresh.holdsTheBest() ? fresh : lns;
      if (network.hasBudget()) {
        FloorBisection.search(network, region, node.multipliers(), incumbent, solver, deadline);
      }
    }
  }

  private void boundByClusters(RegionNode node) {
    ClusterBound clusters =
        new ClusterBound(
            node.relaxation(), node.multipliers(), incumbent.solution(), node.clusterSize());
    node.acceptClusterBound(clusters.upTo(incumbent.cutoff(), solver, deadline));
    raiseBoundWith(List.of(node));
    if (lns != null && node.bound() < incumbent.cutoff()) {
      lns.runUntilItStalls();
    }
  }

  /** These regions are out of the queue while they are worked on. */
  private void raiseBoundWith(List<RegionNode> taken) {
    incumbent.raiseBound(
        Stream.concat(taken.stream(), Stream.ofNullable(nodes.peek()))
            .mapToDouble(RegionNode::bound)
            .min()
            .orElseThrow());
  }

  /**
   * Spare threads take the next regions, if those are ready too. A region that stays open calls for
   * a better plan.
   */
  private List<RegionNode> solveCores(RegionNode lowest) {
    List<RegionNode> taken = new ArrayList<>(List.of(lowest));
    while (taken.size() < solver.threads()
        && !nodes.isEmpty()
        && isReadyForItsCore(nodes.element())) {
      taken.add(nodes.remove());
    }
    List<CoreProblem> cores =
        taken.stream().map(node -> new CoreProblem(network, node, incumbent)).toList();
    List<SubproblemSolver.Result> results =
        solver.solve(cores.stream().map(CoreProblem::task).toList(), deadline);
    boolean foundBetter = false;
    for (int i = 0; i < cores.size(); i++) {
      foundBetter |= cores.get(i).accept(results.get(i));
    }
    raiseBoundWith(taken);
    if (lowest.bound() < incumbent.cutoff() && !deadline.hasPassed()) {
      if (foundBetter || lns == null) {
        lns =
            new LargeNeighborhoodSearch(
                network, incumbent.solution(), lowest.multipliers(), incumbent, solver, deadline);
      }
      lns.runUntilItStalls();
    }
    return taken;
  }

  private boolean isReadyForItsCore(RegionNode node) {
    return node.bound() < incumbent.cutoff()
        && !node.needsDualSolve()
        && !node.hasCandidates()
        && node.clusterSize() == 0
        && !isTooWide(node);
  }
}
