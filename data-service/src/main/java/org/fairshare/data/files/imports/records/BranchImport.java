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
import java.util.stream.Stream;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.records.places.BranchDetails;
import org.fairshare.data.records.places.Places;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Layout;
import org.fairshare.tables.reading.Row;
import org.fairshare.tables.values.YesOrNo;

@Singleton
class BranchImport extends RecordImport<BranchDetails> {
  private static final RecordColumns PLAIN =
      new RecordColumns(BranchDetails.class, "name", "latitude", "longitude", "existing", "active");
  private static final Field EXISTING = Field.of("existing", "Existing", Field.Type.TEXT, "");

  private final Places places;

  BranchImport(Places places) {
    super(places.branches());
    this.places = places;
  }

  @Override
  public Layout layout() {
    List<Field> template =
        Stream.concat(
                PLAIN.after(ID, NAME, LATITUDE, LONGITUDE, COUNTY).stream(),
                Stream.of(EXISTING, ActiveColumns.ACTIVE))
            .toList();
    return new Layout(
        template,
        List.of(
            STATE,
            ActiveColumns.INACTIVE,
            ActiveColumns.STATUS,
            PositionCells.PAIR,
            UnitColumn.UNIT),
        List.of(List.of(ID)));
  }

  @Override
  void review(ImportJob job, List<RecordDrafts.Checked<BranchDetails>> records) {
    PlaceRows.doubtPositions(records, places.branches(), places.counties().sites(job.bank()));
  }

  @Override
  void read(ImportJob job, RecordDrafts<BranchDetails> drafts) throws IOException {
    PlaceRows rows = new PlaceRows(job, places.branches(), places);
    job.table()
        .forEachRow(row -> rows.id(row).ifPresent(id -> fill(row, drafts.of(id, row, ID), rows)));
  }

  private static void fill(Row row, Draft draft, PlaceRows rows) {
    rows.nameAndLocate(row, draft);
    PLAIN.fill(row, draft);
    ActiveColumns.set(row, draft);
    if (!row.text(EXISTING).isEmpty()) {
      Boolean existing = YesOrNo.in(row.text(EXISTING), "existing", "candidate").orElse(null);
      if (existing == null) {
        row.reject(
            EXISTING,
            "is neither yes nor no",
            "Write yes for a branch that is open, and no for a candidate.");
      }
      draft.set(row, EXISTING, EXISTING.name(), existing);
    }
  }
}
