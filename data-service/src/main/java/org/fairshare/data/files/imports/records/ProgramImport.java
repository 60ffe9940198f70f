package org.fairshare.data.files.imports.records;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.records.places.Counties;
import org.fairshare.data.records.programs.ProgramDetails;
import org.fairshare.data.records.programs.Programs;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Layout;
import org.fairshare.tables.reading.PlaceLookup;
import org.fairshare.tables.reading.Row;
import org.jspecify.annotations.Nullable;

@Singleton
class ProgramImport extends RecordImport<ProgramDetails> {
  private static final Field ID = Field.of("id", "Id", Field.Type.TEXT, "program(id|code)? code");
  private static final Field KIND = new RecordColumns(ProgramDetails.class).named("kind");
  private static final Field SHARES =
      Field.of("countyShares", "County Shares", Field.Type.TEXT, "");
  private static final RecordColumns PLAIN = new RecordColumns(ProgramDetails.class, "kind");
  private static final Pattern SHARE = Pattern.compile("([^:]+?) ?: ?(\\d{1,3}(\\.\\d+)?) ?%?");

  private final Programs programs;
  private final Counties counties;

  ProgramImport(Programs programs, Counties counties) {
    super(programs);
    this.programs = programs;
    this.counties = counties;
  }

  @Override
  public Layout layout() {
    return new Layout(
        Stream.concat(PLAIN.after(ID, KIND).stream(), Stream.of(SHARES)).toList(),
        List.of(),
        List.of(List.of(ID), List.of(KIND)));
  }

  @Override
  void read(ImportJob job, RecordDrafts<ProgramDetails> drafts) throws IOException {
    PlaceLookup known = job.among(counties);
    Set<String> ids = new HashSet<>(drafts.stored().keySet());
    job.table()
        .forEachRow(
            row ->
                RecordCells.idIn(row, ID, ids)
                    .ifPresent(
                        id -> {
                          if (Programs.ID.parser().apply(id).isEmpty()) {
                            row.reject(ID, "is not a valid id", Programs.ID.advice());
                          }
                          ids.add(id);
                          programs.requireRoom(ids.size(), Programs.MOST);
                          Draft draft = drafts.of(id, row, ID);
                          draft.set(
                              row, KIND, KIND.name(), row.text(KIND).toLowerCase(Locale.ROOT));
                          PLAIN.fill(row, draft);
                          if (row.has(SHARES)) {
                            draft.set(row, SHARES, SHARES.name(), sharesIn(row, known));
                          }
                        }));
  }

  private static @Nullable Map<String, Double> sharesIn(Row row, PlaceLookup counties) {
    Map<String, Double> shares = new TreeMap<>();
    for (String item : RecordCells.listIn(row, SHARES)) {
      Matcher share = SHARE.matcher(item);
      if (share.matches()) {
        RecordCells.countyIn(row, SHARES, share.group(1), counties)
            .ifPresent(county -> shares.put(county, Double.valueOf(share.group(2))));
      } else {
        row.reject(
            SHARES,
            "is not a list of counties with percentages",
            "Write it like Wake: 60; Durham: 40.");
      }
    }
    return shares.isEmpty() ? null : shares;
  }
}
