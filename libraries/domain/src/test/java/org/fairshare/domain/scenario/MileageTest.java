package org.fairshare.domain.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class MileageTest {
  private final Site equator = new Site("equator", "", 0.0, 0.0);
  private final Site pole = new Site("pole", "", 90.0, 0.0);

  @Test
  void usesTheGreatCircle() {
    assertThat(new Mileage(List.of()).between(equator, pole))
        .isCloseTo(3958.8 * Math.PI / 2, within(1e-6));
  }

  @Test
  void aStatedDistanceServesBothDirections() {
    assertThat(new Mileage(List.of(new Distance("pole", "equator", 7))).between(equator, pole))
        .isEqualTo(7);
  }

  @Test
  void theExactDirectionWins() {
    Mileage mileage =
        new Mileage(
            List.of(new Distance("equator", "pole", 5), new Distance("pole", "equator", 7)));

    assertThat(mileage.between(equator, pole)).isEqualTo(5);
    assertThat(mileage.between(pole, equator)).isEqualTo(7);
  }
}
