package org.fairshare.domain.events;

import java.util.List;
import org.fairshare.domain.Json;
import org.fairshare.domain.outlook.Outlook;
import org.fairshare.domain.outlook.OutlookChecker;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.domain.outlook.Replay;
import org.fairshare.domain.outlook.ReplayProblem;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanChecker;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.routing.answer.Routes;
import org.fairshare.domain.routing.answer.RoutingJob;
import org.fairshare.domain.scenario.Scenario;

/**
 * A kind of solve that the queue can carry: the types of its two documents, and its checker.
 *
 * @param name as events and stored tasks have it
 */
public record SolveKind<I, R>(String name, Class<I> input, Class<R> result, Checker<I, R> checker) {
  public static final SolveKind<Scenario, Plan> PLAN =
      new SolveKind<>("plan", Scenario.class, Plan.class, PlanChecker::brokenRules);

  public static final SolveKind<RoutingJob, Routes> ROUTES =
      new SolveKind<>(
          "routes",
          RoutingJob.class,
          Routes.class,
          (job, routes, limits) -> job.brokenRules(routes));

  public static final SolveKind<OutlookProblem, Outlook> OUTLOOK =
      new SolveKind<>(
          "outlook",
          OutlookProblem.class,
          Outlook.class,
          (problem, outlook, limits) -> OutlookChecker.brokenRules(problem, outlook));

  public static final SolveKind<ReplayProblem, Replay> REPLAY =
      new SolveKind<>(
          "replay",
          ReplayProblem.class,
          Replay.class,
          (past, replay, limits) -> past.brokenRules(replay));

  public static final List<SolveKind<?, ?>> ALL = List.of(PLAN, ROUTES, OUTLOOK, REPLAY);

  /** Judges a result with no code from the solver that made it. */
  public interface Checker<I, R> {
    List<String> brokenRules(I input, R result, SolveLimits limits);
  }

  /** Reads a result, and holds it to the rules of its input. */
  public R checkedResult(String inputJson, String resultJson, SolveLimits limits)
      throws WrongResultException {
    try {
      R answer = Json.read(resultJson, result);
      List<String> broken = checker.brokenRules(Json.read(inputJson, input), answer, limits);
      if (!broken.isEmpty()) {
        throw new WrongResultException(broken.get(0));
      }
      return answer;
    } catch (RuntimeException unreadable) {
      throw new WrongResultException("it is no " + name + ": " + unreadable.getMessage());
    }
  }
}
