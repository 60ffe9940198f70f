package org.fairshare.data.export;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.imports.reading.Columns;
import org.fairshare.data.imports.reading.Field;
import org.fairshare.domain.scenario.FoodType;

/**
 * One table of an export: the headers that its import reads, and the query for its rows.
 *
 * @param sql its one parameter is the food bank
 */
record ExportFile(String name, List<String> headers, String sql) {
  /** In the order in which they import again. */
  static final List<ExportFile> RECORDS =
      List.of(
          file(
              "counties",
              "Id,County,Latitude,Longitude," + headers("Capacity") + "," + headers("Demand"),
              "select id, name, latitude, longitude, "
                  + figures("capacity")
                  + ", "
                  + figures("demand")
                  + " from place where bank = ? and kind = 'county' order by id"),
          file(
              "poverty",
              "Id,Year,People in Poverty",
              "select id, key, value from place, jsonb_each_text(poverty) where bank = ? order by"
                  + " id, key"),
          file(
              "need",
              "Id,Year,Food-Insecure People",
              "select id, key, value from place, jsonb_each_text(food_insecurity) where bank = ?"
                  + " order by id, key"),
          file(
              "branches",
              "Id,Name,Latitude,Longitude,Operating Cost,Existing," + headers("Capacity"),
              "select id, name, latitude, longitude, operating_cost, existing, "
                  + figures("capacity")
                  + " from place where bank = ? and kind = 'branch' order by id"),
          file(
              "sources",
              "Id,Name,Latitude,Longitude",
              "select id, name, latitude, longitude from place where bank = ? and kind = 'source'"
                  + " order by id"),
          file(
              "distances",
              "From,To,Miles",
              "select from_place, to_place, miles from distance where bank = ? order by 1, 2"),
          entries(
              "donations",
              "donation",
              "County,Source,Status,Donor,",
              "county, source, lower(status), donor,"),
          entries("distributions", "distribution", "County,", "county,"),
          entries("stock", "stock", "", ""));

  /** These are for reading: history cannot be imported. */
  static final List<ExportFile> HISTORY =
      List.of(
          file(
              "history/changes",
              "Changed At,Changed By,Kind,Id,Before,After,Import",
              "select changed_at::text, changed_by, kind, record_id, before, after, import_id from"
                  + " change where bank = ? order by number"),
          file(
              "history/imports",
              "Import,Kind,Added,Changed,Removed,Imported By,Imported At,Undone By,Undone At",
              "select id, kind, added, changed, removed, imported_by, imported_at::text, undone_by,"
                  + " undone_at::text from file_import where bank = ? order by id"),
          file(
              "history/import-meanings",
              "Topic,Text,Meaning",
              "select topic, text_key, meaning from import_meaning where bank = ? order by 1, 2"),
          file(
              "history/runs",
              "Run,Month,Food Type,What If,State,Reason,Created By,Created At,Approved By,Approved"
                  + " At",
              "select id::text, month, lower(food_type), what_if, state, reason, created_by,"
                  + " created_at::text, approved_by, approved_at::text from run where bank = ?"
                  + " order by created_at"));

  private static ExportFile entries(String name, String kind, String headers, String columns) {
    return file(
        name,
        "Date," + headers + "Branch,Food Type,Pounds,Entry No",
        "select date::text, %s branch, lower(food_type), pounds, entry_no from entry where bank = ? and kind = '%s' order by 1, 2, 3, 4, 5"
            .formatted(columns, kind));
  }

  private static ExportFile file(String name, String headers, String sql) {
    return new ExportFile(name + ".csv", List.of(headers.split(",", -1)), sql);
  }

  private static String headers(String figure) {
    return Columns.byFoodType(figure).values().stream()
        .map(Field::header)
        .collect(Collectors.joining(","));
  }

  private static String figures(String column) {
    return Stream.of(FoodType.values())
        .map(type -> "(%s ->> '%s')::float8".formatted(column, type))
        .collect(Collectors.joining(", "));
  }
}
