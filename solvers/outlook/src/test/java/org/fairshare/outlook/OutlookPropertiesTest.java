package org.fairshare.outlook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.outlook.CountyNeed;
import org.fairshare.domain.outlook.Futures;
import org.fairshare.domain.outlook.Outlook;
import org.fairshare.domain.outlook.OutlookChecker;
import org.fairshare.domain.outlook.OutlookMonth;
import org.fairshare.domain.outlook.OutlookProblem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutlookPropertiesTest {
  static LongStream seeds() {
    return LongStream.rangeClosed(1, Long.getLong("seeds", 60));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void keepsToTheRulesAndNoOutlookScoresLess(long seed) {
    OutlookProblem problem = RandomOutlooks.of(seed);

    Outlook outlook = OutlookSolver.solve(problem, () -> false);

    assertThat(OutlookChecker.brokenRules(problem, outlook)).isEmpty();
    assertThat(outlook.gap()).isLessThan(1e-6);
    LinearBound.Bounds best = LinearBound.of(problem);
    double rounding = 2e-6 * Math.max(1, best.found());
    assertThat(outlook.score()).isBetween(best.least() - rounding, best.found() + rounding);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void nothingSpoilsThatACountyCouldTakeUnlessALaterMonthUsesTheRest(long seed) {
    OutlookProblem problem = RandomOutlooks.of(seed);

    List<OutlookMonth> months = OutlookSolver.solve(problem, () -> false).months();

    OutlookMonth last = months.get(months.size() - 1);
    problem
        .foodTypes()
        .forEach(
            (type, store) -> {
              double room =
                  problem.counties().stream().mapToDouble(county -> county.limit(type)).sum();
              for (OutlookMonth month : months) {
                double left = month.stock(type) + month.spoiled(type);
                double couldBeKept =
                    month.equals(last) ? 0 : Figures.ratio(store.storage(), store.keeps());
                assertThat(Math.min(left - couldBeKept, room - month.delivered(type)))
                    .as("%s in %s", type, month.month())
                    .isLessThan(10);
              }
            });
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void noFirstMonthDoesBetterOverTheSampledFutures(long seed) {
    OutlookProblem problem = RandomOutlooks.of(seed).withFutures(new Futures(2, seed));

    Outlook outlook = OutlookSolver.solve(problem, () -> false);

    assertThat(OutlookChecker.brokenRules(problem, outlook)).isEmpty();
    assertThat(LinearBound.of(havingGiven(outlook.months().get(0), problem)).least())
        .isLessThan(LinearBound.of(problem).found() + 2e-6);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3})
  void aSolveThatIsStoppedKeepsToTheRulesAndOwnsUpToItsGap(int steps) {
    for (long seed = 1; seed <= 30; seed++) {
      OutlookProblem problem = RandomOutlooks.of(seed);
      AtomicInteger asked = new AtomicInteger();

      Outlook rough = OutlookSolver.solve(problem, () -> asked.getAndIncrement() >= steps);

      assertThat(OutlookChecker.brokenRules(problem, rough)).isEmpty();
      assertThat(rough.score() - rough.gap())
          .isLessThan(OutlookSolver.solve(problem, () -> false).score() + 1e-5);
    }
  }

  private static OutlookProblem havingGiven(OutlookMonth first, OutlookProblem problem) {
    return new OutlookProblem(
        problem.months(),
        problem.foodTypes(),
        problem.counties().stream()
            .map(
                county ->
                    new CountyNeed(
                        county.id(),
                        county.name(),
                        county.demand(),
                        county.capacity(),
                        county.pastPounds(),
                        county.pastDemand(),
                        first.pounds().get(county.id()),
                        Map.of()))
            .toList(),
        problem.parameters(),
        problem.futures());
  }
}
