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
import org.fairshare.optimizer.network.Routing;

/**
 * The cheapest way to collect all supply, for when the first plan's way is past the budget. It is a
 * solve of its own, in which nothing is delivered and only transport costs money.
 */
final class LeastBudget {
  private final Network network;
  private final Incumbent cheapest;

  LeastBudget(Network whole, SolveLimits limits, Deadline deadline, int threads) {
    network = whole;
    Scenario scenario = whole.scenario();
    Network collecting =
        new Network(
            scenario
                .with(scenario.parameters().withBudget(null).withWasteCost(0))
                .with(
                    scenario.counties().stream()
                        .map(county -> County.at(county, 0, 0, county.localSupply()))
                        .toList(),
                    scenario.branches().stream()
                        .map(branch -> Branch.at(branch, branch.capacity(), 0, true))
                        .toList()));
    Incumbent rough = solve(collecting, FirstPlan.of(collecting), limits, deadline, threads);
    // Only a budget that lies within the gap needs the exact figure.
    cheapest =
        rough.total() > whole.budget() && rough.lowerBound() <= whole.budget()
            ? solve(
                collecting,
                rough.routing(),
                new SolveLimits(0, limits.timeLimitSeconds()),
                deadline,
                threads)
            : rough;
  }

  /** Empty if the budget is too small. */
  Optional<Routing> routing() {
    // Both networks list their pickups and transfers first, and in the same order.
    List<Load> loads =
        cheapest
            .routing()
            .loads()
            .map(
                load ->
                    new Load(
                        new Lane(
                            network.fans().get(load.lane().fan().index()), load.lane().branch()),
                        load.pounds()))
            .toList();
    return Optional.of(Routing.of(network, loads, network.lowestFloor()))
        .filter(Routing::isWithinBudget);
  }

  Plan refusal(double solveSeconds) {
    String least = Figures.dollars(cheapest.total());
    String finding =
        cheapest.isProven()
            ? "Collecting all supply costs " + least
            : "The solve was stopped before it could collect all supply for less than " + least;
    return Plan.withoutMoney(
        "%s, and the transport budget is %s. Raise the budget to %s, or allow supply to be left behind."
            .formatted(finding, Figures.dollars(network.budget()), least),
        cheapest.total(),
        solveSeconds);
  }

  private Incumbent solve(
      Network collecting, Routing first, SolveLimits limits, Deadline deadline, int threads) {
    Incumbent best = new Incumbent(collecting, first, limits, SolveControl.NONE);
    new Search(collecting, best, deadline.orWhen(() -> best.total() <= network.budget()), threads)
        .run();
    return best;
  }
}
