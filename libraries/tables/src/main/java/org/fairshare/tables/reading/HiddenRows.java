package org.fairshare.tables.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fairshare.domain.Figures;

/** Points out what is imported from one sheet, though a person who opens it does not see it. */
final class HiddenRows {
  private static final int MOST_NAMED = 10;

  private final Header header;
  private final Findings findings;
  private final Field shown;
  private final List<String> firstNumbers = new ArrayList<>();
  private int count;
  private int lastHidden = -1;
  private int lastCounted = -1;

  HiddenRows(Layout layout, Header header, Findings findings) {
    this.header = header;
    this.findings = findings;
    List<Field> present = layout.fields().stream().filter(header.columns()::containsKey).toList();
    Optional<Field> measure =
        present.stream().filter(field -> field.type() == Field.Type.MEASURE).findFirst();
    shown = measure.orElseGet(() -> present.isEmpty() ? layout.fields().get(0) : present.get(0));
  }

  /** Hears of a hidden row, which may turn out to be a total or the like. */
  void mark(int number) {
    lastHidden = number;
  }

  /** Takes each row of data. */
  void check(Row row) {
    if (row.number() != lastHidden) {
      return;
    }
    // One row of a crosstab gives several.
    if (row.number() != lastCounted && ++count <= MOST_NAMED) {
      firstNumbers.add(Integer.toString(row.number()));
    }
    lastCounted = row.number();
    row.doubt(
        shown,
        "is in a hidden row",
        "It is read like any other. If it should not count, delete the row.");
  }

  /** Adds the notes, once the sheet has been read. */
  void report() throws IOException {
    String sheet = "The sheet " + header.sheet().name().orElse("");
    if (header.sheet().appearance().isHidden()) {
      findings.note(sheet + " is hidden, and was read all the same.");
    }
    if (count > 0) {
      findings.note(
          sheet
              + " has "
              + Figures.count(
                  count,
                  "row that is hidden or filtered out, and was read all the same: row ",
                  "rows that are hidden or filtered out, and were read all the same: rows ")
              + String.join(", ", firstNumbers)
              + (count > MOST_NAMED ? ", and " + Figures.number(count - MOST_NAMED) + " more" : "")
              + ".");
    }
  }
}
