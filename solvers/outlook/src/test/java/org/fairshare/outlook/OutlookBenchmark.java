package org.fairshare.outlook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.Figure.print;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.fairshare.domain.outlook.Futures;
import org.fairshare.domain.outlook.Outlook;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.domain.outlook.Replay;
import org.fairshare.domain.outlook.Score;
import org.fairshare.domain.outlook.SupplyMonth;
import org.junit.jupiter.api.Test;

/** The outlook's speed in a warm solver, and what it earns when the supply is not known. */
class OutlookBenchmark {
  private static final int RUNS = 5;
  private static final Futures THIRTY = new Futures(30, 1);

  @Test
  void referenceProblems() throws Exception {
    for (Reference reference : Reference.all()) {
      OutlookProblem problem = reference.problem();
      boolean large = problem.counties().size() > 100;
      Outlook outlook =
          reference.checked(
              timed(reference.file().getFileName().toString(), problem, large ? 3 : 0.5));
      print("… closes %.3f%% of the distance", 100 * reference.closedBy(outlook));
      reference.checked(timed("… against 30 futures", uncertain(problem), large ? 60 : 20));
    }
  }

  /**
   * The score gives nothing for stock that is left at the end, so the last outlooks must end there
   * too. Over three years, most have twelve months, as in the product.
   */
  @Test
  void twentyMadeUpFoodBanks() {
    assertThat(closed(12)).isGreaterThan(0.5);
    assertThat(closed(36)).isGreaterThan(0.5);
  }

  private static double closed(int months) {
    DoubleSummaryStatistics closed = new DoubleSummaryStatistics();
    for (int seed = 1; seed <= 20; seed++) {
      MadeUpYears years = new MadeUpYears(seed, months);
      OutlookProblem year = years.withForesight();
      Replay replay = RollingHorizon.replay(years.unfolding(THIRTY), () -> false);
      double plain = Score.of(year, replay.monthByMonth());
      closed.accept(
          (plain - Score.of(year, replay.outlook()))
              / (plain - OutlookSolver.solve(year, () -> false).score()));
    }
    print(
        "Over %d months: closes %.1f%% of the distance, from %.1f%% to %.1f%%",
        months, 100 * closed.getAverage(), 100 * closed.getMin(), 100 * closed.getMax());
    return closed.getAverage();
  }

  private static Outlook timed(String name, OutlookProblem problem, double mostSeconds) {
    Outlook outlook = OutlookSolver.solve(problem, () -> false);
    double[] seconds =
        DoubleStream.generate(() -> OutlookSolver.solve(problem, () -> false).solveSeconds())
            .limit(RUNS)
            .sorted()
            .toArray();
    print(
        "%s: %.3f s, from %.3f to %.3f; gap %.0e",
        name, seconds[RUNS / 2], seconds[0], seconds[RUNS - 1], outlook.gap());
    assertThat(seconds[RUNS / 2]).as(name).isLessThan(mostSeconds);
    return outlook;
  }

  private static OutlookProblem uncertain(OutlookProblem problem) {
    Map<String, Double> fifth =
        problem.foodTypes().keySet().stream().collect(Collectors.toMap(type -> type, type -> 0.2));
    return new OutlookProblem(
        problem.months().stream()
            .map(
                month ->
                    new SupplyMonth(
                        month.month(), month.supply(), Map.of(), fifth, Map.of(), Map.of()))
            .toList(),
        problem.foodTypes(),
        problem.counties(),
        problem.parameters(),
        THIRTY);
  }
}
