package org.fairshare.tables.reading;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.domain.input.Problem;
import org.jspecify.annotations.Nullable;

/** Something that is wrong with a cell, a row or a whole file, and what to do about it. */
public record RowProblem(
    @Nullable String sheet,
    @Nullable Integer row,
    @Nullable String column,
    @Nullable String value,
    String message,
    String fix) {
  public Problem toProblem() {
    String where =
        Stream.of(
                sheet == null ? null : "sheet " + sheet,
                row == null ? null : "row " + row,
                column == null ? null : "column " + column)
            .filter(Objects::nonNull)
            .collect(Collectors.joining(", "));
    return new Problem(where, value, message, fix);
  }

  /** Whether the fix names a query parameter that ends the problem. */
  boolean offersAnAnswer() {
    return fix.contains("=");
  }

  RowProblem withMoreFix(String sentence) {
    return new RowProblem(sheet, row, column, value, message, fix + " " + sentence);
  }
}
