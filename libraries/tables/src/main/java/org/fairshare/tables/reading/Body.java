package org.fairshare.tables.reading;

import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import org.fairshare.tables.files.Cell;
import org.fairshare.tables.files.Sheet;

/** The rows below a header that are not blank, with their merged cells filled in. */
record Body(Layout layout, Header header, Findings findings) {
  /** The number of a hidden row is told before the row itself. */
  void read(IntConsumer hidden, BiConsumer<Integer, List<Cell>> reader) throws IOException {
    MergedCells merged = new MergedCells(layout, header, findings);
    header
        .sheet()
        .read(
            new Sheet.RowVisitor() {
              @Override
              public boolean visit(int number, List<Cell> stored) {
                List<Cell> cells =
                    number > header.lastRow() ? merged.fill(number, stored) : List.of();
                if (hasText(cells)) {
                  reader.accept(number, cells);
                }
                return true;
              }

              @Override
              public void hidden(int number) {
                hidden.accept(number);
              }
            });
  }

  private static boolean hasText(List<Cell> cells) {
    for (Cell cell : cells) {
      if (!cell.isBlank()) {
        return true;
      }
    }
    return false;
  }
}
