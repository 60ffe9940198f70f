package org.fairshare.domain.agencies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.domain.agencies.MadeUpAgencies.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.FoodType;
import org.junit.jupiter.api.Test;

class MonthPoundsTest {
  private static final int TRIALS = 300;

  /** A made-up month with every kind of agency. Two in three are not under way. */
  private record Trial(List<County> counties, Roster roster, double food) {
    static Trial of(long seed) {
      Random random = new Random(seed);
      MadeUpAgencies made = new MadeUpAgencies();
      int countyCount = random.nextInt(1, 6);
      for (int i = random.nextInt(countyCount, 30) - 1; i >= 0; i--) {
        double size = random.nextDouble(10, 2_000);
        double ordering = random.nextDouble(0.2, 1.4);
        made.add(
            "a" + i,
            "c" + i % countyCount,
            random.nextInt(10) == 0 ? 0 : random.nextInt(1, 400),
            DoubleStream.generate(
                    () -> random.nextDouble() < ordering ? size * random.nextDouble(0.5, 1.5) : 0)
                .limit(random.nextInt(13))
                .toArray());
        if (random.nextInt(8) == 0) {
          made.instructions.put(
              "a" + i, new Instructions(random.nextDouble(2_000), 0, null, null, null));
        }
      }
      double food = random.nextDouble(0, 1_500 * made.agencies.size());
      boolean isUnderWay = random.nextInt(3) == 0;
      Roster roster =
          new Roster(
              made.roster(FoodType.DRY, food).agencies().stream()
                  .map(agency -> agency.havingHad(isUnderWay ? random.nextDouble(500) : 0))
                  .toList());
      return new Trial(
          IntStream.range(0, countyCount)
              .mapToObj(
                  c ->
                      county("c" + c, random.nextDouble(1_000, 50_000), 1e9)
                          .withAlreadyDelivered(
                              roster.byCounty().get("c" + c).stream()
                                  .mapToDouble(Roster.Agency::alreadyDelivered)
                                  .sum()))
              .toList(),
          roster,
          food);
    }

    MonthPounds pounds() {
      return MonthPounds.of(counties, roster, food);
    }
  }

  private static County county(String id, double demand, double capacity) {
    return new County(id, id, null, null, demand, capacity, 0, 0);
  }

  private static List<Long> byAgency(MonthPounds pounds) {
    return pounds.roster().agencies().stream().map(Roster.Agency::pounds).toList();
  }

  @Test
  void withNoAgenciesAFullCountyHoldsNobodyBack() {
    List<County> counties =
        List.of(
            county("full", 1_000, 50),
            county("a", 1_000, 900),
            county("b", 3_000, 900),
            county("none", 0, 900));

    assertThat(MonthPounds.of(counties, Roster.EMPTY, 452).byCounty().values())
        .containsExactly(50.0, 100.5, 301.5, 0.0);
  }

  @Test
  void aCountyThatIsAheadComesDownByOneStepOnly() {
    MadeUpAgencies made =
        new MadeUpAgencies()
            .add("rich", "a", 1, steady(3_000, 6))
            .add("big", "b", 3, steady(2_000, 6))
            .add("small", "b", 1, steady(2_000, 6));

    MonthPounds pounds =
        MonthPounds.of(
            List.of(county("a", 1_000, 1e9), county("b", 9_000, 1e9)),
            made.roster(FoodType.DRY, 7_000),
            7_000);

    assertThat(byAgency(pounds)).containsExactly(2_400L, 2_400L, 2_200L);
  }

  @Test
  void fixedPoundsComeFirstWhenTheFloorsDoNotFit() {
    MadeUpAgencies made =
        new MadeUpAgencies()
            .add("fixed", "a", 1, steady(100, 6))
            .add("x", "b", 1, steady(600, 6))
            .add("y", "b", 1, steady(300, 6));
    made.instructions.put("fixed", new Instructions(null, 0, 700.0, "A flood", null));

    MonthPounds pounds =
        MonthPounds.of(
            List.of(county("a", 1_000, 1e9), county("b", 9_000, 1e9)),
            made.roster(FoodType.DRY, 1_000),
            1_000);

    assertThat(byAgency(pounds)).containsExactly(700L, 200L, 100L);
  }

  @Test
  void thePoundsAddUpAndNoneAreLeftWhileAnAgencyHasRoom() {
    for (int seed = 0; seed < TRIALS; seed++) {
      Trial trial = Trial.of(seed);
      MonthPounds pounds = trial.pounds();

      pounds
          .roster()
          .byCounty()
          .forEach(
              (county, agencies) ->
                  assertThat((double) agencies.stream().mapToLong(Roster.Agency::pounds).sum())
                      .isEqualTo(pounds.byCounty().get(county)));
      double left = trial.food - Figures.sum(pounds.byCounty().values());
      assertThat(left).as("seed %s", seed).isNotNegative();
      if (left >= 1) {
        assertThat(pounds.roster().agencies())
            .as("seed %s", seed)
            .allMatch(agency -> agency.pounds() + 1 > agency.room());
      }
    }
  }

  @Test
  void theBandsHold() {
    for (int seed = 0; seed < TRIALS; seed++) {
      for (Roster.Agency agency : Trial.of(seed).pounds().roster().agencies()) {
        assertThat((double) agency.pounds())
            .as("seed %s", seed)
            .isLessThanOrEqualTo(Math.max(0, agency.capacity() - agency.alreadyDelivered()));
        // A stated capacity with a fraction can be under a pound above the floor.
        assertThat(agency.pounds() + agency.alreadyDelivered())
            .as("seed %s", seed)
            .isGreaterThan(agency.floor() - 1);
      }
    }
  }

  @Test
  void moreNeedNeverGivesLessFood() {
    for (int seed = 0; seed < TRIALS; seed++) {
      Trial trial = Trial.of(seed);
      MonthPounds before = trial.pounds();
      double factor = 1 + new Random(seed).nextDouble(3);

      List<County> counties = new ArrayList<>(trial.counties);
      County first = counties.get(0);
      counties.set(
          0,
          county(first.id(), factor * first.demand(), 1e9)
              .withAlreadyDelivered(first.alreadyDelivered()));
      List<Roster.Agency> agencies = new ArrayList<>(trial.roster.agencies());
      Roster.Agency one = agencies.get(0);
      agencies.set(
          0,
          Roster.Agency.of(
                  one.id(),
                  one.name(),
                  one.county(),
                  factor * one.weight() + 1,
                  one.weightBasis(),
                  null)
              .within(one.band(), one.capacity(), true)
              .havingHad(one.alreadyDelivered()));

      // Whole pounds can round either way.
      assertThat(MonthPounds.of(counties, trial.roster, trial.food).byCounty().get(first.id()))
          .as("seed %s", seed)
          .isGreaterThanOrEqualTo(before.byCounty().get(first.id()) - 1);
      assertThat(byAgency(MonthPounds.of(trial.counties, new Roster(agencies), trial.food)).get(0))
          .as("seed %s", seed)
          .isGreaterThanOrEqualTo(byAgency(before).get(0) - 1);
    }
  }
}
