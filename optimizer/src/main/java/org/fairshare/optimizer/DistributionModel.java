package org.fairshare.optimizer;

import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Collection;
import java.util.stream.Stream;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.optimizer.Decisions.Flow;

/** The planning model: one method for each rule. A new rule goes here, and in the plan checker. */
final class DistributionModel {
  private final MPSolver solver;
  private final Network network;
  private final Decisions decisions;
  private final Parameters parameters;
  private final Trucks trucks;

  private DistributionModel(MPSolver solver, Network network, Decisions decisions) {
    this.solver = solver;
    this.network = network;
    this.decisions = decisions;
    parameters = network.scenario().parameters();
    trucks = Trucks.of(network.scenario());
  }

  /** Writes the model for these lanes into the solver, and returns its variables. */
  static Decisions build(MPSolver solver, Network network, Collection<Lane> lanes) {
    DistributionModel model =
        new DistributionModel(solver, network, new Decisions(solver, network, lanes));
    model.minimiseCost();
    model.onlyOpenBranchesWork();
    model.fillsStayWithinTheEquityCap();
    model.allSupplyIsCollected();
    model.branchesShipNoMoreThanTheyTakeIn();
    model.branchesTakeInNoMoreThanTheirCapacity();
    model.countiesGetNoMoreThanTheirCapacity();
    model.lanesRunEnoughWholeTrucks();
    model.sourcesSendEnoughTrucks();
    model.lastTrucksAreRoundedUp();
    return model.decisions;
  }

  /** Waste is priced as all supply, less a credit for each pound delivered. */
  private void minimiseCost() {
    MPObjective cost = solver.objective();
    cost.setMinimization();
    cost.setOffset(parameters.wasteCostPerPound() * network.supply());
    decisions.open().forEach((branch, open) -> cost.setCoefficient(open, branch.operatingCost()));
    for (Flow flow : decisions.flows()) {
      cost.setCoefficient(flow.trucks(), flow.lane().truckCost());
      if (flow.lane().leg() == Leg.DELIVERY) {
        cost.setCoefficient(flow.load(), -parameters.wasteCostPerPound() * decisions.pounds(1));
      }
    }
  }

  private void onlyOpenBranchesWork() {
    decisions
        .open()
        .forEach(
            (branch, open) -> {
              if (network.isAlwaysOpen(branch)) {
                open.setLb(1);
              } else {
                Stream.concat(decisions.arriving(branch), decisions.leaving(branch))
                    .forEach(
                        flow ->
                            Row.atMost(solver, 0)
                                .plus(1, flow.load())
                                .plus(-flow.load().ub(), open));
              }
            });
  }

  /** floor ≤ fill ≤ floor + K for each county says the same as a row for every pair. */
  private void fillsStayWithinTheEquityCap() {
    network
        .deliveries()
        .forEach(
            (county, fan) -> {
              double demand = decisions.loads(county.demand());
              Row.atLeast(solver, 0).plus(1, loadsOn(fan)).plus(-demand, decisions.floor());
              Row.atMost(solver, demand * parameters.equityCap())
                  .plus(1, loadsOn(fan))
                  .plus(-demand, decisions.floor());
            });
  }

  private void allSupplyIsCollected() {
    for (Network.Fan fan : network.pickups()) {
      Row.exactly(solver, decisions.loads(fan.pounds())).plus(1, loadsOn(fan));
    }
  }

  private void branchesShipNoMoreThanTheyTakeIn() {
    for (Branch branch : network.scenario().branches()) {
      Row.atMost(solver, 0)
          .plus(1, decisions.leaving(branch).map(Flow::load))
          .plus(-1, decisions.arriving(branch).map(Flow::load));
    }
  }

  /** What the hub passes on does not count as taken in. */
  private void branchesTakeInNoMoreThanTheirCapacity() {
    decisions
        .open()
        .forEach(
            (branch, open) ->
                Row.atMost(solver, 0)
                    .plus(1, decisions.arriving(branch).map(Flow::load))
                    .plus(
                        -1,
                        decisions
                            .leaving(branch)
                            .filter(flow -> flow.lane().leg() == Leg.TRANSFER)
                            .map(Flow::load))
                    .plus(-decisions.loads(Math.min(branch.capacity(), network.supply())), open));
  }

  private void countiesGetNoMoreThanTheirCapacity() {
    for (Network.Fan fan : network.deliveries().values()) {
      Row.atMost(solver, decisions.loads(fan.pounds())).plus(1, loadsOn(fan));
    }
  }

  private void lanesRunEnoughWholeTrucks() {
    for (Flow flow : decisions.flows()) {
      double truckload = Math.min(decisions.loads(trucks.capacity()), flow.load().ub());
      Row.atMost(solver, 0).plus(1, flow.load()).plus(-truckload, flow.trucks());
    }
  }

  // The rows below follow from the rules above. They cut off only fractional trucks.

  private void sourcesSendEnoughTrucks() {
    for (Network.Fan fan : network.pickups()) {
      Row.atLeast(solver, (double) trucks.neededFor(fan.pounds()))
          .plus(1, decisions.on(fan).stream().map(Flow::trucks));
    }
  }

  /**
   * If a place's pounds fill N trucks and the last holds r, then any set of its lanes carries at
   * most r a truck, plus N − 1 top-ups from r to a full truck. The lanes share those top-ups.
   */
  private void lastTrucksAreRoundedUp() {
    decisions
        .topUps()
        .forEach(
            (fan, topUps) -> {
              double last = trucks.lastLoad(fan.pounds());
              Row.atMost(solver, trucks.neededFor(fan.pounds()) - 1.0)
                  .plus(1, topUps.values().stream());
              topUps.forEach(
                  (flow, topUp) ->
                      Row.atMost(solver, 0)
                          .plus(1, flow.load())
                          .plus(-decisions.loads(last), flow.trucks())
                          .plus(-decisions.loads(trucks.capacity() - last), topUp));
            });
  }

  private Stream<MPVariable> loadsOn(Network.Fan fan) {
    return decisions.on(fan).stream().map(Flow::load);
  }
}
