package org.fairshare.data.files.imports.ledger;

import org.fairshare.data.core.support.Sql;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.domain.Figures;

/** Looks over a {@link LedgerComparison} for signs that the file is not what it is taken for. */
final class OverlapDoubts {
  private static final int MOST_DAYS_MOVED = 180;

  private static final String NUMBERS_USED_AGAIN =
      "select count(*) from leaving join staged using (serial) where abs(leaving.date -"
          + " staged.date) > ?";

  private static final String OPEN_PLEDGES =
      """
      select count(*) from entry join span using (kind, food_type)
      where bank = ? and status = 'PLEDGED' and not 'PLEDGED' = any(statuses)
        and date between date_trunc('month', first_date)::date and last_date
        and not exists (select from leaving where leaving.id = entry.id)
      """;

  private final ImportJob job;

  OverlapDoubts(ImportJob job) {
    this.job = job;
  }

  void askAboutNumbersUsedAgain() {
    long usedAgain =
        Sql.exists("select from replacing") ? Sql.count(NUMBERS_USED_AGAIN, MOST_DAYS_MOVED) : 0;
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

  void noteOpenPledges() {
    long pledges = Sql.count(OPEN_PLEDGES, job.bank());
    if (pledges > 0) {
      job.findings()
          .note(
              "These months have "
                  + Figures.count(pledges, "pledge", "pledges")
                  + " on record. A pledge stops counting once a receipt of its place and about its"
                  + " weight has come, or as its donor brings the pounds. Delete any other that has"
                  + " come.");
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
