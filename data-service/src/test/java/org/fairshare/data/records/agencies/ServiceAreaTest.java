package org.fairshare.data.records.agencies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.atlas.UsAtlas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServiceAreaTest {
  private static final ServiceArea AREA = areaOf("37183", "37063");

  private static AgencyDetails agency(
      String county, String zip, Double latitude, Double longitude, boolean active) {
    return new AgencyDetails(
        "An agency",
        county,
        null,
        null,
        zip,
        latitude,
        longitude,
        false,
        null,
        Map.of(),
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        active,
        false,
        null,
        null);
  }

  @ParameterizedTest
  @CsvSource({
    "in its county, 37183, 27601, 35.78, -78.64, ''",
    "with no position, 37183, , , , ''",
    "just over the border, 37183, , 35.88, -78.84, ''",
    "in the next county, 37183, , 35.99, -78.90, COORDINATES_DISAGREE",
    "with a ZIP code of the coast, 37183, 28401, 35.78, -78.64, ZIP_DISAGREES",
    "in a county that is not served, 37135, , 35.91, -79.05, OUTSIDE",
    "in another state, 47037, , 36.16, -86.78, OUTSIDE FAR",
    "geocoded to another state, 37183, , 36.16, -86.78, FAR COORDINATES_DISAGREE"
  })
  void saysWhatIsInDoubt(
      String where, String county, String zip, Double latitude, Double longitude, String kinds) {
    assertThat(
            AREA.doubtsAbout(agency(county, zip, latitude, longitude, true)).stream()
                .map(doubt -> doubt.kind().name())
                .collect(Collectors.joining(" ")))
        .as(where)
        .isEqualTo(kinds);
  }

  @Test
  void pointsToAMissingMinusSign() {
    assertThat(AREA.doubtsAbout(agency("37183", null, 35.78, 78.64, true)))
        .singleElement()
        .extracting(ServiceArea.Doubt::fix)
        .asString()
        .contains("minus");
  }

  @Test
  void offersTheCountiesOfActiveAgenciesWithTheMostFirst() {
    List<AgencyDetails> agencies =
        Stream.concat(
                Stream.of("37183", "37037", "37135", "37135")
                    .map(county -> agency(county, null, null, null, true)),
                Stream.of(agency("37069", null, null, null, false)))
            .toList();

    assertThat(AREA.countiesToAdd(agencies))
        .containsExactly(
            new ServiceArea.CountyToAdd("37135", "Orange", "NC", 2),
            new ServiceArea.CountyToAdd("37037", "Chatham", "NC", 1));
  }

  @ParameterizedTest
  @CsvSource({
    "in the town, 02090, 99701, 64.8378, -147.7164, ''",
    "stored at the middle of the land, 02090, 99701, 67.3754, -149.7285, ZIP_IS_WIDE",
    "with a code that has no town, 02185, 99734, , , ZIP_IS_WIDE",
    "with coordinates of its own, 02185, 99734, 70.2, -148.46, ''"
  })
  void doubtsACenterThatMayMislead(
      String where, String county, String zip, Double latitude, Double longitude, String kinds) {
    assertThat(
            areaOf(county).doubtsAbout(agency(county, zip, latitude, longitude, true)).stream()
                .map(doubt -> doubt.kind().name())
                .collect(Collectors.joining(" ")))
        .as(where)
        .isEqualTo(kinds);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "09110       | 09003 | 06103 | To count it for Capitol, CT, save the agency again",
        "09003       | 09110 | 06103 | To count it for Hartford, CT, save the agency again",
        "09110       | 09003 |       | Hartford shares land with Capitol, CT (09110)",
        "09001 09110 | 09140 | 06010 | Naugatuck Valley shares land with Fairfield, CT (09001)",
        "46113       | 46102 |       | To count it for Shannon, SD, save the agency again"
      })
  void neverAdvisesACountyThatOverlapsAnOwn(String own, String county, String zip, String fix) {
    ServiceArea area = areaOf(own.split(" "));
    AgencyDetails agency = agency(county, zip, null, null, true);

    assertThat(area.countiesToAdd(List.of(agency))).isEmpty();
    assertThat(area.doubtsAbout(agency).get(0).fix()).contains(fix).doesNotContain("Add");
  }

  @Test
  void neverOffersTwoCountiesThatOverlap() {
    List<AgencyDetails> agencies =
        Stream.of("09003", "09003", "09110")
            .map(county -> agency(county, null, null, null, true))
            .toList();

    assertThat(areaOf().countiesToAdd(agencies))
        .extracting(ServiceArea.CountyToAdd::id)
        .containsExactly("09110");
  }

  private static ServiceArea areaOf(String... counties) {
    return new ServiceArea(
        Stream.of(counties).map(fips -> UsAtlas.county(fips).orElseThrow().site()).toList());
  }
}
