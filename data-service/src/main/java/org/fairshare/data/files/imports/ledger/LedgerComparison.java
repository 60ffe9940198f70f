package org.fairshare.data.files.imports.ledger;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.files.imports.job.ImportJob;

/**
 * Sets the staged rows beside the stored entries that they overlap. It leaves two temporary
 * relations: {@code arriving}, the rows to add, and {@code leaving}, the entries to take out.
 */
final class LedgerComparison {
  /** An entry number, less the zeros and commas that a spreadsheet drops or adds. */
  static final String NUMBER = "ltrim(replace(entry_no, ',', ''), '0')";

  /** Whether a file stands for all of its dates, or only adds what is not stored yet. */
  enum Overlap {
    REPLACE,
    ADD
  }

  /**
   * A hash of 64 bits, which is far quicker than a digest of the row's text. An agency stands for
   * its county, so that an entry stays as it is when its agency has moved.
   */
  private static final String CONTENT =
      "hash_record_extended(row(kind, date, food_type, pounds, case when agency is null then county"
          + " end, agency, source, branch, status, entry_no, "
          + TextColumn.NAMES
          + "), 0)";

  private static final String SPANS =
      """
      create temporary table span on commit drop as
      with part as (
        select kind, food_type, status, branch, min(date) as first_date,
          max(case when month_total then (date + interval '1 month - 1 day')::date else date end) as last_date,
          bool_or(entry_no is not null) as has_numbers
        from staged group by 1, 2, 3, 4
      )
      select kind, food_type,
        min(min(first_date)) over whole as first_date, max(max(last_date)) over whole as last_date,
        bool_or(bool_or(has_numbers)) over whole as has_numbers,
        array_agg(distinct status) as statuses,
        (select array_agg(distinct branch) from part where branch is not null) as branches
      from part group by kind, food_type window whole as (partition by kind)
      """;

  /** Whether an entry, joined to the file's span, is one that the file could speak of. */
  static final String IN_THE_SPAN =
      """
      date between date_trunc('month', first_date)::date and last_date
        and (date >= first_date or month_total)
        and (status is null or status = any(statuses))
        and (branch is null or branches is null or branch = any(branches))
      """;

  /** What was typed in by hand can match a row of the file, but only its number can replace it. */
  private static final String OVERLAPPED =
      """
      create temporary table overlapped on commit drop as
      select id, %1$s as content, true as by_number, import_id is not null as is_imported
      from entry where bank = ? and (kind, %2$s) in (select kind, number from staged)
      union all
      select id, %1$s, false, import_id is not null
      from entry join span using (kind, food_type)
      where bank = ? and (entry_no is null or not has_numbers) and %3$s
      """
          .formatted(CONTENT, NUMBER, IN_THE_SPAN);

  /**
   * Equal rows are numbered, so that two in the file need two in the ledger. Most contents are as
   * common in one as in the other, and need no numbering.
   */
  private static final String PAIRS =
      """
      create temporary table unmatched on commit drop as
      with hashed as materialized (select serial, %s as content from incoming),
        uneven as materialized (
          select content from (select content, 1 as side from hashed union all select content, -1 from overlapped) both_sides
          group by content having sum(side) <> 0)
      select serial, id, by_number, is_imported
      from (select *, row_number() over (partition by content order by serial) as copy from hashed join uneven using (content)) file
        full join (select *, row_number() over (partition by content order by is_imported) as copy from overlapped join uneven using (content)) stored
        using (content, copy)
      where serial is null or id is null
      """
          .formatted(CONTENT);

  /**
   * Pairs the rows and entries that are left over and differ only in that one of them lacks its
   * agency or donor. Its arguments are a name for the pairs, and a condition for each side.
   */
  private static final String SAME_BUT_FOR_A_NAME =
      """
      create temporary table %1$s on commit drop as
      select serial, id
      from (select serial, content, row_number() over (partition by content order by serial) as copy
            from (select serial, md5(row(%4$s, coalesce(county_in_file, county))::text)::uuid as content
                  from incoming join unmatched using (serial) where %2$s) hashed) file
        join (select id, content, row_number() over (partition by content order by id) as copy
              from (select id, md5(row(%4$s, county)::text)::uuid as content
                    from entry join unmatched using (id) where bank = ? and %3$s) hashed) stored
        using (content, copy)
      """;

  /**
   * An entry whose number the file now has as a transfer, an adjustment or a skipped row, or the
   * other way round. Some systems number each kind from one, so the date or the weight must agree
   * too, and between a receipt and a shipment, both.
   */
  private static final String OF_ANOTHER_KIND_NOW =
      """
      insert into unmatched (id, by_number, is_imported)
      select distinct stored.id, true, true
      from (select kind, date, pounds, %1$s as number from arriving where ?
            union all select kind, date, pounds, %1$s from set_aside) file
        join (select id, kind, date, pounds, %1$s as number from entry where bank = ? and import_id is not null) stored using (number)
      where stored.kind <> file.kind and not exists (select from overlapped where overlapped.id = stored.id)
        and case when array[stored.kind, file.kind] <@ array['donation', 'distribution', 'stock']
          then stored.date = file.date and abs(stored.pounds) = abs(file.pounds)
          else stored.date = file.date or (abs(stored.pounds) = abs(file.pounds) and abs(stored.date - file.date) <= 31) end
      """
          .formatted(NUMBER);

  private static final String NAMELESS_COLUMNS =
      "kind, date, food_type, pounds, source, branch, status, entry_no";
  private static final String HAS_A_NAME = "coalesce(agency, donor) is not null";
  private static final String HAS_NO_NAME = "coalesce(agency, donor) is null";
  private final ImportJob job;

  LedgerComparison(ImportJob job) {
    this.job = job;
  }

  /** Only a mixed ledger numbers all its kinds of entry in one series. */
  void compare(List<EntryType> negated, boolean isMixed) {
    Optional<Overlap> overlap = job.answers().option("overlap", Overlap.class);
    Sql.run("set local work_mem = '128MB'");
    // Statistics lag behind a food bank that has just grown, and a nested loop would then run for
    // hours.
    Sql.run("set local enable_nestloop = off");
    Sql.run("set local jit = off");
    Sql.run("analyze staged");
    Sql.run(
        """
        create temporary view incoming as
        select serial, row_number, kind, date, month_total, food_type,
          case when entry_type = any('{%s}') then 0 - pounds else 0 + pounds end as pounds,
          county, county_in_file, source, agency, branch, status, entry_no, %s from staged
        """
            .formatted(
                negated.stream().map(EntryType::name).collect(Collectors.joining(",")),
                TextColumn.NAMES));
    Sql.run(SPANS);
    boolean overlaps = Sql.run(OVERLAPPED, job.bank(), job.bank()) > 0;
    // With nothing to match, which is so for a food bank's first and largest file, every row is
    // new.
    Sql.run(overlaps ? PAIRS : PAIRS + " limit 0");
    Sql.run("analyze unmatched");
    pairAcrossNames();
    Sql.run(
        "create temporary view arriving as select * from incoming"
            + (overlaps ? " where serial in (select serial from unmatched)" : ""));
    if (Sql.exists("select from entry where bank = ?", job.bank())) {
      Sql.run(OF_ANOTHER_KIND_NOW, isMixed, job.bank());
    }
    Sql.run(
        "create temporary table leaving on commit drop as select entry.*, by_number from entry join"
            + " unmatched using (id) where bank = ? and (by_number or (is_imported and ?))",
        job.bank(),
        !overlap.equals(Optional.of(Overlap.ADD)));
    Sql.run("analyze leaving");
    long restingOnOneDate = new StrayDates(job).spareAndCount();
    new LedgerPreview(job.findings()).fill();
    OverlapDoubts doubts = new OverlapDoubts(job);
    doubts.noteWhatMayCountTwice();
    doubts.noteNumbersThatTheFileLacks();
    doubts.noteOneSidedTransfers();
    if (overlap.isEmpty()) {
      doubts.askBeforeRemoving(restingOnOneDate);
    }
  }

  /**
   * A row that brings an entry its agency or donor replaces it, as if by number. A row that lacks
   * the agency of a stored entry leaves that entry as it is.
   */
  private void pairAcrossNames() {
    String anyEntries = Sql.count("select count(id) from unmatched") == 0 ? " limit 0" : "";
    Sql.run(
        SAME_BUT_FOR_A_NAME.formatted("completed", HAS_A_NAME, HAS_NO_NAME, NAMELESS_COLUMNS)
            + anyEntries,
        job.bank());
    Sql.run("analyze completed");
    Sql.run("update unmatched set by_number = true where id in (select id from completed)");
    Sql.run(
        SAME_BUT_FOR_A_NAME.formatted("kept", HAS_NO_NAME, "agency is not null", NAMELESS_COLUMNS)
            + anyEntries,
        job.bank());
    Sql.run("delete from unmatched where id in (select id from kept)");
    Sql.run("delete from unmatched where serial in (select serial from kept)");
  }
}
