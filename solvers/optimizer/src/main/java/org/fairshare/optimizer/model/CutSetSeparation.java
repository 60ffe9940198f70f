package org.fairshare.optimizer.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fairshare.domain.plan.Leg;
import org.fairshare.optimizer.mip.Separator;
import org.fairshare.optimizer.network.Network;

/**
 * Looks for the {@link CutSet cut-set inequalities} that one relaxed solution breaks. A beam search
 * grows clusters a branch at a time, along the lane groups that are split between branches.
 */
final class CutSetSeparation {
  private static final double LEAST_VIOLATION = 0.01;
  private static final int MOST_BRANCHES = 6;
  private static final int BEAM_FOR_A_BRANCH = 3;
  private static final int MOST_CUTS = 50;

  private static final Comparator<CutSet> MOST_VIOLATED =
      Comparator.comparingDouble(cut -> -cut.violation());

  private final int hub;
  private final double[] truckloads;
  private final List<RelaxedGroup> groups;
  private final List<RelaxedBranch> branches;

  /** By branch, the lane groups that use it and are not settled. */
  private final Map<Integer, Set<RelaxedGroup>> unsettled = new HashMap<>();

  private final Map<Integer, BitSet> neighbors = new HashMap<>();
  private final Set<Cluster> seen = new HashSet<>();

  private CutSetSeparation(
      Network network, List<GroupFlows> groups, List<BranchFlows> branches, double[] values) {
    hub = network.hub();
    truckloads =
        network.trucks().types().stream()
            .mapToDouble(type -> type.capacity() / network.poundsPerLoad())
            .toArray();
    this.groups =
        groups.stream().map(group -> new RelaxedGroup(group, truckloads, values)).toList();
    this.branches = branches.stream().map(branch -> RelaxedBranch.at(branch, values)).toList();
    this.groups.stream().filter(group -> !group.isSettled()).forEach(this::link);
  }

  static Separator of(Network network, List<GroupFlows> groups, List<BranchFlows> branches) {
    return values -> new CutSetSeparation(network, groups, branches, values).cuts();
  }

  private void link(RelaxedGroup group) {
    BitSet ends = new BitSet();
    group.usedLanes().forEach(lane -> ends.set(lane.branch()));
    if (group.flows().group().leg() == Leg.TRANSFER) {
      ends.set(hub);
    }
    ends.stream()
        .forEach(
            branch -> {
              unsettled.computeIfAbsent(branch, first -> new LinkedHashSet<>()).add(group);
              neighbors.computeIfAbsent(branch, first -> new BitSet()).or(ends);
            });
  }

  private List<Separator.Cut> cuts() {
    List<CutSet> violated = new ArrayList<>();
    List<Cluster> beam = List.of(Cluster.EMPTY);
    int width = BEAM_FOR_A_BRANCH * branches.size();
    for (int size = 1; size <= MOST_BRANCHES; size++) {
      List<CutSet> level = new ArrayList<>();
      beam.forEach(cluster -> grow(cluster, level));
      level.sort(MOST_VIOLATED);
      level.stream().limit(width).forEach(CutSet::sharpen);
      level.sort(MOST_VIOLATED);
      level.stream().filter(cut -> cut.violation() > LEAST_VIOLATION).forEach(violated::add);
      beam = level.stream().map(CutSet::cluster).distinct().limit(width).toList();
    }
    return Stream.concat(
            violated.stream().sorted(MOST_VIOLATED).limit(MOST_CUTS).map(cut -> cut.toCut(groups)),
            truckloads.length == 1 ? Stream.of() : groups.stream().flatMap(this::cutsAround))
        .toList();
  }

  /** A branch is parted only if it is within a truck of full. */
  private void grow(Cluster cluster, List<CutSet> level) {
    for (RelaxedBranch next : branches) {
      BitSet near = neighbors.get(next.branch());
      if (near != null
          && !cluster.touches(next.branch())
          && (cluster.equals(Cluster.EMPTY) || near.stream().anyMatch(cluster::touches))) {
        measure(cluster.with(next.branch(), true, true), level);
        if (next.spareRoom() < truckloads[0]) {
          measure(cluster.with(next.branch(), true, false), level);
          measure(cluster.with(next.branch(), false, true), level);
        }
      }
    }
  }

  private void measure(Cluster cluster, List<CutSet> level) {
    if (seen.add(cluster)) {
      List<RelaxedBranch> inside = new ArrayList<>();
      Set<RelaxedGroup> crossing = new LinkedHashSet<>();
      for (RelaxedBranch branch : branches) {
        if (cluster.touches(branch.branch())) {
          inside.add(branch);
          crossing.addAll(unsettled.getOrDefault(branch.branch(), Set.of()));
        }
      }
      for (double truckload : truckloads) {
        level.add(new CutSet(cluster, 1, truckload, inside, crossing, hub));
        level.add(new CutSet(cluster, -1, truckload, inside, crossing, hub));
      }
    }
  }

  /** With a fleet, even one lane group's least total can be carried by fractions of trucks. */
  private Stream<Separator.Cut> cutsAround(RelaxedGroup group) {
    double least = group.flows().least();
    return DoubleStream.of(truckloads)
        .mapToObj(truckload -> Rounding.toReach(least, truckload))
        .filter(Rounding::isUseful)
        .map(
            rounding ->
                Affine.atLeast(
                    List.of(group.functionByLane(group.wholeTerm(), rounding)),
                    rounding.at(least)));
  }
}
