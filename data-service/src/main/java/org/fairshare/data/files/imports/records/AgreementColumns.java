package org.fairshare.data.files.imports.records;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.data.records.agencies.AgencyDetails;
import org.fairshare.data.records.programs.Programs;
import org.fairshare.domain.programs.Program;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Layout;
import org.fairshare.tables.reading.Row;

/** The columns that say which programs an agency is in: one list, or a yes or no for each. */
final class AgreementColumns {
  private static final Field LIST = new RecordColumns(AgencyDetails.class).named("programs");

  /** A list of agencies comes before the ledger, which would put these on record. */
  private static final List<String> USUAL = List.of("tefap", "csfp", "usda");

  private final Map<Field, String> flags = new LinkedHashMap<>();
  private final List<Program> onRecord;

  AgreementColumns(List<Program> onRecord) {
    this.onRecord = onRecord;
    onRecord.stream()
        .filter(program -> program.kind().isPlannedApart())
        .forEach(program -> addFlag(program.id(), program.name()));
    USUAL.stream()
        .filter(id -> Programs.find(onRecord, id).isEmpty())
        .forEach(id -> addFlag(id, id.toUpperCase(Locale.ROOT)));
  }

  Layout addTo(Layout layout) {
    return new Layout(
        layout.template(),
        Stream.concat(layout.others().stream(), flags.keySet().stream()).toList(),
        layout.required());
  }

  /** A program that the file has no column for stays as it is. */
  void set(Row row, Draft draft) {
    Optional<Field> first =
        Stream.concat(Stream.of(LIST), flags.keySet().stream()).filter(row::has).findFirst();
    if (first.isEmpty()) {
      return;
    }
    Set<String> stored = CellValues.idsIn(draft.storedAt(LIST.name()));
    Set<String> programs = new TreeSet<>();
    if (row.has(LIST)) {
      RecordCells.listIn(row, LIST)
          .forEach(
              text ->
                  programs.add(
                      Programs.find(onRecord, text).orElse(text.toLowerCase(Locale.ROOT))));
    } else {
      programs.addAll(stored);
    }
    flags.forEach(
        (column, id) -> {
          if (RecordCells.flagIn(row, column, "x|active|approved|eligible", "inactive|none|na")
              .orElse(false)) {
            programs.add(id);
          } else if (row.has(column)) {
            programs.remove(id);
          }
        });
    // The preview names the column that makes the change.

    Field changed =
        flags.entrySet().stream()
            .filter(
                flag ->
                    row.has(flag.getKey())
                        && stored.contains(flag.getValue()) != programs.contains(flag.getValue()))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(first.get());
    draft.set(row, changed, LIST.name(), programs);
  }

  private void addFlag(String id, String name) {
    String words = Pattern.quote(PlaceNames.key(id)) + "|" + Pattern.quote(PlaceNames.key(name));
    flags.put(
        Field.of(
            "programs." + id,
            name,
            Field.Type.TEXT,
            "(is|in)?(" + words + ")(agency|site|partner|agreement|eligible|approved|yn)?"),
        id);
  }
}
