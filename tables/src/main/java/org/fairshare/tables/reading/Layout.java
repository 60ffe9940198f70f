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
 */
public record Layout(
    List<Field> template, List<Field> others, List<List<Field>> required, SheetChoice sheets) {
  public Layout(List<Field> template, List<Field> others, List<List<Field>> required) {
    this(template, others, required, SheetChoice.ALL);
  }

  public List<Field> fields() {
    return Stream.concat(template.stream(), others.stream()).toList();
  }
}
