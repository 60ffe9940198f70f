package org.fairshare.tables.reading;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.tables.files.Cell;
import org.fairshare.tables.files.FileLimits;

/**
 * Two columns that fit one field are no question if they say the same, as Wake and Wake County do.
 */
final class TwinColumns {
  private TwinColumns() {}

  /** The fields for which it matters which of their columns is read. */
  static List<Field> thatDisagree(Header header) throws IOException {
    Set<Field> disagreeing = new LinkedHashSet<>();
    if (!header.doubts().isEmpty()) {
      header
          .sheet()
          .read(
              (number, cells) -> {
                header
                    .doubts()
                    .forEach(
                        (field, columns) -> {
                          if (number > header.lastRow()
                              && columns.stream()
                                      .map(column -> sayingOf(field, cells, column))
                                      .distinct()
                                      .count()
                                  > 1) {
                            disagreeing.add(field);
                          }
                        });
                return disagreeing.size() < header.doubts().size() && number < FileLimits.ROWS;
              });
    }
    // Equal numbers can be in different units.
    return header.doubts().keySet().stream()
        .filter(field -> field.type() == Field.Type.MEASURE || disagreeing.contains(field))
        .toList();
  }

  private static String sayingOf(Field field, List<Cell> cells, int column) {
    String text = column < cells.size() ? cells.get(column).text() : "";
    return field.equals(Columns.COUNTY)
        ? PlaceNames.key(text.replaceFirst("(?i) (county|parish)$", ""))
        : text;
  }
}
