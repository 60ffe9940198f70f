package org.fairshare.domain.deliveries;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PostBoxTest {
  @ParameterizedTest
  @ValueSource(strings = {"P.O. Box 37", "po box 5, Alder, 15936", "Post Office Box #9", "Box 12"})
  void aBoxAloneIsNoPlaceToDriveTo(String address) {
    assertThat(PostBox.isAllOf(address)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "713 6th Street (PO Box 43)",
        "PO Box 5, 10B Alder Ave",
        "4 Box Elder Rd",
        "Depo Box 4",
        ""
      })
  void anyOtherAddressIsTrusted(String address) {
    assertThat(PostBox.isAllOf(address)).isFalse();
  }
}
