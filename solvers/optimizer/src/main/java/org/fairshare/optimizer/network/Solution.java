package org.fairshare.optimizer.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairshare.domain.plan.Cost;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.scenario.Branch;

/** Pounds on lanes, and a floor that they keep to. Trucks, open branches and costs all follow. */
public final class Solution {
  /** How far a solution may miss a branch's rules, through rounding. The checker allows more. */
  public static final double ROUNDING_POUNDS = 0.02;

  private static final double POUND_PARTS = 1e5;

  /** What one lane group carries, and the dollars for its trucks. */
  private record Part(List<Load> loads, double transport) {}

  private final Network network;
  private final double floor;
  private final List<Part> parts;
  private final double[] takenIn;
  private final double[] shipped;
  private final boolean[] open;
  private final Cost cost;

  private Solution(Network network, double floor, List<Part> parts) {
    this.network = network;
    this.floor = floor;
    this.parts = parts;
    takenIn = new double[network.branchCount()];
    shipped = new double[network.branchCount()];
    open = new boolean[network.branchCount()];
    network.branches().forEach(branch -> open[branch] = network.isAlwaysOpen(branch));
    parts.forEach(part -> part.loads.forEach(this::tally));
    cost =
        Cost.of(
            openBranches().mapToDouble(Branch::operatingCost).sum(),
            transport(),
            wastedPounds() * network.parameters().wasteCostPerPound());
  }

  public static Solution empty(Network network) {
    return new Solution(
        network,
        network.lowestFloor(),
        Collections.nCopies(network.laneGroups().size(), new Part(List.of(), 0)));
  }

  /** This solution with new loads on some lane groups. Loads on the same lane add up. */
  public Solution replacing(Collection<LaneGroup> groups, List<Load> loads, double newFloor) {
    Map<LaneGroup, Map<Lane, Double>> byGroup = new HashMap<>();
    loads.forEach(
        load ->
            byGroup
                .computeIfAbsent(load.lane().group(), group -> new LinkedHashMap<>())
                .merge(load.lane(), load.pounds(), Double::sum));
    List<Part> changed = new ArrayList<>(parts);
    groups.forEach(
        group -> changed.set(group.index(), partOf(byGroup.getOrDefault(group, Map.of()))));
    return new Solution(network, newFloor, changed);
  }

  public static Solution of(Network network, List<Load> loads, double floor) {
    return empty(network).replacing(network.laneGroups(), loads, floor);
  }

  /** The plans with the same floor and the same open branches. */
  public Region region() {
    return new Region(
        floor,
        floor,
        network.parameters().equityCap(),
        network
            .branches()
            .mapToObj(branch -> open[branch] ? Region.Opening.OPEN : Region.Opening.CLOSED)
            .toList());
  }

  public double floor() {
    return floor;
  }

  public List<Load> loadsOf(LaneGroup group) {
    return parts.get(group.index()).loads;
  }

  public Stream<Load> loads() {
    return parts.stream().flatMap(part -> part.loads.stream());
  }

  public double transport() {
    return parts.stream().mapToDouble(Part::transport).sum();
  }

  public double takenIn(int branch) {
    return takenIn[branch];
  }

  public double shipped(int branch) {
    return shipped[branch];
  }

  public Stream<Branch> openBranches() {
    return network.branches().filter(branch -> open[branch]).mapToObj(network::branch);
  }

  public double deliveredPounds() {
    return Arrays.stream(shipped).sum();
  }

  public double wastedPounds() {
    return Math.max(0, network.food() - deliveredPounds());
  }

  public Cost cost() {
    return cost;
  }

  /** Whether each branch keeps to its capacity and ships only what it has. */
  public boolean balances() {
    return network
        .branches()
        .allMatch(
            b ->
                takenIn[b] >= -ROUNDING_POUNDS
                    && takenIn[b] <= network.room(b) + ROUNDING_POUNDS
                    && shipped[b]
                        <= takenIn[b] + network.branch(b).openingStock() + ROUNDING_POUNDS);
  }

  public boolean isWithinBudget() {
    return cost.transport() <= network.spendingLimit();
  }

  private Part partOf(Map<Lane, Double> pounds) {
    List<Load> loads =
        pounds.entrySet().stream()
            .map(
                lane ->
                    new Load(lane.getKey(), Math.rint(lane.getValue() * POUND_PARTS) / POUND_PARTS))
            .filter(load -> load.pounds() > Trucks.DUST_POUNDS)
            .toList();
    return new Part(
        loads,
        loads.stream()
            .mapToDouble(
                load -> load.lane().roundTrip(network.trucks().mixFor(load.pounds()).costPerMile()))
            .sum());
  }

  private void tally(Load load) {
    LaneGroup group = load.lane().group();
    int branch = load.lane().branch();
    open[branch] = true;
    (group.delivers() ? shipped : takenIn)[branch] += load.pounds();
    if (group.leg() == Leg.TRANSFER) {
      takenIn[network.hub()] -= load.pounds();
    }
  }
}
