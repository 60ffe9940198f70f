package org.fairshare.report.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Some rows of a report, and the columns in which a spreadsheet shows them. */
public final class Table<R> {
  /** A cell is a number, null for a missing figure, or else text. */
  public interface Cell<R> {
    @Nullable Object of(R row);
  }

  record Column<R>(String header, Unit unit, Cell<R> cell) {}

  private final String name;
  private final List<R> rows;
  private final List<Column<R>> columns = new ArrayList<>();

  private Table(String name, List<R> rows) {
    this.name = name;
    this.rows = rows;
  }

  public static <R> Table<R> of(String name, List<R> rows) {
    return new Table<>(name, rows);
  }

  public Table<R> text(String title, Cell<R> cell) {
    return number(title, Unit.NONE, cell);
  }

  public Table<R> number(String title, Unit unit, Cell<R> cell) {
    columns.add(new Column<>(unit.after(title), unit, cell));
    return this;
  }

  /** Adds the columns of a part of each row. They stay empty in a row that lacks that part. */
  public <P> Table<R> with(Function<R, @Nullable P> part, UnaryOperator<Table<P>> itsColumns) {
    for (Column<P> column : itsColumns.apply(new Table<>(name, List.of())).columns) {
      columns.add(
          new Column<>(
              column.header,
              column.unit,
              row -> Optional.ofNullable(part.apply(row)).map(column.cell::of).orElse(null)));
    }
    return this;
  }

  /** Repeats a note on every row, where it survives sorting, copying and CSV. */
  public Table<R> noting(@Nullable String note) {
    return note == null ? this : text("Note", row -> note);
  }

  String name() {
    return name;
  }

  List<R> rows() {
    return rows;
  }

  List<Column<R>> columns() {
    return columns;
  }
}
