package org.fairshare.report.outlooks;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.fairshare.domain.outlook.MonthRanges;
import org.junit.jupiter.api.Test;

class HeadlinesTest {
  /** Two months that each deliver 1,000 lb. The second ends with no stock in every future. */
  private static String headlinesOf(double plannedAfterTheSecond) {
    MonthRanges.PoundsRange none = new MonthRanges.PoundsRange(0, 0);
    List<FoodMonth> months =
        List.of(
            new FoodMonth(YearMonth.of(2020, 6), 0, 1_500, 1_000, 0, 500, 0.5, null),
            new FoodMonth(
                YearMonth.of(2020, 7),
                500,
                500,
                1_000,
                0,
                plannedAfterTheSecond,
                0.5,
                new MonthRanges.FoodRanges(none, none, none, 1)));
    return String.join(" ", Headlines.of(months, Map.of("dry", months), List.of()));
  }

  @Test
  void emptyShelvesAreNoNewsInAMonthThatMeansToSendEverything() {
    assertThat(headlinesOf(0)).doesNotContain("used up", "runs out", "100%");
  }

  @Test
  void aReserveThatWillLikelyBeGoneIsPointedOut() {
    assertThat(headlinesOf(300))
        .contains(
            "holds 300 lb of dry food in stock after July 2020, but that may well be used up");
  }
}
