package org.fairshare.data.planning.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.plan.Cost;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanBuilder;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.Shipment;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.ScenarioBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One county, whose two agencies share 10,000 lb. */
class FrozenPlanTest {
  private static final FrozenPlan APPROVED = plan(0, 6_000, 4_000, "east", 100);

  /** The first agency has had some, and the rest of their month is still to be hauled. */
  private static FrozenPlan plan(
      double had, long first, long second, String branch, double transport) {
    double left = first + second - had;
    Scenario scenario =
        ScenarioBuilder.builder()
            .name("S")
            .counties(List.of(new County("c", "C", null, null, 50_000, 50_000, left, had)))
            .branches(List.of())
            .nationalSources(List.of())
            .distances(List.of())
            .parameters(Parameters.of(1, 1, 100, 0, null))
            .build();
    Plan plan =
        PlanBuilder.builder()
            .status(PlanStatus.OPTIMAL)
            .openBranches(List.of())
            .shipments(List.of(Shipment.of(Leg.DELIVERY, "east", "c", left, 1, 1, transport)))
            .cost(Cost.of(500, transport, 0))
            .build();
    return new FrozenPlan(
        scenario,
        plan,
        new Roster(
            List.of(
                agency("a").havingHad(had).getting(first - (long) had).servedBy(branch),
                agency("b").getting(second))));
  }

  private static Roster.Agency agency(String id) {
    return Roster.Agency.of(id, id, "c", 1, Roster.WeightBasis.PEOPLE_SERVED, null);
  }

  @ParameterizedTest(name = "{5}")
  @CsvSource({
    "0, 6000, 4000, east, 100, the same plan again",
    "958, 6000, 4000, east, 60, shipments that went as planned",
    "0, 6010, 3990, east, 101, a few pounds"
  })
  void isNoNews(double had, long first, long second, String branch, double transport, String what) {
    assertThat(plan(had, first, second, branch, transport).differsFrom(APPROVED))
        .as(what)
        .isFalse();
  }

  @ParameterizedTest(name = "{5}")
  @CsvSource({
    "0, 6600, 4400, east, 100, more food",
    "958, 6100, 3900, east, 60, pounds that move within the county",
    "0, 6000, 4000, west, 100, another branch",
    "0, 6000, 4000, east, 150, dearer hauls"
  })
  void reallyDiffers(
      double had, long first, long second, String branch, double transport, String what) {
    assertThat(plan(had, first, second, branch, transport).differsFrom(APPROVED)).as(what).isTrue();
  }
}
