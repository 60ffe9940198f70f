package org.fairshare.optimizer;

import java.util.List;
import org.fairshare.domain.Figures;
import org.fairshare.domain.plan.Cost;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanChecker;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.Progress;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.optimizer.network.Network;
import org.fairshare.optimizer.network.Solution;
import org.jspecify.annotations.Nullable;

/** The best valid plan so far, and the best bound on the whole scenario. */
final class Incumbent {
  private static final System.Logger LOG = System.getLogger(Incumbent.class.getName());

  private final Network network;
  private final SolveLimits limits;
  private final SolveControl control;
  private final double boundNeeded;
  private Solution solution;
  private double bound;
  private @Nullable Progress reported;

  Incumbent(Network network, Solution first, SolveLimits limits, SolveControl control) {
    this(network, first, limits, control, Double.NEGATIVE_INFINITY);
  }

  /** No dearer plan counts as proven until the bound reaches {@code boundNeeded}. */
  Incumbent(
      Network network,
      Solution first,
      SolveLimits limits,
      SolveControl control,
      double boundNeeded) {
    this.boundNeeded = boundNeeded;
    this.network = network;
    this.limits = limits;
    this.control = control;
    solution = first;
  }

  Solution solution() {
    return solution;
  }

  double total() {
    return solution.cost().total();
  }

  /** Whether it is now the best. */
  boolean offer(Solution candidate) {
    boolean better =
        candidate.cost().total() < total() && candidate.isWithinBudget() && isValid(candidate);
    if (better) {
      solution = candidate;
      report();
    }
    return better;
  }

  void raiseBound(double proven) {
    bound = Math.max(bound, proven);
    report();
  }

  double allowedDollars() {
    return allowedDollars(solution.cost());
  }

  private double allowedDollars(Cost cost) {
    return Math.min(
        limits.allowedDollars(cost, network.parameters()), Math.max(0, cost.total() - boundNeeded));
  }

  /** The bound that would end the solve, with a margin for rounding to cents. */
  double cutoff() {
    return total() - allowedDollars() + 0.01;
  }

  /** About the total that would end the solve. */
  double targetCost() {
    return lowerBound() + 0.98 * allowedDollars();
  }

  /** Whether a solution is close enough to the bound. */
  boolean wouldProve(Solution candidate) {
    return candidate.isWithinBudget()
        && candidate.cost().total() - lowerBound() <= allowedDollars(candidate.cost());
  }

  boolean isProven() {
    return wouldProve(solution);
  }

  Plan toPlan(double solveSeconds) {
    return PlanWriter.of(
        network,
        solution,
        isProven() ? PlanStatus.OPTIMAL : PlanStatus.FEASIBLE,
        lowerBound(),
        solveSeconds);
  }

  /** The solver's tolerances are relative, so extreme figures can stretch them past ours. */
  private boolean isValid(Solution candidate) {
    List<String> broken =
        PlanChecker.brokenRules(
            network.scenario(),
            PlanWriter.of(network, candidate, PlanStatus.FEASIBLE, 0, 0),
            limits);
    if (!broken.isEmpty()) {
      LOG.log(System.Logger.Level.WARNING, "Set aside a plan that fails the check: {0}", broken);
    }
    return broken.isEmpty();
  }

  double lowerBound() {
    return Math.min(total(), Figures.cents(Math.min(total(), bound)));
  }

  private void report() {
    Progress now =
        new Progress(
            total(), lowerBound(), solution.cost().gapTo(lowerBound(), network.parameters()));
    if (!now.equals(reported)) {
      reported = now;
      control.onProgress(now);
    }
  }
}
