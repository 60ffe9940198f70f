package org.fairshare.domain.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EquityTest {
  @Test
  void theBoxPlotIsOfAllPairsThatHaveDemand() {
    // Fills of 0, 0.1, 0.4 and 1 differ by 0.1, 0.3, 0.4, 0.6, 0.9 and 1.
    Equity equity =
        new Equity(
            Map.of("a", 10.0, "b", 10.0, "c", 20.0, "d", 5.0, "e", 0.0),
            Map.of("b", 1.0, "c", 8.0, "d", 5.0, "e", 9.0));

    assertThat(equity.pairwiseInequity().orElseThrow())
        .usingRecursiveComparison()
        .withEqualsForType((x, y) -> Math.abs(x - y) < 1e-12, Double.class)
        .isEqualTo(new PairwiseInequity(6, 0.1, 0.325, 0.5, 0.825, 1));
  }

  @Test
  void oneCountyMakesNoPair() {
    assertThat(new Equity(Map.of("a", 1.0), Map.of()).pairwiseInequity()).isEmpty();
  }

  @Test
  void theMedianIsThatOfThePairsWrittenOut() {
    Random random = new Random(1);
    for (int round = 0; round < 50; round++) {
      double[] fills =
          random
              .ints(random.nextInt(2, 30), 0, 20)
              .mapToDouble(step -> step / 17.0)
              .sorted()
              .toArray();
      double[] pairs =
          IntStream.range(0, fills.length)
              .boxed()
              .flatMapToDouble(i -> Arrays.stream(fills, 0, i).map(lower -> fills[i] - lower))
              .sorted()
              .toArray();

      assertThat(PairwiseInequity.of(fills).orElseThrow().median())
          .isCloseTo((pairs[(pairs.length - 1) / 2] + pairs[pairs.length / 2]) / 2, within(1e-15));
    }
  }

  @Test
  void deviationsSumToZeroThoughPoundsWentElsewhereToo() {
    Equity equity =
        new Equity(
            Map.of("a", 1.0, "b", 3.0, "c", 0.0), Map.of("a", 5.0, "c", 5.0, "elsewhere", 99.0));

    assertThat(Stream.of("a", "b", "c").map(county -> equity.deviation(county).orElseThrow()))
        .containsExactly(0.25, -0.75, 0.5);
    assertThat(equity.deviation("elsewhere")).isEmpty();
  }
}
