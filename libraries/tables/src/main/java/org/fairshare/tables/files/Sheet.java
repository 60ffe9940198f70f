package org.fairshare.tables.files;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** One way to see a file as rows: a workbook's sheet, or a text split at one kind of separator. */
public interface Sheet {
  /** Takes the rows in turn. */
  interface RowVisitor {
    /** Returns false to stop. Rows are numbered as a spreadsheet would show them. */
    boolean visit(int number, List<Cell> cells);

    /** Comes before the visit of a row that is hidden, is filtered out, or has no height. */
    default void hidden(int number) {}
  }

  /** The name of a workbook's sheet; empty for a text file. */
  default Optional<String> name() {
    return Optional.empty();
  }

  /** What parts the cells of a text file; empty for a workbook. */
  default Optional<Character> separator() {
    return Optional.empty();
  }

  /** The first call may cost a quick pass over the sheet, so ask only of one that is imported. */
  default Appearance appearance() throws IOException {
    return Appearance.PLAIN;
  }

  /** Streams the rows from the top. It can be called again. */
  void read(RowVisitor visitor) throws IOException;
}
