package org.fairshare.data.records.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PledgesTest {
  private static Pledges.Gift gift(String place, int day, double pounds, String donor) {
    return new Pledges.Gift(place, LocalDate.of(2020, 6, day), pounds, donor);
  }

  @ParameterizedTest
  @CsvSource({
    "the same weight, wake, 12, 1000, , 1000",
    "a little early, wake, 8, 1000, Acme, 1000",
    "its donor with less, wake, 12, 900, ACME, 1000",
    "nobody's with less, wake, 12, 900, , 0",
    "another donor's, wake, 12, 1000, Bolt, 0",
    "another place's, durham, 12, 1000, Acme, 0",
    "last week's, wake, 3, 1000, Acme, 0",
    "its donor with half, wake, 12, 500, Acme, 0"
  })
  void aPledgeIsFulfilledByAReceiptLikeIt(
      String receipt, String place, int day, double pounds, String donor, double fulfilled) {
    assertThat(
            Pledges.fulfilled(
                    List.of(gift("wake", 10, 1_000, "Acme")),
                    List.of(gift(place, day, pounds, donor)))
                .getOrDefault("wake", 0.0))
        .as(receipt)
        .isEqualTo(fulfilled);
  }

  @Test
  void oneReceiptFulfilsOnePledge() {
    Pledges.Gift gift = gift("wake", 10, 1_000, null);

    assertThat(Pledges.fulfilled(List.of(gift, gift, gift), List.of(gift, gift)))
        .containsOnly(entry("wake", 2_000.0));
  }
}
