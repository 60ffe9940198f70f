package org.fairshare.data.planning.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.ScenarioBuilder;
import org.fairshare.domain.scenario.Site;
import org.junit.jupiter.api.Test;

class RunSummaryTest {
  private static final County WAKE = County.at(new Site("w", "Wake", 35.8, -78.6), 1_000, 900, 500);
  private static final Scenario PLAN =
      ScenarioBuilder.builder()
          .name("June")
          .counties(List.of(WAKE))
          .branches(List.of(Branch.at(new Site("b", "Main", 35.9, -78.7), 2_000, 10, true)))
          .nationalSources(List.of())
          .distances(List.of())
          .parameters(Parameters.of(1, 2, 1_000, 0.05, null))
          .build();

  private static String changedTo(County... counties) {
    return RunSummary.between(PLAN, PLAN.with(List.of(counties), PLAN.branches()), false);
  }

  @Test
  void namesThePoundsThePlacesAndTheRules() {
    assertThat(changedTo(WAKE)).isEqualTo("nothing");
    assertThat(changedTo(WAKE, County.at(new Site("d", "Durham", 36.0, -78.9), 1, 1, 0)))
        .contains("added Durham")
        .doesNotContain("capacity");
    assertThat(changedTo(WAKE.withLocalSupply(1_700).withCapacity(800)))
        .isEqualTo("1,200 lb more food to share; capacity of Wake");
    assertThat(changedTo(WAKE.withLocalSupply(200).withAlreadyDelivered(300)))
        .isEqualTo("300 lb more gone out");
    assertThat(RunSummary.between(PLAN, PLAN.with(PLAN.parameters().withEquityCap(0.06)), true))
        .isEqualTo("allowed gap from 5 points to 6 points; the agencies");
  }
}
