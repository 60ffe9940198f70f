package org.fairshare.data.files.imports.ledger;

import static org.fairshare.data.files.imports.ledger.LedgerComparison.NUMBER;

import java.sql.Connection;
import java.sql.SQLException;
import org.fairshare.data.files.imports.job.ImportFindings;
import org.fairshare.data.files.imports.job.ImportReport;
import org.fairshare.data.files.imports.job.ImportReport.Action;
import org.fairshare.data.files.imports.job.ImportReport.RowChange;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.tables.reading.Findings;
import org.fairshare.tables.reading.Findings.Count;

/** Says what a {@link LedgerComparison} comes to: its counts, its totals and its changes. */
final class LedgerPreview {
  private static final String DESCRIPTION =
      "concat_ws(', ', kind, date, county, agency, source, branch, lower(food_type), pounds || '"
          + " lb', lower(status), "
          + TextColumn.NAMES
          + ")";

  private static final String TOTALS =
      """
      select to_char(month, 'YYYY-MM'), kind, food_type, sum(in_file), round(sum(pounds)::numeric, 2), sum(stored), round(sum(replaced)::numeric, 2)
      from (select date_trunc('month', date::timestamp) as month, kind, food_type, 1 as in_file, pounds, 0 as stored, 0 as replaced from incoming
            union all
            select date_trunc('month', date::timestamp), kind, food_type, 0, 0, 1, pounds from leaving) both_sides
      group by month, kind, food_type order by month, kind, food_type
      """;

  private final Connection connection;
  private final ImportFindings findings;

  LedgerPreview(Connection connection, ImportFindings findings) {
    this.connection = connection;
    this.findings = findings;
  }

  void fill() throws SQLException {
    count();
    listChanges();
    findings.totals(
        Sql.list(
            connection,
            TOTALS,
            row ->
                new ImportReport.MonthTotal(
                    row.getString(1),
                    row.getString(2),
                    FoodType.valueOf(row.getString(3)),
                    row.getLong(4),
                    row.getDouble(5),
                    row.getLong(6),
                    row.getDouble(7))));
  }

  private void count() throws SQLException {
    long arriving = Sql.count(connection, "select count(*) from arriving");
    long changed =
        Sql.count(
            connection,
            """
            select count(*) from (
              select serial from arriving where (kind, %1$s) in (select kind, %1$s from leaving)
              union select serial from completed) replacing
            """
                .formatted(NUMBER));
    findings.count(Count.ADDED, arriving - changed);
    findings.count(Count.CHANGED, changed);
    findings.count(
        Count.UNCHANGED, Sql.count(connection, "select count(*) from staged") - arriving);
    findings.count(
        Count.REMOVED,
        Math.max(0, Sql.count(connection, "select count(*) from leaving") - changed));
  }

  private void listChanges() throws SQLException {
    String arrivals =
        """
        select row_number, coalesce(entry_no, ''), coalesce(before, nameless), after
        from (select serial, row_number, kind, entry_no, %2$s as number, %1$s as after from (select * from arriving order by serial limit ?) first) file
          left join (select kind, %2$s as number, min(%1$s) as before from leaving group by 1, 2) stored using (kind, number)
          left join (select serial, %1$s as nameless from (select * from completed order by serial limit ?) first join leaving using (id)) named using (serial)
        order by serial
        """;
    String removals =
        """
        select id, %1$s from leaving left join completed using (id)
          left join (select distinct kind as its_kind, %2$s as number from arriving where entry_no is not null) file
            on (its_kind, number) = (kind, %2$s)
        where number is null and serial is null order by date, id limit ?
        """;
    Sql.list(
            connection,
            removals.formatted(DESCRIPTION, NUMBER),
            row ->
                new RowChange(Action.REMOVE, null, row.getString(1), null, row.getString(2), null),
            ImportFindings.MOST_REMOVALS_LISTED)
        .forEach(findings::change);
    Sql.list(
            connection,
            arrivals.formatted(DESCRIPTION, NUMBER),
            row ->
                new RowChange(
                    row.getString(3) == null ? Action.ADD : Action.CHANGE,
                    row.getInt(1),
                    row.getString(2),
                    null,
                    row.getString(3),
                    row.getString(4)),
            Findings.MOST_LISTED,
            Findings.MOST_LISTED)
        .forEach(findings::change);
  }
}
