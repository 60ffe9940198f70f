package org.fairshare.data.files.imports.records;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.records.agencies.Agencies;
import org.fairshare.data.records.agencies.AgencyDetails;
import org.fairshare.data.records.agencies.AgencyIndex;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Layout;
import org.fairshare.tables.reading.Row;

/**
 * Agencies' receiving hours, with a row for each agency or for each opening. They replace the
 * stored ones.
 */
@Singleton
class HoursImport extends RecordImport<AgencyDetails> {
  private final Agencies agencies;

  HoursImport(Agencies agencies) {
    super(agencies);
    this.agencies = agencies;
  }

  @Override
  public String name() {
    return "hours";
  }

  @Override
  public Layout layout() {
    return new Layout(
        List.of(AgencyColumns.ID, AgencyColumns.NAME, HoursColumns.HOURS),
        HoursColumns.after(),
        List.of(List.of(AgencyColumns.ID, AgencyColumns.NAME), HoursColumns.TELLING));
  }

  @Override
  void read(ImportJob job, RecordDrafts<AgencyDetails> drafts) throws IOException {
    AgencyIndex index = new AgencyIndex(agencies.all(job.bank()));
    job.table()
        .forEachRow(
            row ->
                RecordCells.agencyIn(row, keyOf(row), index)
                    .ifPresent(id -> HoursColumns.set(row, drafts.of(id, row, keyOf(row)))));
  }

  private static Field keyOf(Row row) {
    return RecordCells.agencyColumnOf(row, AgencyColumns.ID, AgencyColumns.NAME);
  }
}
