package org.fairshare.optimizer;

import com.google.ortools.Loader;
import java.util.List;
import java.util.Optional;
import org.fairshare.domain.Figures;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanChecker;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.Allotment;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.optimizer.mip.Deadline;
import org.fairshare.optimizer.mip.MipSolver;
import org.fairshare.optimizer.network.Network;
import org.fairshare.optimizer.network.Solution;

/** Scenario in, checked plan out. One instance can run any number of solves at once. */
public final class Optimizer {
  /** A figure to compare with needs no close proof. */
  private static final double YARDSTICK_SECONDS = 3;

  private final SubproblemSolver solver;

  /**
   * Loads the native solver library, so that no solve is charged for that.
   *
   * @param threads the most threads that one solve may use
   */
  public Optimizer(int threads) {
    this(threads, MipSolver.HYBRID);
  }

  Optimizer(int threads, MipSolver mipSolver) {
    solver =
        new SubproblemSolver(
            Math.min(threads, Runtime.getRuntime().availableProcessors()), mipSolver);
    Loader.loadNativeLibraries();
  }

  /**
   * Returns the best plan found by the time the gap is proven, the time is up or {@code control}
   * cancels. An infeasible plan is always proven to be so.
   *
   * @throws UndecidedException if the solve ends with neither a plan nor a proof that there is none
   */
  public Plan solve(Scenario scenario, SolveLimits limits, SolveControl control) {
    Deadline deadline = new Deadline(limits.timeLimitSeconds(), control::isCancelled);
    Plan plan =
        scenario.parameters().collectAll() && scenario.poundsOver() > 0
            ? withoutRoom(scenario, deadline.secondsUsed())
            : hauls(scenario, limits, control, deadline);
    List<String> broken = PlanChecker.brokenRules(scenario, plan, limits);
    if (!broken.isEmpty()) {
      throw new IllegalStateException("The plan failed its check: " + String.join("; ", broken));
    }
    return plan;
  }

  private Plan hauls(
      Scenario scenario, SolveLimits limits, SolveControl control, Deadline deadline) {
    Allotment allotment = scenario.allotment();
    if (allotment == null) {
      return search(new Network(scenario), limits, control, deadline);
    }
    if (scenario.fixedPounds().isPresent()) {
      FixedPounds fixed = new FixedPounds(scenario, allotment);
      Plan rest = search(new Network(fixed.rest()), limits, fixed.reportingTo(control), deadline);
      return fixed.whole(rest, limits, deadline.secondsUsed());
    }
    // The trade-off may use any lane, so its yardstick may too.
    Parameters even =
        scenario
            .parameters()
            .withEquityCap(0)
            .withExemptFullCounties(true)
            .withTransportBudget(null);
    Plan yardstick =
        hauls(
            scenario.with(even).withAllotment(allotment.unbound()),
            limits,
            deadline::hasPassed,
            new Deadline(
                Math.min(YARDSTICK_SECONDS, limits.timeLimitSeconds() / 2), control::isCancelled));
    Plan plan = search(new Network(scenario), limits, control, deadline);
    return plan.status() == PlanStatus.INFEASIBLE
        ? plan
        : plan.comparedWith(yardstick, deadline.secondsUsed());
  }

  private Plan search(
      Network network, SolveLimits limits, SolveControl control, Deadline deadline) {
    Solution first = GreedyConstruction.of(network);
    if (!first.isWithinBudget()) {
      LeastBudget least = new LeastBudget(network, limits, solver, deadline);
      Optional<Solution> affordable = least.solution();
      if (affordable.isEmpty()) {
        return least.refusal(deadline.secondsUsed());
      }
      first = affordable.get();
    }
    Incumbent incumbent = new Incumbent(network, first, limits, control);
    new RegionBranchAndBound(network, incumbent, solver, deadline).run();
    return incumbent.toPlan(deadline.secondsUsed());
  }

  private static Plan withoutRoom(Scenario scenario, double seconds) {
    String reason =
        ("Supply is %s and the branches can take in %s, so %s do not fit. Raise a branch's"
                + " capacity or add a branch to make that much room, or accept that much less.")
            .formatted(
                Figures.pounds(scenario.totalSupply()),
                Figures.pounds(scenario.totalRoom()),
                Figures.pounds(scenario.poundsOver()));
    return Plan.withoutRoom(reason, scenario.poundsOver(), seconds);
  }
}
