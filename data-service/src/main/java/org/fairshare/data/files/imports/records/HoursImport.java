package org.fairshare.data.files.imports.records;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.records.agencies.Agencies;
import org.fairshare.data.records.agencies.AgencyDetails;
import org.fairshare.data.records.agencies.AgencyIndex;
import org.fairshare.domain.hours.Hours;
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
        HoursColumns.PARTS,
        List.of(
            List.of(AgencyColumns.ID, AgencyColumns.NAME),
            List.of(HoursColumns.HOURS, HoursColumns.DAYS)));
  }

  @Override
  void read(ImportJob job, RecordDrafts<AgencyDetails> drafts) throws IOException {
    AgencyIndex index = new AgencyIndex(agencies.all(job.bank()));
    Map<String, Row> firstRows = new LinkedHashMap<>();
    Map<String, Set<String>> parts = new HashMap<>();
    job.table()
        .forEachRow(
            row ->
                RecordCells.agencyIn(row, keyOf(row), index)
                    .ifPresent(
                        id -> {
                          String text = HoursColumns.textOf(row);
                          if (!Hours.isClosure(text)) {
                            HoursColumns.doubt(row, hoursColumnOf(row), text);
                          }
                          firstRows.putIfAbsent(id, row);
                          parts.computeIfAbsent(id, unused -> new LinkedHashSet<>()).add(text);
                        }));
    firstRows.forEach(
        (id, row) -> {
          String text =
              requireNonNull(parts.get(id)).stream()
                  .filter(part -> !part.isEmpty())
                  .collect(joining("; "));
          drafts
              .of(id, row, keyOf(row))
              .set(
                  row, hoursColumnOf(row), HoursColumns.HOURS.name(), text.isEmpty() ? null : text);
        });
  }

  private static Field hoursColumnOf(Row row) {
    return HoursColumns.firstIn(row).orElse(HoursColumns.HOURS);
  }

  private static Field keyOf(Row row) {
    return RecordCells.agencyColumnOf(row, AgencyColumns.ID, AgencyColumns.NAME);
  }
}
