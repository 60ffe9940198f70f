package org.fairshare.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fairshare.domain.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Proposition 1 of the paper. The bottleneck's C ÷ D is 0.3, which fills whole trucks, and the
 * break-even shipping cost is c_w · 3,000 ÷ ((2 ÷ 100) · (10 · 1,000 + 20 · 2,000)) = 3 · c_w.
 */
class PerfectEquityTest {
  private static Plan solve(double shippingCost, double wasteCost) {
    return new Tiny()
        .county("bottleneck", 1000, 300, 0)
        .county("other", 2000, 1500, 0)
        .source("s", 5000)
        .branch("b", 5000)
        .miles("s", "b", 0)
        .miles("b", "other", 20)
        .costs(shippingCost, wasteCost)
        .solve();
  }

  private static double commonFill(Plan plan) {
    double fill = plan.poundsByCounty().getOrDefault("bottleneck", 0.0) / 1000;
    assertThat(plan.poundsByCounty().getOrDefault("other", 0.0) / 2000)
        .isCloseTo(fill, within(1e-6));
    return fill;
  }

  @Test
  void withNoCostsAnyFillIsBest() {
    Plan plan = solve(0, 0);

    assertThat(plan.cost().total()).isZero();
    assertThat(commonFill(plan)).isBetween(0.0, 0.3);
  }

  @Test
  void withFreeShippingTheBottleneckSetsTheFill() {
    assertThat(commonFill(solve(0, 1))).isEqualTo(0.3);
  }

  @Test
  void withFreeWasteNothingIsDelivered() {
    assertThat(commonFill(solve(1, 0))).isZero();
  }

  @ParameterizedTest
  @CsvSource({"2.9, 0.3", "3.1, 0"})
  void withBothCostsTheBreakEvenDecides(double shippingCost, double fill) {
    assertThat(commonFill(solve(shippingCost, 1))).isEqualTo(fill);
  }

  @Test
  void atTheBreakEvenDeliveringCostsTheSameAsWastingEverything() {
    assertThat(solve(3, 1).cost().total()).isEqualTo(5000);
  }
}
