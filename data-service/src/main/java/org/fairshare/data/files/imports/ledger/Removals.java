package org.fairshare.data.files.imports.ledger;

import java.util.List;
import java.util.Optional;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.domain.Figures;
import org.fairshare.tables.reading.Findings.Count;

/**
 * Decides about the imported entries that a file lacks. It leaves in {@code lacking} those that go
 * if the user agrees, and in {@code keeping} the marks of those that the user has chosen to keep.
 */
final class Removals {
  /** Whether a file with no numbers stands for all of its dates, or only adds what is new. */
  enum Overlap {
    REPLACE,
    ADD
  }

  /** What becomes of the numbered entries that a file lacks. */
  enum Missing {
    REMOVE,
    KEEP
  }

  private static final int MOST_NAMED = 10;

  /** The entries that the file speaks of only by covering their dates. */
  static final String UNNUMBERED = "not by_number and not is_gone";

  private static final String NUMBERED = "(by_number or is_gone)";

  /** An export covers the same dates for all its kinds, though one may have no row at an end. */
  private static final String STORED_IN_THE_SPAN =
      """
      from entry join (
          select kind, food_type, statuses, branches, programs, lacks_branches,
            case when first_date - min(first_date) over () <= %1$s then min(first_date) over () else first_date end as first_date,
            case when max(last_date) over () - last_date <= %1$s then max(last_date) over () else last_date end as last_date
          from span where has_numbers) widened using (kind, food_type)
      where bank = ? and %2$s
      """
          .formatted(StrayDates.FAR_DAYS, LedgerComparison.IN_THE_SPAN);

  private static final String NUMBER_IS_SET_ASIDE =
      "exists (select from set_aside where set_aside.number = %s)"
          .formatted(LedgerComparison.NUMBER);

  private static final String NOT_IN_THE_FILE =
      """
      create temporary table unlisted on commit drop as
      select entry.*, branch is not null or branches is null or lacks_branches as is_of_its_branches %s
        and entry_no is not null and import_id is not null
        and not exists (select from overlapped where overlapped.id = entry.id)
        and not exists (select from replacing where replacing.id = entry.id)
        and not %s
      """
          .formatted(STORED_IN_THE_SPAN, NUMBER_IS_SET_ASIDE);

  /** An export of the latest numbers reaches back to older ones only by its backdated rows. */
  private static final String BEFORE_ITS_FIRST_NUMBER =
      """
      with older as (
        select id, date from unlisted
        where case when %1$s ~ '^\\d+$' then cast(%1$s as numeric) end
          < (select min(cast(number as numeric)) from staged where number ~ '^\\d+$'))
      delete from unlisted
      where id in (select id from older) and (select max(date) from older) > (select min(date) from staged)
      """
          .formatted(LedgerComparison.NUMBER);

  private static final String OF_THIS_EXPORT =
      """
      from unlisted where is_of_its_branches and import_id in (
        select id from file_import where bank = ? and coalesce(series, id) in (select series from repeated))
      """;

  /** An answer about another series of files holds for the entries that it has yet to bring. */
  private static final String MARK =
      """
      update lacking set mark = case when is_repeated then lacking.id else 'series ' || series end, is_exported_again = is_repeated
      from (select id, coalesce(series, id) as series, coalesce(series, id) in (select series from repeated) as is_repeated
            from file_import where bank = ?) its
      where its.id = import_id
      """;

  private static final String KEPT_BEFORE =
      """
      update lacking set is_kept = true, is_exported_again = false
      where mark in (select mark from kept_entry where bank = ? and series in (select series from repeated))
      """;

  /** Totals of months and entries of days stand for the same food, but are not one for one. */
  private static final String OF_THE_OTHER_GRAIN =
      """
      select from lacking
        join (select kind, bool_or(month_total) is true as has_totals from staged group by 1) file using (kind)
      where %s and (month_total is true) <> has_totals
      """
          .formatted(UNNUMBERED);

  private final ImportJob job;
  private final Optional<Overlap> overlap;
  private final Optional<Missing> missing;

  Removals(ImportJob job) {
    this.job = job;
    overlap = job.answers().option("overlap", Overlap.class);
    missing = job.answers().option("missing", Missing.class);
  }

  /** With {@code overlap} the caller has said what the file stands for, and is asked nothing. */
  boolean isUnattended() {
    return overlap.isPresent();
  }

  /**
   * @param knowsEveryNumber false if a bad row may have been any entry's
   */
  void decide(boolean knowsEveryNumber) {
    Sql.run("create temporary table keeping (mark text) on commit drop");
    Sql.run("delete from lacking where by_number and " + NUMBER_IS_SET_ASIDE);
    long unlisted = findTheGone(knowsEveryNumber);
    if (Sql.exists("select from lacking")) {
      Sql.run(MARK, job.bank());
      Sql.run(KEPT_BEFORE, job.bank());
      spareTheOtherEntryTypes();
      if (overlap.equals(Optional.of(Overlap.ADD))) {
        keep(UNNUMBERED);
      }
      if (missing.equals(Optional.of(Missing.KEEP))) {
        unlisted -= count("is_gone");
        keep(NUMBERED);
      } else if (missing.isEmpty() && isUnattended()) {
        Sql.run("delete from lacking where is_gone");
      }
      new StrayDates(job).spare();
      pairCorrections();
      unlisted -= count("is_gone");
      spareWhatWasKeptBefore();
    }
    if (unlisted > 0) {
      job.findings()
          .note(
              "The file lacks "
                  + numbered(unlisted)
                  + " of its dates. Such entries stay. To take one out, send its row again with the"
                  + " Status void, or delete it.");
    }
  }

  /** Returns whether there is anything to ask. */
  boolean askAboutTheNumbered() {
    long count = missing.isEmpty() ? count(NUMBERED) : 0;
    if (count > 0) {
      List<String> numbers =
          Sql.list(
              String.class,
              "select entry_no from lacking where " + NUMBERED + " order by date, entry_no limit ?",
              MOST_NAMED);
      job.findings()
          .problem(
              "lacks "
                  + numbered(count)
                  + " that an earlier export had: "
                  + String.join(", ", numbers)
                  + (count > MOST_NAMED ? " and more" : ""),
              "If your system has deleted them, give missing=remove. If the file only leaves them"
                  + " out, give missing=keep.");
    }
    return count > 0;
  }

  void askAboutTheRest() {
    long count = count(UNNUMBERED);
    if (count == 0) {
      return;
    }
    String reason =
        job.findings().skippedRows().size() > 0
            ? " of its dates, and its skipped rows may stand for them"
            : Sql.exists(OF_THE_OTHER_GRAIN)
                ? " of its months, since a month's total and the entries of its days would count"
                    + " twice"
                : " of its dates for which it has no row";
    job.findings()
        .problem(
            "would remove " + Figures.count(count, "entry", "entries") + reason,
            "Look for a stray date. Then give overlap=add to keep all that is stored, or"
                + " overlap=replace to remove them.");
  }

  /**
   * A numbered entry seems deleted if the file is its export made again, and repeats at least as
   * much as it lacks. A file of corrections, or of a part of the ledger, does not.
   *
   * @return how many numbered entries of its dates the file lacks, deleted or not
   */
  private long findTheGone(boolean knowsEveryNumber) {
    // The search is slow, and the counts show when there is nothing for it to find.
    if (Sql.count("select count(*) " + STORED_IN_THE_SPAN, job.bank())
        <= Sql.count(
            "select (select count(*) from overlapped where by_number) - (select count(*) from"
                + " unmatched where by_number)")) {
      return 0;
    }
    long unlisted = Sql.run(NOT_IN_THE_FILE, job.bank());
    if (unlisted == 0) {
      return 0;
    }
    Sql.run(BEFORE_ITS_FIRST_NUMBER);
    long gone = Sql.count("select count(*) " + OF_THIS_EXPORT, job.bank());
    if (gone > 0
        && knowsEveryNumber
        && gone
            <= Sql.count(
                "select (select count(*) from staged) - (select count(*) from arriving)")) {
      Sql.run(
          "insert into lacking (%1$s, by_number, is_gone, is_kept) select %1$s, false, true, false %2$s"
              .formatted(LedgerWriter.COLUMNS, OF_THIS_EXPORT),
          job.bank());
    }
    return unlisted;
  }

  /** An export of shipments alone says nothing about returns, nor one of gains about losses. */
  private void spareTheOtherEntryTypes() {
    boolean namesItsType =
        job.findings().columns().stream()
            .anyMatch(column -> LedgerColumns.ENTRY_TYPE.name().equals(column.field()));
    if (namesItsType && Sql.exists("select from staged having min(entry_type) = max(entry_type)")) {
      Sql.run(
          "delete from lacking where not by_number and (is_gone or ?) and (pounds < 0) not in"
              + " (select distinct pounds < 0 from incoming)",
          !overlap.equals(Optional.of(Overlap.REPLACE)));
    }
  }

  /** A row that was skipped as bad may be the true copy of any entry. */
  private void pairCorrections() {
    Pairing.SAYS_MORE_OR_LESS.replace();
    if (job.findings().count(Count.REJECTED) == 0) {
      Pairing.CORRECTS_ITS_WEIGHT.replace();
      Pairing.CORRECTS_ITS_DATE.replace();
      Pairing.CORRECTS_ITS_PLACE.replace();
    }
  }

  private void spareWhatWasKeptBefore() {
    long kept =
        Sql.run(
            "delete from lacking where is_kept and case when " + NUMBERED + " then ? else ? end",
            missing.isEmpty(),
            overlap.isEmpty());
    if (kept > 0) {
      job.findings()
          .note(
              "The file lacks "
                  + Figures.count(kept, "entry", "entries")
                  + " that someone has chosen to keep. Such entries stay.");
    }
  }

  private static void keep(String which) {
    Sql.run(
        "with kept as (delete from lacking where %s returning mark) insert into keeping select distinct mark from kept where mark is not null"
            .formatted(which));
  }

  private static long count(String which) {
    return Sql.count("select count(*) from lacking where " + which);
  }

  private static String numbered(long count) {
    return Figures.count(count, "numbered entry", "numbered entries");
  }
}
