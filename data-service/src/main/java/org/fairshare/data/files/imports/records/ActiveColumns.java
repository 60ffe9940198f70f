package org.fairshare.data.files.imports.records;

import static org.fairshare.data.files.imports.records.RecordCells.flagIn;
import static org.fairshare.tables.reading.Field.Type.TEXT;

import java.util.Optional;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Row;
import org.fairshare.tables.values.YesOrNo;

/** The columns that say whether an agency or a branch is closed. A blank never reopens one. */
final class ActiveColumns {
  static final Field ACTIVE = Field.of("active", "Active", TEXT, "isactive");
  static final Field INACTIVE =
      Field.of(
          "inactive", "Inactive", TEXT, "blocked closed .*inactive(?!.*(date|since|reason|by$)).*");

  /** A branch's status may as well be "Leased" or "Candidate", so no word in it is refused. */
  static final Field STATUS = Field.of("status", "Status", TEXT, "(branch|warehouse)status");

  private static final String OPEN = "x|active|open|current";
  private static final String CLOSED = "inactive|closed|blocked|suspended|onhold|terminated";

  private ActiveColumns() {}

  static void set(Row row, Draft draft) {
    flagIn(row, INACTIVE, "x|inactive|closed|blocked|all|ship|invoice", "active|open")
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
