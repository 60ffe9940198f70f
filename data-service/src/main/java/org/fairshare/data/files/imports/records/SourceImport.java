package org.fairshare.data.files.imports.records;

import static org.fairshare.tables.reading.Columns.COUNTY;
import static org.fairshare.tables.reading.Columns.ID;
import static org.fairshare.tables.reading.Columns.LATITUDE;
import static org.fairshare.tables.reading.Columns.LONGITUDE;
import static org.fairshare.tables.reading.Columns.NAME;
import static org.fairshare.tables.reading.Columns.STATE;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.records.places.Places;
import org.fairshare.data.records.places.SourceDetails;
import org.fairshare.tables.reading.Layout;

@Singleton
class SourceImport extends RecordImport<SourceDetails> {
  private final Places places;

  SourceImport(Places places) {
    super(places.sources());
    this.places = places;
  }

  @Override
  public Layout layout() {
    return new Layout(
        List.of(ID, NAME, LATITUDE, LONGITUDE),
        List.of(COUNTY, STATE, PositionCells.PAIR),
        List.of(List.of(ID)));
  }

  @Override
  void review(ImportJob job, List<RecordDrafts.Checked<SourceDetails>> records) {
    PlaceRows.doubtPositions(records, places.sources(), places.counties().sites(job.bank()));
  }

  @Override
  void read(ImportJob job, RecordDrafts<SourceDetails> drafts) throws IOException {
    PlaceRows rows = new PlaceRows(job, places.sources(), places);
    job.table()
        .forEachRow(
            row -> rows.id(row).ifPresent(id -> rows.nameAndLocate(row, drafts.of(id, row, ID))));
  }
}
