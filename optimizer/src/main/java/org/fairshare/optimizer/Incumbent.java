package org.fairshare.optimizer;

import java.util.List;
import org.fairshare.domain.Figures;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanChecker;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.Progress;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** The best valid plan so far, and the best bound on the whole scenario. */
final class Incumbent {
  private static final System.Logger LOG = System.getLogger(Incumbent.class.getName());

  private final Scenario scenario;
  private final SolveLimits limits;
  private final SolveControl control;
  private Routing routing;
  private double bound;
  private @Nullable Progress reported;

  Incumbent(Network network, SolveLimits limits, SolveControl control) {
    this.scenario = network.scenario();
    this.limits = limits;
    this.control = control;
    routing = FirstPlan.of(network);
    bound = FirstBound.of(network);
    report();
  }

  Routing routing() {
    return routing;
  }

  void offer(Routing candidate) {
    if (candidate.cost().total() < routing.cost().total() && isValid(candidate)) {
      routing = candidate;
    }
    report();
  }

  void raiseBound(double proven) {
    bound = Math.max(bound, proven);
  }

  double allowedDollars() {
    return limits.allowedDollars(routing.cost().transport());
  }

  boolean isProven() {
    return routing.cost().total() - lowerBound() <= allowedDollars();
  }

  Plan toPlan(double solveSeconds) {
    return routing.toPlan(
        isProven() ? PlanStatus.OPTIMAL : PlanStatus.FEASIBLE, lowerBound(), solveSeconds);
  }

  /** The solver's tolerances are relative, so extreme figures can stretch them past ours. */
  private boolean isValid(Routing candidate) {
    List<String> broken =
        PlanChecker.brokenRules(scenario, candidate.toPlan(PlanStatus.FEASIBLE, 0, 0), limits);
    if (!broken.isEmpty()) {
      LOG.log(System.Logger.Level.WARNING, "Set aside a plan that fails the check: {0}", broken);
    }
    return broken.isEmpty();
  }

  private double lowerBound() {
    return Math.min(routing.cost().total(), Figures.cents(bound));
  }

  private void report() {
    Progress now =
        new Progress(routing.cost().total(), lowerBound(), routing.cost().gapTo(lowerBound()));
    if (!now.equals(reported)) {
      reported = now;
      control.onProgress(now);
    }
  }
}
