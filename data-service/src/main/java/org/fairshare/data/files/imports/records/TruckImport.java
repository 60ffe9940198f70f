package org.fairshare.data.files.imports.records;

import static org.fairshare.tables.reading.Field.Type.TEXT;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.records.fleet.TruckDetails;
import org.fairshare.data.records.fleet.Trucks;
import org.fairshare.data.records.places.Branches;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Layout;
import org.fairshare.tables.reading.PlaceLookup;

@Singleton
class TruckImport extends RecordImport<TruckDetails> {
  private static final Field ID =
      Field.of(
          "id",
          "Id",
          TEXT,
          "(truck|vehicle|unit|fleet)(id|no|number) truck|vehicle|unit|no|number name");
  private static final RecordColumns ALL = new RecordColumns(TruckDetails.class);
  private static final RecordColumns PLAIN =
      new RecordColumns(TruckDetails.class, "branch", "active");

  private final Trucks trucks;
  private final Branches branches;

  TruckImport(Trucks trucks, Branches branches) {
    super(trucks);
    this.trucks = trucks;
    this.branches = branches;
  }

  @Override
  public Layout layout() {
    return new Layout(
        ALL.after(ID),
        HoursColumns.after(ActiveColumns.INACTIVE, UnitColumn.UNIT),
        List.of(List.of(ID), List.of(ALL.named("pounds"))));
  }

  @Override
  void read(ImportJob job, RecordDrafts<TruckDetails> drafts) throws IOException {
    PlaceLookup lookup = job.among(branches);
    Set<String> ids = new LinkedHashSet<>(drafts.stored().keySet());
    job.table()
        .forEachRow(
            row ->
                RecordCells.idIn(row, ID, ids)
                    .ifPresent(
                        id -> {
                          ids.add(id);
                          trucks.requireRoom(ids.size(), Trucks.MOST);
                          Draft draft = drafts.of(id, row, ID);
                          RecordCells.setBranch(row, draft, lookup);
                          PLAIN.fill(row, draft);
                          ActiveColumns.set(row, draft);
                        }));
  }
}
