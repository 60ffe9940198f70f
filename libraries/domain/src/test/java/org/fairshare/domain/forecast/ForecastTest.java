package org.fairshare.domain.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ForecastTest {
  private static final YearMonth NOW = YearMonth.of(2027, 1);

  /** The function is given how many months ago each one was, from 1 up. */
  private static Map<YearMonth, Double> past(int months, IntToDoubleFunction pounds) {
    return IntStream.rangeClosed(1, months)
        .boxed()
        .collect(Collectors.toMap(ago -> NOW.minusMonths(ago), ago -> pounds.applyAsDouble(ago)));
  }

  private static double doubleInDecember(int ago) {
    return ago % 12 == 1 ? 2_000 : 1_000;
  }

  @Test
  void learnsASeasonThatRepeats() {
    Forecast forecast = Forecast.from(past(36, ForecastTest::doubleInDecember), NOW);

    assertThat(forecast.method()).isEqualTo(ForecastMethod.SEASONAL);
    assertThat(forecast.in(YearMonth.of(2027, 2))).isCloseTo(1_000, within(1e-6));
    assertThat(forecast.in(YearMonth.of(2027, 12))).isCloseTo(2_000, within(1e-6));
    assertThat(forecast.uncertainty()).isLessThan(0.01);
    assertThat(forecast.backtests().get(0).error()).isGreaterThan(0.1);
  }

  @Test
  void followsALevelThatHasMoved() {
    Forecast forecast = Forecast.from(past(30, ago -> ago > 9 ? 1_000 : 3_000), NOW);

    assertThat(forecast.method()).isEqualTo(ForecastMethod.RECENT);
    assertThat(forecast.in(NOW)).isCloseTo(3_000 - 2_000 * Math.pow(0.7, 9), within(1e-6));
  }

  @Test
  void seldomTakesNoiseForASeason() {
    Random random = new Random(1);

    Stream<ForecastMethod> chosen =
        Stream.generate(
                () ->
                    Forecast.from(past(36, ago -> 1_000 + 200 * random.nextGaussian()), NOW)
                        .method())
            .limit(100);

    assertThat(chosen.filter(ForecastMethod.AVERAGE::equals).count()).isGreaterThan(75);
  }

  @Test
  void aShortHistoryGivesTheAverageOfItsKnownMonths() {
    Map<YearMonth, Double> received = new HashMap<>(past(12, ForecastTest::doubleInDecember));
    received.remove(NOW.minusMonths(5));

    Forecast forecast = Forecast.from(received, NOW);

    assertThat(forecast.backtests())
        .extracting(Backtest::method)
        .containsExactly(ForecastMethod.AVERAGE);
    assertThat(forecast.in(NOW)).isCloseTo(12_000 / 11.0, within(1e-9));
    assertThat(forecast.backtest().months()).isEqualTo(8);
  }

  @Test
  void aHistoryThatEndedOverAYearAgoPromisesNothing() {
    assertThat(Forecast.from(past(30, ago -> 1_000), NOW.plusMonths(12)).in(NOW.plusMonths(12)))
        .isZero();
    assertThat(Forecast.from(Map.of(), NOW).in(NOW)).isZero();
  }

  @Test
  void neverReadsAMonthThatHasNotPassed() {
    Map<YearMonth, Double> received = new HashMap<>(past(24, ForecastTest::doubleInDecember));
    Forecast before = Forecast.from(received, NOW);

    received.put(NOW, 1e9);
    Forecast after = Forecast.from(received, NOW);

    assertThat(after.in(NOW)).isEqualTo(before.in(NOW));
    assertThat(after.backtests()).isEqualTo(before.backtests());
  }
}
