package org.fairshare.domain.agencies;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fairshare.domain.programs.Program;
import org.fairshare.domain.programs.ProgramKind;
import org.fairshare.domain.scenario.County;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProgramSharingTest {
  private static final List<County> COUNTIES =
      List.of(county("x", 300, POSITIVE_INFINITY), county("y", 100, POSITIVE_INFINITY));
  private static final List<ProgramSharing.Taker> TAKERS =
      List.of(taker("a", "x", 2), taker("b", "x", 1), taker("c", "y", 1), taker("d", "y", 1));

  private record Trial(
      List<County> counties,
      List<ProgramSharing.Taker> takers,
      List<ProgramSharing.Offer> offers,
      double shared) {
    static Trial of(long seed) {
      Random random = new Random(seed);
      DoubleUnaryOperator limit =
          most -> random.nextInt(4) == 0 ? random.nextDouble(most) : POSITIVE_INFINITY;
      List<County> counties =
          IntStream.rangeClosed(0, random.nextInt(4))
              .mapToObj(i -> county("c" + i, random.nextInt(5) * 1_000, limit.applyAsDouble(6_000)))
              .toList();
      List<ProgramSharing.Taker> takers =
          IntStream.range(0, random.nextInt(15))
              .mapToObj(
                  i ->
                      new ProgramSharing.Taker(
                          "a" + i,
                          "c" + random.nextInt(counties.size()),
                          random.nextInt(6),
                          limit.applyAsDouble(1_500),
                          limit.applyAsDouble(900),
                          random.nextDouble(600)))
              .toList();
      Supplier<Map<String, Double>> some =
          () ->
              takers.stream()
                  .filter(any -> random.nextBoolean())
                  .collect(
                      Collectors.toMap(ProgramSharing.Taker::id, any -> random.nextDouble(1, 400)));
      List<ProgramSharing.Offer> offers = new ArrayList<>();
      for (int i = random.nextInt(10); i >= 0; i--) {
        ProgramKind kind = random.nextBoolean() ? ProgramKind.COMMITTED : ProgramKind.RESTRICTED;
        Map<String, Double> had = random.nextInt(3) == 0 ? some.get() : Map.of();
        Map<String, Double> hadByCounty =
            takers.stream()
                .collect(
                    Collectors.toMap(
                        ProgramSharing.Taker::county,
                        taker -> had.getOrDefault(taker.id(), 0.0),
                        Double::sum));
        offers.add(
            new ProgramSharing.Offer(
                program("p" + i, kind, Map.of()),
                random.nextInt(300_000) / 100.0,
                some.get().keySet(),
                kind == ProgramKind.COMMITTED ? some.get() : Map.of(),
                some.get(),
                had,
                hadByCounty));
      }
      return new Trial(counties, takers, offers, random.nextInt(3) * random.nextDouble(2_000));
    }

    List<ProgramPlan> plans() {
      return ProgramSharing.of(offers, counties, takers, shared, 0.2);
    }

    ProgramSharing.Offer offerOf(ProgramPlan plan) {
      return offers.stream()
          .filter(offer -> offer.program().id().equals(plan.id()))
          .findFirst()
          .orElseThrow();
    }
  }

  static LongStream seeds() {
    return LongStream.range(0, 300);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void eachProgramsPoundsAddUpAndNoPoundIsInTwo(long seed) {
    Trial trial = Trial.of(seed);
    List<ProgramPlan> plans = trial.plans();

    assertThat(plans)
        .hasSameSizeAs(trial.offers)
        .allSatisfy(
            plan -> {
              ProgramSharing.Offer offer = trial.offerOf(plan);
              assertThat((double) plan.stillToCome() + plan.left())
                  .isCloseTo(offer.food() + plan.fromShared(), within(0.02));
              for (County county : trial.counties) {
                double toAgencies =
                    trial.takers.stream()
                        .filter(taker -> taker.county().equals(county.id()))
                        .mapToDouble(taker -> poundsOf(plan, taker.id()))
                        .sum();
                assertThat(plan.byCounty().getOrDefault(county.id(), 0.0))
                    .isCloseTo(
                        toAgencies + offer.hadByCounty().getOrDefault(county.id(), 0.0),
                        within(1e-6));
              }
              if (plan.kind() == ProgramKind.RESTRICTED) {
                assertThat(offer.members()).containsAll(plan.parts().keySet());
                assertThat(plan.fromShared()).isZero();
              }
            });
    assertThat(plans.stream().mapToDouble(ProgramPlan::fromShared).sum())
        .isLessThanOrEqualTo(trial.shared + 0.1);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aStatedCapacityHoldsForAllProgramsTogether(long seed) {
    Trial trial = Trial.of(seed);
    List<ProgramPlan> plans = trial.plans();

    for (ProgramSharing.Taker taker : trial.takers) {
      double had =
          trial.offers.stream()
              .mapToDouble(offer -> offer.had().getOrDefault(taker.id(), 0.0))
              .sum();
      assertThat(plans.stream().mapToDouble(plan -> poundsOf(plan, taker.id())).sum())
          .isLessThanOrEqualTo(Math.max(0, taker.capacity() - had) + 0.001);
    }
    for (County county : trial.counties) {
      double had =
          trial.offers.stream()
              .mapToDouble(offer -> offer.hadByCounty().getOrDefault(county.id(), 0.0))
              .sum();
      assertThat(
              plans.stream()
                  .mapToDouble(plan -> plan.byCounty().getOrDefault(county.id(), 0.0))
                  .sum())
          .isLessThanOrEqualTo(Math.max(had, county.capacity()) + 0.001);
    }
  }

  @Test
  void countiesShareRestrictedFoodByNeedOrByTheirPercentages() {
    assertThat(restricted(Map.of(), Map.of(), TAKERS))
        .isEqualTo(Map.of("a", 600L, "b", 300L, "c", 300L));
    assertThat(restricted(Map.of("x", 25.0, "y", 75.0), Map.of(), TAKERS))
        .isEqualTo(Map.of("a", 200L, "b", 100L, "c", 900L));
  }

  @Test
  void anAgencyKeepsMostOfItsUsualAndGetsNoMoreThanItHasShownRoomFor() {
    List<ProgramSharing.Taker> takers =
        List.of(
            taker("a", "x", 2),
            taker("b", "x", 1),
            new ProgramSharing.Taker("c", "y", 1, POSITIVE_INFINITY, 600, 500));

    assertThat(restricted(Map.of(), Map.of("a", 100.0, "b", 900.0, "c", 100.0), takers))
        .isEqualTo(Map.of("a", 280L, "b", 720L, "c", 200L));
  }

  @Test
  void sharedFoodMakesUpACommitmentAndAShortageIsSharedInProportion() {
    List<ProgramSharing.Offer> offers =
        List.of(
            new ProgramSharing.Offer(
                program("csfp", ProgramKind.COMMITTED, Map.of()),
                400,
                Set.of(),
                Map.of("a", 600.0, "d", 200.0),
                Map.of(),
                Map.of(),
                Map.of()));

    ProgramPlan met = ProgramSharing.of(offers, COUNTIES, TAKERS, 5_000, 0.2).get(0);
    ProgramPlan cut = ProgramSharing.of(offers, COUNTIES, TAKERS, 200, 0.2).get(0);

    assertThat(poundsOf(met)).isEqualTo(Map.of("a", 600L, "d", 200L));
    assertThat(met.fromShared()).isEqualTo(400);
    assertThat(poundsOf(cut)).isEqualTo(Map.of("a", 450L, "d", 150L));
    assertThat(cut.shortage()).isEqualTo(200);
  }

  private static Map<String, Long> restricted(
      Map<String, Double> shares, Map<String, Double> usual, List<ProgramSharing.Taker> takers) {
    ProgramSharing.Offer offer =
        new ProgramSharing.Offer(
            program("tefap", ProgramKind.RESTRICTED, shares),
            1_200,
            Set.of("a", "b", "c"),
            Map.of(),
            usual,
            Map.of(),
            Map.of());
    return poundsOf(ProgramSharing.of(List.of(offer), COUNTIES, takers, 0, 0.2).get(0));
  }

  private static Map<String, Long> poundsOf(ProgramPlan plan) {
    return plan.parts().entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, part -> part.getValue().pounds()));
  }

  private static double poundsOf(ProgramPlan plan, String agency) {
    return (double) poundsOf(plan).getOrDefault(agency, 0L);
  }

  private static Program program(String id, ProgramKind kind, Map<String, Double> shares) {
    return new Program(id, id, kind, true, shares);
  }

  private static County county(String id, double demand, double capacity) {
    return new County(id, id, null, null, demand, capacity, 0, 0);
  }

  private static ProgramSharing.Taker taker(String id, String county, double weight) {
    return new ProgramSharing.Taker(id, county, weight, POSITIVE_INFINITY, POSITIVE_INFINITY, 0);
  }
}
