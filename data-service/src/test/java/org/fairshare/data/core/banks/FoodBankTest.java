package org.fairshare.data.core.banks;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class FoodBankTest {
  private final FoodBank bank = new FoodBank();

  @Test
  void eachChangePutsTheReviewOffButNotForEver() {
    bank.revise(Instant.EPOCH);
    bank.revise(Instant.EPOCH.plusSeconds(3));
    assertThat(bank).extracting("reviewAt").isEqualTo(Instant.EPOCH.plusSeconds(8));

    bank.revise(Instant.EPOCH.plusSeconds(599));
    assertThat(bank).extracting("reviewAt").isEqualTo(Instant.EPOCH.plusSeconds(600));
  }
}
