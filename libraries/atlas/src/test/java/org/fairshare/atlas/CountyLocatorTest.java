package org.fairshare.atlas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountyLocatorTest {
  @ParameterizedTest
  @CsvSource({
    "the State Capitol in Raleigh, 35.7804, -78.6391, 37183",
    "downtown Pittsburgh, 40.4406, -79.9959, 42003",
    "Ocracoke on its narrow island, 35.1146, -75.9810, 37095",
    "a city inside a county, 38.0293, -78.4767, 51540",
    "the county around that city, 38.15, -78.55, 51003",
    "downtown Hartford, 41.7637, -72.6851, 09110",
    "downtown Waterbury, 41.5582, -73.0515, 09140",
    "Valdez, 61.1308, -146.3483, 02063",
    "Glennallen, 62.1092, -145.5464, 02066",
    "Pine Ridge, 43.0255, -102.5563, 46102",
    "Attu beyond the date line, 52.9, 172.9, 02016"
  })
  void findsTheCountyOfAPoint(String place, double latitude, double longitude, String fips) {
    assertThat(CountyLocator.countyAt(new Coordinates(latitude, longitude)).map(UsCounty::fips))
        .as(place)
        .contains(fips);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "35.78, 78.64", "33, -74", "43.65, -79.38"})
  void findsNoCountyAtSeaOrAbroad(double latitude, double longitude) {
    assertThat(CountyLocator.countyAt(new Coordinates(latitude, longitude))).isEmpty();
  }

  @Test
  void measuresHowFarAPointLiesOutsideACounty() {
    // Colorado's northern border is the 41st parallel, and a degree of latitude is 69 miles.
    assertThat(CountyLocator.milesOutside("08123", new Coordinates(42, -104.3)).orElseThrow())
        .isCloseTo(69, within(1.0));
    assertThat(CountyLocator.milesOutside("08123", new Coordinates(40.5, -104.3))).contains(0.0);
    assertThat(CountyLocator.milesOutside("east-side", new Coordinates(40.5, -104.3))).isEmpty();
  }
}
