package org.fairshare.data.files.export;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.records.agencies.Confidential;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.tables.reading.Columns;
import org.fairshare.tables.reading.Field;

/**
 * One table of an export: the headers that its import reads, and the query for its rows.
 *
 * @param sql its one parameter is the food bank
 * @param sqlForViewers the same, without what is confidential
 */
record ExportFile(String name, List<String> headers, String sql, String sqlForViewers) {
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
              "Id,Name,Latitude,Longitude,Operating Cost,Existing,"
                  + headers("Capacity")
                  + ",Active",
              "select id, name, latitude, longitude, operating_cost, existing, "
                  + figures("capacity")
                  + ", active from place where bank = ? and kind = 'branch' order by id"),
          file(
              "sources",
              "Id,Name,Latitude,Longitude",
              "select id, name, latitude, longitude from place where bank = ? and kind = 'source'"
                  + " order by id"),
          agencies(),
          file(
              "distances",
              "From,To,Miles",
              "select from_place, to_place, miles from distance where bank = ? order by 1, 2"),
          entries(
              "donations",
              "donation",
              "County,Source,Status,Donor,",
              "county, source, lower(status), donor,",
              "",
              ""),
          entries(
              "distributions",
              "distribution",
              "County,",
              "county,",
              ",Agency,Counted For",
              ", agency, case when agency is not null then county end"),
          entries("stock", "stock", "", "", "", ""),
          entries("adjustments", "adjustment", "", "", "", ""),
          entries("transfers", "transfer", "", "", "", ""),
          file(
              "trucks",
              "Id,Branch,Pounds,Pallets,Refrigerated,Cost Per Mile,Cost Per Hour,Cost Per"
                  + " Day,Hours,Max Hours,Max Trips,Out From,Out Until",
              "select id, branch, pounds, pallets, refrigerated, cost_per_mile, cost_per_hour,"
                  + " cost_per_day, hours, max_hours, max_trips, out_from::text, out_until::text"
                  + " from truck where bank = ? order by id"),
          file(
              "donors",
              "Id,Name,Address,ZIP,Latitude,Longitude,Branch,Hours,Usual"
                  + " Pounds,Cold,Minutes,Contact,Delivery Notes",
              "select id, name, address, zip, latitude, longitude, branch, hours, pounds, cold,"
                  + " minutes, contact, notes from donor where bank = ? order by id"),
          file(
              "holidays",
              "Date,Name",
              "select date::text, name from holiday where bank = ? order by date"),
          file(
              "overrides",
              "Agency,Kind,Food Type,Month,Pounds,Reason",
              "select agency, lower(kind), lower(food_type), month, pounds, reason from"
                  + " agency_override where bank = ? order by 1, 4, 2, 3"));

  /** These are for reading: history cannot be imported. */
  static final List<ExportFile> HISTORY =
      List.of(
          changes(),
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
                  + " created_at::text, approved_by, approved_at::text from plan_run join task"
                  + " using (id, bank) where bank = ? order by created_at"));

  /** Columns that came after the first release stand last, so that no other changes its place. */
  private static ExportFile entries(
      String name,
      String kind,
      String headers,
      String columns,
      String lastHeaders,
      String lastColumns) {
    return file(
        name,
        "Date," + headers + "Branch,Food Type,Pounds,Entry No" + lastHeaders,
        "select date::text, %s branch, lower(food_type), pounds, entry_no %s from entry where bank = ? and kind = '%s' order by 1, 2, 3, 4, 5"
            .formatted(columns, lastColumns, kind));
  }

  private static ExportFile agencies() {
    String sql =
        "select id, name, county, address, city, zip, latitude, longitude, people_served, "
            + figures("capacity")
            + ", lower(receives), visits_per_month, minutes, hours, branch, active, confidential,"
            + " contact, notes, type from agency where bank = ? order by id";
    return file(
        "agencies",
        "Id,Name,County,Address,City,ZIP,Latitude,Longitude,People Served,"
            + headers("Capacity")
            + ",Receives,Visits,Minutes,Hours,Branch,Active,Confidential,Contact,Delivery Notes"
            + ",Agency Type",
        sql,
        sql.replaceAll(
            "\\b(" + String.join("|", Confidential.FIELDS) + ")\\b",
            "case when not confidential then $1 end"));
  }

  private static ExportFile changes() {
    String sql =
        "select changed_at::text, changed_by, kind, record_id, %s, %s, import_id from change where"
            + " bank = ? order by number";
    UnaryOperator<String> concealed =
        column ->
            "case when %1$s then (%2$s::jsonb - '{%3$s}'::text[])::text else %2$s end"
                .formatted(
                    Confidential.IS_HIDDEN_CHANGE, column, String.join(",", Confidential.FIELDS));
    return file(
        "history/changes",
        "Changed At,Changed By,Kind,Id,Before,After,Import",
        sql.formatted("before", "after"),
        sql.formatted(concealed.apply("before"), concealed.apply("after")));
  }

  private static ExportFile file(String name, String headers, String sql) {
    return file(name, headers, sql, sql);
  }

  private static ExportFile file(String name, String headers, String sql, String sqlForViewers) {
    return new ExportFile(name + ".csv", List.of(headers.split(",", -1)), sql, sqlForViewers);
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
