package org.fairshare.data.files.imports.records;

import static org.fairshare.data.files.imports.records.RecordCells.flagIn;
import static org.fairshare.tables.reading.Field.Type.TEXT;

import java.util.Optional;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Row;
import org.fairshare.tables.values.StatusWords;
import org.fairshare.tables.values.YesOrNo;

/** The columns that say whether a place or a truck is closed. A blank never reopens one. */
final class ActiveColumns {
  static final Field ACTIVE = Field.of("active", "Active", TEXT, "isactive");
  static final Field INACTIVE =
      Field.of(
          "inactive",
          "Inactive",
          TEXT,
          "blocked closed|suspended|retired|outofservice"
              + " .*inactive(?!.*(date|since|reason|by$)).*");

  /** A branch's status may as well be "Leased" or "Candidate", so no word in it is refused. */
  static final Field STATUS = Field.of("status", "Status", TEXT, "(branch|warehouse)status");

  private static final String OPEN = "x|" + StatusWords.OPEN;
  private static final String CLOSED = StatusWords.CLOSED;

  private ActiveColumns() {}

  static void set(Row row, Draft draft) {
    flagIn(row, INACTIVE, "x|all|ship|invoice|" + CLOSED, StatusWords.OPEN)
        .map(inactive -> !inactive)
        .or(() -> flagIn(row, ACTIVE, OPEN, CLOSED))
        .or(() -> statusIn(row))
        .ifPresent(active -> draft.set(row, columnOf(row), ACTIVE.name(), active));
  }

  private static Optional<Boolean> statusIn(Row row) {
    Optional<Boolean> active = YesOrNo.in(row.text(STATUS), OPEN, CLOSED);
    if (active.isEmpty() && !row.text(STATUS).isEmpty()) {
      row.doubt(STATUS, "is neither active nor closed, and is not used", "Write active or closed.");
    }
    return active;
  }

  private static Field columnOf(Row row) {
    return row.text(INACTIVE).isEmpty() ? (row.text(ACTIVE).isEmpty() ? STATUS : ACTIVE) : INACTIVE;
  }
}
