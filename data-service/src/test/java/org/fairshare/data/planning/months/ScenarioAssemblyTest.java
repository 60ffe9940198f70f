package org.fairshare.data.planning.months;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairshare.data.planning.runs.RunInput;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.ledger.MonthlyPounds;
import org.fairshare.data.records.places.BranchDetails;
import org.fairshare.data.records.places.CountyDetails;
import org.fairshare.data.records.places.SourceDetails;
import org.fairshare.data.records.settings.SettingsDetails;
import org.fairshare.domain.Json;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.forecast.Forecast;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.measures.NeedMeasure;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.programs.Surges;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Distance;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Note;
import org.fairshare.domain.scenario.Period;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.ScenarioReader;
import org.junit.jupiter.api.Test;

/** Frozen food in December 2016, for one county "c" and one branch "b" a degree north of it. */
class ScenarioAssemblyTest {
  private static final YearMonth MONTH = YearMonth.of(2016, 12);
  private static final Map<FoodType, Double> STATED = Map.of(FoodType.FROZEN, 500.0);

  private Map<Integer, Long> poverty = Map.of(2016, 17_406L);
  private Map<Integer, Long> foodInsecurity = Map.of();
  private Map<FoodType, Double> demand = Map.of();
  private Map<FoodType, Double> capacity = STATED;
  private MonthlyPounds distributed = history();
  private MonthlyPounds received = history();
  private List<Distance> distances = List.of();
  private List<Stored<BranchDetails>> branches = one("b", branchWith(STATED));
  private boolean ended = true;
  private final ObjectNode settings =
      Json.tree(SettingsDetails.DEFAULT).put("monthsInNeed", 12).put("roadFactor", 1);

  private static MonthlyPounds history(double... pounds) {
    return new MonthlyPounds(
        IntStream.range(0, pounds.length)
            .boxed()
            .collect(
                Collectors.toMap(i -> MONTH.minusMonths(i + 1L), i -> Map.of("c", pounds[i]))));
  }

  private static <D> List<Stored<D>> one(String id, D details) {
    return List.of(new Stored<>(id, details, 1, "admin", Instant.EPOCH));
  }

  private static BranchDetails branchWith(Map<FoodType, Double> capacity) {
    return new BranchDetails("Branch", 36.0, -78.0, 10, true, capacity, true);
  }

  private Scenario scenario() {
    return ScenarioAssembly.assemble(new MonthRule(records()), WhatIfPlaces.NONE);
  }

  private MonthRecords records() {
    return new MonthRecords(
        "Bank",
        new Period(MONTH, FoodType.FROZEN),
        ended,
        false,
        Json.read(settings.toString(), SettingsDetails.class),
        one(
            "c",
            new CountyDetails("Brunswick", 35.0, -78.0, poverty, foodInsecurity, capacity, demand)),
        branches,
        one("idle", new SourceDetails("A source with no donations and no coordinates", null, null)),
        distances,
        Map.of("c", 100.0),
        Forecast.from(received.totals(), MONTH),
        received,
        distributed,
        history(),
        new MonthLedger(List.of(), Set.of(), Map.of(), Map.of(), Map.of(), null, List.of(), null),
        AgencyRecords.none(),
        List.of(),
        new Surges(List.of()));
  }

  private static String fingerprintOf(Scenario scenario) {
    return new RunInput(scenario, Roster.EMPTY, SolveLimits.DEFAULT, null, false).fingerprint();
  }

  private County county() {
    return scenario().counties().get(0);
  }

  private List<Problem> problems() {
    return catchThrowableOfType(InvalidInputException.class, this::scenario).problems();
  }

  @Test
  void demandFromPovertyIsThePapers() {
    assertThat(county().demand()).isEqualTo(101_499);
  }

  @Test
  void aWholeNumberOfMealsIsNotRoundedUp() {
    settings.put("weeklyShortfall", 8.4).put("mealCost", 2.8);

    assertThat(county().demand()).isEqualTo(50_750);
  }

  @Test
  void usesTheNewestEstimateThatIsNotLaterElseTheOldest() {
    poverty = Map.of(2014, 1L, 2015, 1_000L, 2017, 2L);
    assertThat(county().demand()).isEqualTo(5_831);

    poverty = Map.of(2018, 1_000L, 2019, 2L);
    assertThat(county().demand()).isEqualTo(5_831);
  }

  @Test
  void withNoChoiceTheOnlyMeasureIsUsedAndPovertyOfTwo() {
    foodInsecurity = Map.of(2016, 1_000L);
    assertThat(county().demand()).isEqualTo(101_499);

    poverty = Map.of();
    assertThat(new MonthRule(records()).figures().counties().get(0).demand())
        .isEqualTo(
            new Figure(
                5_831,
                Figure.Origin.FOOD_INSECURITY,
                "1,000 food-insecure people in 2016, at 5.8313 lb each",
                NeedMeasure.FOOD_INSECURITY));
  }

  @Test
  void theChosenMeasureIsUsedAndTheOtherNeverStandsInForIt() {
    settings.put("needMeasure", "foodInsecurity");
    assertThat(problems())
        .singleElement()
        .extracting(Problem::message)
        .asString()
        .contains("no count of food-insecure people", "people in poverty is not used");

    foodInsecurity = Map.of(2016, 1_000L);
    assertThat(county().demand()).isEqualTo(5_831);
  }

  @Test
  void aStatedFigureWins() {
    demand = Map.of(FoodType.FROZEN, 7.0);
    distributed = history(1, 2, 3);

    assertThat(county()).extracting(County::demand, County::capacity).containsExactly(7.0, 500.0);
  }

  @Test
  void capacityIsTheInterpolated90thPercentile() {
    capacity = Map.of();
    distributed = history(400, 100, 0, 200, 1_000);

    assertThat(county().capacity()).isEqualTo(760);
  }

  @Test
  void headroomRaisesADerivedCapacityAndNotAStatedOne() {
    settings.put("capacityHeadroom", 0.2);
    distributed = history(400, 100, 0, 200, 1_000);
    assertThat(county().capacity()).isEqualTo(500);

    capacity = Map.of();
    assertThat(new MonthRule(records()).figures().counties().get(0).capacity())
        .isEqualTo(
            new Figure(
                912,
                Figure.Origin.HISTORY,
                "The 90th percentile of 5 months of distributions (760 lb), plus 20% of headroom"));
  }

  @Test
  void aCapacityFromHistoryIsMarkedWithNoNoteAndTheSameFingerprint() {
    Scenario stated = scenario();
    capacity = Map.of();
    distributed = history(500, 500, 500);
    Scenario derived = scenario();

    assertThat(stated.capacitiesFromHistory()).isEmpty();
    assertThat(derived.capacitiesFromHistory()).containsExactly("c");
    assertThat(derived.notes()).isEmpty();
    assertThat(fingerprintOf(derived)).isEqualTo(fingerprintOf(stated));
    assertThat(ScenarioReader.read(Json.write(derived).getBytes(UTF_8))).isEqualTo(derived);
  }

  @Test
  void aSupposedCapacityIsNotFromHistory() {
    capacity = Map.of();
    distributed = history(500, 500, 500);
    WhatIfPlaces supposed = new WhatIfPlaces(Map.of("c", 900.0), List.of(), List.of());

    assertThat(
            ScenarioAssembly.assemble(new MonthRule(records()), supposed).capacitiesFromHistory())
        .isEmpty();
  }

  @Test
  void asksForAllThatIsMissingAtOnce() {
    poverty = Map.of();
    capacity = Map.of();
    distributed = history(400, 100);

    assertThat(problems())
        .extracting(Problem::field)
        .containsExactly("counties/c.demand.frozen", "counties/c.capacity.frozen");
  }

  @Test
  void aDerivedCapacityOfZeroIsAQuestion() {
    capacity = Map.of();
    distributed = history(0, 0, 0);

    assertThat(problems())
        .singleElement()
        .extracting(Problem::message)
        .asString()
        .contains("give zero");
  }

  @Test
  void anUnfinishedMonthIsToppedUpToALabeledEstimate() {
    received = history(300, 0, 600);
    assertThat(county().localSupply()).isEqualTo(100);

    ended = false;
    assertThat(county().localSupply()).isEqualTo(300);
    assertThat(scenario().notes())
        .singleElement()
        .extracting(Note::text)
        .asString()
        .contains("estimate", "100 lb are pledged");

    settings.put("estimateSupply", false);
    assertThat(county().localSupply()).isEqualTo(100);
  }

  @Test
  void theRoadFactorStretchesOnlyGreatCircles() {
    settings.put("roadFactor", 2);
    assertThat(scenario().distances()).containsExactly(new Distance("c", "b", 138.19));

    distances = List.of(new Distance("b", "c", 80), new Distance("idle", "b", 5));
    assertThat(scenario().distances()).containsExactly(new Distance("b", "c", 80));
  }

  @Test
  void shipmentsThatNameNoBranchShowTheCapacityOfTheOnlyOne() {
    distributed = history(100, 300, 200);
    branches = one("b", branchWith(Map.of()));
    assertThat(scenario().branches().get(0).capacity()).isEqualTo(280);

    branches = List.of(branches.get(0), one("other", branchWith(STATED)).get(0));
    assertThat(problems()).extracting(Problem::field).containsExactly("branches/b.capacity.frozen");
  }
}
