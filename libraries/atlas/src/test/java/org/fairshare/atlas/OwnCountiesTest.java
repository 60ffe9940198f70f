package org.fairshare.atlas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

class OwnCountiesTest {
  @ParameterizedTest
  @CsvSource({
    "Hartford with no counties yet, none, 06103, 09110",
    "Hartford with the regions, 09110, 06103, 09110",
    "Hartford with the old counties, 09003 09013, 06103, 09003",
    "Vernon in the same region, 09003 09013, 06066, 09013",
    "Vernon beside an old county, 09003, 06066, 09013",
    "Groton far from an old county, 09003, 06340, 09011",
    "Hartford with both sets, 09003 09110, 06103, 09110",
    "Bristol where either would overlap, 09001 09110, 06010, 09140",
    "Cordova, 02261, 99574, 02261",
    "Cordova with a county retired in another year, 02270, 99574, 02063",
    "Pine Ridge, 46113, 57770, 46113",
    "Skagway, 02232, 99840, 02232",
    "Miami, 12025, 33130, 12025",
    "Moneta outside the city of Bedford, 51515, 24121, 51019",
    "Raleigh, 09003, 27601, 37183"
  })
  void aPointLandsInTheSetThatTheFoodBankGoesBy(
      String place, String own, String zip, String expected) {
    Optional<Coordinates> point = ZipCodes.centerOf(zip);
    String today = point.flatMap(CountyLocator::countyAt).orElseThrow().fips();

    assertThat(of(own).countyFor(today, point)).as(place).isEqualTo(expected);
  }

  @Test
  void aCityThatIsNowATownKeepsItsAgencies() {
    assertThat(of("51515").countyFor("51019", Optional.of(new Coordinates(37.334, -79.523))))
        .isEqualTo("51515");
  }

  @ParameterizedTest
  @CsvSource({
    "09110 09140, 09003, 06103, 09110",
    "09110 09140, 09003, 06010, 09140",
    "none, 09003, 06103, 09110",
    "09110 09140, 09003, , 09003",
    "09110, 09003, 27601, 09003",
    "09130, 09007, , 09130",
    "02261, 02066, , 02261",
    "46102, 46113, , 46102"
  })
  void aStatedCountyGivesWayWhereThePlaceIsClear(
      String own, String stated, String zip, String expected) {
    assertThat(of(own).countyFor(stated, ZipCodes.centerOf(zip))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"02261", "09001", "09003", "09005", "09007", "09009", "09011", "09013", "09015"})
  void theSuccessorsAreThoseThatTheOutlinesShow(String fips) {
    Geometry old = UsAtlas.shapes().get(fips).buffer(0);

    assertThat(
            UsAtlas.counties().stream()
                .filter(today -> !today.isRetired() && fips.regionMatches(0, today.fips(), 0, 2))
                .map(UsCounty::fips)
                .filter(
                    today ->
                        UsAtlas.shapes().get(today).buffer(0).intersection(old).getArea()
                            > 0.02 * old.getArea()))
        .containsExactlyElementsOf(RetiredCounty.overlapping(fips));
  }

  @Test
  void everyCountyButAFormerCityCanBeDrawn() {
    assertThat(
            UsAtlas.counties().stream()
                .map(UsCounty::fips)
                .filter(fips -> UsAtlas.outline(fips).isEmpty()))
        .containsExactly("51515", "51560");
  }

  private static OwnCounties of(String ids) {
    return new OwnCounties(List.of(ids.split(" ")));
  }
}
