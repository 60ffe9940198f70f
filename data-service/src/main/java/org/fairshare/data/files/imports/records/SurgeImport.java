package org.fairshare.data.files.imports.records;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.records.places.Counties;
import org.fairshare.data.records.surges.SurgeDetails;
import org.fairshare.data.records.surges.SurgeRecords;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Layout;
import org.fairshare.tables.reading.PlaceLookup;

/** A row changes the stored surge that has the same counties and first day. */
@Singleton
class SurgeImport extends RecordImport<SurgeDetails> {
  private record Subject(Set<String> counties, LocalDate from) {}

  private static final RecordColumns ALL = new RecordColumns(SurgeDetails.class);
  private static final RecordColumns PLAIN = new RecordColumns(SurgeDetails.class, "counties");
  private static final Field COUNTIES = ALL.named("counties");
  private static final Field FROM = ALL.named("from");

  private final SurgeRecords surges;
  private final Counties counties;

  SurgeImport(SurgeRecords surges, Counties counties) {
    super(surges);
    this.surges = surges;
    this.counties = counties;
  }

  @Override
  public Layout layout() {
    return new Layout(
        ALL.after(),
        List.of(),
        Stream.of(COUNTIES, FROM, ALL.named("until"), ALL.named("factor")).map(List::of).toList());
  }

  @Override
  void read(ImportJob job, RecordDrafts<SurgeDetails> drafts) throws IOException {
    PlaceLookup known = job.among(counties);
    Map<Subject, String> ids = new HashMap<>();
    drafts
        .stored()
        .forEach(
            (id, surge) -> ids.put(new Subject(Set.copyOf(surge.counties()), surge.from()), id));
    job.table()
        .forEachRow(
            row -> {
              Set<String> named = new TreeSet<>();
              RecordCells.listIn(row, COUNTIES)
                  .forEach(
                      item ->
                          RecordCells.countyIn(row, COUNTIES, item, known).ifPresent(named::add));
              row.date(FROM)
                  .ifPresent(
                      from -> {
                        Draft draft =
                            drafts.of(
                                ids.computeIfAbsent(
                                    new Subject(named, from),
                                    unused -> UUID.randomUUID().toString()),
                                row,
                                COUNTIES);
                        surges.requireRoom(ids.size(), SurgeRecords.MOST);
                        draft.set(row, COUNTIES, COUNTIES.name(), named);
                        PLAIN.fill(row, draft);
                      });
            });
  }
}
