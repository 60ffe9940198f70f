package org.fairshare.data.files.imports.records;

import static org.fairshare.tables.reading.Columns.COUNTY_NAME;
import static org.fairshare.tables.reading.Columns.FIPS;
import static org.fairshare.tables.reading.Columns.ID;
import static org.fairshare.tables.reading.Columns.STATE;

import java.util.List;
import java.util.stream.Stream;
import org.fairshare.domain.measures.NeedMeasure;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Layout;

/** The headers of counts of people in need, as their publishers have written them. */
final class NeedColumns {
  static final Field IN_POVERTY =
      Field.of(
          "people",
          "People in Poverty",
          Field.Type.COUNT,
          "povall(\\d{4})? povertyestimateallages s1701c02001e"
              + " estimatebelowpovertylevelpopulationforwhompovertystatusisdetermined"
              + " povertypopulation povertycount poverty(\\d{4})? value");

  /** The header must match as a whole, so that a count of children or seniors does not. */
  static final Field FOOD_INSECURE =
      Field.of(
          "foodInsecure",
          "Food-Insecure People",
          Field.Type.COUNT,
          "(number)?(of)?foodinsecure(persons|people|individuals)(overall)?(1year|(in)?\\d{4})?"
              + " foodinsecurepopulation (number|num)(of)?foodinsecure");

  static final Field YEAR = Field.of("year", "Year", Field.Type.TEXT, "");

  /** In the USDA's long form, a county has one row for each attribute. */
  static final Field ATTRIBUTE = Field.of("attribute", "Attribute", Field.Type.TEXT, "");

  static final Field TRACT =
      Field.of("tract", "Tract", Field.Type.TEXT, "tractid censustract tractfips tractcode");

  private NeedColumns() {}

  static Field of(NeedMeasure measure) {
    return switch (measure) {
      case POVERTY -> IN_POVERTY;
      case FOOD_INSECURITY -> FOOD_INSECURE;
    };
  }

  /** Both measures are understood, whichever of them the template offers. */
  static Layout layout(List<Field> countsInTemplate) {
    List<Field> counts = List.of(IN_POVERTY, FOOD_INSECURE);
    return new Layout(
        Stream.concat(Stream.of(FIPS.alsoKnownAs("geography"), YEAR), countsInTemplate.stream())
            .toList(),
        Stream.concat(
                counts.stream().filter(count -> !countsInTemplate.contains(count)),
                Stream.of(
                    ID,
                    COUNTY_NAME.alsoKnownAs("countystate"),
                    STATE,
                    NationalImport.STATE_FIPS,
                    NationalImport.DISTRICT,
                    ATTRIBUTE,
                    TRACT))
            .toList(),
        List.of(NationalImport.KEYS, counts),
        new MealGapSheets());
  }
}
