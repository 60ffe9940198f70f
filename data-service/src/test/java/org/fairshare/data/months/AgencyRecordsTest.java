package org.fairshare.data.months;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fairshare.data.agencies.AgencyDetails;
import org.fairshare.data.records.Stored;
import org.fairshare.data.settings.SettingsDetails;
import org.fairshare.domain.Json;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.agencies.Roster.WeightBasis;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.junit.jupiter.api.Test;

class AgencyRecordsTest {
  private static final YearMonth JANUARY = YearMonth.of(2020, 1);
  private static final Figure DEMAND = Figure.stated(5_000);
  private static final Figure NO_FIGURE = Figure.missing("Unknown");

  private final List<Stored<AgencyDetails>> agencies = new ArrayList<>();
  private final Map<Period, Map<String, Double>> history = new HashMap<>();

  private void add(String id, String county, String fields) {
    String json =
        "{'name': 'An agency', 'county': '%s', 'active': true, 'capacity': {} %s}"
            .formatted(county, fields);
    agencies.add(
        new Stored<>(
            id, Json.read(lastOfEachField(json), AgencyDetails.class), 1, "test", Instant.EPOCH));
  }

  private static String lastOfEachField(String json) {
    return Json.read(json.replace('\'', '"'), JsonNode.class).toString();
  }

  /** One figure for each month from January on. A zero is a month with no entry. */
  private void ship(String agency, FoodType type, double... pounds) {
    for (int i = 0; i < pounds.length; i++) {
      if (pounds[i] > 0) {
        history
            .computeIfAbsent(new Period(JANUARY.plusMonths(i), type), unused -> new HashMap<>())
            .put(agency, pounds[i]);
      }
    }
  }

  private List<Roster.Agency> roster() {
    return AgencyRecords.of(
            agencies, new AgencyHistory(history), Map.of(), FoodType.DRY, SettingsDetails.DEFAULT)
        .roster()
        .agencies();
  }

  private static Roster.Agency taking(Double capacity, double had) {
    return new Roster.Agency(
        "a", "An agency", "c", 1, WeightBasis.PEOPLE_SERVED, capacity, false, had);
  }

  @Test
  void aWeightIsStatedElseFromHistoryElseTheMedian() {
    add("stated", "c", ", 'peopleServed': 100");
    add("shipped", "c", "");
    add("new", "c", "");
    add("closed", "c", ", 'peopleServed': 9000, 'active': false");
    add("alone", "d", "");
    ship("stated", FoodType.DRY, 1_000, 1_000);
    ship("shipped", FoodType.DRY, 2_000, 2_000);
    ship("shipped", FoodType.FROZEN, 500, 1_500);

    assertThat(roster())
        .extracting(Roster.Agency::id, Roster.Agency::weight, Roster.Agency::weightBasis)
        .containsExactly(
            tuple("stated", 100.0, WeightBasis.PEOPLE_SERVED),
            tuple("shipped", 300.0, WeightBasis.HISTORY),
            tuple("new", 200.0, WeightBasis.MEDIAN),
            tuple("alone", 200.0, WeightBasis.MEDIAN));
  }

  @Test
  void aCapacityIsStatedElseFromHistoryElseNoLimit() {
    add("stated", "c", ", 'capacity': {'dry': 0}");
    add("old", "c", "");
    add("lately", "c", "");
    add("just-now", "c", "");
    add("other-food", "c", "");
    ship("stated", FoodType.DRY, 9, 9, 9, 9, 9, 9);
    ship("old", FoodType.DRY, 100, 200, 0, 400, 500, 600);
    ship("lately", FoodType.DRY, 0, 0, 0, 100, 100, 100);
    ship("just-now", FoodType.DRY, 0, 0, 0, 0, 100, 100);
    ship("other-food", FoodType.FROZEN, 7, 7, 7, 7, 7, 7);

    assertThat(roster())
        .extracting(Roster.Agency::capacity, Roster.Agency::capacityFromHistory)
        .containsExactly(
            tuple(0.0, false),
            tuple(550.0, true),
            tuple(100.0, true),
            tuple(null, false),
            tuple(null, false));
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
}
