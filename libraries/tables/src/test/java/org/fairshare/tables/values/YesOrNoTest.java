package org.fairshare.tables.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YesOrNoTest {
  @ParameterizedTest
  @CsvSource({"YES, true", "1.0, true", "Open, true", "n, false", "Closed, false", "10,", "maybe,"})
  void readsTheUsualWordsAndThoseOfItsColumn(String text, Boolean expected) {
    assertThat(YesOrNo.in(text, "open", "closed")).isEqualTo(Optional.ofNullable(expected));
  }
}
