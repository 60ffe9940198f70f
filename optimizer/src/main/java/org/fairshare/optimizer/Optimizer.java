package org.fairshare.optimizer;

import com.google.ortools.Loader;
import java.util.List;
import java.util.Optional;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanChecker;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.Scenario;

/** Scenario in, checked plan out. One instance can run any number of solves at once. */
public final class Optimizer {
  private final int threads;

  /**
   * Loads the native solver library, so that no solve is charged for that.
   *
   * @param threads the most threads that one solve may use
   */
  public Optimizer(int threads) {
    this.threads = Math.min(threads, Runtime.getRuntime().availableProcessors());
    Loader.loadNativeLibraries();
  }

  /**
   * Returns the best plan found by the time the gap is proven, the time is up or {@code control}
   * cancels. A feasible scenario always gets a plan.
   */
  public Plan solve(Scenario scenario, SolveLimits limits, SolveControl control) {
    Deadline deadline = new Deadline(limits.timeLimitSeconds(), control);
    Optional<Overflow> overflow = Overflow.of(scenario);
    Plan plan;
    if (overflow.isPresent()) {
      plan =
          Plan.infeasible(overflow.get().reason(), overflow.get().pounds(), deadline.secondsUsed());
    } else {
      Network network = new Network(scenario);
      plan = new Search(network, new Incumbent(network, limits, control), deadline, threads).run();
    }
    List<String> broken = PlanChecker.brokenRules(scenario, plan, limits);
    if (!broken.isEmpty()) {
      throw new IllegalStateException("The plan failed its check: " + String.join("; ", broken));
    }
    return plan;
  }
}
