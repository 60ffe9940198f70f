package org.fairshare.domain.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.ScenarioBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The counties can take 20%, 30% and 90% of their demand: 740 lb in all, and 280 lb at K = 0. */
class ReachTest {
  private static Reach withSupply(double pounds) {
    return withSupply(pounds, false);
  }

  private static Reach withSupply(double pounds, boolean exemptFullCounties) {
    List<County> counties =
        List.of(
            new County("c", "C", null, null, 600, 540, 0, 0),
            new County("a", "A", null, null, 400, 80, 0, 0),
            new County("b", "B", null, null, 400, 120, 0, 0),
            new County("none", "No demand", null, null, 0, 5000, pounds, 0));
    return new Reach(
        ScenarioBuilder.builder()
            .name("S")
            .counties(counties)
            .branches(List.of(new Branch("w", "W", null, null, 1000, 0, true, 0)))
            .nationalSources(List.of())
            .distances(List.of())
            .parameters(Parameters.of(1, 1, 1, 0, null).withExemptFullCounties(exemptFullCounties))
            .build());
  }

  @ParameterizedTest
  @CsvSource({"0, 280", "0.05, 330", "0.1, 380", "0.2, 440", "5, 740"})
  void eachCountyGetsTheFloorPlusKOrItsCapacity(double cap, double pounds) {
    assertThat(withSupply(1000).mostPoundsAt(cap)).isCloseTo(pounds, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0",
    "280, 0, 0",
    "330, 0.05, 0",
    "380, 0.1, 0",
    "381, 0.101667, 0",
    "740, 0.7, 0",
    "1000, 0.7, 260"
  })
  void theKneeIsTheSmallestCapWithTheLeastWaste(double supply, double knee, double leastWaste) {
    assertThat(withSupply(supply).knee()).isEqualTo(knee);
    assertThat(supply - withSupply(supply).mostPounds()).isEqualTo(leastWaste);
  }

  @ParameterizedTest
  @CsvSource({"500, 500", "1000, 740"})
  void ifFullCountiesAreExemptTheCapCostsNoFood(double supply, double delivered) {
    assertThat(withSupply(supply, true).mostPoundsAt(0)).isCloseTo(delivered, within(1e-9));
    assertThat(withSupply(supply, true).knee()).isZero();
  }
}
