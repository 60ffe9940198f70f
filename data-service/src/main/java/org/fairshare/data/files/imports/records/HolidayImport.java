package org.fairshare.data.files.imports.records;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.records.fleet.HolidayDetails;
import org.fairshare.data.records.fleet.Holidays;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Layout;

@Singleton
class HolidayImport extends RecordImport<HolidayDetails> {
  private static final RecordColumns COLUMNS = new RecordColumns(HolidayDetails.class);
  private static final Field DATE = COLUMNS.named("date");

  HolidayImport(Holidays holidays) {
    super(holidays);
  }

  @Override
  public Layout layout() {
    return new Layout(COLUMNS.after(), List.of(), List.of(List.of(DATE)));
  }

  @Override
  void read(ImportJob job, RecordDrafts<HolidayDetails> drafts) throws IOException {
    Map<LocalDate, String> ids = new HashMap<>();
    drafts.stored().forEach((id, holiday) -> ids.put(holiday.date(), id));
    job.table()
        .forEachRow(
            row ->
                row.date(DATE)
                    .ifPresent(
                        date ->
                            COLUMNS.fill(
                                row,
                                drafts.of(
                                    ids.computeIfAbsent(
                                        date, unused -> UUID.randomUUID().toString()),
                                    row,
                                    DATE))));
  }
}
