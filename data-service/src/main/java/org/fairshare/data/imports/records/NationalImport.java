package org.fairshare.data.imports.records;

import static org.fairshare.data.imports.reading.Columns.COUNTY_NAME;
import static org.fairshare.data.imports.reading.Columns.FIPS;
import static org.fairshare.data.imports.reading.Columns.ID;
import static org.fairshare.data.imports.reading.Columns.STATE;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.fairshare.atlas.PlaceIndex;
import org.fairshare.data.imports.reading.Field;
import org.fairshare.data.imports.reading.Findings;
import org.fairshare.data.imports.reading.ImportJob;
import org.fairshare.data.imports.reading.PlaceLookup;
import org.fairshare.data.imports.reading.Row;
import org.fairshare.data.places.Counties;
import org.fairshare.data.places.CountyDetails;
import org.fairshare.domain.scenario.Site;

/** A file about many counties, from which a food bank takes its own. It adds none. */
abstract class NationalImport extends RecordImport<CountyDetails> {
  static final Field STATE_FIPS =
      Field.of("stateFips", "State FIPS Code", Field.Type.TEXT, "statefips statefp");
  static final List<Field> KEYS = List.of(FIPS, ID, COUNTY_NAME);

  private final Counties counties;

  NationalImport(Counties counties) {
    super(counties);
    this.counties = counties;
  }

  /** Takes the row's figure for one of the food bank's counties. False if the row has none. */
  abstract boolean take(ImportJob job, Row row, Supplier<RecordDrafts.Draft> county);

  @Override
  void read(ImportJob job, RecordDrafts<CountyDetails> drafts) throws IOException {
    List<Site> own = counties.sites(job.bank());
    if (own.isEmpty()) {
      job.findings()
          .problem(
              "has figures for counties, and the food bank has none yet",
              "Import its counties first.");
      return;
    }
    PlaceLookup lookup =
        new PlaceLookup(new PlaceIndex(own), "the food bank's counties", job.answers());
    Set<String> rejected = new HashSet<>();
    job.table()
        .forEachRow(
            row -> {
              Field key =
                  KEYS.stream()
                      .filter(field -> !row.text(field).isEmpty())
                      .findFirst()
                      .orElse(FIPS);
              Optional<Site> county = countyOf(row, key, lookup);
              boolean taken =
                  county.isPresent()
                      && take(job, row, () -> drafts.of(county.get().id(), row, key));
              job.findings().count(Findings.Count.SKIPPED, taken || row.isRejected() ? 0 : 1);
              county.filter(site -> row.isRejected()).map(Site::id).ifPresent(rejected::add);
            });

    own.stream()
        .filter(site -> !rejected.contains(site.id()) && !drafts.touches(site.id()))
        .forEach(site -> job.findings().missingCounty(PlaceIndex.describe(List.of(site))));
  }

  private static Optional<Site> countyOf(Row row, Field key, PlaceLookup lookup) {
    String text = row.text(key);
    String state = row.text(STATE_FIPS);
    if (key.equals(FIPS) && state.matches("\\d{1,2}") && text.matches("\\d{1,3}")) {
      text = "%02d%03d".formatted(Integer.parseInt(state), Integer.parseInt(text));
    }
    List<Site> matches = lookup.matches(text, row.text(STATE));
    return matches.size() > 1 ? lookup.read(row, key) : matches.stream().findFirst();
  }
}
