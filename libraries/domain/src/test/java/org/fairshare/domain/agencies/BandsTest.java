package org.fairshare.domain.agencies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.fairshare.domain.agencies.MadeUpAgencies.JULY;
import static org.fairshare.domain.agencies.MadeUpAgencies.steady;
import static org.fairshare.domain.scenario.FoodType.DRY;
import static org.fairshare.domain.scenario.FoodType.FROZEN;
import static org.fairshare.domain.scenario.FoodType.PRODUCE;

import java.util.Set;
import org.fairshare.domain.scenario.FoodType;
import org.junit.jupiter.api.Test;

class BandsTest {
  /** One agency keeps every month on record, with 1,000 lb of dry food and 100 lb of frozen. */
  private final MadeUpAgencies made =
      new MadeUpAgencies()
          .add("old", "c", 100, steady(1_000, 12))
          .shipping("old", FROZEN, steady(100, 12));

  private String bandOf(String id, FoodType type, double food) {
    Roster.Agency agency =
        made.roster(type, food).agencies().stream()
            .filter(each -> each.id().equals(id))
            .findAny()
            .orElseThrow();
    Band band = agency.band();
    return "%s usual %.0f, %.0f to %.0f by %s"
        .formatted(band.standing(), band.usual(), band.floor(), agency.capacity(), band.ceiling());
  }

  private void capacity(String id, double pounds) {
    made.instructions.put(id, new Instructions(pounds, 0, null, null, null));
  }

  @Test
  void theBandFollowsTheSupplyButStopsAStepAboveTheLargestMonth() {
    made.add("a", "c", 1, 1_500, 0, 0, 0, 0, 0, 1_200, 0, 1_200, 1_200, 1_200, 1_200);

    assertThat(bandOf("a", DRY, 2_000)).isEqualTo("ESTABLISHED usual 1000, 800 to 1200 by STEP");
    assertThat(bandOf("a", DRY, 1_000)).isEqualTo("ESTABLISHED usual 1000, 400 to 1200 by STEP");
    assertThat(bandOf("a", DRY, 2_500)).isEqualTo("ESTABLISHED usual 1000, 800 to 1500 by STEP");
    assertThat(bandOf("a", DRY, 9_000))
        .isEqualTo("ESTABLISHED usual 1000, 800 to 1800 by LARGEST_MONTH");
  }

  @Test
  void theUsualIsCountedFromTheFirstShipment() {
    made.add("lately", "c", 1, 600, 0, 300);

    assertThat(bandOf("lately", DRY, 1_300)).startsWith("ESTABLISHED usual 300,");
  }

  @Test
  void aTypeThatItHasNotHadNeedsAStatedCapacity() {
    made.add("a", "c", 1, steady(500, 6));
    assertThat(bandOf("a", FROZEN, 100)).isEqualTo("OTHER_TYPES_ONLY usual 0, 0 to 0 by STANDING");

    capacity("a", 5_000);
    assertThat(bandOf("a", FROZEN, 100)).isEqualTo("NEW_TO_THE_TYPE usual 0, 0 to 100 by MEDIAN");
  }

  @Test
  void aDormantAgencyGetsNoneUnlessThisIsItsSeason() {
    made.add("gone", "c", 1, 0, 900, 900, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    made.add("camp", "c", 1, 500, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    capacity("gone", 2_000);

    assertThat(bandOf("gone", DRY, 1_500)).isEqualTo("DORMANT usual 0, 0 to 0 by STANDING");
    assertThat(bandOf("camp", DRY, 1_500)).isEqualTo("DORMANT usual 500, 400 to 600 by STEP");
  }

  @Test
  void aDormantAgencyIsNewOnceItIsStartedAgainOrHasHadFood() {
    made.add("gone", "c", 1, 900, 0, 0, 0, 0, 0, 0, 0)
        .shipping("gone", FROZEN, 50, 0, 0, 0, 0, 0, 0, 0);
    made.instructions.put("gone", new Instructions(null, 0, null, null, JULY.plusMonths(1)));
    assertThat(bandOf("gone", DRY, 1_000)).startsWith("DORMANT");

    made.instructions.put("gone", new Instructions(null, 0, null, null, JULY));
    assertThat(bandOf("gone", FROZEN, 100)).isEqualTo("NEW usual 0, 0 to 100 by MEDIAN");

    made.instructions.clear();
    made.since.put(DRY, Set.of("gone"));
    assertThat(bandOf("gone", DRY, 1_000)).isEqualTo("NEW usual 0, 0 to 1000 by MEDIAN");
  }

  @Test
  void theMonthsBeforeARestartDoNotLowerTheUsual() {
    made.add("back", "c", 1, 900, 0, 0, 0, 0, 0, 0, 0, 600);
    made.instructions.put("back", new Instructions(null, 0, null, null, JULY.minusMonths(1)));

    assertThat(bandOf("back", DRY, 1_600)).startsWith("ESTABLISHED usual 600,");
  }

  @Test
  void aNewAgencyGetsAtMostItsCountysMedianAndNothingCold() {
    made.add("small", "c", 1, 200)
        .add("middle", "c", 1, 300)
        .add("far", "d", 1, 9_000)
        .add("new", "c", 1);

    assertThat(bandOf("new", DRY, 99_000)).isEqualTo("NEW usual 0, 0 to 300 by MEDIAN");
    assertThat(bandOf("new", FROZEN, 100)).isEqualTo("NEW usual 0, 0 to 0 by STANDING");
  }

  @Test
  void aTypeThatIsOutOfSeasonGoesByItsLastOne() {
    made.shipping("old", PRODUCE, 400, 600, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

    assertThat(bandOf("old", PRODUCE, 500)).isEqualTo("ESTABLISHED usual 500, 400 to 600 by STEP");
  }

  @Test
  void aStatedCapacityHoldsOverTheBandAFloorAndFixedPounds() {
    capacity("old", 700);
    assertThat(bandOf("old", DRY, 1_000)).endsWith("700 to 700 by CAPACITY");

    made.instructions.put("old", new Instructions(1_500.0, 2_000, null, null, null));
    assertThat(bandOf("old", DRY, 1_000)).endsWith("1500 to 1500 by FLOOR");

    made.instructions.put("old", new Instructions(null, 900, 50.0, "Repairs", null));
    assertThat(bandOf("old", DRY, 1_000)).endsWith("50 to 50 by FIXED");
  }

  @Test
  void withNoStepOnlyTheStandingLimitsAnAgency() {
    made.step = null;
    made.add("a", "c", 1, steady(500, 6));

    assertThat(made.roster(FROZEN, 100).agencies())
        .extracting(Roster.Agency::floor, Roster.Agency::capacity)
        .containsExactly(tuple(0.0, null), tuple(0.0, 0.0));
  }
}
