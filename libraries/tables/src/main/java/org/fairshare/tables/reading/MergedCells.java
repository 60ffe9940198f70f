package org.fairshare.tables.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fairshare.tables.files.Cell;
import org.fairshare.tables.files.MergedRanges.Range;
import org.jspecify.annotations.Nullable;

/**
 * Gives the value of a cell that is merged down to each of its rows, during one read of a sheet. An
 * amount stays with the first row, so that it is not counted twice. The column tells what is an
 * amount, since a FIPS code can be stored as a number, and a weight as text.
 */
final class MergedCells {
  private static final int MOST_NOTES = 30;

  private record Merged(Cell value, int lastRow) {}

  private final Layout layout;
  private final Header header;
  private final Findings findings;
  private final Iterator<Range> ranges;
  private final Map<Integer, Merged> openByColumn = new HashMap<>();
  private @Nullable Range next;

  MergedCells(Layout layout, Header header, Findings findings) throws IOException {
    this.layout = layout;
    this.header = header;
    this.findings = findings;
    ranges = header.sheet().appearance().merged().iterator();
    next = ranges.hasNext() ? ranges.next() : null;
  }

  /** Takes each row below the header in turn, so a merged title or header is never handed down. */
  List<Cell> fill(int number, List<Cell> cells) {
    if (next == null && openByColumn.isEmpty()) {
      return cells;
    }
    openByColumn.values().removeIf(merged -> merged.lastRow() < number);
    List<Cell> filled = openByColumn.isEmpty() ? cells : underOpenMerges(number, cells);
    while (next != null && next.firstRow() <= number) {
      Cell value = at(cells, next.column());
      if (next.firstRow() == number && !value.isBlank()) {
        openByColumn.put(next.column(), new Merged(value, next.lastRow()));
      }
      next = ranges.hasNext() ? ranges.next() : null;
    }
    return filled;
  }

  private List<Cell> underOpenMerges(int number, List<Cell> cells) {
    // Some programs keep values under a merged cell, where nobody sees them.
    List<Cell> own =
        IntStream.range(0, cells.size())
            .mapToObj(column -> openByColumn.containsKey(column) ? Cell.BLANK : cells.get(column))
            .toList();
    if (own.stream().allMatch(Cell::isBlank) || NonDataRows.isFooter(own)) {
      return own;
    }
    List<Cell> filled = new ArrayList<>(own);
    header
        .columns()
        .forEach(
            (field, column) -> {
              Merged merged = openByColumn.get(column);
              if (merged != null && !isAmount(field)) {
                while (filled.size() <= column) {
                  filled.add(Cell.BLANK);
                }
                filled.set(column, merged.value());
              }
            });
    return isTotal(number, own, filled) ? own : filled;
  }

  /**
   * A merged date often runs on over the day's total, which must not become an entry. But a row
   * with a county of its own and a donor called Total Wine is one.
   */
  private boolean isTotal(int number, List<Cell> own, List<Cell> filled) {
    if (holdsAny(layout.required().get(0), own)
        || own.stream().noneMatch(NonDataRows::speaksOfATotal)) {
      return false;
    }
    List<Cell> ownLabels =
        layout.required().stream()
            .flatMap(List::stream)
            .filter(field -> !isAmount(field))
            .map(field -> cellOf(field, own))
            .filter(cell -> !cell.isBlank())
            .toList();
    if (!layout.required().stream().allMatch(group -> holdsAny(group, filled))
        || own.stream().anyMatch(NonDataRows::namesATotal)
        || ownLabels.stream().anyMatch(NonDataRows::speaksOfATotal)) {
      return true;
    }
    if (ownLabels.isEmpty() && findings.notes().size() < MOST_NOTES) {
      findings.note(
          "Row "
              + number
              + " of the sheet "
              + header.sheet().name().orElse("")
              + " was taken for a total, and left out. If it is not one, unmerge its cells and"
              + " fill them in.");
    }
    return ownLabels.isEmpty();
  }

  private boolean holdsAny(List<Field> fields, List<Cell> cells) {
    return fields.stream().anyMatch(field -> !cellOf(field, cells).isBlank());
  }

  private Cell cellOf(Field field, List<Cell> cells) {
    Integer column = header.columns().get(field);
    return column == null ? Cell.BLANK : at(cells, column);
  }

  private static Cell at(List<Cell> cells, int column) {
    return column < cells.size() ? cells.get(column) : Cell.BLANK;
  }

  private static boolean isAmount(Field field) {
    return switch (field.type()) {
      case MEASURE, COUNT, NUMBER -> true;
      case TEXT, DATE, DEGREES -> false;
    };
  }
}
