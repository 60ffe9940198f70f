package org.fairshare.optimizer;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.fairshare.optimizer.lagrangian.Boxstep;
import org.fairshare.optimizer.lagrangian.KnapsackBound;
import org.fairshare.optimizer.lagrangian.LagrangianRelaxation;
import org.fairshare.optimizer.lagrangian.Multipliers;
import org.fairshare.optimizer.lagrangian.RestrictedMaster;
import org.fairshare.optimizer.mip.Deadline;
import org.fairshare.optimizer.network.Network;
import org.fairshare.optimizer.network.Region;

/** A region in the search, with the best bound that is known for it. */
final class RegionNode {
  /** Floors this close together are one, for all practical purposes. */
  private static final double SAME_FLOOR = 1e-12;

  private final Network network;
  private final Region region;
  private Multipliers multipliers;
  private double lagrangianBound = Double.NEGATIVE_INFINITY;
  private double bound;
  private boolean isDualSolved;

  /** False once the knapsack bound has outweighed what its own multipliers could show. */
  private boolean dualSolvePays = true;

  /** For each branch, the fraction that its relaxation opens; empty if that is not known. */
  private List<Double> opened = List.of();

  private int coreSolves;
  private int clusterTries;
  private boolean isVisited;

  RegionNode(Network network, Region region, Multipliers multipliers, double bound) {
    this.network = network;
    this.region = region;
    this.multipliers = multipliers;
    this.bound = bound;
    tryMultipliers(List.of(multipliers));
  }

  Region region() {
    return region;
  }

  /** Made anew each time, since thousands of nodes cannot each keep their batches. */
  LagrangianRelaxation relaxation() {
    return new LagrangianRelaxation(network, region);
  }

  Multipliers multipliers() {
    return multipliers;
  }

  /** The bound that its multipliers give by themselves. */
  double lagrangianBound() {
    return lagrangianBound;
  }

  double bound() {
    return bound;
  }

  void raiseBound(double proven) {
    bound = Math.max(bound, proven);
  }

  boolean hasCandidates() {
    return region.undecided().findAny().isPresent();
  }

  /** Whether it should get multipliers of its own, in place of those of other regions. */
  boolean needsDualSolve() {
    return !isDualSolved && (dualSolvePays || !hasCandidates());
  }

  /** True the first time only. */
  boolean visit() {
    boolean first = !isVisited;
    isVisited = true;
    return first;
  }

  /** How many of its cores were solved before this one. */
  int beginCoreSolve() {
    return coreSolves++;
  }

  /** The branches in a cluster of its next {@link ClusterBound}; 0 if none is left to try. */
  int clusterSize() {
    return ClusterBound.sizeFor(network, clusterTries);
  }

  void acceptClusterBound(double proven) {
    raiseBound(proven);
    clusterTries++;
  }

  /** Whether any of them raises its bound. */
  boolean tryMultipliers(List<Multipliers> others) {
    double before = bound;
    LagrangianRelaxation relaxation = relaxation();
    for (Multipliers other : others) {
      double reached = relaxation.bound(other);
      raiseBound(reached + KnapsackBound.of(network, region, other));
      if (reached > lagrangianBound) {
        multipliers = other;
        lagrangianBound = reached;
      }
    }
    return bound > before;
  }

  /** Stops early if the bound reaches {@code enough}. */
  void solveDual(double enough, Deadline deadline) {
    Boxstep.Result result = new Boxstep(relaxation(), multipliers).runUpTo(enough, deadline);
    dualSolvePays = result.bound() >= bound - network.usualTruckCost();
    tryMultipliers(List.of(result.multipliers()));
    isDualSolved = true;
    RestrictedMaster.Answer answer = result.answer();
    opened = answer == null ? List.of() : answer.opened();
  }

  /** The plans that open each candidate of which its relaxation opens any part. */
  Optional<Region> likelyOpenings() {
    if (opened.isEmpty() || !hasCandidates()) {
      return Optional.empty();
    }
    Region decided = region;
    for (int branch : region.undecided().toArray()) {
      decided =
          decided.with(
              branch, opened.get(branch) > 1e-6 ? Region.Opening.OPEN : Region.Opening.CLOSED);
    }
    return Optional.of(decided);
  }

  /** A floor, and how far the bound of the plans with just that floor lies above the region's. */
  record Probe(double floor, double rise) {}

  /** The highest floor, the middle one and the lowest, from the one that promises most. */
  List<Probe> probes() {
    if (region.highFloor() - region.lowFloor() <= SAME_FLOOR * Math.max(1, region.highFloor())) {
      return List.of(new Probe(region.highFloor(), 0));
    }
    return DoubleStream.of(region.highFloor(), region.middleFloor(), region.lowFloor())
        .mapToObj(
            floor ->
                new Probe(
                    floor,
                    new LagrangianRelaxation(network, region.at(floor)).bound(multipliers)
                        - lagrangianBound))
        .sorted(Comparator.comparingDouble(Probe::rise))
        .toList();
  }

  List<RegionNode> branchOnFloor() {
    return List.of(
        child(region.withFloors(region.middleFloor(), region.highFloor())),
        child(region.withFloors(region.lowFloor(), region.middleFloor())));
  }

  /** Decides the candidate with the most operating cost at stake. */
  List<RegionNode> branchOnOpening() {
    int branch =
        region
            .undecided()
            .boxed()
            .max(Comparator.comparingDouble(this::operatingCostAtStake))
            .orElseThrow();
    return List.of(
        child(region.with(branch, Region.Opening.OPEN)),
        child(region.with(branch, Region.Opening.CLOSED)));
  }

  private double operatingCostAtStake(int branch) {
    double part = opened.isEmpty() ? 0 : Math.min(opened.get(branch), 1 - opened.get(branch));
    return (part + 1e-6) * network.branch(branch).operatingCost();
  }

  private RegionNode child(Region part) {
    RegionNode child = new RegionNode(network, part, multipliers, bound);
    child.dualSolvePays = dualSolvePays;
    return child;
  }
}
