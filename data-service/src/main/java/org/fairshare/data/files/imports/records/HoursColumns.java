package org.fairshare.data.files.imports.records;

import static java.util.stream.Collectors.joining;
import static org.fairshare.tables.reading.Field.Type.TEXT;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairshare.data.records.editing.Aliases;
import org.fairshare.domain.hours.Hours;
import org.fairshare.domain.input.Problem;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Row;

/**
 * Hours in a file: in one cell, or spread over columns for the weeks, the days, the start and the
 * end.
 */
final class HoursColumns {
  static final Field HOURS = Field.of("hours", "Hours", TEXT, Aliases.HOURS);
  static final Field DAYS =
      Field.of(
          "days",
          "Days",
          TEXT,
          "day (week|pickup|delivery|working|receiving)days? daysof(the)?week|dayof(the)?week");
  static final Field START =
      Field.of("start", "Start", TEXT, "(start|open|opening|begin)time opens?|from|earliest");
  static final Field END =
      Field.of("end", "End", TEXT, "(end|close|closing)time closes?|until|to|latest");
  static final Field WEEKS =
      Field.of(
          "weeks", "Weeks", TEXT, "weeks?of(the)?month week|frequency|recurrence|repeats|howoften");

  /** The columns that stand in for {@link #HOURS}. */
  static final List<Field> PARTS = List.of(DAYS, START, END, WEEKS);

  private HoursColumns() {}

  /** The first of the columns that the row's file has, if it has one. */
  static Optional<Field> firstIn(Row row) {
    return Stream.of(HOURS, DAYS, START).filter(row::has).findFirst();
  }

  /** The row's cells as one text, in an order that {@link Hours#read} knows. */
  static String textOf(Row row) {
    // A day with no opening often says "Closed" in one of these cells, or in both.
    String time =
        Stream.of(row.text(START), row.text(END))
            .filter(cell -> !cell.isEmpty())
            .distinct()
            .collect(joining("-"));
    return Stream.of(row.text(WEEKS), row.text(DAYS), row.text(HOURS), time)
        .filter(part -> !part.isEmpty())
        .collect(joining(" "));
  }

  static void set(Row row, Draft draft) {
    String text = textOf(row);
    firstIn(row)
        .ifPresent(field -> draft.set(row, field, HOURS.name(), text.isEmpty() ? null : text));
  }

  /** An agency's hours are kept even if they are not understood, since a person can read them. */
  static void doubt(Row row, Field field, String text) {
    List<String> unread = Hours.read(text).notUnderstood();
    if (!unread.isEmpty()) {
      row.doubt(
          field,
          "has hours that were not understood: " + Problem.shortened(String.join("; ", unread)),
          "They are kept, and the driver's sheet asks to confirm the time. "
              + Hours.FORMAT.advice());
    }
  }
}
