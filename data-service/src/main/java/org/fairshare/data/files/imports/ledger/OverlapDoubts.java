package org.fairshare.data.files.imports.ledger;

import java.util.Optional;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.domain.Figures;
import org.fairshare.tables.reading.Findings;

/**
 * Looks over a {@link LedgerComparison} for signs that the file is not what replacing takes it for.
 */
final class OverlapDoubts {
  private static final int MOST_REMOVED_UNASKED = 20;
  private static final int MOST_DAYS_MOVED = 180;
  private static final String KEEP_OR_REMOVE =
      "Look for a stray date. Then give overlap=add to keep all that is stored, or overlap=replace"
          + " to remove them.";

  /** A file for another county, one with a backdated row, or one of corrections alone. */
  private static final String UNCOVERED =
      """
      select count(*) from leaving where not by_number and (
        date not in (select distinct date from staged)
        or coalesce(agency, county, source, branch, '') not in (
          select distinct place from staged, unnest(array[agency, county_in_file, coalesce(county, source, branch, '')]) place
          where place is not null)
        or (pounds > 0 and kind in ('donation', 'distribution') and kind not in (select distinct kind from incoming where pounds >= 0)))
      """;

  /** Totals of months and entries of days stand for the same food, but are not one for one. */
  private static final String OF_THE_OTHER_GRAIN =
      """
      select count(*) from leaving
        join (select kind, bool_or(month_total) is true as has_totals from staged group by 1) file using (kind)
      where not by_number and (month_total is true) <> has_totals
      """;

  private static final String IN_EMPTY_MONTHS =
      """
      select count(*) from leaving
      where not by_number and date_trunc('month', date) not in (select distinct date_trunc('month', date) from staged)
      """;

  private static final String NUMBERS_USED_AGAIN =
      """
      select count(*)
      from (select kind, %1$s as number, min(date) as date from leaving where by_number group by 1, 2) stored
        join (select kind, %1$s as number, date from arriving) file using (kind, number)
      where abs(stored.date - file.date) > ?
      """
          .formatted(LedgerComparison.NUMBER);

  private static final String OPEN_PLEDGES =
      """
      select count(*) from entry join span using (kind, food_type)
      where bank = ? and status = 'PLEDGED' and not 'PLEDGED' = any(statuses)
        and date between date_trunc('month', first_date)::date and last_date
        and not exists (select from leaving where leaving.id = entry.id)
      """;

  private static final String STORED_IN_THE_SPAN =
      "select count(*) from entry join span using (kind, food_type) where bank = ? and "
          + LedgerComparison.IN_THE_SPAN;

  private static final String NUMBERED_AND_NOT_IN_THE_FILE =
      STORED_IN_THE_SPAN
          + """
          and entry_no is not null and import_id is not null
          and not exists (select from overlapped where overlapped.id = entry.id)
          and not exists (select from leaving where leaving.id = entry.id)
          """;
  private final ImportJob job;

  OverlapDoubts(ImportJob job) {
    this.job = job;
  }

  /** A true re-export repeats some of what is stored, and lacks little of it. */
  void askBeforeRemoving(long restingOnOneDate) {
    if (job.findings().count(Findings.Count.REMOVED) + job.findings().count(Findings.Count.CHANGED)
        == 0) {
      return;
    }
    reasonToAsk(restingOnOneDate)
        .ifPresent(reason -> job.findings().problem(reason, KEEP_OR_REMOVE));
    long usedAgain = Sql.count(NUMBERS_USED_AGAIN, MOST_DAYS_MOVED);
    if (usedAgain > 0) {
      job.findings()
          .problem(
              "has "
                  + Figures.number((double) usedAgain)
                  + " entry numbers that are stored with dates over "
                  + MOST_DAYS_MOVED
                  + " days away",
              "If your system uses numbers again, skip that column. If these are the same entries,"
                  + " give overlap=replace.");
    }
  }

  private Optional<String> reasonToAsk(long restingOnOneDate) {
    Findings findings = job.findings();
    long removed = findings.count(Findings.Count.REMOVED);
    if (removed == 0) {
      return Optional.empty();
    }
    if (findings.skippedRows().size() > 0) {
      return Optional.of(
          "would remove "
              + entries(removed)
              + " of its dates, and its skipped rows may stand for them");
    }
    long otherGrain = Sql.count(OF_THE_OTHER_GRAIN);
    if (otherGrain > 0) {
      return Optional.of(
          "would remove "
              + entries(otherGrain)
              + " of its months, since a month's total and the entries of its days would count"
              + " twice");
    }
    long uncovered = Sql.count(UNCOVERED);
    if (uncovered > (findings.count(Findings.Count.UNCHANGED) == 0 ? 0 : MOST_REMOVED_UNASKED)) {
      return Optional.of(
          "would replace its span of dates, and so remove "
              + entries(uncovered)
              + " for which it has nothing alike");
    }
    if (restingOnOneDate > 0) {
      return Optional.of(
          "would remove "
              + entries(restingOnOneDate)
              + " only because its first or its last date reaches so far");
    }
    long inEmptyMonths = Sql.count(IN_EMPTY_MONTHS);
    return inEmptyMonths == 0
        ? Optional.empty()
        : Optional.of(
            "would remove " + entries(inEmptyMonths) + " of months in which it has no row");
  }

  private static String entries(long count) {
    return Figures.count(count, "entry", "entries");
  }

  void noteWhatMayCountTwice() {
    long byHand =
        Sql.count("select count(*) from unmatched where not by_number and not is_imported");
    if (byHand > 0) {
      job.findings()
          .note(
              byHand
                  + " entries on these dates were entered one by one, and are not in the file. They"
                  + " stay.");
    }
    long pledges = Sql.count(OPEN_PLEDGES, job.bank());
    if (pledges > 0) {
      job.findings()
          .note(
              pledges
                  + " pledges of these months still count as supply, unless they have no entry"
                  + " number and a receipt of the same place and weight. Delete any others that"
                  + " this file has as received.");
    }
  }

  /** An entry that was deleted in the other system would otherwise count on without a word. */
  void noteNumbersThatTheFileLacks() {
    // The second count is slow, and the first shows when there is nothing for it to find.
    if (Sql.count(STORED_IN_THE_SPAN, job.bank())
        <= job.findings().count(Findings.Count.UNCHANGED)) {
      return;
    }
    long lacking = Sql.count(NUMBERED_AND_NOT_IN_THE_FILE, job.bank());
    if (lacking > 0) {
      job.findings()
          .note(
              "The file lacks "
                  + Figures.count(lacking, "numbered entry", "numbered entries")
                  + " of its dates. Such entries stay. To take one out, send its row again with the"
                  + " Status void, or delete it.");
    }
  }

  void noteOneSidedTransfers() {
    long pounds =
        Sql.count("select coalesce(round(sum(pounds)), 0) from incoming where kind = 'transfer'");
    if (pounds != 0) {
      job.findings()
          .note(
              "The transfers %s %s more than they %s. That is right only for food that is on the road, or that changed hands with another food bank."
                  .formatted(
                      pounds < 0 ? "take out" : "bring in",
                      Figures.wholePounds((double) Math.abs(pounds)),
                      pounds < 0 ? "bring in" : "take out"));
    }
  }
}
