package org.fairshare.data.files.export;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.data.records.agencies.AgencyDetails;
import org.fairshare.data.records.agencies.Confidential;
import org.fairshare.data.records.agencies.OverrideDetails;
import org.fairshare.data.records.distances.DistanceDetails;
import org.fairshare.data.records.editing.RecordField;
import org.fairshare.data.records.fleet.DonorDetails;
import org.fairshare.data.records.fleet.HolidayDetails;
import org.fairshare.data.records.fleet.TruckDetails;
import org.fairshare.data.records.ledger.DistributionDetails;
import org.fairshare.data.records.ledger.DonationDetails;
import org.fairshare.data.records.ledger.StockChangeDetails;
import org.fairshare.data.records.ledger.StockDetails;
import org.fairshare.data.records.places.BranchDetails;
import org.fairshare.data.records.places.CountyDetails;
import org.fairshare.data.records.places.SourceDetails;
import org.fairshare.data.records.programs.ProgramDetails;
import org.fairshare.data.records.surges.SurgeDetails;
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
          place("counties", "county", CountyDetails.class),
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
          place("branches", "branch", BranchDetails.class),
          place("sources", "source", SourceDetails.class),
          withIds(
              "programs",
              "program",
              ProgramDetails.class,
              new Column(
                  "County Shares",
                  "(select string_agg(key || ': ' || value, '; ' order by key) from"
                      + " jsonb_each_text(county_shares))",
                  false)),
          withIds("agencies", "agency", AgencyDetails.class),
          records("distances", "distance", columnsOf(DistanceDetails.class)),
          entries("donations", "donation", DonationDetails.class),
          entries(
              "distributions",
              "distribution",
              DistributionDetails.class,
              new Column("Counted For", "case when agency is not null then county end", false)),
          entries("stock", "stock", StockDetails.class),
          entries("adjustments", "adjustment", StockChangeDetails.class),
          entries("transfers", "transfer", StockChangeDetails.class),
          withIds("trucks", "truck", TruckDetails.class),
          withIds("donors", "donor", DonorDetails.class),
          records("holidays", "holiday", columnsOf(HolidayDetails.class)),
          records("overrides", "agency_override", columnsOf(OverrideDetails.class)),
          records("surges", "surge", columnsOf(SurgeDetails.class)));

  /** These are for reading: history cannot be imported. */
  static final List<ExportFile> HISTORY =
      List.of(
          changes(),
          file(
              "history/imports",
              "Import,Kind,Added,Changed,Removed,Imported By,Imported At,Undone By,Undone At,File",
              "select id, kind, added, changed, removed, imported_by, imported_at::text, undone_by,"
                  + " undone_at::text, file_name from file_import where bank = ? order by id"),
          file(
              "history/import-meanings",
              "Topic,Text,Meaning,As Written",
              "select topic, text_key, meaning, written from import_meaning where bank = ? order by"
                  + " 1, 2"),
          file(
              "history/runs",
              "Run,Month,Food Type,What If,State,Reason,Created By,Created At,Approved By,Approved"
                  + " At",
              "select id::text, month, lower(food_type), what_if, state, reason, created_by,"
                  + " created_at::text, approved_by, approved_at::text from plan_run join task"
                  + " using (id, bank) where bank = ? order by created_at"));

  private record Column(String header, String sql, boolean isConcealed) {
    String sqlForViewers() {
      return isConcealed ? "case when not confidential then " + sql + " end" : sql;
    }
  }

  private static ExportFile place(String name, String kind, Class<?> details) {
    return withIds(name, ofKind("place", kind), details);
  }

  private static ExportFile entries(String name, String kind, Class<?> details, Column... more) {
    // Columns that were released keep their places.
    return records(
        name,
        ofKind("entry", kind),
        Stream.concat(columnsOf(details), Stream.of(more))
            .sorted(Comparator.comparing(column -> column.sql.equals("program"))));
  }

  private static String ofKind(String table, String kind) {
    return "(select * from %s where kind = '%s') records".formatted(table, kind);
  }

  private static ExportFile withIds(String name, String table, Class<?> details, Column... more) {
    return records(
        name,
        table,
        Stream.of(Stream.of(new Column("Id", "id", false)), columnsOf(details), Stream.of(more))
            .flatMap(columns -> columns));
  }

  /** The rows are in the order of their first few columns. */
  private static ExportFile records(String name, String table, Stream<Column> all) {
    List<Column> columns = all.toList();
    Function<Function<Column, String>, String> joined =
        part -> columns.stream().map(part).collect(Collectors.joining(","));
    String sql =
        "select %s from "
            + table
            + " where bank = ? order by "
            + IntStream.rangeClosed(1, Math.min(5, columns.size()))
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(","));
    return file(
        name,
        joined.apply(Column::header),
        sql.formatted(joined.apply(Column::sql)),
        sql.formatted(joined.apply(Column::sqlForViewers)));
  }

  private static Stream<Column> columnsOf(Class<?> details) {
    return RecordField.of(details).stream()
        .flatMap(
            field ->
                field.fileColumns().stream()
                    .map(
                        column ->
                            new Column(
                                column.header(), sqlOf(field, column), field.isConcealed())));
  }

  private static String sqlOf(RecordField field, Field column) {
    if (field.isByFoodType()) {
      return "(%s ->> '%s')::float8"
          .formatted(field.column(), column.name().replaceFirst(".*\\.", ""));
    }
    if (field.isList()) {
      return "(select string_agg(item, '; ') from jsonb_array_elements_text(%s) item)"
          .formatted(field.column());
    }
    if (field.type().isEnum()) {
      return "lower(" + field.column() + ")";
    }
    return field.column() + (field.type() == LocalDate.class ? "::text" : "");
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
}
