package org.fairshare.data.planning.outlooks;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.Map;
import java.util.Optional;
import org.fairshare.data.records.ledger.MonthlyPounds;
import org.fairshare.domain.forecast.Forecast;
import org.junit.jupiter.api.Test;

/** A month usually brings 9,000 lb from "a" and 291,000 from "b". */
class ComingSupplyTest {
  private static final YearMonth JUNE = YearMonth.of(2020, 6);

  private static ComingSupply coming(Map<String, Double> pledges, Optional<Double> figure) {
    return new ComingSupply(
        Forecast.from(Map.of(JUNE.minusMonths(2), 300_000.0), JUNE.minusMonths(1)),
        300_000,
        Map.of("a", 9_000.0, "b", 291_000.0),
        new MonthlyPounds(Map.of(JUNE, pledges)),
        month -> figure);
  }

  @Test
  void aUsualPledgeIsPartOfTheForecast() {
    assertThat(coming(Map.of("a", 5_000.0), Optional.empty()).in(JUNE)).isEqualTo(300_000);
  }

  @Test
  void aPledgeBeyondAPlacesUsualIsOnTop() {
    ComingSupply coming = coming(Map.of("a", 200_000.0, "new", 1_000.0), Optional.empty());

    assertThat(coming.in(JUNE)).isEqualTo(492_000);
    assertThat(coming.from("a", JUNE)).isEqualTo(200_000);
    assertThat(coming.from("b", JUNE)).isEqualTo(291_000);
    assertThat(coming.in(JUNE.plusMonths(1))).isEqualTo(300_000);
  }

  @Test
  void thePlannersFigureIsTheTotalUnlessMoreIsPledged() {
    Map<String, Double> pledges = Map.of("a", 200_000.0);

    assertThat(coming(pledges, Optional.of(250_000.0)).in(JUNE)).isEqualTo(250_000);
    assertThat(coming(pledges, Optional.of(150_000.0)).in(JUNE)).isEqualTo(200_000);
  }
}
