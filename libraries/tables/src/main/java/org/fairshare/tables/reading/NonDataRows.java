package org.fairshare.tables.reading;

import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.fairshare.tables.files.Cell;
import org.fairshare.tables.values.Unit;

/** Knows the rows of a report that are not data: totals, footers, and the header of each page. */
final class NonDataRows {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)(grand |sub-? ?)?(totals?|sum)( ?[:(].*| (for|of) .*)?|.* (sub-?)?totals?:?");
  private static final Pattern SPEAKS_OF_A_TOTAL =
      Pattern.compile("(?i).*(\\bsum\\b|totals?\\b).*");
  private static final Pattern FOOTER =
      Pattern.compile(
          "(?i)(page \\d|(printed|generated|exported) |end of report|(source|notes?):|```).*");

  private final Header header;

  /**
   * The required groups that have a column, since a value for the whole file says nothing of a row.
   */
  private final List<List<Field>> groups;

  NonDataRows(Layout layout, Header header) {
    this.header = header;
    groups =
        layout.required().stream()
            .filter(group -> group.stream().anyMatch(header.columns()::containsKey))
            .toList();
  }

  boolean includes(Row row, List<Cell> cells) {
    return isTotal(row, cells)
        || isFooter(cells)
        || repeats(header, row, (head, text) -> head.equals(text) || head.startsWith(text + " ("))
        || (repeats(header, row, (head, text) -> text.isEmpty() || head.endsWith("(" + text + ")"))
            && !repeats(header, row, (head, text) -> text.isEmpty()));
  }

  /** A row of units has been joined to its header, as "Weight (kg)". Each page may repeat both. */
  private static boolean repeats(Header header, Row row, BiPredicate<String, String> echoes) {
    for (Field field : header.columns().keySet()) {
      if (!echoes.test(header.textOf(field), row.ownCell(field).text())) {
        return false;
      }
    }
    return true;
  }

  /**
   * A donor may be called Total Wine, so the word counts only in place of a value that a row needs.
   */
  private boolean isTotal(Row row, List<Cell> cells) {
    String key = groups.isEmpty() ? "" : firstText(row, groups.get(0));
    if (key.isEmpty()) {
      return cells.stream().anyMatch(NonDataRows::speaksOfATotal);
    }
    for (int i = 0; i < groups.size(); i++) {
      if (isTotal(i == 0 ? key : row.ownCell(groups.get(i).get(0)).text())) {
        return true;
      }
    }
    return false;
  }

  private static String firstText(Row row, List<Field> fields) {
    for (Field field : fields) {
      if (!row.ownCell(field).isBlank()) {
        return row.ownCell(field).text();
      }
    }
    return "";
  }

  /** The pattern is slow, and is asked of several cells in each of millions of rows. */
  private static boolean isTotal(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return (lower.contains("total") || lower.contains("sum")) && TOTAL.matcher(text).matches();
  }

  static boolean speaksOfATotal(Cell cell) {
    return SPEAKS_OF_A_TOTAL.matcher(cell.text()).matches();
  }

  /** "Wake Total" and "Total lbs" do; "Total Wine" only speaks of one. */
  static boolean namesATotal(Cell cell) {
    return speaksOfATotal(cell) && TOTAL.matcher(Unit.strippedFrom(cell.text())).matches();
  }

  static boolean isFooter(List<Cell> cells) {
    String only = "";
    for (Cell cell : cells) {
      if (!cell.isBlank() && !only.isEmpty()) {
        return false;
      }
      only = cell.isBlank() ? only : cell.text();
    }
    return FOOTER.matcher(only).matches();
  }
}
