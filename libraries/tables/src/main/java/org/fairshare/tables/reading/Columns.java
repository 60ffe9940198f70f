package org.fairshare.tables.reading;

import static org.fairshare.tables.reading.Field.Type.DEGREES;
import static org.fairshare.tables.reading.Field.Type.MEASURE;
import static org.fairshare.tables.reading.Field.Type.TEXT;

import java.util.EnumMap;
import java.util.Map;
import org.fairshare.domain.scenario.FoodType;

/** The columns that several kinds of file share. */
public final class Columns {
  public static final Field FIPS =
      Field.of("fips", "FIPS", TEXT, "fipscode fipstxt geoid countyfips countyfipscode countycode");
  public static final Field ID =
      Field.of("id", "Id", TEXT, "code branchid branchcode sourceid sourcecode locationcode");
  public static final Field NAME =
      Field.of("name", "Name", TEXT, "branchname branch sourcename source");
  public static final Field COUNTY =
      Field.of("county", "County", TEXT, "countycode countyfips fips fipscode countyname countyid");
  public static final Field COUNTY_NAME =
      Field.of("county", "County", TEXT, "countyname name areaname");
  public static final Field STATE =
      Field.of("state", "State", TEXT, "statecode stabr st usps stusps postalcode statename");
  public static final Field LATITUDE = Field.of("latitude", "Latitude", DEGREES, "lat intptlat");
  public static final Field LONGITUDE =
      Field.of("longitude", "Longitude", DEGREES, "lon long lng intptlong");

  private Columns() {}

  /** A column for each food type, such as "Dry Capacity". */
  public static Map<FoodType, Field> byFoodType(String figure) {
    Map<FoodType, Field> fields = new EnumMap<>(FoodType.class);
    for (FoodType type : FoodType.values()) {
      String words = "(" + FoodTypeWords.patternFor(type) + ")";
      fields.put(
          type,
          Field.of(
              figure + "." + type,
              capitalized(type.toString()) + " " + capitalized(figure),
              MEASURE,
              words + figure + " " + figure + words));
    }
    return fields;
  }

  private static String capitalized(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }
}
