package org.fairshare.data.planning.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.ScenarioBuilder;
import org.fairshare.domain.scenario.Site;
import org.junit.jupiter.api.Test;

/** Three counties of 1,000 lb need that can take 200, 300 and 900 lb, at K = 0. */
class InvestmentDesignTest {
  private static List<Map<String, Double>> points(double amount, double supply, double room) {
    return points(amount, supply, room, false);
  }

  private static List<Map<String, Double>> points(
      double amount, double supply, double room, boolean exemptFullCounties) {
    BiFunction<String, Double, County> county =
        (id, capacity) -> County.at(new Site(id, id, 35.0, -78.0), 1000, capacity, 0);
    Scenario scenario =
        ScenarioBuilder.builder()
            .name("S")
            .counties(
                List.of(
                    county.apply("a", 200.0),
                    county.apply("b", 300.0),
                    county.apply("c", 900.0).withLocalSupply(supply)))
            .branches(List.of(Branch.at(new Site("w", "w", 35.1, -78.0), room, 0, true)))
            .nationalSources(List.of())
            .distances(List.of())
            .parameters(
                Parameters.of(1, 1, 100, 0, null).withExemptFullCounties(exemptFullCounties))
            .build();
    return new InvestmentDesign(amount)
        .pointsFor(new StudyDesign.Base(scenario, Map::of)).stream()
            .map(StudyDesign.Variant::extraCapacity)
            .toList();
  }

  @Test
  void theBottleneckRisesAloneUntilTheNextCountyBindsAndThenBothRise() {
    Map<String, Double> all = Map.of("a", 300.0, "b", 200.0);

    assertThat(points(Double.POSITIVE_INFINITY, 1500, 2000))
        .containsExactly(Map.of(), Map.of("a", 100.0), all, all);
  }

  @Test
  void theStepsEndAtTheAmountAndTheLastPointStillEndsTheWaste() {
    assertThat(points(200, 1500, 2000))
        .containsExactly(
            Map.of(),
            Map.of("a", 100.0),
            Map.of("a", 150.0, "b", 50.0),
            Map.of("a", 300.0, "b", 200.0));
  }

  @Test
  void aBranchThatCannotTakeInWhatTheCountiesCouldGetComesFirst() {
    assertThat(points(Double.POSITIVE_INFINITY, 900, 500))
        .startsWith(Map.of(), Map.of("w", 100.0), Map.of("a", 100.0, "w", 400.0));
  }

  @Test
  void withNoWasteThereIsNothingToAdd() {
    assertThat(points(500, 600, 2000)).containsExactly(Map.of(), Map.of());
  }

  @Test
  void ifFullCountiesAreExemptOnlyWhatAllOfThemCannotTakeNeedsRoomAndTheLeastServedGetIt() {
    Map<String, Double> all = Map.of("a", 200.0, "b", 100.0);

    assertThat(points(Double.POSITIVE_INFINITY, 1400, 2000, true))
        .containsExactly(Map.of(), Map.of());
    assertThat(points(Double.POSITIVE_INFINITY, 1700, 2000, true))
        .containsExactly(Map.of(), Map.of("a", 100.0), all, all);
  }
}
