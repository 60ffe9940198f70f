package org.fairshare.router;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fairshare.domain.routing.answer.BrokenRule;
import org.fairshare.domain.routing.answer.Itinerary;
import org.fairshare.domain.routing.answer.Route;
import org.fairshare.domain.routing.answer.RouteChecker;
import org.fairshare.domain.routing.answer.RouteTimer;
import org.fairshare.domain.routing.answer.Routes;
import org.fairshare.domain.routing.answer.Start;
import org.fairshare.domain.routing.answer.Unserved;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.router.model.Calls;
import org.fairshare.router.model.Instance;
import org.fairshare.router.search.Annealing;
import org.fairshare.router.search.Budget;
import org.fairshare.router.search.FirstRoutes;
import org.fairshare.router.search.Incumbent;
import org.fairshare.router.search.StopFacts;
import org.fairshare.router.search.Tuning;
import org.fairshare.router.tour.Snapshot;
import org.fairshare.router.tour.Solution;
import org.fairshare.router.tour.Tour;

/** Problem in, checked routes out. One instance can run any number of searches at once. */
public final class Router {
  private final int threads;

  /**
   * Makes a router.
   *
   * @param threads how many threads one search uses, up to the number of cores
   */
  public Router(int threads) {
    this.threads = Math.min(threads, Runtime.getRuntime().availableProcessors());
  }

  /** Routes a problem from nothing, with no way to cancel. */
  public Routes route(RoutingProblem problem, RouteLimits limits) {
    return route(problem, Start.NONE, limits, RouteControl.NONE);
  }

  /**
   * Returns the best routes found by the time a limit is reached or {@code control} cancels. The
   * first routes are always finished, so every stop is served or has its reason.
   *
   * @param problem one that {@link org.fairshare.domain.routing.problem.RoutingProblemReader} would
   *     accept
   */
  public Routes route(
      RoutingProblem problem, Start start, RouteLimits limits, RouteControl control) {
    Budget budget =
        new Budget(
            limits.seconds(), limits.iterations(), problem.stops().size(), control::isCancelled);
    Instance instance = new Instance(problem, start, Tuning.NEIGHBORS);
    StopFacts facts = new StopFacts(instance);
    SplittableRandom random = new SplittableRandom(limits.seed());
    Incumbent incumbent =
        new Incumbent(
            FirstRoutes.of(instance, facts, start.routes(), random),
            best -> control.onProgress(best.cost(), best.unservedStops()));
    if (instance.stops() > 0) {
      inParallel(random, own -> new Annealing(instance, facts, incumbent, own).run(budget));
    }
    Routes routes = answer(instance, facts, incumbent.best(), budget);
    List<BrokenRule> broken = new RouteChecker(problem).brokenRules(routes);
    if (!broken.isEmpty()) {
      throw new IllegalStateException("The routes failed their check: " + broken);
    }
    return routes;
  }

  /** The calling thread is one of the threads. Each gets random numbers of its own. */
  private void inParallel(SplittableRandom random, Consumer<SplittableRandom> search) {
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int i = 1; i < threads; i++) {
      SplittableRandom own = random.split();
      others.add(
          CompletableFuture.runAsync(
              () -> search.accept(own), work -> new Thread(work, "route").start()));
    }
    search.accept(random);
    others.forEach(CompletableFuture::join);
  }

  private static Routes answer(Instance instance, StopFacts facts, Snapshot best, Budget budget) {
    RoutingProblem problem = instance.problem();
    Solution solution = new Solution(instance);
    best.copyTo(solution);
    RouteTimer timer = new RouteTimer(problem);
    List<Route> routes =
        IntStream.range(0, solution.tours())
            .mapToObj(solution::tour)
            .filter(tour -> !tour.isIdle())
            .sorted(Comparator.comparingInt(tour -> tour.shift().day()))
            .map(tour -> timer.time(itinerary(problem, tour)))
            .toList();
    List<Unserved> unserved =
        IntStream.range(0, instance.stops())
            .filter(stop -> solution.tourOf(stop) == null)
            .mapToObj(
                stop ->
                    new Unserved(problem.stops().get(stop).id(), Reasons.of(instance, facts, stop)))
            .toList();
    return Routes.of(routes, unserved, budget.secondsUsed());
  }

  private static Itinerary itinerary(RoutingProblem problem, Tour tour) {
    List<String> visits =
        IntStream.range(1, tour.gaps())
            .mapToObj(
                at ->
                    tour.call(at) == Calls.DEPOT
                        ? tour.truck().depot()
                        : problem.stops().get(tour.stop(at)).id())
            .toList();
    return new Itinerary(tour.truck().id(), problem.calendar().get(tour.shift().day()), visits);
  }
}
