package org.fairshare.data.files.imports.records;

import static org.fairshare.tables.reading.Columns.COUNTY_NAME;
import static org.fairshare.tables.reading.Columns.FIPS;
import static org.fairshare.tables.reading.Columns.ID;
import static org.fairshare.tables.reading.Columns.STATE;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.fairshare.atlas.PlaceIndex;
import org.fairshare.atlas.UsCounty;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.records.places.Counties;
import org.fairshare.data.records.places.CountyDetails;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.scenario.Site;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Findings;
import org.fairshare.tables.reading.PlaceLookup;
import org.fairshare.tables.reading.Row;

/** A file about many counties, from which a food bank takes its own. It adds none. */
abstract class NationalImport extends RecordImport<CountyDetails> {
  /** Reads the rows that are about the food bank's own counties. */
  interface CountyRows {
    /** Takes the row's figure for the county. False if the row has none. */
    boolean take(Row row, Supplier<Draft> county);

    /** Hears of a row whose key is blank or damaged, so that it could be about any county. */
    default void unplaced(Row row, Field key) {}
  }

  static final Field DISTRICT = Field.of("district", "District", Field.Type.TEXT, "");
  static final Field STATE_FIPS =
      Field.of("stateFips", "State FIPS Code", Field.Type.TEXT, "statefips statefp");
  static final List<Field> KEYS = List.of(FIPS, ID, COUNTY_NAME);

  /** The Census Bureau puts the kind of area before its code, and 050 means a county. */
  private static final Pattern COUNTY_GEO_ID = Pattern.compile("^0500000US(?=\\d{5}$)");

  private static final Pattern CONGRESSIONAL =
      Pattern.compile("(?i)(congressional|delegate|commissioner) district|at large");

  private final Counties counties;

  NationalImport(Counties counties) {
    super(counties);
    this.counties = counties;
  }

  void readOwnCounties(ImportJob job, RecordDrafts<CountyDetails> drafts, CountyRows rows)
      throws IOException {
    List<Site> own = counties.sites(job.bank());
    if (own.isEmpty()) {
      job.findings()
          .problem(
              "has figures for counties, and the food bank has none yet",
              "Import its counties first.");
      return;
    }
    PlaceLookup lookup = job.among(own, "counties");
    Set<String> rejected = new HashSet<>();
    StringBuilder lastPlace = new StringBuilder();
    CountyCodes codes = new CountyCodes();
    List<Field> figures = layout().required().get(1);
    job.table()
        .forEachRow(
            row -> {
              Field key =
                  KEYS.stream()
                      .filter(field -> !row.text(field).isEmpty())
                      .findFirst()
                      .orElse(FIPS);
              Optional<Site> county = countyOf(row, key, lookup);
              if (!row.text(key).isEmpty()) {
                lastPlace.replace(0, lastPlace.length(), placeIn(row, key));
              }
              codes.observe(row.has(STATE_FIPS) || row.has(DISTRICT) ? "" : row.text(key));
              county.ifPresent(site -> CountyCodes.holdAgainstItsRow(row, key, site));
              if (county.isEmpty() && !couldNameACounty(row, key) && !lookup.isSkipped(row, key)) {
                rows.unplaced(row, key);
                if (figures.stream().anyMatch(figure -> row.numberIfAny(figure).isPresent())) {
                  codes.keepUnreadable(row, key);
                }
              }
              boolean taken =
                  county.isPresent()
                      && rows.take(row, () -> drafts.of(county.get().id(), row, key));
              job.findings().count(Findings.Count.SKIPPED, taken || row.isRejected() ? 0 : 1);
              county.filter(site -> row.isRejected()).map(Site::id).ifPresent(rejected::add);
            });

    List<Site> missing =
        own.stream()
            .filter(site -> !rejected.contains(site.id()) && !drafts.touches(site.id()))
            .toList();
    missing.forEach(site -> job.findings().missingCounty(PlaceIndex.describe(List.of(site))));
    codes.finish(job.findings(), !missing.isEmpty());
    if (missing.size() == own.size() && !lastPlace.isEmpty() && job.findings().isValid()) {
      job.findings()
          .problem(
              "has no figure for any of the food bank's counties, such as %s. Its last row is for %s"
                  .formatted(PlaceIndex.describe(own.subList(0, 1)), lastPlace),
              "Bring a table with a row for each county, not for each state or district, and"
                  + " check that it covers the food bank's area.");
    }
  }

  /** Any number of a code's length may be one, since counties are split and renumbered. */
  private static boolean couldNameACounty(Row row, Field key) {
    String text = row.text(key);
    return text.matches("\\d{7}US\\d*|\\d{1,5}(\\.0+)?")
        || UsCounty.fipsIn(text).isPresent()
        || !PlaceIndex.unitedStates().find(text, row.text(STATE)).isEmpty();
  }

  private static String placeIn(Row row, Field key) {
    String name = row.text(row.has(COUNTY_NAME) ? COUNTY_NAME : DISTRICT);
    return Problem.shortened(
        name.isEmpty() || key.equals(COUNTY_NAME)
            ? row.text(key)
            : name + " (" + row.text(key) + ")");
  }

  /** A district's code of four digits would pass for a county's that has lost its zero. */
  private static boolean isCongressionalDistrict(Row row, String code) {
    return code.matches("\\d{3,4}(\\.0+)?")
        && row.text(COUNTY_NAME).isEmpty()
        && CONGRESSIONAL.matcher(row.text(DISTRICT)).find();
  }

  private static Optional<Site> countyOf(Row row, Field key, PlaceLookup lookup) {
    if (isCongressionalDistrict(row, row.text(key))) {
      return Optional.empty();
    }
    String text = COUNTY_GEO_ID.matcher(row.text(key)).replaceFirst("");
    String state = row.text(STATE_FIPS);
    if (key.equals(FIPS) && state.matches("\\d{1,2}") && text.matches("\\d{1,3}")) {
      text = "%02d%03d".formatted(Integer.parseInt(state), Integer.parseInt(text));
    }
    List<Site> matches = lookup.matches(text, row.text(STATE));
    return matches.size() > 1 ? lookup.read(row, key) : matches.stream().findFirst();
  }
}
