package org.fairshare.domain.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ProgramHistoryTest {
  private static final YearMonth JULY = YearMonth.of(2020, 7);

  /** The pounds of the twelve months up to June. A zero is a month with no entry. */
  private static ProgramHistory history(YearMonth began, Map<String, List<Integer>> byAgency) {
    NavigableMap<YearMonth, Map<String, Double>> months = new TreeMap<>();
    for (int i = 0; i < 12; i++) {
      Map<String, Double> month = new HashMap<>();
      for (Map.Entry<String, List<Integer>> agency : byAgency.entrySet()) {
        month.put(agency.getKey(), (double) agency.getValue().get(i));
      }
      month.values().removeIf(pounds -> pounds == 0);
      months.put(JULY.minusMonths(12 - i), month);
    }
    return new ProgramHistory(months, began);
  }

  @Test
  void aCommitmentIsLastYearsMonthOrElseTheUsual() {
    ProgramHistory history =
        history(
            JULY.minusYears(3),
            Map.of(
                "old",
                List.of(70, 0, 5, 5, 5, 5, 9, 9, 9, 9, 9, 0),
                "new",
                List.of(0, 0, 0, 0, 0, 0, 0, 0, 0, 20, 40, 0)));

    assertThat(history.commitmentsIn(JULY)).isEqualTo(Map.of("old", 70.0, "new", 30.0));
  }

  @Test
  void aProgramThatPausedLastYearPausesAgainButOneThatHadNotBegunDoesNot() {
    Map<String, List<Integer>> school =
        Map.of("school", List.of(0, 0, 8, 8, 8, 8, 8, 8, 8, 8, 8, 0));

    assertThat(history(JULY.minusYears(3), school).commitmentsIn(JULY)).isEmpty();
    assertThat(history(JULY.minusMonths(10), school).commitmentsIn(JULY))
        .isEqualTo(Map.of("school", 8.0));
  }
}
