package org.fairshare.tables.files;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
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

  private static final Set<String> DAY_ZERO = Set.of("1899-12-30", "1899-12-31", "1904-01-01");

  /** Such as 2016-03-04, 2016-03-04T13:30:00Z, 13:30:00 or PT13H30M. */
  private static final Pattern ISO_MOMENT =
      Pattern.compile(
          "(?<day>\\d{4}-\\d\\d-\\d\\d)?(?:P(?:0D)?)?T?(?:(?<hours>\\d{1,9})[:H])?"
              + "(?:(?<minutes>\\d{1,9})(?:[:M]|$))?(?:(?<seconds>\\d{1,9}(?:\\.\\d+)?)S?)?"
              + "(?:Z|[-+]\\d\\d:\\d\\d)?");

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

  /**
   * A date, a time of day or both, in an ISO form, as Strict xlsx and ods files store them. Any
   * other text stays as it is.
   */
  static Cell moment(String text) {
    Matcher parts = ISO_MOMENT.matcher(text);
    if (!parts.matches() || text.matches("[\\d.]*")) {
      return Cell.of(text);
    }
    String day = parts.group("day");
    // A time of day is stored on the day from which a spreadsheet counts.
    if (day != null && !(DAY_ZERO.contains(day) && text.contains("T"))) {
      return Cell.of(day);
    }
    double hours =
        figure(parts, "hours") + figure(parts, "minutes") / 60 + figure(parts, "seconds") / 3600;
    return number(hours / 24, 0, "h:mm", false);
  }

  private static double figure(Matcher parts, String name) {
    return Double.parseDouble(requireNonNullElse(parts.group(name), "0"));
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
