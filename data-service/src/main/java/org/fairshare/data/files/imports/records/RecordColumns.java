package org.fairshare.data.files.imports.records;

import static org.fairshare.tables.reading.Field.Type.TEXT;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairshare.data.records.editing.RecordField;
import org.fairshare.data.records.editing.Rule;
import org.fairshare.data.records.editing.TextFormat;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Row;

/** The columns that a record's fields give its files, and how a row fills a draft from them. */
final class RecordColumns {
  static final Field ADDRESS_2 =
      Field.of(
          "address2",
          "Address 2",
          TEXT,
          "(street|physical|site|shipto|delivery)?addr(ess)?(line)?2");
  static final Field PHONE =
      Field.of(
          "phone",
          "Phone",
          TEXT,
          "(delivery|receiving|site|contact)phone(no|number)? (tele)?phone(no|number)?");

  /** The fields that a file may spread over a second column. */
  private static final Map<String, Field> CONTINUED =
      Map.of("address", ADDRESS_2, "contact", PHONE);

  private final Map<Field, RecordField> columns = new LinkedHashMap<>();

  /** The import reads those that it leaves out in a way of its own. */
  RecordColumns(Class<?> details, String... leftOut) {
    RecordField.of(details).stream()
        .filter(field -> !List.of(leftOut).contains(field.name()))
        .forEach(field -> field.fileColumns().forEach(column -> columns.put(column, field)));
  }

  Field named(String name) {
    return columns.keySet().stream()
        .filter(column -> column.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** All of them, after some of the import's own. */
  List<Field> after(Field... first) {
    return Stream.concat(Stream.of(first), columns.keySet().stream()).toList();
  }

  /** A blank cell clears its value; a column that the file lacks leaves it alone. */
  void fill(Row row, Draft draft) {
    columns.forEach((column, field) -> fill(row, draft, column, field));
  }

  private static void fill(Row row, Draft draft, Field column, RecordField field) {
    Field rest = CONTINUED.get(field.name());
    if (rest != null) {
      draft.setText(row, column, rest);
    } else if (field.textFormat() == TextFormat.HOURS) {
      HoursColumns.set(row, draft);
    } else if (field.type() == Boolean.class) {
      setFlag(row, draft, column, field.rule(Rule.Header.class));
    } else if (column.type() == TEXT) {
      draft.setText(row, column);
    } else if (column.type() != Field.Type.DATE) {
      draft.setNumber(row, column, column.name());
    } else if (row.has(column)) {
      draft.set(
          row,
          column,
          column.name(),
          row.text(column).isEmpty() ? null : row.date(column).orElse(null));
    }
  }

  private static void setFlag(Row row, Draft draft, Field column, Optional<Rule.Header> words) {
    if (row.has(column)) {
      draft.set(
          row,
          column,
          column.name(),
          RecordCells.flagIn(
                  row,
                  column,
                  words.map(Rule.Header::yes).orElse("x"),
                  words.map(Rule.Header::no).orElse("no"))
              .orElse(null));
    }
  }
}
