package org.fairshare.data.files.imports.ledger;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.persistence.Tuple;
import java.util.Optional;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.files.imports.job.ImportFindings;
import org.fairshare.data.files.imports.job.ImportReport;
import org.fairshare.data.files.imports.job.ImportReport.Action;
import org.fairshare.data.files.imports.job.ImportReport.RowChange;
import org.fairshare.domain.Json;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.tables.reading.Findings;
import org.fairshare.tables.reading.Findings.Count;
import org.jspecify.annotations.Nullable;

/** Says what a {@link LedgerComparison} comes to: its counts, its totals and its changes. */
final class LedgerPreview {
  private static final String LEFT_OUT = "nothing, since its row is now one to leave out";

  private static final String REMOVALS =
      """
      select cast(null as integer), id, cast(to_jsonb(stored) as text), cast(null as text)
      from (select * from leaving where row_number is null order by date, id limit ?) stored order by date, id
      """;

  private static final String CHANGES =
      """
      select stored.row_number, coalesce(file.entry_no, stored.entry_no, ''), cast(to_jsonb(stored) as text), cast(to_jsonb(file) as text)
      from (select * from leaving where row_number is not null order by row_number, id limit ?) stored
        left join incoming file using (serial)
      order by stored.row_number, id
      """;

  private static final String ADDITIONS =
      """
      select row_number, coalesce(entry_no, ''), cast(null as text), cast(to_jsonb(file) as text)
      from (select * from %s spare order by serial limit ?) file order by serial
      """
          .formatted(Pairing.SPARE_ROWS);

  private static final String TOTALS =
      """
      select to_char(month, 'YYYY-MM'), kind, food_type, sum(in_file) as in_file, round(sum(pounds)::numeric, 2)::float8 as pounds, sum(stored) as stored, round(sum(replaced)::numeric, 2)::float8 as replaced
      from (select date_trunc('month', date::timestamp) as month, kind, food_type, 1 as in_file, pounds, 0 as stored, 0 as replaced from incoming
            union all
            select date_trunc('month', date::timestamp), kind, food_type, 0, 0, 1, pounds from leaving) both_sides
      group by month, kind, food_type order by month, kind, food_type
      """;

  /** The entry and the row are their columns, as JSON. */
  private record Difference(
      @Nullable Integer number, String id, @Nullable String before, @Nullable String after) {}

  private final ImportFindings findings;
  private final EntryWords words;

  LedgerPreview(ImportFindings findings, EntryWords words) {
    this.findings = findings;
    this.words = words;
  }

  void fill() {
    count();
    list(Action.REMOVE, REMOVALS, Count.REMOVED);
    list(Action.CHANGE, CHANGES, Count.CHANGED);
    list(Action.ADD, ADDITIONS, Count.ADDED);
    findings.totals(Sql.list(Tuple.class, TOTALS).stream().map(LedgerPreview::totalOf).toList());
  }

  private void count() {
    long arriving = Sql.count("select count(*) from arriving");
    long replacing = Sql.count("select count(distinct serial) from replacing");
    findings.count(Count.ADDED, arriving - replacing);
    findings.count(Count.CHANGED, Sql.count("select count(*) from replacing"));
    findings.count(Count.UNCHANGED, Sql.count("select count(*) from staged") - arriving);
    findings.count(Count.REMOVED, Sql.count("select count(*) from lacking"));
  }

  private void list(Action action, String sql, Count count) {
    if (findings.count(count) == 0) {
      return;
    }
    int most = action == Action.ADD ? Findings.MOST_LISTED : ImportFindings.MOST_REMOVALS_LISTED;
    for (Difference row : Sql.list(Difference.class, sql, most)) {
      Optional<JsonNode> before = Optional.ofNullable(row.before).map(LedgerPreview::columns);
      Optional<JsonNode> after = Optional.ofNullable(row.after).map(LedgerPreview::columns);
      findings.change(
          new RowChange(
              action,
              row.number,
              row.id,
              after.or(() -> before).flatMap(words::nameOf).orElse(null),
              null,
              before.map(words::describe).orElse(null),
              after.map(words::describe).orElse(action == Action.CHANGE ? LEFT_OUT : null)));
    }
  }

  private static JsonNode columns(String json) {
    return Json.read(json, JsonNode.class);
  }

  private static ImportReport.MonthTotal totalOf(Tuple row) {
    return new ImportReport.MonthTotal(
        row.get(0, String.class),
        row.get(1, String.class),
        FoodType.valueOf(row.get(2, String.class)),
        row.get(3, Long.class),
        row.get(4, Double.class),
        row.get(5, Long.class),
        row.get(6, Double.class));
  }
}
