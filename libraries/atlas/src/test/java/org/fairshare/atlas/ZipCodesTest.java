package org.fairshare.atlas;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZipCodesTest {
  @ParameterizedTest
  @CsvSource({
    "27601, 27601",
    "27601-1234, 27601",
    "276011234, 27601",
    "27601.0, 27601",
    "2108, 02108",
    "601, 00601",
    "21081234, 02108",
    "27601-, 27601"
  })
  void readsACodeHoweverItIsWritten(String text, String code) {
    assertThat(ZipCodes.codeIn(text)).contains(code);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", "276012", "K1A 0B1", "NC 27601"})
  void takesNothingElseForACode(String text) {
    assertThat(ZipCodes.codeIn(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"27601, 37183", "2108, 25025", "15219-2222, 42003", "99929, 02275"})
  void aCenterLiesInItsCounty(String zip, String fips) {
    assertThat(ZipCodes.centerOf(zip).flatMap(CountyLocator::countyAt).map(UsCounty::fips))
        .contains(fips);
  }

  @Test
  void aCodeForPostOfficeBoxesHasNoCenter() {
    assertThat(ZipCodes.centerOf("27602")).isEmpty();
  }
}
