package org.fairshare.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.Loader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.optimizer.lagrangian.Boxstep;
import org.fairshare.optimizer.lagrangian.LagrangianRelaxation;
import org.fairshare.optimizer.lagrangian.Multipliers;
import org.fairshare.optimizer.lagrangian.ReducedCostFixing;
import org.fairshare.optimizer.mip.Deadline;
import org.fairshare.optimizer.mip.MipSolver;
import org.fairshare.optimizer.mip.Program;
import org.fairshare.optimizer.model.Subproblem;
import org.fairshare.optimizer.network.AllowedLane;
import org.fairshare.optimizer.network.LaneGroup;
import org.fairshare.optimizer.network.Network;
import org.fairshare.optimizer.network.Region;
import org.fairshare.optimizer.network.Solution;
import org.junit.jupiter.api.Test;

/** Holds the cuts and the bound by clusters against plain branch and bound, which has neither. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class StrongerBoundsTest {
  private static final Deadline NEVER = new Deadline(3600, () -> false);
  private static final SubproblemSolver WITH_CUTS = new SubproblemSolver(1, MipSolver.HYBRID);
  private static final double CENTS = 0.05;

  /** The plans of one floor, with every branch open, and their Lagrangian dual. */
  private record Problem(Network network, LagrangianRelaxation relaxation, Boxstep.Result dual) {
    static Problem of(Scenario scenario, double partOfHighestFloor) {
      Network network = new Network(scenario);
      Region all = Region.ofAllPlans(network).withAllOpen();
      double floor = all.lowFloor() + partOfHighestFloor * (all.highFloor() - all.lowFloor());
      LagrangianRelaxation relaxation = new LagrangianRelaxation(network, all.at(floor));
      return new Problem(
          network, relaxation, new Boxstep(relaxation, Multipliers.zero(network)).run(NEVER));
    }

    /** On every lane. */
    SubproblemSolver.Result solve(boolean withCuts, long nodes) {
      ReducedCostFixing fixing =
          new ReducedCostFixing(relaxation, dual.multipliers(), Double.MAX_VALUE);
      Map<LaneGroup, List<AllowedLane>> free = new LinkedHashMap<>();
      network.laneGroups().forEach(group -> free.put(group, fixing.allowedLanes(group)));
      Program.Goal goal =
          new Program.Goal(Double.POSITIVE_INFINITY, 0, Double.NEGATIVE_INFINITY, nodes);

      return new SubproblemSolver(1, withCuts ? MipSolver.HYBRID : MipSolver.WITHOUT_CUTS)
          .solve(
              List.of(
                  new SubproblemSolver.Task(
                      new Subproblem(network, relaxation.region(), free, Solution.empty(network)),
                      goal)),
              NEVER)
          .get(0);
    }
  }

  static {
    Loader.loadNativeLibraries();
  }

  @Property(seed = "1", tries = 400)
  void noCutTakesTheBestPlanAwayUnderAnyRule(@ForAll long seed, @ForAll boolean exempt) {
    Scenario scenario = RandomScenarios.extended(seed);
    Assume.that(scenario.poundsOver() <= 0);

    assertSameOptimum(
        Problem.of(
            exempt ? RandomScenarios.exempting(scenario) : scenario,
            new Random(seed).nextDouble()));
  }

  @Property(seed = "2", tries = 70)
  void noCutTakesTheBestPlanAwayInAnyKindOfNetwork(
      @ForAll long seed, @ForAll MadeUpNetwork.Kind kind) {
    assertSameOptimum(Problem.of(new MadeUpNetwork(seed, 6, 3).of(kind), 1));
  }

  @Test
  void theCutsShortenAProof() {
    Problem problem =
        Problem.of(new MadeUpNetwork(1, 34, 6).of(MadeUpNetwork.Kind.TIGHT_BRANCHES), 1);

    assertThat(problem.solve(true, 300).bound())
        .isGreaterThan(problem.solve(false, 300).bound() + 1);
  }

  @Property(seed = "3", tries = 60)
  @StatisticsReport(onFailureOnly = true)
  void clustersRaiseTheBoundButNeverPastTheBestPlan(
      @ForAll long seed,
      @ForAll MadeUpNetwork.Kind kind,
      @ForAll @IntRange(min = 1, max = 3) int size) {
    Assume.that(kind != MadeUpNetwork.Kind.HUB && kind != MadeUpNetwork.Kind.CANDIDATES);
    Problem problem = Problem.of(new MadeUpNetwork(seed, 9, 5).of(kind), 1);
    Solution best = problem.solve(true, 20_000).solution();

    // A poor plan gives the clusters a far reach, so that the reach hides no fault.
    double bound =
        new ClusterBound(
                problem.relaxation,
                problem.dual.multipliers(),
                GreedyConstruction.of(problem.network),
                size)
            .upTo(Double.POSITIVE_INFINITY, WITH_CUTS, NEVER);

    assertThat(bound).isBetween(problem.dual.bound() - CENTS, best.cost().total() + CENTS);
    Statistics.collect(bound > problem.dual.bound() + 1);
    Statistics.coverage(rose -> rose.check(true).percentage(share -> share > 50));
  }

  private static void assertSameOptimum(Problem problem) {
    assertThat(problem.solve(true, 500_000).bound())
        .isCloseTo(problem.solve(false, 500_000).bound(), within(CENTS));
  }
}
