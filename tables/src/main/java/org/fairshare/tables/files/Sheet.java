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
  }

  /** The name of a workbook's sheet; empty for a text file. */
  default Optional<String> name() {
    return Optional.empty();
  }

  /** What parts the cells of a text file; empty for a workbook. */
  default Optional<Character> separator() {
    return Optional.empty();
  }

  /** Streams the rows from the top. It can be called again. */
  void read(RowVisitor visitor) throws IOException;
}
