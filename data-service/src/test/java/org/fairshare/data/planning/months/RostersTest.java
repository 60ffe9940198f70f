package org.fairshare.data.planning.months;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.fairshare.data.planning.months.MadeUpRecords.JULY;

import java.util.List;
import org.fairshare.data.records.agencies.OverrideDetails;
import org.fairshare.data.records.agencies.OverrideKind;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.agencies.Roster.WeightBasis;
import org.fairshare.domain.scenario.FoodType;
import org.junit.jupiter.api.Test;

class RostersTest {
  private static final Figure DEMAND = Figure.stated(5_000);
  private static final Figure NO_FIGURE = Figure.missing("Unknown");

  private final MadeUpRecords made =
      new MadeUpRecords().county("c", 35, 9_000).branch("b", 35, ", 'capacity': {'dry': 99000}");

  private List<Roster.Agency> roster() {
    return made.basis(JULY, 4_000).roster().agencies();
  }

  private List<Long> poundsOf(double supply) {
    return made.basis(JULY, supply).allotted().roster().agencies().stream()
        .map(Roster.Agency::pounds)
        .toList();
  }

  private static Roster.Agency taking(Double capacity, double had) {
    return Roster.Agency.of("a", "An agency", "c", 1, WeightBasis.PEOPLE_SERVED, null)
        .within(null, capacity, false)
        .havingHad(had);
  }

  @Test
  void aWeightIsStatedElseFromHistoryElseTheMedian() {
    made.agency("stated", "c", ", 'peopleServed': 100", 1_000, 1_000)
        .agency("shipped", "c", "", 2_500, 3_500)
        .agency("new", "c", "")
        .agency("closed", "c", ", 'peopleServed': 9000, 'active': false")
        .agency("alone", "d", "");

    assertThat(roster())
        .extracting(Roster.Agency::id, Roster.Agency::weight, Roster.Agency::weightBasis)
        .containsExactlyInAnyOrder(
            tuple("stated", 100.0, WeightBasis.PEOPLE_SERVED),
            tuple("shipped", 300.0, WeightBasis.HISTORY),
            tuple("new", 200.0, WeightBasis.MEDIAN),
            tuple("alone", 200.0, WeightBasis.MEDIAN));
  }

  @Test
  void aPersonCountsByTheTypesPoundsWhichAPlannerCanState() {
    made.settings.putNull("step");
    made.agency("kitchen", "c", ", 'peopleServed': 500, 'type': 'Kitchen'", 1_000, 1_000, 1_000)
        .agency("pantry", "c", ", 'peopleServed': 100, 'type': 'Pantry'", 2_000, 2_000, 2_000);
    assertThat(poundsOf(600)).containsExactly(200L, 400L);

    made.settings
        .putArray("agencyTypes")
        .addObject()
        .put("type", "kitchen")
        .put("poundsPerPerson", 8);
    assertThat(poundsOf(600)).containsExactly(400L, 200L);
  }

  @Test
  void aCountThatIsFarFromThePoundsIsMarkedAndMovesNoType() {
    made.agency("a", "c", ", 'peopleServed': 100", 1_000, 1_000, 1_000)
        .agency("b", "c", ", 'peopleServed': 100", 1_000, 1_000, 1_000)
        .agency("c", "c", ", 'peopleServed': 100", 1_000, 1_000, 1_000)
        .agency("typo", "c", ", 'peopleServed': 10", 1_000, 1_000, 1_000);

    assertThat(roster())
        .extracting(Roster.Agency::scale)
        .containsExactly(null, null, null, new Roster.Scale(null, 1, 78.0));
  }

  @Test
  void whereMostPoundsNameNoAgencyACapacityIsStatedElseFromHistoryElseNoLimit() {
    made.unnamed.put("c", 5_000.0);
    made.agency("1 stated", "c", ", 'capacity': {'dry': 0}", 9, 9, 9, 9, 9, 9)
        .agency("2 old", "c", "", 100, 200, 0, 400, 500, 600)
        .agency("3 lately", "c", "", 100, 100, 100)
        .agency("4 just now", "c", "", 100, 100)
        .agency("5 never", "c", "");

    assertThat(roster())
        .allMatch(agency -> agency.band() == null)
        .extracting(Roster.Agency::capacity, Roster.Agency::capacityFromHistory)
        .containsExactly(
            tuple(0.0, false),
            tuple(550.0, true),
            tuple(100.0, true),
            tuple(null, false),
            tuple(null, false));
  }

  @Test
  void fixedPoundsWinOverTheMonthsFloorAndThatOverAStandingOne() {
    made.agency("a", "c", ", 'peopleServed': 1", 100, 100, 100)
        .agency("big", "c", ", 'peopleServed': 999", 1_000, 1_000, 1_000);
    made.overrides.add(
        new OverrideDetails("a", OverrideKind.FLOOR, FoodType.DRY, null, 150.0, null, null));
    made.overrides.add(
        new OverrideDetails(
            "a", OverrideKind.FIXED, FoodType.DRY, JULY.plusMonths(1), 5.0, "Later", null));
    assertThat(poundsOf(1_100)).containsExactly(150L, 950L);

    made.overrides.add(
        new OverrideDetails("a", OverrideKind.FLOOR, FoodType.DRY, JULY, 200.0, null, null));
    assertThat(poundsOf(1_100)).containsExactly(200L, 900L);

    made.overrides.add(
        new OverrideDetails("a", OverrideKind.FIXED, FoodType.DRY, JULY, 0.0, "Repairs", null));
    assertThat(poundsOf(1_100)).containsExactly(0L, 1_100L);
  }

  @Test
  void aCountyCannotTakeMoreThanItsAgencies() {
    List<Roster.Agency> limited = List.of(taking(300.0, 0), taking(200.0, 0));

    assertThat(Capacities.ofCounty(Figure.stated(900), limited, 0, DEMAND).pounds()).isEqualTo(500);
    assertThat(Capacities.ofCounty(Figure.stated(400), limited, 0, DEMAND).pounds()).isEqualTo(400);
    assertThat(Capacities.ofCounty(NO_FIGURE, limited, 0, DEMAND).pounds()).isEqualTo(500);
    assertThat(Capacities.ofCounty(Figure.stated(900), List.of(), 0, DEMAND).pounds()).isZero();
  }

  @Test
  void anAgencyWithNoLimitLeavesTheCountyItsOwnFigureElseItsDemand() {
    List<Roster.Agency> unlimited = List.of(taking(300.0, 0), taking(null, 0));

    assertThat(Capacities.ofCounty(Figure.stated(900), unlimited, 0, DEMAND).pounds())
        .isEqualTo(900);
    assertThat(Capacities.ofCounty(NO_FIGURE, unlimited, 0, DEMAND).pounds()).isEqualTo(5_000);
  }

  @Test
  void whatAnAgencyHadInAnotherCountyStillUsesUpItsRoom() {
    assertThat(Capacities.ofCounty(NO_FIGURE, List.of(taking(300.0, 120)), 0, DEMAND).pounds())
        .isEqualTo(180);
  }

  @Test
  void anAgencyThatHasPassedItsCeilingTakesNoRoomFromTheOthers() {
    assertThat(
            Capacities.ofBands(null, List.of(taking(300.0, 900), taking(200.0, 0)), 900, DEMAND)
                .pounds())
        .isEqualTo(1_100);
  }
}
