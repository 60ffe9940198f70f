package org.fairshare.optimizer.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fairshare.optimizer.lagrangian.CostSharing;
import org.fairshare.optimizer.mip.LinearSum;
import org.fairshare.optimizer.mip.Program;
import org.fairshare.optimizer.network.Lane;
import org.fairshare.optimizer.network.LaneGroup;
import org.fairshare.optimizer.network.Network;
import org.fairshare.optimizer.network.Region;

/**
 * The least that a cluster of branches must pay, of its {@link CostSharing shares}, to keep its own
 * branches' rules with whole trucks. All other branches' rules are left out.
 */
public final class ClusterModel {
  private final Program program = new Program();
  private final Network network;
  private final List<LinearSum> costs = new ArrayList<>();
  private double fixedCost;

  public ClusterModel(
      Network network, Region region, CostSharing sharing, int cluster, Set<Integer> branches) {
    this.network = network;
    List<GroupFlows> groups =
        sharing.sharesOf(cluster).stream().map(share -> addGroup(share, region)).toList();
    List<BranchFlows> flows =
        branches.stream().map(branch -> addBranch(branch, groups, sharing)).toList();
    program.minimize(fixedCost, LinearSum.over(costs, cost -> cost));
    TruckCounts.of(network, groups.stream().map(GroupFlows::flows).toList())
        .forEach(program::markAsInteger);
    program.cutWith(CutSetSeparation.of(network, groups, flows));
  }

  public Program program() {
    return program;
  }

  private GroupFlows addGroup(CostSharing.Share share, Region region) {
    Map<Lane, LinearSum> trucks = new HashMap<>();
    Map<Lane, LinearSum> loads = new HashMap<>();
    for (CostSharing.Batch batch : share.batches()) {
      LinearSum all = LinearSum.ZERO;
      for (CostSharing.Choice choice : batch.choices()) {
        LinearSum chosen =
            program.continuous(batch.choices().size() == 1 ? batch.trucks() : 0, batch.trucks());
        all = all.plus(chosen);
        costs.add(chosen.times(choice.dollars()));
        Lane lane = choice.lane();
        if (lane != null) {
          trucks.merge(lane, chosen, LinearSum::plus);
          loads.merge(
              lane, chosen.times(choice.pounds() / network.poundsPerLoad()), LinearSum::plus);
        }
      }
      program.require(batch.trucks(), all, batch.trucks());
    }
    double most = share.batches().stream().mapToDouble(CostSharing.Batch::trucks).sum();
    List<Flow> flows = new ArrayList<>();
    share
        .emptyTrucks()
        .forEach(
            (lane, dollars) -> {
              LinearSum loaded = trucks.getOrDefault(lane, LinearSum.ZERO);
              LinearSum whole = program.integerAtLeast(loaded, most);
              costs.add(whole.minus(loaded).times(dollars));
              flows.add(new Flow(lane, loads.getOrDefault(lane, LinearSum.ZERO), List.of(whole)));
            });
    LaneGroup group = share.group();
    return new GroupFlows(
        group,
        flows,
        share.isAtHome() ? group.least(region) / network.poundsPerLoad() : 0,
        group.most(region) / network.poundsPerLoad());
  }

  private BranchFlows addBranch(int branch, List<GroupFlows> groups, CostSharing sharing) {
    double unit = network.poundsPerLoad();
    BranchFlows flows =
        new BranchFlows(
            branch,
            loadAt(branch, groups, false),
            loadAt(branch, groups, true),
            network.room(branch) / unit,
            network.branch(branch).openingStock() / unit);
    LinearSum kept = flows.takenIn().minus(flows.shipped());
    program.atLeast(kept, -flows.stock());
    program.atMost(flows.takenIn(), flows.room());
    double food = unit * sharing.worthOfFood(branch);
    double room = unit * sharing.worthOfRoom(branch);
    costs.add(kept.times(food).plus(-room, flows.takenIn()));
    fixedCost += food * flows.stock() + Math.max(0, room) * flows.room();
    return flows;
  }

  private static LinearSum loadAt(int branch, List<GroupFlows> groups, boolean delivered) {
    return LinearSum.over(
        groups.stream()
            .filter(group -> group.group().delivers() == delivered)
            .flatMap(group -> group.flows().stream())
            .filter(flow -> flow.lane().branch() == branch)
            .toList(),
        Flow::load);
  }
}
