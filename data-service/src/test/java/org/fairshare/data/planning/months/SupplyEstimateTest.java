package org.fairshare.data.planning.months;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fairshare.data.records.ledger.BranchMovement;
import org.fairshare.data.records.ledger.MonthlyPounds;
import org.fairshare.data.records.settings.SettingsDetails;
import org.fairshare.domain.Json;
import org.fairshare.domain.forecast.Forecast;
import org.fairshare.domain.programs.Surges;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.junit.jupiter.api.Test;

/** A June that usually brings 200,000 lb: 100,000 from each of "a" and "b". */
class SupplyEstimateTest {
  private static final YearMonth JUNE = YearMonth.of(2020, 6);

  private final Map<String, Double> donated = new HashMap<>();
  private final Map<String, Double> arrived = new HashMap<>();
  private final List<BranchMovement> receipts = new ArrayList<>();
  private final ObjectNode settings = Json.tree(SettingsDetails.DEFAULT);
  private final Map<YearMonth, Map<String, Double>> history = new HashMap<>();

  SupplyEstimateTest() {
    IntStream.rangeClosed(1, 6)
        .forEach(ago -> history.put(JUNE.minusMonths(ago), Map.of("a", 100_000.0, "b", 100_000.0)));
  }

  private void receive(LocalDate date, double pounds) {
    receipts.add(new BranchMovement(date, BranchMovement.Kind.RECEIPT, null, pounds));
    if (YearMonth.from(date).equals(JUNE)) {
      donated.merge("a", pounds, Double::sum);
      arrived.merge("a", pounds, Double::sum);
    }
  }

  private List<Double> supply() {
    MonthlyPounds received = new MonthlyPounds(history);
    MonthlyPounds none = new MonthlyPounds(Map.of());
    SupplyEstimate estimate =
        new SupplyEstimate(
            new MonthRecords(
                "Bank",
                new Period(JUNE, FoodType.DRY),
                false,
                false,
                Json.read(settings.toString(), SettingsDetails.class),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                donated,
                Forecast.from(received.totals(), JUNE),
                received.since(JUNE.minusMonths(12)),
                none,
                none,
                new MonthLedger(
                    receipts, Set.of(), arrived, Map.of(), Map.of(), null, List.of(), null),
                AgencyRecords.none(),
                List.of(),
                new Surges(List.of())));
    return List.of(estimate.of("a").pounds(), estimate.of("b").pounds());
  }

  @Test
  void whatAPlaceHasGivenBeyondItsUsualTakesNothingFromTheDaysLeft() {
    receive(JUNE.atDay(24), 200_000);
    assertThat(supply()).containsExactly(200_000.0, 40_000.0);

    donated.put("b", 30_000.0);
    assertThat(supply()).containsExactly(200_000.0, 40_000.0);
  }

  @Test
  void aPledgeBeyondAPlacesUsualIsOnTop() {
    history.replaceAll((month, usual) -> Map.of("a", 9_000.0, "b", 291_000.0));

    donated.put("a", 5_000.0);
    assertThat(supply()).containsExactly(9_000.0, 291_000.0);

    donated.put("a", 200_000.0);
    assertThat(supply()).containsExactly(200_000.0, 291_000.0);
  }

  @Test
  void earlyInTheMonthEachPlaceIsExpectedToReachItsAverage() {
    receive(JUNE.atDay(3), 60_000);

    assertThat(supply()).containsExactly(100_000.0, 100_000.0);
  }

  @Test
  void theLastDaysBringOnlyTheirPartAndOnlyUsualPledgesCountTowardIt() {
    receive(JUNE.atDay(24), 100_000);
    assertThat(supply()).containsExactly(100_000.0, 40_000.0);

    donated.merge("a", 30_000.0, Double::sum);
    assertThat(supply()).containsExactly(130_000.0, 40_000.0);

    donated.put("b", 30_000.0);
    assertThat(supply()).containsExactly(130_000.0, 40_000.0);
  }

  @Test
  void foodThatUsuallyComesLateIsStillExpected() {
    receive(JUNE.minusMonths(1).atDay(5), 100_000);
    receive(JUNE.minusMonths(1).atDay(28), 100_000);
    receive(JUNE.atDay(24), 100_000);

    assertThat(supply()).containsExactly(100_000.0, 100_000.0);
  }

  @Test
  void theSeasonCounts() {
    IntStream.rangeClosed(1, 36)
        .forEach(
            ago ->
                history.put(
                    JUNE.minusMonths(ago), Map.of("a", ago % 12 == 0 ? 300_000.0 : 100_000.0)));

    assertThat(supply()).containsExactly(300_000.0, 0.0);
  }

  @Test
  void thePlannersFigureWinsEvenOnTheLastDay() {
    settings
        .withObject("/outlook")
        .withArrayProperty("expectedSupply")
        .addObject()
        .put("month", "2020-06")
        .put("foodType", "dry")
        .put("pounds", 120_000);
    receive(JUNE.atDay(30), 60_000);

    assertThat(supply()).containsExactly(60_000.0, 60_000.0);

    donated.put("a", 100_000.0);
    assertThat(supply()).containsExactly(100_000.0, 20_000.0);
  }
}
