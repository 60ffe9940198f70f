package org.fairshare.data.records.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.time.YearMonth;
import java.util.List;
import org.fairshare.domain.programs.Pool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PledgesTest {
  private static final YearMonth JUNE = YearMonth.of(2020, 6);

  private static final Pool SHARED = Pool.shared(List.of());

  private static Pledges.Gift gift(String place, int day, double pounds, String donor) {
    return new Pledges.Gift(place, JUNE.atDay(1).plusDays(day - 1L), pounds, donor, false, null);
  }

  @ParameterizedTest
  @CsvSource({
    "the same weight, wake, 12, 1000, , 1000",
    "a little early, wake, 8, 1000, Acme, 1000",
    "its donor with less, wake, 12, 900, ACME, 1000",
    "nobody's a little light, wake, 12, 980, , 1000",
    "nobody's a little heavy, wake, 12, 1040, , 1000",
    "nobody's with less, wake, 12, 900, , 0",
    "another donor's, wake, 12, 1000, Bolt, 0",
    "another place's, durham, 12, 1000, Acme, 0",
    "last week's, wake, 3, 1000, Acme, 0",
    "its donor with half, wake, 12, 500, Acme, 500",
    "its donor with double, wake, 12, 2000, Acme, 1000",
    "its donor's small load before it, wake, 8, 200, Acme, 0"
  })
  void aPledgeIsFulfilledByAReceiptLikeIt(
      String receipt, String place, int day, double pounds, String donor, double fulfilled) {
    assertThat(
            Pledges.fulfilled(
                    JUNE,
                    SHARED,
                    List.of(gift("wake", 10, 1_000, "Acme")),
                    List.of(gift(place, day, pounds, donor)))
                .getOrDefault("wake", 0.0))
        .as(receipt)
        .isEqualTo(fulfilled);
  }

  @Test
  void aPledgeCanArriveInTheMonthBeforeUnlessThatLoadWasPledgedItself() {
    Pledges.Gift endOfMay = gift("wake", 0, 1_000, null);
    Pledges.Gift pledge = gift("wake", 1, 1_000, null);

    assertThat(Pledges.fulfilled(JUNE, SHARED, List.of(pledge), List.of(endOfMay)))
        .containsKey("wake");
    assertThat(Pledges.fulfilled(JUNE, SHARED, List.of(endOfMay, pledge), List.of(endOfMay)))
        .isEmpty();
  }

  @Test
  void lastMonthsOpenPledgeDoesNotTakeThisMonthsReceipt() {
    Pledges.Gift load = gift("wake", 10, 1_000, null);

    assertThat(
            Pledges.fulfilled(
                JUNE, SHARED, List.of(gift("wake", -20, 1_000, null), load), List.of(load)))
        .containsOnly(entry("wake", 1_000.0));
  }

  @ParameterizedTest
  @CsvSource({"Acme, true", ", false"})
  void twoNumbersAreOneLoadOnlyIfTheirDonorShowsIt(String donor, boolean isFulfilled) {
    List<Pledges.Gift> numbered =
        List.of(new Pledges.Gift("wake", JUNE.atDay(10), 1_000, donor, true, null));

    assertThat(Pledges.fulfilled(JUNE, SHARED, numbered, numbered).containsKey("wake"))
        .isEqualTo(isFulfilled);
  }

  @Test
  void pledgesThatComeInPartsCountEachPoundOnce() {
    List<Pledges.Gift> pledges =
        List.of(gift("wake", 3, 1_000, "Acme"), gift("wake", 10, 1_000, "Acme"));
    List<Pledges.Gift> parts =
        List.of(
            gift("wake", 3, 600, "Acme"),
            gift("wake", 11, 700, "Acme"),
            gift("wake", 12, 100, "Bolt"));

    assertThat(Pledges.fulfilled(JUNE, SHARED, pledges, parts))
        .containsOnly(entry("wake", 1_300.0));
  }

  @Test
  void oneReceiptFulfilsOnePledge() {
    Pledges.Gift gift = gift("wake", 10, 1_000, null);

    assertThat(Pledges.fulfilled(JUNE, SHARED, List.of(gift, gift, gift), List.of(gift, gift)))
        .containsOnly(entry("wake", 2_000.0));
  }
}
