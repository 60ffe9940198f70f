package org.fairshare.data.files.imports.ledger;

import static org.fairshare.data.files.imports.ledger.LedgerComparison.NUMBER;

import jakarta.persistence.Tuple;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.files.imports.job.ImportFindings;
import org.fairshare.data.files.imports.job.ImportReport;
import org.fairshare.data.files.imports.job.ImportReport.Action;
import org.fairshare.data.files.imports.job.ImportReport.RowChange;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.tables.reading.Findings;
import org.fairshare.tables.reading.Findings.Count;
import org.jspecify.annotations.Nullable;

/** Says what a {@link LedgerComparison} comes to: its counts, its totals and its changes. */
final class LedgerPreview {
  private static final String DESCRIPTION =
      "concat_ws(', ', kind, date, county, agency, source, branch, lower(food_type), pounds || '"
          + " lb', lower(status), "
          + TextColumn.NAMES
          + ")";

  private static final String TOTALS =
      """
      select to_char(month, 'YYYY-MM'), kind, food_type, sum(in_file) as in_file, round(sum(pounds)::numeric, 2)::float8 as pounds, sum(stored) as stored, round(sum(replaced)::numeric, 2)::float8 as replaced
      from (select date_trunc('month', date::timestamp) as month, kind, food_type, 1 as in_file, pounds, 0 as stored, 0 as replaced from incoming
            union all
            select date_trunc('month', date::timestamp), kind, food_type, 0, 0, 1, pounds from leaving) both_sides
      group by month, kind, food_type order by month, kind, food_type
      """;

  private record Difference(
      @Nullable Integer number, String id, @Nullable String before, @Nullable String after) {}

  private final ImportFindings findings;

  LedgerPreview(ImportFindings findings) {
    this.findings = findings;
  }

  void fill() {
    count();
    listChanges();
    findings.totals(Sql.list(Tuple.class, TOTALS).stream().map(LedgerPreview::totalOf).toList());
  }

  private void count() {
    long arriving = Sql.count("select count(*) from arriving");
    long changed =
        Sql.count(
            """
            select count(*) from (
              select serial from arriving where (kind, %1$s) in (select kind, %1$s from leaving)
              union select serial from completed) replacing
            """
                .formatted(NUMBER));
    findings.count(Count.ADDED, arriving - changed);
    findings.count(Count.CHANGED, changed);
    findings.count(Count.UNCHANGED, Sql.count("select count(*) from staged") - arriving);
    findings.count(Count.REMOVED, Math.max(0, Sql.count("select count(*) from leaving") - changed));
  }

  private void listChanges() {
    String arrivals =
        """
        select row_number, coalesce(entry_no, '') as id, coalesce(before, nameless) as before, after
        from (select serial, row_number, kind, entry_no, %2$s as number, %1$s as after from (select * from arriving order by serial limit ?) first) file
          left join (select kind, %2$s as number, min(%1$s) as before from leaving group by 1, 2) stored using (kind, number)
          left join (select serial, %1$s as nameless from (select * from completed order by serial limit ?) first join leaving using (id)) named using (serial)
        order by serial
        """;
    String removals =
        """
        select null::integer as row_number, id, %1$s as before, null as after from leaving left join completed using (id)
          left join (select distinct kind as its_kind, %2$s as number from arriving where entry_no is not null) file
            on (its_kind, number) = (kind, %2$s)
        where number is null and serial is null order by date, id limit ?
        """;
    Sql.list(
            Difference.class,
            removals.formatted(DESCRIPTION, NUMBER),
            ImportFindings.MOST_REMOVALS_LISTED)
        .forEach(this::list);
    Sql.list(
            Difference.class,
            arrivals.formatted(DESCRIPTION, NUMBER),
            Findings.MOST_LISTED,
            Findings.MOST_LISTED)
        .forEach(this::list);
  }

  private void list(Difference row) {
    Action action =
        row.after == null ? Action.REMOVE : row.before == null ? Action.ADD : Action.CHANGE;
    findings.change(new RowChange(action, row.number, row.id, null, null, row.before, row.after));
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
