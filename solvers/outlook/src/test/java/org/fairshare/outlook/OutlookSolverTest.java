package org.fairshare.outlook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.fairshare.domain.outlook.MonthRanges;
import org.fairshare.domain.outlook.Outlook;
import org.fairshare.domain.outlook.OutlookMonth;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.domain.outlook.OutlookReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case is small enough to work out by hand. */
class OutlookSolverTest {
  private static OutlookProblem problem(String json) {
    return OutlookReader.read(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
  }

  private static OutlookProblem surplusThenLean(double keeps, double storage) {
    return problem(
        """
        {'months': [{'month': '2026-12', 'supply': {'dry': 900}}, {'month': '2027-01', 'supply': {'dry': 100}}],
         'foodTypes': {'dry': {'keeps': %s, 'storage': %s}},
         'counties': [{'id': 'a', 'demand': {'dry': 1000}, 'capacity': {'dry': 1000}}],
         'parameters': {'catchUp': 0}}
        """
            .formatted(keeps, storage));
  }

  private static double[] pounds(Outlook outlook, String county, String type) {
    return outlook.months().stream().mapToDouble(month -> month.pounds(county, type)).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "1,   1000, 500, 500", // All keeps, so the two months are level.
    "1,   150,  750, 250", // The store is full.
    "0.5, 1000, 620, 240", // The unmet 38% is half of the unmet 76%.
    "0,   1000, 900, 100"
  })
  void aLeanMonthDrawsOnStock(double keeps, double storage, double december, double january) {
    Outlook outlook = OutlookSolver.solve(surplusThenLean(keeps, storage), () -> false);

    assertThat(pounds(outlook, "a", "dry"))
        .containsExactly(new double[] {december, january}, within(0.02));
    assertThat(outlook.months().get(0).stock("dry")).isCloseTo(january - 100, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({"0, 700, 100", "1, 400, 400"})
  void aCountyWithNoFreezersGetsMoreDryFood(double typeWeight, double without, double with) {
    Outlook outlook =
        OutlookSolver.solve(
            problem(
                """
                {'months': [{'month': '2027-01', 'supply': {'dry': 800, 'frozen': 600}}],
                 'foodTypes': {'dry': {'keeps': 1, 'storage': 0}, 'frozen': {'keeps': 1, 'storage': 0}},
                 'counties': [
                   {'id': 'a', 'demand': {'dry': 1000, 'frozen': 1000}, 'capacity': {'dry': 1000}},
                   {'id': 'b', 'demand': {'dry': 1000, 'frozen': 1000}, 'capacity': {'dry': 1000, 'frozen': 1000}}],
                 'parameters': {'typeWeight': %s, 'catchUp': 0}}
                """
                    .formatted(typeWeight)),
            () -> false);

    assertThat(pounds(outlook, "a", "dry")[0]).isCloseTo(without, within(0.02));
    assertThat(pounds(outlook, "b", "dry")[0]).isCloseTo(with, within(0.02));
  }

  @Test
  void aCountyThatHasBeenBehindCatchesUp() {
    Outlook outlook =
        OutlookSolver.solve(
            problem(
                """
                {'months': [{'month': '2027-01', 'supply': {'dry': 1000}}],
                 'foodTypes': {'dry': {'keeps': 0, 'storage': 0}},
                 'counties': [
                   {'id': 'behind', 'demand': {'dry': 1000}, 'capacity': {'dry': 1000}, 'pastPounds': 300, 'pastDemand': 1000},
                   {'id': 'ahead', 'demand': {'dry': 1000}, 'capacity': {'dry': 1000}, 'pastPounds': 700, 'pastDemand': 1000}]}
                """),
            () -> false);

    // (1 - 0.6) + 4 × (0.5 - 900 ÷ 2000) = 1 - 0.4: the two pulls are equal.
    assertThat(pounds(outlook, "behind", "dry")[0]).isCloseTo(600, within(0.02));
  }

  @Test
  void foodThatNobodyNeedsIsDeliveredRatherThanSpoiled() {
    Outlook outlook =
        OutlookSolver.solve(
            problem(
                """
                {'months': [{'month': '2027-01', 'supply': {'produce': 500}}],
                 'foodTypes': {'produce': {'keeps': 0, 'storage': 0}},
                 'counties': [{'id': 'a', 'demand': {'produce': 100}, 'capacity': {'produce': 300}},
                              {'id': 'none', 'capacity': {'produce': 300}}]}
                """),
            () -> false);

    assertThat(outlook.months().get(0).pounds())
        .isEqualTo(Map.of("a", Map.of("produce", 300.0), "none", Map.of("produce", 0.0)));
    assertThat(outlook.months().get(0).spoiled("produce")).isEqualTo(200);
  }

  @Test
  void anUncertainMonthHasARangeThatItsSeedRepeats() {
    OutlookProblem problem =
        problem(
            """
            {'months': [{'month': '2026-12', 'supply': {'dry': 500}},
                        {'month': '2027-01', 'supply': {'dry': 500}, 'uncertainty': {'dry': 0.6}, 'promised': {'dry': 250}}],
             'foodTypes': {'dry': {'keeps': 1, 'storage': 1000}},
             'counties': [{'id': 'a', 'demand': {'dry': 1000}, 'capacity': {'dry': 520}}],
             'parameters': {'catchUp': 0}, 'futures': {'count': 200, 'seed': 3}}
            """);

    Outlook hedged = OutlookSolver.solve(problem, () -> false);

    assertThat(hedged.months()).isEqualTo(OutlookSolver.solve(problem, () -> false).months());
    MonthRanges.FoodRanges january = hedged.months().get(1).ranges().all();
    assertThat(january.supply().low()).isEqualTo(250);
    assertThat(january.supply().high()).isBetween(750.0, 1000.0);
    assertThat(january.delivered().high()).isEqualTo(520);
    assertThat(january.chanceOfNoStock()).isBetween(0.5, 0.75);
  }

  @Test
  void monthByMonthPlansKeepOnlyWhatNoCountyCanTake() {
    List<OutlookMonth> months = MonthByMonth.plan(surplusThenLean(1, 1000));

    assertThat(months).extracting(month -> month.pounds("a", "dry")).containsExactly(900.0, 100.0);
  }
}
