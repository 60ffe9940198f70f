package org.fairshare.atlas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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

  @ParameterizedTest
  @CsvSource({
    "Fairbanks, 99701, 64.84, -147.72, 02090",
    "midtown Anchorage, 99503, 61.19, -149.89, 02020",
    "Tonopah, 89049, 38.07, -117.23, 32023",
    "Fallon, 89406, 39.47, -118.78, 32001",
    "Elmendorf-Richardson where GeoNames errs, 99505, 61.28, -149.65, 02020"
  })
  void aVastCodeLiesAtItsTown(
      String town, String zip, double latitude, double longitude, String fips) {
    Coordinates center = ZipCodes.centerOf(zip).orElseThrow();

    assertThat(center.latitude()).as(town).isCloseTo(latitude, within(0.03));
    assertThat(center.longitude()).as(town).isCloseTo(longitude, within(0.03));
    assertThat(CountyLocator.countyAt(center).map(UsCounty::fips)).contains(fips);
  }

  @Test
  void theMiddleOfItsLandStillStandsForACode() {
    assertThat(ZipCodes.standsFor("99701", new Coordinates(67.3754, -149.7285))).isTrue();
    assertThat(ZipCodes.standsFor("99701", new Coordinates(64.85, -147.7))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"99706, true", "99734, true", "89311, true", "99701, false", "27601, false"})
  void aVastCodeWithNoTownToGoByIsWide(String zip, boolean isWide) {
    assertThat(ZipCodes.isWide(zip)).isEqualTo(isWide);
  }

  @Test
  void aCodeForPostOfficeBoxesHasNoCenter() {
    assertThat(ZipCodes.centerOf("27602")).isEmpty();
  }
}
