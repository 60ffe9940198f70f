package org.fairshare.domain.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SurgesTest {
  private static final YearMonth JUNE = YearMonth.of(2020, 6);

  @Test
  void aMonthsFactorIsTheMeanOfItsDaysAndTheLargerSurgeCounts() {
    Surges surges =
        new Surges(
            List.of(
                new Surge(List.of("x", "y"), JUNE.atDay(16), JUNE.plusMonths(1).atEndOfMonth(), 2),
                new Surge(List.of("y"), JUNE.atDay(25), JUNE.atDay(30), 3)));

    assertThat(surges.factor("x", JUNE)).isEqualTo(1.5);
    assertThat(surges.factor("y", JUNE)).isEqualTo(1.7);
    assertThat(surges.factor("x", JUNE.plusMonths(1))).isEqualTo(2);
    assertThat(surges.factor("z", JUNE)).isEqualTo(1);
    assertThat(surges.factor("x", JUNE.minusMonths(1))).isEqualTo(1);
  }

  @Test
  void onlyWhatAPlaceHadAboveItsUsualIsTakenOutOfHistory() {
    Surges surges =
        new Surges(List.of(new Surge(List.of("x"), JUNE.atDay(1), JUNE.atEndOfMonth(), 2)));
    Map<String, Double> may = Map.of("served", 100.0, "missed", 100.0, "elsewhere", 100.0);

    assertThat(
            surges.takenOutOf(
                Map.of(
                    JUNE.minusMonths(1),
                    may,
                    JUNE,
                    Map.of("served", 170.0, "missed", 90.0, "new", 60.0, "elsewhere", 170.0)),
                place -> place.equals("elsewhere") ? "y" : "x"))
        .isEqualTo(
            Map.of(
                JUNE.minusMonths(1),
                may,
                JUNE,
                Map.of("served", 100.0, "missed", 90.0, "new", 30.0, "elsewhere", 170.0)));
  }
}
