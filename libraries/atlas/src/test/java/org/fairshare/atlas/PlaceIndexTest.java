package org.fairshare.atlas;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.fairshare.domain.scenario.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaceIndexTest {
  private static List<String> find(String text, String state) {
    return PlaceIndex.unitedStates().find(text, state).stream().map(Site::id).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "NEW HANOVER||37129",
        "Newhanover||37129",
        "Dona Ana||35013",
        "Doña Ana County|New Mexico|35013",
        "1001||01001",
        "3.7063E+04||37063",
        "1.0010e3||01001",
        "Saint Mary's|MD|24037",
        "ST MARYS CO.|md|24037",
        "Washington County, NC||37187",
        "Washington NC||37187",
        "La Salle Parish|LA|22059",
        "Richmond County|VA|51159",
        "Richmond City|VA|51760",
        "James City|VA|51095",
        "Bedford|VA|51019",
        "Hartford County|CT|09003",
        "Capitol Planning Region||09110"
      })
  void findsACountyHoweverItIsWritten(String text, String state, String fips) {
    assertThat(find(text, requireNonNullElse(state, ""))).containsExactly(fips);
  }

  @Test
  void aCodeThatHasLostDigitsIsNoCounty() {
    assertThat(find("9.110E+03", "")).containsExactly("09110");
    assertThat(find("9.11E+03", "")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"46113, Oglala Lakota", "46102, Shannon County", "02270, 2158", "12086, Dade"})
  void aRenamedCountyIsFoundByItsOtherNameAndCode(String own, String text) {
    Site county = UsAtlas.county(own).orElseThrow().site();

    assertThat(new PlaceIndex(List.of(county)).find(text, "")).containsExactly(county);
  }

  @Test
  void givesAllThatFit() {
    assertThat(find("Richmond", "VA")).containsExactlyInAnyOrder("51159", "51760");
    assertThat(find("Brunswick", "")).containsExactlyInAnyOrder("37019", "51025");
    assertThat(find("Wake", "SC")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"37183, 35.79, -78.65, 0.02", "51610, 38.88, -77.17, 0.03", "02016, 52.8, -176, 4"})
  void aCountyLiesAtItsCenterEvenIfTinyOrAcrossTheDateLine(
      String fips, double latitude, double longitude, double degrees) {
    UsCounty county = UsAtlas.county(fips).orElseThrow();

    assertThat(county.latitude()).isCloseTo(latitude, within(degrees));
    assertThat(county.longitude()).isCloseTo(longitude, within(degrees));
  }
}
