package org.fairshare.tables.reading;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fairshare.domain.input.Problem;
import org.fairshare.tables.files.Cell;
import org.fairshare.tables.values.Serial;
import org.fairshare.tables.values.Unclear;
import org.fairshare.tables.values.Unit;

/** One row of data. A value that cannot be read comes back empty, and is noted in the findings. */
public final class Row {
  private final Header header;
  private final Map<Field, Unit> units;
  private final Conventions conventions;
  private final Findings findings;
  private final int number;
  private final List<Cell> cells;
  private final Set<Field> rejected = new HashSet<>(0);
  private boolean isLeftOut;
  private boolean areFormulasChecked;

  Row(
      Header header,
      Map<Field, Unit> units,
      Conventions conventions,
      Findings findings,
      int number,
      List<Cell> cells) {
    this.header = header;
    this.units = units;
    this.conventions = conventions;
    this.findings = findings;
    this.number = number;
    this.cells = cells;
  }

  public int number() {
    return number;
  }

  /** Whether the file has this column at all, or the user has given it one value. */
  public boolean has(Field field) {
    return header.has(field);
  }

  /** Whether this is the only cell that is filled, though the file has other columns. */
  public boolean holdsOnly(Field field) {
    return header.columns().size() > 1
        && header.columns().keySet().stream()
            .allMatch(other -> other.equals(field) || ownCell(other).isBlank());
  }

  public String headerOf(Field field) {
    return header.textOf(field);
  }

  /** The answer that leaves a column out, for a fix. */
  public String howToSkip(Field field) {
    return Answers.howToSay(Answers.COLUMN, headerOf(field), Answers.SKIP);
  }

  /** Whether the first column stands directly after the second. */
  public boolean follows(Field field, Field other) {
    return has(other)
        && header.columns().getOrDefault(field, -1) == header.columns().getOrDefault(other, -3) + 1;
  }

  /** The lines above the header. */
  public List<String> titles() {
    return header.titles();
  }

  /** The empty text if the cell is blank, or there is no such column. */
  public String text(Field field) {
    return cell(field).text();
  }

  /** Notes a problem if the cell is blank. */
  public boolean require(Field field) {
    if (cell(field).isBlank()) {
      reject(
          field,
          "is blank",
          has(field)
              ? "Fill it in, or delete the row."
              : "Add that column, or give all rows one value with " + field.howToGiveAll() + ".");
    }
    return !cell(field).isBlank();
  }

  /** In pounds or miles, if the header names another unit. */
  public Optional<Double> number(Field field) {
    return number(field, units.getOrDefault(field, Unit.POUNDS));
  }

  public Optional<Double> number(Field field, Unit unit) {
    try {
      return cell(field).isBlank()
          ? Optional.empty()
          : Optional.of(unit.convert(conventions.number(field, cell(field), header.sheet())));
    } catch (Unclear unclear) {
      return reject(field, unclear);
    }
  }

  /** Empty if the cell holds no number, which is then no problem. */
  public Optional<Double> numberIfAny(Field field) {
    try {
      return Optional.of(conventions.number(field, cell(field), header.sheet()));
    } catch (Unclear noNumber) {
      return Optional.empty();
    }
  }

  /** An id or an entry number. The empty text if there is none, or it has now been rejected. */
  public String serial(Field field) {
    try {
      return Serial.read(text(field));
    } catch (Unclear unclear) {
      reject(field, unclear);
      return "";
    }
  }

  public Optional<LocalDate> date(Field field) {
    try {
      return require(field) ? Optional.of(conventions.date(cell(field))) : Optional.empty();
    } catch (Unclear unclear) {
      return reject(field, unclear);
    }
  }

  /** Empty if the cell holds no date, which is then no problem. */
  public Optional<LocalDate> dateIfAny(Field field) {
    try {
      return Optional.of(conventions.date(cell(field)));
    } catch (Unclear noDate) {
      return Optional.empty();
    }
  }

  public <T> Optional<T> reject(Field field, Unclear unclear) {
    reject(field, unclear.message(), unclear.fix());
    return Optional.empty();
  }

  /** Notes a problem with a cell, unless it has one already. */
  public void reject(Field field, String message, String fix) {
    if (rejected.add(field) && !isLeftOut) {
      findings.problem(this, about(field, message, fix));
    }
  }

  /** As {@link #reject}, for a problem that the caller will report once for all of its rows. */
  public void rejectWithOthers(Field field, String message, String fix) {
    if (findings.skipsBadRows()) {
      reject(field, message, fix);
    }
    rejected.add(field);
  }

  /**
   * Drops the row as {@link #reject} does, but with no problem, since the user has asked for that.
   */
  public void leaveOut(Field field) {
    isLeftOut |= rejected.isEmpty();
    rejected.add(field);
  }

  boolean isLeftOut() {
    return isLeftOut;
  }

  /** Points a cell out, though the row is imported. */
  public void doubt(Field field, String message, String fix) {
    findings.doubt(this, about(field, message, fix));
  }

  /** Says something of a cell. */
  public RowProblem about(Field field, String message, String fix) {
    String value = cell(field).isBlank() ? null : Problem.shortened(text(field));
    return new RowProblem(
        header.sheet().name().orElse(null), number, headerOf(field), value, message, fix);
  }

  public boolean isRejected(Field field) {
    return rejected.contains(field);
  }

  public boolean isRejected() {
    return !rejected.isEmpty();
  }

  Header header() {
    return header;
  }

  List<Cell> cells() {
    return cells;
  }

  private Cell cell(Field field) {
    if (!areFormulasChecked) {
      areFormulasChecked = true;
      checkFormulas();
    }
    Cell own = ownCell(field);
    if (own.isUncalculated()) {
      return Cell.BLANK;
    }
    return own.isBlank() ? header.constants().getOrDefault(field, own) : own;
  }

  /**
   * Rejects each formula with no stored value in a column that is read. It waits for the row's
   * first use, since a row of totals is never used.
   */
  private void checkFormulas() {
    if (cells.stream().noneMatch(Cell::isUncalculated)) {
      return;
    }
    List<Field> fields =
        header.columns().entrySet().stream()
            .sorted(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .toList();
    if (cells.stream().allMatch(cell -> cell.isBlank() || cell.isUncalculated())
        && fields.stream().allMatch(field -> ownCell(field).isBlank())) {
      // A column that is not read has been filled down past the last row.
      fields.forEach(this::leaveOut);
    }
    for (Field field : fields) {
      if (ownCell(field).isUncalculated()) {
        reject(
            field,
            "is " + ownCell(field).text(),
            "Open the workbook in Excel or LibreOffice, recalculate it, and save it.");
      }
    }
  }

  /** As the file has it, with no value that was given for the whole file. */
  Cell ownCell(Field field) {
    Integer column = header.columns().get(field);
    return column == null || column >= cells.size() ? Cell.BLANK : cells.get(column);
  }
}
