package org.fairshare.data.files.imports.records;

import static org.fairshare.data.files.imports.records.NeedColumns.TRACT;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Row;

/** One county's count for one year, added up from the rows of its census tracts. */
final class TractTotal {
  private final Row first;
  private final Field count;
  private final Draft county;
  private final String path;
  private final Map<String, Integer> rowsByTract = new HashMap<>();
  private final Set<Double> values = new HashSet<>();
  private double total;

  TractTotal(Row first, Field count, Draft county, String path) {
    this.first = first;
    this.count = count;
    this.county = county;
    this.path = path;
  }

  void add(Row row) {
    Integer earlier = rowsByTract.putIfAbsent(row.text(TRACT), row.number());
    if (earlier != null) {
      row.reject(TRACT, "is also in row " + earlier, "Keep one row for each tract and year.");
      return;
    }
    row.number(count)
        .ifPresent(
            people -> {
              // The county's own checks see only the total, in which these would hide.
              if (people < 0 || people % 1 > 0) {
                row.reject(count, "is not a number of people", "Give a whole number, not a rate.");
              } else {
                values.add(people);
                total += people;
              }
            });
  }

  void store() {
    if (rowsByTract.size() > 1 && values.size() == 1 && total > 0) {
      first.reject(
          count,
          "is the same for each tract of its county, so it may be the count of the whole county",
          "Add the tracts up in the file, or if it is the county's count, say so with "
              + first.howToSkip(TRACT)
              + ".");
    } else {
      county.set(first, count, path, total);
    }
  }
}
