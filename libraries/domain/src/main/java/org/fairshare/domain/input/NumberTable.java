package org.fairshare.domain.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.POJONode;
import org.jspecify.annotations.Nullable;

/** Reads a square table of numbers from a user's JSON, and notes the first fault in it. */
public final class NumberTable {
  private NumberTable() {}

  /** The table is sound only once {@link Fields#finish()} has passed. */
  public static double[][] read(Fields fields, String name, int size, Range range) {
    String path = fields.pathOf(name);
    JsonNode rows = fields.json().path(name);
    double[][] table = new double[size][0];
    if (!fields.has(name) || !rows.isArray() || rows.size() != size) {
      fields.note(wrongLength(path, rows.isArray() ? rows.size() : -1, size, "rows"));
      return table;
    }
    for (int from = 0; from < size; from++) {
      JsonNode row = rows.get(from);
      table[from] = numbersOf(row);
      Problem fault = faultIn(path + "[" + from + "]", row, table[from], size, range);
      if (fault != null) {
        fields.note(fault);
        break;
      }
    }
    return table;
  }

  private static double[] numbersOf(JsonNode row) {
    return row instanceof POJONode packed && packed.getPojo() instanceof double[] numbers
        ? numbers
        : row.valueStream()
            .mapToDouble(cell -> cell.isNumber() ? cell.doubleValue() : Double.NaN)
            .toArray();
  }

  private static @Nullable Problem faultIn(
      String path, JsonNode row, double[] numbers, int size, Range range) {
    boolean isList = row.isArray() || row.isPojo();
    if (!isList || numbers.length != size) {
      return wrongLength(path, isList ? numbers.length : -1, size, "numbers");
    }
    for (int to = 0; to < size; to++) {
      if (!range.holds(numbers[to])) {
        return new Problem(
            path + "[" + to + "]",
            row.isArray() ? row.get(to).toString() : String.valueOf(numbers[to]),
            Double.isNaN(numbers[to]) ? "is not a number" : "is out of range",
            range.advice());
      }
    }
    return null;
  }

  /** A negative length stands for no list at all. */
  private static Problem wrongLength(String path, int length, int size, String entries) {
    String fix = "Give a list of %d %s, one for each place.".formatted(size, entries);
    return length < 0
        ? new Problem(path, null, "is missing, or is not a list", fix)
        : new Problem(path, length + " " + entries, "has the wrong length", fix);
  }
}
