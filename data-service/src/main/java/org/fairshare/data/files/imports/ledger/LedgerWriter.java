package org.fairshare.data.files.imports.ledger;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import jakarta.persistence.Tuple;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.records.editing.Edit;
import org.fairshare.data.records.ledger.ActualsPublisher;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.hibernate.exception.ConstraintViolationException;

/** Stores a compared file in the ledger, and takes it out again. */
@Singleton
public class LedgerWriter {
  private static final String FROM_THE_FILE =
      "kind, date, month_total, food_type, pounds, county, agency, source, branch, status,"
          + " program, entry_no, "
          + TextColumn.NAMES;
  static final String COLUMNS =
      "bank, id, " + FROM_THE_FILE + ", version, changed_by, changed_at, import_id";
  private static final int MANY_ROWS = 50_000;
  private static final String FOREIGN_KEY_VIOLATION = "23503";

  private static final String INSERT =
      """
      insert into entry (%s)
      select ?, concat(?, '-', serial), %s, 1, ?, ?, ?
      from arriving
      """
          .formatted(COLUMNS, FROM_THE_FILE);

  private static final String SET_BEHIND =
      """
      insert into replaced_entry (%1$s, replaced_by, copy_id)
      select %1$s, ?1, case when import_id is null then concat(?1, '-', serial) end from leaving
      """
          .formatted(COLUMNS);

  private static final String REMEMBER_KEPT =
      """
      insert into kept_entry
      select distinct ?1, coalesce((select min(series) from repeated), ?2), mark, ?2 from keeping
      on conflict do nothing
      """;

  private static final String RECORD_SPANS =
      """
      insert into import_span
      select ?, kind, food_type, first_date, last_date, coalesce(written, 0)
      from span left join (select kind, food_type, count(*) as written from arriving group by 1, 2) counted using (kind, food_type)
      """;

  private static final String LATER_OVERLAP =
      """
      select coalesce(max(later.import_id), 0)
      from import_span own join import_span later using (kind, food_type) join file_import on file_import.id = later.import_id
      where own.import_id = ? and later.import_id > own.import_id and bank = ? and undone_at is null
        and later.first_date <= own.last_date and own.first_date <= later.last_date
      """;

  /** No foreign key guards the county, since an agency's may be outside the food bank. */
  private static final String IN_A_DELETED_COUNTY =
      """
      select count(*) from replaced_entry back where replaced_by = ? and county is not null and agency is null
        and not exists (select from place where (place.bank, place.id) = (back.bank, back.county))
      """;

  private final ActualsPublisher actuals;

  LedgerWriter(ActualsPublisher actuals) {
    this.actuals = actuals;
  }

  /** Returns the months whose distributions have changed. */
  Set<Period> store(Edit edit) {
    Long id = requireNonNull(edit.importId());
    Set<Period> touched = new HashSet<>(distributionMonths("arriving where true"));
    touched.addAll(distributionMonths("leaving where true"));
    Sql.run(SET_BEHIND, id);
    Sql.run("delete from entry where bank = ? and id in (select id from leaving)", edit.bank());
    // The checks of what entries name keep their plans, which may be from when there were few
    // agencies.
    Sql.run("discard plans");
    long written =
        Sql.run(INSERT, edit.bank(), id, edit.author(), edit.time().atOffset(ZoneOffset.UTC), id);
    Sql.run(RECORD_SPANS, id);
    if (written > MANY_ROWS) {
      // Or the sums that follow are planned for the few entries that the food bank had before.
      Sql.run("analyze (skip_locked) entry");
    }
    return touched;
  }

  /** Ten years of totals take a while, and people seldom post to them, so this needs no lock. */
  void totalEarlierMonths(Edit edit, Set<Period> touched) {
    touched.stream()
        .filter(period -> isEarlier(edit, period))
        .forEach(period -> actuals.publish(edit, period));
  }

  /** In the last step: the recent months, and again those that people have posted to meanwhile. */
  void totalTheRest(Edit edit, Set<Period> touched) {
    Set<Period> byHand = new HashSet<>(distributionMonths("entry_by_hand where true"));
    touched.stream()
        .filter(period -> !isEarlier(edit, period) || byHand.contains(period))
        .forEach(period -> actuals.publish(edit, period));
  }

  private static boolean isEarlier(Edit edit, Period period) {
    return period
        .month()
        .isBefore(YearMonth.from(edit.time().atOffset(ZoneOffset.UTC)).minusMonths(1));
  }

  /** Notes what the next file of the same export need not ask, even if this one changes nothing. */
  void remember(Edit edit) {
    Long id = requireNonNull(edit.importId());
    Sql.run("update file_import set series = (select min(series) from repeated) where id = ?", id);
    Sql.run(REMEMBER_KEPT, edit.bank(), id);
  }

  /** Refuses if that would lose something that was done since. */
  public void undo(Edit edit, long id) {
    long later = Sql.count(LATER_OVERLAP, id, edit.bank());
    if (later > 0) {
      throw new Refusal(
          ErrorCode.CANNOT_UNDO,
          "Import "
              + later
              + " came later and covers some of the same dates. Undo that one first.");
    }
    Set<Period> touched =
        new HashSet<>(
            distributionMonths("entry where bank = ? and import_id = ?", edit.bank(), id));
    touched.addAll(distributionMonths("replaced_entry where replaced_by = ?", id));
    long written =
        Sql.count(
            "select coalesce(sum(entries_written), 0) from import_span where import_id = ?", id);
    long intact =
        Sql.run(
            "delete from entry where bank = ? and import_id = ? and version = 1", edit.bank(), id);
    if (intact < written) {
      throw new Refusal(
          ErrorCode.CANNOT_UNDO,
          (written - intact)
              + " of that import's entries have been changed, replaced or deleted since. Import a"
              + " corrected file instead.");
    }
    restoreReplaced(id);
    Sql.run("delete from kept_entry where bank = ? and import_id = ?", edit.bank(), id);
    touched.forEach(period -> actuals.publish(edit, period));
  }

  private static void restoreReplaced(long id) {
    if (Sql.count(IN_A_DELETED_COUNTY, id) > 0) {
      throw deletedPlace();
    }
    try {
      Sql.run(
          "with back as (delete from replaced_entry where replaced_by = ? returning *) insert into entry (%1$s) select %1$s from back"
              .formatted(COLUMNS),
          id);
    } catch (ConstraintViolationException e) {
      if (FOREIGN_KEY_VIOLATION.equals(e.getSQLState())) {
        throw deletedPlace();
      }
      throw e;
    }
  }

  private static Refusal deletedPlace() {
    return new Refusal(
        ErrorCode.CANNOT_UNDO,
        "The entries that would come back name a place, an agency or a program that has been"
            + " deleted. Add it again first.");
  }

  private static List<Period> distributionMonths(String fromWhere, Object... values) {
    return Sql.list(
            Tuple.class,
            "select distinct date, food_type from " + fromWhere + " and kind = 'distribution'",
            values)
        .stream()
        .map(
            row ->
                new Period(
                    YearMonth.from(row.get(0, LocalDate.class)),
                    FoodType.valueOf(row.get(1, String.class))))
        .toList();
  }
}
