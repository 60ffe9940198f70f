package org.fairshare.data.files.imports.records;

import static org.fairshare.tables.reading.Columns.COUNTY_NAME;
import static org.fairshare.tables.reading.Columns.FIPS;
import static org.fairshare.tables.reading.Columns.ID;
import static org.fairshare.tables.reading.Columns.LATITUDE;
import static org.fairshare.tables.reading.Columns.LONGITUDE;
import static org.fairshare.tables.reading.Columns.STATE;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.atlas.OwnCounties;
import org.fairshare.atlas.PlaceIndex;
import org.fairshare.atlas.RetiredCounty;
import org.fairshare.atlas.UsAtlas;
import org.fairshare.atlas.UsCounty;
import org.fairshare.atlas.ZipCodes;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.records.places.CountyDetails;
import org.fairshare.data.records.places.CountyOverlap;
import org.fairshare.data.records.places.CountyVicinity;
import org.fairshare.data.records.places.Places;
import org.fairshare.domain.scenario.Site;
import org.fairshare.tables.reading.Answers;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Layout;
import org.fairshare.tables.reading.Row;

@Singleton
class CountyImport extends RecordImport<CountyDetails> {
  private static final RecordColumns PLAIN =
      new RecordColumns(CountyDetails.class, "name", "latitude", "longitude");

  private final Places places;

  CountyImport(Places places) {
    super(places.counties());
    this.places = places;
  }

  @Override
  public Layout layout() {
    List<Field> template =
        Stream.concat(
                PLAIN.after(FIPS, COUNTY_NAME, STATE).stream(), Stream.of(LATITUDE, LONGITUDE, ID))
            .toList();
    return new Layout(
        template,
        List.of(PositionCells.PAIR, UnitColumn.UNIT),
        List.of(List.of(FIPS, ID, COUNTY_NAME)));
  }

  @Override
  void review(ImportJob job, List<RecordDrafts.Checked<CountyDetails>> records) {
    PlaceRows.doubtPositions(records, places.counties(), places.counties().sites(job.bank()));
    OwnCounties listed = new OwnCounties(records.stream().map(RecordDrafts.Checked::id).toList());
    for (RecordDrafts.Checked<CountyDetails> county : records) {
      Row row = county.row();
      CountyOverlap.find(county.id(), listed)
          .ifPresent(overlap -> row.doubt(keyOf(row), overlap.message(), CountyOverlap.FIX));
    }
  }

  @Override
  void read(ImportJob job, RecordDrafts<CountyDetails> drafts) throws IOException {
    PlaceRows rows = new PlaceRows(job, places.counties(), places);
    CountyVicinity home = new CountyVicinity(places.counties().sites(job.bank()));
    OwnCounties own = new OwnCounties(drafts.stored().keySet());
    job.table()
        .forEachRow(
            row -> {
              Field key = keyOf(row);
              idOf(row, key, rows)
                  .map(id -> storedCodeOf(id, drafts.stored().keySet()))
                  .filter(id -> drafts.stored().containsKey(id) || mayAdd(row, key, id, own))
                  .filter(
                      id ->
                          !key.equals(ID)
                              || drafts.stored().containsKey(id)
                              || !mayBeAZipCode(row, id, home))
                  .ifPresent(id -> fill(row, drafts.of(id, row, key), id, key));
            });
  }

  private static Field keyOf(Row row) {
    return Stream.of(FIPS, ID)
        .filter(field -> !row.text(field).isEmpty())
        .findFirst()
        .orElse(row.has(COUNTY_NAME) ? COUNTY_NAME : FIPS);
  }

  /** A county that was only renamed stays under the code that the food bank has. */
  private static String storedCodeOf(String id, Set<String> stored) {
    return RetiredCounty.otherCodeOf(id)
        .filter(other -> stored.contains(other) && !stored.contains(id))
        .orElse(id);
  }

  /** Rejects a new county that shares land with one of the food bank's. */
  private static boolean mayAdd(Row row, Field key, String id, OwnCounties own) {
    Optional<CountyOverlap> overlap = CountyOverlap.find(id, own);
    if (overlap.isPresent()) {
      row.reject(
          key,
          overlap.get().message(),
          "Leave it out. To change over to it, add it by itself under Data, and then delete the"
              + " other.");
    } else {
      RetiredCounty.withCode(id)
          .ifPresent(
              old ->
                  row.doubt(
                      key,
                      "was retired in " + old.year() + ", so newer Census files may lack it",
                      old.successors().stream()
                          .map(
                              fips -> UsAtlas.county(fips).orElseThrow().name() + " (" + fips + ")")
                          .collect(Collectors.joining(", ", "Its land is now in ", "."))));
    }
    return overlap.isEmpty();
  }

  /** Many ZIP codes are also the FIPS code of a county, in another part of the country. */
  private static boolean mayBeAZipCode(Row row, String id, CountyVicinity home) {
    Optional<UsCounty> county =
        UsAtlas.county(id).filter(unused -> ZipCodes.centerOf(id).isPresent());
    boolean isConfirmed =
        !(row.text(STATE) + row.text(LATITUDE)).isEmpty()
            || PlaceIndex.unitedStates().find(row.text(COUNTY_NAME), "").stream()
                .anyMatch(site -> site.id().equals(id));
    if (county.isEmpty() || isConfirmed) {
      return false;
    }
    String message =
        "could be a ZIP code, or the FIPS code of "
            + county.get().name()
            + ", "
            + county.get().state();
    if (home.isFar(county.get().site())) {
      row.reject(
          ID,
          message,
          "For a ZIP code, give another id, like zip-%s, and coordinates. If these are counties, say so with %s."
              .formatted(id, Answers.howToSay(Answers.COLUMN, row.headerOf(ID), FIPS.name())));
    } else if (home.isEmpty()) {
      row.doubt(ID, message, "It is taken for that county.");
    }
    return row.isRejected(ID);
  }

  private static Optional<String> idOf(Row row, Field key, PlaceRows rows) {
    if (key.equals(ID)) {
      return rows.id(row);
    }
    if (!row.require(key)) {
      return Optional.empty();
    }
    Optional<String> code = UsCounty.fipsIn(row.text(key));
    return code.or(() -> rows.county(row, key).map(Site::id))
        .flatMap(id -> rows.free(row, key, id));
  }

  private static void fill(Row row, Draft draft, String id, Field key) {
    String name = row.text(COUNTY_NAME);
    Optional<UsCounty> county = UsAtlas.county(id);
    List<Site> sameName =
        county.map(known -> PlaceIndex.unitedStates().find(name, known.state())).orElse(List.of());
    // Beside its FIPS code, another spelling of a county's name, such as NEW HANOVER, is no new
    // name.
    boolean renames = key.equals(ID) || (key.equals(FIPS) && !CountyCodes.isAmong(id, sameName));
    if (renames && !name.isEmpty()) {
      if (key.equals(FIPS) && !sameName.isEmpty()) {
        row.reject(
            COUNTY_NAME,
            "is not the name of " + id + ", which is " + county.orElseThrow().name(),
            "Correct the code or the name.");
      }
      draft.set(row, COUNTY_NAME, "name", name);
    }
    if (county.isPresent() && !row.text(STATE).isEmpty()) {
      draft.set(row, STATE, "state", UsAtlas.state(row.text(STATE)).orElse(row.text(STATE)));
    }
    PlaceRows.setCoordinates(row, draft);
    PLAIN.fill(row, draft);
  }
}
