package org.fairshare.data.files.imports.ledger;

import org.fairshare.data.core.support.Sql;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.domain.Figures;

/**
 * An imported entry that a person has corrected or deleted stays so, until its row says something
 * new.
 */
final class CorrectedEntries {
  private static final String EDITS =
      """
      change where change.bank = ?1
        and change.kind in ('donations', 'distributions', 'stock', 'adjustments', 'transfers')
      """;

  private static final String KEY = "kind, date, food_type, pounds, party, status, entry_no";

  /**
   * The first change of an imported entry has it as its file gave it. A typed one's has nothing.
   */
  private static final String SETTLE =
      """
      with first_edit as (
          select distinct on (record_id) record_id as id, rtrim(kind, 's') as kind, cast(before as jsonb) as was,
            bool_or(after is null) over (partition by record_id) as is_deleted
          from %1$s order by record_id, number),
        original as (
          select id, kind, cast(was ->> 'date' as date) as date, upper(was ->> 'foodType') as food_type, cast(was ->> 'pounds' as float8) as pounds,
            coalesce(was ->> 'agency', was ->> 'county', was ->> 'source') as party, upper(was ->> 'status') as status,
            was ->> 'entryNo' as entry_no, was ->> 'branch' as branch
          from first_edit
          where was is not null and (is_deleted or id in (
            select id from lacking
            union all (select id from entry where bank = ?1 and version > 1 except select id from overlapped)))),
        stored as materialized (
          select *, row_number() over (partition by key order by branch, id) as copy
          from (select id, date, branch, hash_record_extended(row(%2$s), 0) as key from original) hashed),
        file as (
          select *, row_number() over (partition by key order by branch, serial) as copy
          from (select serial, row_number, branch, hash_record_extended(row(%2$s), 0) as key
                from (select *, coalesce(agency, county, source) as party from arriving where date in (select date from stored)) near) hashed),
        paired as (
          insert into settled (serial, row_number, id)
          select serial, file.row_number, id from file join stored using (key, copy) where (file.branch = stored.branch) is not false
          returning id),
        no_longer_lacking as (delete from lacking where id in (select id from paired))
      select count(*) from paired
      """
          .formatted(EDITS, KEY);

  private CorrectedEntries() {}

  /** Takes each row that still has what a person corrected or deleted for stored already. */
  static void keep(ImportJob job) {
    long kept =
        Sql.exists("select from " + EDITS + " and before is not null", job.bank())
            ? Sql.count(SETTLE, job.bank())
            : 0;
    if (kept > 0) {
      job.findings()
          .note(
              "Kept as corrected or deleted by hand, since the file still has the old values: "
                  + Figures.count(kept, "entry", "entries")
                  + ". To change that, edit or add the entry yourself.");
    }
  }
}
