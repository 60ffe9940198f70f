package org.fairshare.domain.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.YearMonth;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.fairshare.domain.forecast.MadeUpSupply.Seasons;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On made-up receipts with no noise, the right forecast is known. */
class TrendAndSeasonTest {
  private static final YearMonth JANUARY = YearMonth.of(2027, 1);

  private static ToDoubleFunction<YearMonth> supply(double growth, Seasons season) {
    return month ->
        1_000
            * Math.pow(1 + growth, month.getYear() - 2027 + month.getMonthValue() / 12.0)
            * season.in(month);
  }

  private static NavigableMap<YearMonth, Double> past(
      int months, ToDoubleFunction<YearMonth> supply) {
    NavigableMap<YearMonth, Double> past = new TreeMap<>();
    for (int ago = months; ago > 0; ago--) {
      past.put(JANUARY.minusMonths(ago), supply.applyAsDouble(JANUARY.minusMonths(ago)));
    }
    return past;
  }

  private static void assertYear(
      Forecast forecast, ToDoubleFunction<YearMonth> supply, double percent) {
    for (int ahead = 0; ahead < 12; ahead++) {
      YearMonth month = JANUARY.plusMonths(ahead);
      assertThat(forecast.in(month))
          .as("%s by %s", month, forecast.method())
          .isCloseTo(supply.applyAsDouble(month), withinPercentage(percent));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {18, 24, 36, 60})
  void januaryIsNinePercentAboveTheJanuaryBefore(int months) {
    ToDoubleFunction<YearMonth> supply = supply(0.09, Seasons.HOLIDAYS);

    Forecast forecast = Forecast.from(past(months, supply), JANUARY);

    assertThat(forecast.method()).isEqualTo(ForecastMethod.TREND_SEASONAL);
    assertThat(forecast.in(JANUARY) / supply.applyAsDouble(JANUARY.minusYears(1)))
        .isBetween(1.07, 1.1);
    assertYear(forecast, supply, 3);
  }

  @ParameterizedTest
  @CsvSource({"13, 15", "14, 10", "15, 8", "17, 5"})
  void littleMoreThanAYearGivesTheSeasonAndSomeOfTheGrowth(int months, double percent) {
    ToDoubleFunction<YearMonth> supply = supply(0.09, Seasons.HARVEST);

    assertYear(Forecast.from(past(months, supply), JANUARY), supply, percent);
  }

  @Test
  void followsASupplyThatFalls() {
    ToDoubleFunction<YearMonth> supply = supply(-0.12, Seasons.HARVEST);

    assertYear(Forecast.from(past(24, supply), JANUARY), supply, 3);
  }

  @Test
  void anUnknownMonthIsNoPoorMonth() {
    ToDoubleFunction<YearMonth> supply = supply(0.09, Seasons.HARVEST);
    NavigableMap<YearMonth, Double> past = past(36, supply);
    for (int ago : new int[] {1, 2, 6, 12, 19}) {
      past.remove(JANUARY.minusMonths(ago));
    }

    assertYear(Forecast.from(past, JANUARY), supply, 3);
  }

  @Test
  void aTypeThatComesOnlyInSummerBringsNothingInWinter() {
    ToDoubleFunction<YearMonth> supply = supply(0.09, Seasons.SUMMER);

    assertYear(Forecast.from(past(36, supply), JANUARY), supply, 3);
  }

  @Test
  void trialsOnMonthsOutOfSeasonDoNotChooseTheAverage() {
    NavigableMap<YearMonth, Double> past =
        past(18, month -> supply(0, Seasons.SUMMER).applyAsDouble(month.plusMonths(3)));

    Forecast forecast = Forecast.from(past, JANUARY);

    assertThat(forecast.in(JANUARY)).isZero();
    assertThat(forecast.in(JANUARY.plusMonths(3))).isCloseTo(1_500, withinPercentage(15));
    assertThat(forecast.uncertainty()).isPositive();
  }

  @Test
  void aSlowFirstMonthIsNeitherGrowthNorASeason() {
    NavigableMap<YearMonth, Double> past = past(13, month -> 1_000);
    past.put(past.firstKey(), 100.0);

    assertYear(Forecast.from(past, JANUARY), month -> 1_000, 8);
  }

  @Test
  void oneLargeGiftInThreeYearsIsNoSeason() {
    ToDoubleFunction<YearMonth> supply = supply(0.09, Seasons.HOLIDAYS);
    NavigableMap<YearMonth, Double> past = past(36, supply);
    past.merge(JANUARY.minusMonths(20), 2_000.0, Double::sum);

    assertYear(Forecast.from(past, JANUARY), supply, 8);
  }

  @Test
  void anyHistoryGivesPoundsThatCanBe() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      double empty = random.nextDouble() * 1.1;
      NavigableMap<YearMonth, Double> past =
          past(
              13 + random.nextInt(48),
              month -> random.nextDouble() < empty ? 0 : Math.exp(12 * random.nextDouble()));
      past.keySet().removeIf(month -> random.nextInt(5) == 0);
      double most = past.values().stream().max(Double::compare).orElseThrow();

      Forecast forecast = Forecast.from(past, JANUARY);

      for (int ahead = 0; ahead < 12; ahead++) {
        assertThat(forecast.in(JANUARY.plusMonths(ahead))).isBetween(0.0, 2 * most);
      }
    }
  }
}
