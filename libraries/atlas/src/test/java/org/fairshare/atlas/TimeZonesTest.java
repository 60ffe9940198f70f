package org.fairshare.atlas;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeZonesTest {
  @ParameterizedTest
  @CsvSource({
    "37183, America/New_York",
    "12033, America/Chicago", // Pensacola
    "12086, America/New_York", // Miami
    "48141, America/Denver", // El Paso
    "47093, America/New_York", // Knoxville
    "47037, America/Chicago", // Nashville
    "18089, America/Chicago", // Gary
    "18097, America/Indiana/Indianapolis",
    "16055, America/Los_Angeles", // Coeur d'Alene
    "41045, America/Boise", // Malheur, Oregon
    "46103, America/Denver", // Rapid City
    "04005, America/Phoenix", // Flagstaff
    "09110, America/New_York",
    "15003, Pacific/Honolulu",
    "60010, Pacific/Pago_Pago",
    "66010, Pacific/Guam",
    "69110, Pacific/Guam",
    "72127, America/Puerto_Rico",
    "78030, America/Puerto_Rico"
  })
  void aCountyHasItsOwnZone(String fips, String zone) {
    assertThat(TimeZones.ofCounty(fips)).contains(ZoneId.of(zone));
  }

  @Test
  void everyCountyHasOne() {
    assertThat(UsAtlas.counties())
        .allMatch(county -> TimeZones.ofCounty(county.fips()).isPresent());
  }

  @Test
  void aPointHasThatOfItsCounty() {
    assertThat(TimeZones.at(new Coordinates(31.76, -106.44))).contains(ZoneId.of("America/Denver"));
  }

  @Test
  void aPlaceAbroadHasNone() {
    assertThat(TimeZones.at(new Coordinates(51.5, 0))).isEmpty();
    assertThat(TimeZones.ofCounty("37-north")).isEmpty();
  }
}
