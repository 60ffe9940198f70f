package org.fairshare.domain.agencies;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.fairshare.domain.scenario.County;
import org.junit.jupiter.api.Test;

class CountyAllocationTest {
  private static final County COUNTY = new County("c", "County", null, null, 1_000, 1e9, 0, 0);

  private static Roster.Agency agency(double weight, Double capacity, double had) {
    return Roster.Agency.of("a", "An agency", "c", weight, Roster.WeightBasis.PEOPLE_SERVED, null)
        .within(null, capacity, false)
        .havingHad(had);
  }

  private static CountyAllocation share(double pounds, Roster.Agency... agencies) {
    return CountyAllocation.of(COUNTY, pounds, List.of(agencies));
  }

  private static List<Long> poundsOf(CountyAllocation allocation) {
    return allocation.shares().stream().map(CountyAllocation.Share::pounds).toList();
  }

  @Test
  void allAgenciesGetTheSameFill() {
    CountyAllocation allocation = share(400, agency(10, null, 0), agency(30, null, 0));

    assertThat(poundsOf(allocation)).containsExactly(100L, 300L);
    assertThat(allocation.shares())
        .extracting(CountyAllocation.Share::need)
        .containsExactly(250.0, 750.0);
    assertThat(allocation.level()).isCloseTo(0.4, within(1e-6));
  }

  @Test
  void aFullAgencyHoldsNobodyBack() {
    CountyAllocation allocation =
        share(600, agency(1, 0.0, 0), agency(1, 50.0, 0), agency(1, null, 0), agency(1, 900.0, 0));

    assertThat(poundsOf(allocation)).containsExactly(0L, 50L, 275L, 275L);
    assertThat(allocation.shares())
        .extracting(CountyAllocation.Share::full)
        .containsExactly(true, true, false, false);
  }

  @Test
  void anAgencyThatIsAheadWaitsForTheOthers() {
    CountyAllocation allocation =
        share(300, agency(1, null, 400), agency(1, null, 100), agency(2, null, 200));

    assertThat(poundsOf(allocation)).containsExactly(0L, 100L, 200L);
    assertThat(allocation.shares())
        .extracting(CountyAllocation.Share::ahead)
        .containsExactly(true, false, false);
  }

  @Test
  void whatTheAgenciesCannotTakeIsNotAllocated() {
    CountyAllocation allocation = share(500, agency(1, 100.0, 30), agency(0, null, 0));

    assertThat(poundsOf(allocation)).containsExactly(70L, 0L);
    assertThat(allocation.unallocated()).isEqualTo(430);
    assertThat(share(500).unallocated()).isEqualTo(500);
  }

  @Test
  void theOddPoundGoesToAnAgencyWithRoomForIt() {
    assertThat(poundsOf(share(100, agency(5, 33.9, 0), agency(1, null, 0), agency(1, null, 0))))
        .containsExactly(33L, 34L, 33L);
  }

  /**
   * The rule's own words: one level gives every agency's pounds, and they add up to the county's.
   */
  @Test
  void randomCountiesKeepToTheRule() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      List<Roster.Agency> agencies =
          Stream.generate(
                  () ->
                      agency(
                          random.nextInt(1, 500),
                          random.nextBoolean() ? null : random.nextDouble(200),
                          random.nextInt(3) == 0 ? random.nextDouble(100) : 0))
              .limit(random.nextInt(1, 30))
              .toList();
      double pounds = random.nextDouble(1_500);

      CountyAllocation allocation = CountyAllocation.of(COUNTY, pounds, agencies);

      double people = agencies.stream().mapToDouble(Roster.Agency::weight).sum();
      for (CountyAllocation.Share share : allocation.shares()) {
        Roster.Agency agency = share.agency();
        double atLevel = allocation.level() * COUNTY.demand() * agency.weight() / people;
        double exact =
            Math.max(
                0,
                Math.min(requireNonNullElse(agency.capacity(), atLevel), atLevel)
                    - agency.alreadyDelivered());
        assertThat((double) share.pounds()).isCloseTo(exact, within(1.0));
      }
      assertThat(
              poundsOf(allocation).stream().mapToLong(Long::longValue).sum()
                  + allocation.unallocated())
          .isCloseTo(pounds, within(0.5));
      assertThat(
              allocation.unallocated() < 1e-6
                  || allocation.shares().stream().allMatch(CountyAllocation.Share::full))
          .isTrue();
    }
  }
}
