package org.fairshare.data.files.imports.ledger;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.domain.Figures;
import org.fairshare.tables.reading.RowProblem;

/**
 * Keeps one date from widening the span that a file replaces. The entries between a file's first or
 * last date and the next one in are removed only on that date's word, so it must be borne out.
 */
final class StrayDates {
  static final int FAR_DAYS = 31;
  private static final int DAYS_OF_A_CORRECTION = 7;

  /** The first or the last date of one kind of entry, with a row that has it. */
  private record Edge(String kind, LocalDate date, LocalDate inner, int row) {
    long gap() {
      return Math.abs(ChronoUnit.DAYS.between(date, inner));
    }

    /** As when this week's export runs a few days past last week's. */
    boolean isNextDoor() {
      return gap() <= DAYS_OF_A_CORRECTION && date.getMonth() == inner.getMonth();
    }
  }

  private static final String EDGES =
      """
      select kind, date, coalesce(next, previous), row_number
      from (select *, lag(date) over days as previous, lead(date) over days as next
            from (select kind, date, min(row_number) as row_number from staged group by 1, 2) each_day
            window days as (partition by kind order by date)) neighbored
      where (previous is null) <> (next is null)
      """;

  /** An entry that a row repeats with a date some days off has only been corrected. */
  private static final String AT_STAKE =
      """
      create temporary table at_stake on commit drop as
      select id, date, import_id from lacking
      where not by_number and kind = ? and date between symmetric ? and ? and date <> ?
        and (abs(date - ?) > ? or row(%1$s)::text not in (select row(%1$s)::text from arriving where date = ?))
      """
          .formatted("kind, food_type, pounds, coalesce(agency, county, source, branch)");

  /**
   * A true export has places on that date that an earlier one had there too, and replaces what that
   * one brought.
   */
  private static final String BORNE_OUT_BY_THE_DAY =
      """
      delete from at_stake where import_id in (
        select import_id from entry where bank = ? and kind = ? and date = ?
          and coalesce(county, source, branch, '') in (select coalesce(county, source, branch, '') from staged where date = ?))
      """;

  private static final String BORNE_OUT_BY_OTHER_DAYS =
      "delete from at_stake where import_id in (select id from repeated)";
  private final ImportJob job;

  StrayDates(ImportJob job) {
    this.job = job;
  }

  /**
   * Takes out of {@code lacking} what only a far date would remove, whatever the user has answered,
   * and points out a near date that nothing bears out.
   */
  void spare() {
    if (Sql.exists("select from lacking where not by_number")) {
      for (Edge edge : Sql.list(Edge.class, EDGES)) {
        weigh(edge);
        Sql.run("drop table at_stake");
      }
    }
  }

  private void weigh(Edge edge) {
    Sql.run(
        AT_STAKE,
        edge.kind,
        edge.date,
        edge.inner,
        edge.inner,
        edge.date,
        DAYS_OF_A_CORRECTION,
        edge.date);
    boolean skipsEntries =
        Sql.count("select count(*) from at_stake where date <> ?", edge.date) > 0;
    boolean isFar = edge.gap() > FAR_DAYS;
    if (!isFar || !skipsEntries) {
      Sql.run(BORNE_OUT_BY_THE_DAY, job.bank(), edge.kind, edge.date, edge.date);
    }
    if (edge.isNextDoor() || (!isFar && !skipsEntries)) {
      Sql.run(BORNE_OUT_BY_OTHER_DAYS);
    }
    long count = Sql.count("select count(*) from at_stake");
    if (count > 0) {
      String entries = Figures.count(count, "stored entry", "stored entries");
      job.findings()
          .doubt(
              new RowProblem(
                  null,
                  edge.row,
                  null,
                  edge.date.toString(),
                  "is %s from the file's other dates, and %s in between %s not in the file"
                      .formatted(
                          Figures.count(edge.gap(), "day", "days"),
                          entries,
                          count == 1 ? "is" : "are"),
                  isFar ? "They stay. Check the date." : "Check the date."));
    }
    if (isFar) {
      Sql.run("delete from lacking where id in (select id from at_stake)");
    }
  }
}
