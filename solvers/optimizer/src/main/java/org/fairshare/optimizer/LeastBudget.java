package org.fairshare.optimizer;

import java.util.List;
import java.util.Optional;
import org.fairshare.domain.Figures;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.optimizer.mip.Deadline;
import org.fairshare.optimizer.network.Lane;
import org.fairshare.optimizer.network.Load;
import org.fairshare.optimizer.network.Network;
import org.fairshare.optimizer.network.Solution;

/**
 * Decides whether the budget can collect all supply, when the greedy plan is past it. This is a
 * solve of its own, in which nothing is delivered and only transport costs money.
 */
final class LeastBudget {
  /** A bound is given in cents, so it may have been rounded up by this much. */
  private static final double ROUNDING_DOLLARS = 0.005;

  private final Network network;
  private final Incumbent cheapest;

  LeastBudget(Network whole, SolveLimits limits, SubproblemSolver solver, Deadline deadline) {
    network = whole;
    Scenario scenario = whole.scenario();
    Network collecting =
        new Network(
            scenario
                .with(scenario.parameters().withTransportBudget(null).withWasteCostPerPound(0))
                .with(
                    scenario.counties().stream()
                        .map(county -> County.at(county, 0, 0, county.localSupply()))
                        .toList(),
                    scenario.branches().stream()
                        .map(branch -> Branch.at(branch, branch.capacity(), 0, true))
                        .toList()));
    // No gap ends this search until a plan is within the budget or the bound is past it.
    cheapest =
        new Incumbent(
            collecting,
            GreedyConstruction.of(collecting),
            limits,
            SolveControl.NONE,
            whole.spendingLimit());
    Deadline untilAffordable = deadline.orWhen(() -> cheapest.total() <= whole.spendingLimit());
    new RegionBranchAndBound(collecting, cheapest, solver, untilAffordable).run();
  }

  /** Empty if the search found no way that is within the budget. */
  Optional<Solution> solution() {
    // Both networks list their pickups and transfers first, and in the same order.
    List<Load> loads =
        cheapest
            .solution()
            .loads()
            .map(
                load ->
                    new Load(
                        new Lane(
                            network.laneGroups().get(load.lane().group().index()),
                            load.lane().branch()),
                        load.pounds()))
            .toList();
    return Optional.of(Solution.of(network, loads, network.lowestFloor()))
        .filter(Solution::isWithinBudget);
  }

  /**
   * The answer when there is no {@link #solution}.
   *
   * @throws UndecidedException if the search was stopped before its bound passed the budget
   */
  Plan refusal(double solveSeconds) {
    String budget = Figures.dollars(network.budget());
    String enough = Figures.dollars(cheapest.total());
    String cost =
        cheapest.lowerBound() < cheapest.total()
            ? "between %s and %s".formatted(Figures.dollars(cheapest.lowerBound()), enough)
            : enough;
    if (cheapest.lowerBound() - ROUNDING_DOLLARS <= network.budget()) {
      throw new UndecidedException(
          ("The solve was stopped before it could tell whether the transport budget of %s is"
                  + " enough. Collecting all supply costs %s. Raise the time limit, or raise the"
                  + " budget to %s, which is known to be enough.")
              .formatted(budget, cost, enough));
    }
    return Plan.withoutMoney(
        ("Collecting all supply costs %s, and the transport budget is %s. Raise the budget to %s,"
                + " or allow supply to be left behind.")
            .formatted(cost, budget, enough),
        cheapest.total(),
        solveSeconds);
  }
}
