package org.fairshare.tables.reading;

import java.util.List;
import java.util.stream.Stream;

/**
 * The columns of one kind of file.
 *
 * @param template the columns of its template
 * @param others further columns that are understood
 * @param required groups of columns, of each of which a file needs one; the first identifies a row
 * @param sheets which of a workbook's sheets are searched for the columns
 * @param constants the fields for which a question offers one value for the whole file
 * @param crosstabs the shapes to try on a table that lacks a required column
 */
public record Layout(
    List<Field> template,
    List<Field> others,
    List<List<Field>> required,
    SheetChoice sheets,
    List<Field> constants,
    List<Crosstab> crosstabs) {

  public Layout(List<Field> template, List<Field> others, List<List<Field>> required) {
    this(template, others, required, SheetChoice.ALL);
  }

  public Layout(
      List<Field> template, List<Field> others, List<List<Field>> required, SheetChoice sheets) {
    this(template, others, required, sheets, List.of(), List.of());
  }

  public Layout withConstants(Field... fields) {
    return new Layout(template, others, required, sheets, List.of(fields), crosstabs);
  }

  public Layout withCrosstabs(Crosstab... shapes) {
    return new Layout(template, others, required, sheets, constants, List.of(shapes));
  }

  public List<Field> fields() {
    return Stream.concat(template.stream(), others.stream()).toList();
  }
}
