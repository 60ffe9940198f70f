package org.fairshare.tables.files;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.jspecify.annotations.Nullable;

/** Reads a workbook's numbers by their value, not as its formats would round them. */
final class WorkbookCells {
  private static final int YEAR_10000 = 2_958_466;

  private static final Pattern TIME_ALONE = Pattern.compile("(?i)[^y]*h[^y]*");
  private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("h:mm a", Locale.US);

  private WorkbookCells() {}

  static Cell number(
      double value, int formatIndex, @Nullable String format, boolean countsFrom1904) {
    if (!Double.isFinite(value)) {
      // As text it is questioned. POI would spell it as a huge number.
      return Cell.of(Double.toString(value));
    }
    if (DateUtil.isADateFormat(formatIndex, format)
        && DateUtil.isValidExcelDate(value)
        && value < YEAR_10000) {
      LocalDateTime moment = DateUtil.getLocalDateTime(value, countsFrom1904, true);
      // Less than a day, in a format with hours and no year, is a time of day.
      boolean isTime = value < 1 && format != null && TIME_ALONE.matcher(format).matches();
      return Cell.of(
          isTime
              ? TIME.format(moment)
              : DateUtil.getLocalDateTime(value, countsFrom1904).toLocalDate().toString());
    }
    return new Cell(NumberToTextConverter.toText(value), Cell.Kind.NUMBER);
  }

  /** Rows are numbered from 1, and columns from 0. */
  static Cell uncalculated(int row, int column) {
    return new Cell(
        "a formula with no stored value, in cell "
            + CellReference.convertNumToColString(column)
            + row,
        Cell.Kind.UNCALCULATED);
  }

  /** Workbooks leave out their blank cells, and need not list the others in order. */
  static void place(List<Cell> row, int column, Cell cell) {
    while (row.size() <= column) {
      row.add(Cell.BLANK);
    }
    row.set(column, cell);
  }
}
