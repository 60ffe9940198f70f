package org.fairshare.optimizer.lagrangian;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.fairshare.optimizer.network.Lane;
import org.fairshare.optimizer.network.LaneGroup;
import org.jspecify.annotations.Nullable;

/**
 * Shares the reduced costs out among clusters of branches. A plan costs the Lagrangian bound, plus
 * its trucks' reduced costs, plus the worth of each branch's unused food and room. None of those is
 * below zero, and no dollar of them goes to two clusters.
 *
 * <p>A lane group's home is the cluster of its best lane, which pays for all that the group does
 * there. For a truck that goes elsewhere, the home pays half of the least that this could cost, and
 * the cluster that it goes to pays the rest. It is for trucks of one size, and no hub.
 */
public final class CostSharing {
  /** A truck with a load on a lane; or, with no lane, one that is not run. */
  public record Choice(@Nullable Lane lane, double pounds, double dollars) {}

  /** So many trucks, each of which takes one of the choices. */
  public record Batch(double trucks, List<Choice> choices) {}

  /**
   * What a cluster pays for a lane group. At home, one lane stands for all lanes to other clusters.
   *
   * @param emptyTrucks the dollars for one on each lane
   */
  public record Share(
      LaneGroup group, boolean isAtHome, List<Batch> batches, Map<Lane, Double> emptyTrucks) {}

  private final LagrangianRelaxation relaxation;
  private final Multipliers multipliers;
  private final int[] clusterOfBranch;
  private final double[] reaches;
  private final List<List<Share>> shares = new ArrayList<>();

  /**
   * @param clusters every branch that is open, once
   * @param reaches by cluster: a lane is left out if any truck on it would cost its cluster more
   */
  public CostSharing(
      LagrangianRelaxation relaxation,
      Multipliers multipliers,
      List<Set<Integer>> clusters,
      double[] reaches) {
    this.relaxation = relaxation;
    this.multipliers = multipliers;
    this.reaches = reaches;
    clusterOfBranch = new int[relaxation.network().branchCount()];
    for (Set<Integer> cluster : clusters) {
      cluster.forEach(branch -> clusterOfBranch[branch] = shares.size());
      shares.add(new ArrayList<>());
    }
    relaxation.network().laneGroups().stream()
        .filter(
            group -> !relaxation.batchesOf(group).isEmpty() && !relaxation.lanesOf(group).isEmpty())
        .forEach(this::share);
  }

  public List<Share> sharesOf(int cluster) {
    return shares.get(cluster);
  }

  /** The dollars for each pound that a branch has and does not ship. */
  public double worthOfFood(int branch) {
    return multipliers.outbound(branch);
  }

  /** The dollars for each pound of room that it leaves free; or, if below zero, that it uses. */
  public double worthOfRoom(int branch) {
    return multipliers.outbound(branch) - multipliers.inbound(branch);
  }

  /**
   * One thing that a truck can do on any lane: carry a load of its batch, or run empty.
   *
   * @param reducedCosts by branch
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Use(
      @Nullable TruckBatch batch, double pounds, double[] reducedCosts, double homePays) {}

  private void share(LaneGroup group) {
    List<Lane> lanes = relaxation.lanesOf(group);
    TruckBatch first = relaxation.batchesOf(group).get(0);
    int home =
        clusterOf(
            Collections.min(
                lanes,
                Comparator.comparingDouble(
                    lane -> multipliers.truckCost(first, lane, first.heavy()))));
    List<Use> uses = new ArrayList<>();
    for (TruckBatch batch : relaxation.batchesOf(group)) {
      double best = relaxation.leastTruckCost(batch, multipliers);
      DoubleStream.of(batch.light(), batch.heavy())
          .distinct()
          .forEach(
              pounds ->
                  uses.add(
                      use(
                          batch,
                          pounds,
                          lanes,
                          home,
                          lane -> multipliers.truckCost(batch, lane, pounds) - best)));
    }
    uses.add(use(null, 0, lanes, home, lane -> multipliers.truckCost(first, lane, 0)));

    Map<Integer, List<Lane>> byCluster = new TreeMap<>(Map.of(home, new ArrayList<>()));
    for (Lane lane : lanes) {
      if (uses.stream()
          .anyMatch(use -> dollars(use, lane, clusterOf(lane), home) <= reaches[clusterOf(lane)])) {
        byCluster.computeIfAbsent(clusterOf(lane), cluster -> new ArrayList<>()).add(lane);
      }
    }
    lanes.stream()
        .filter(lane -> clusterOf(lane) != home)
        .findFirst()
        .filter(elsewhere -> uses.stream().anyMatch(use -> use.homePays <= reaches[home]))
        .ifPresent(
            elsewhere ->
                byCluster.computeIfAbsent(home, cluster -> new ArrayList<>()).add(elsewhere));
    byCluster.forEach(
        (cluster, open) -> shares.get(cluster).add(shareOf(group, uses, open, cluster, home)));
  }

  private Use use(
      @Nullable TruckBatch batch,
      double pounds,
      List<Lane> lanes,
      int home,
      ToDoubleFunction<Lane> reducedCost) {
    double[] costs = new double[clusterOfBranch.length];
    double leastElsewhere = Double.POSITIVE_INFINITY;
    for (Lane lane : lanes) {
      costs[lane.branch()] = reducedCost.applyAsDouble(lane);
      if (clusterOf(lane) != home) {
        leastElsewhere = Math.min(leastElsewhere, costs[lane.branch()]);
      }
    }
    return new Use(batch, pounds, costs, leastElsewhere / 2);
  }

  private Share shareOf(LaneGroup group, List<Use> uses, List<Lane> lanes, int cluster, int home) {
    List<Batch> batches = new ArrayList<>();
    for (TruckBatch batch : relaxation.batchesOf(group)) {
      List<Choice> choices = new ArrayList<>();
      if (cluster != home || batch.optional()) {
        choices.add(
            new Choice(
                null, 0, cluster == home ? -relaxation.leastTruckCost(batch, multipliers) : 0));
      }
      uses.stream()
          .filter(use -> batch.equals(use.batch))
          .forEach(
              use ->
                  lanes.forEach(
                      lane ->
                          choices.add(
                              new Choice(lane, use.pounds, dollars(use, lane, cluster, home)))));
      batches.add(new Batch(batch.count(), choices));
    }
    Map<Lane, Double> empty = new LinkedHashMap<>();
    lanes.forEach(lane -> empty.put(lane, dollars(uses.get(uses.size() - 1), lane, cluster, home)));
    return new Share(group, cluster == home, batches, empty);
  }

  private double dollars(Use use, Lane lane, int cluster, int home) {
    if (clusterOf(lane) != cluster) {
      return use.homePays;
    }
    return use.reducedCosts[lane.branch()] - (cluster == home ? 0 : use.homePays);
  }

  private int clusterOf(Lane lane) {
    return clusterOfBranch[lane.branch()];
  }
}
