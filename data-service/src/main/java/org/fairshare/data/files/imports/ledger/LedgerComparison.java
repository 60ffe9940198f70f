package org.fairshare.data.files.imports.ledger;

import java.util.List;
import java.util.stream.Collectors;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.tables.reading.Findings;

/**
 * Sets the staged rows beside the stored entries that they overlap. It leaves three temporary
 * relations: {@code arriving}, the rows to add; {@code leaving}, the entries to take out; and
 * {@code replacing}, which says which row takes which entry's place.
 */
final class LedgerComparison {
  /** An entry number, less the zeros and commas that a spreadsheet drops or adds. */
  static final String NUMBER = "ltrim(replace(entry_no, ',', ''), '0')";

  /**
   * A hash of 64 bits, which is far quicker than a digest of the row's text. An agency stands for
   * its county, so that an entry stays as it is when its agency has moved.
   */
  private static final String CONTENT =
      "hash_record_extended(row(kind, date, food_type, pounds, case when agency is null then county"
          + " end, agency, source, branch, status, program, entry_no, "
          + TextColumn.NAMES
          + "), 0)";

  private static final String SPANS =
      """
      create temporary table span on commit drop as
      with part as (
        select kind, food_type, status, branch, program, min(date) as first_date,
          max(case when month_total then (date + interval '1 month - 1 day')::date else date end) as last_date,
          bool_or(entry_no is not null) as has_numbers, bool_or(entry_no is null) as lacks_numbers
        from staged group by 1, 2, 3, 4, 5
      )
      select kind, food_type,
        min(min(first_date)) over whole as first_date, max(max(last_date)) over whole as last_date,
        bool_or(bool_or(has_numbers)) over whole as has_numbers,
        bool_or(bool_or(lacks_numbers)) over whole as lacks_numbers,
        bool_or(bool_or(branch is null)) over whole as lacks_branches,
        array_agg(distinct status) as statuses,
        (select array_agg(distinct branch) from part where branch is not null) as branches,
        (select array_agg(distinct program) from part where program is not null) as programs
      from part group by kind, food_type window whole as (partition by kind)
      """;

  /** Whether an entry, joined to the file's span, is one that the file could speak of. */
  static final String IN_THE_SPAN =
      """
      date between date_trunc('month', first_date)::date and last_date
        and (date >= first_date or month_total)
        and (status is null or status = any(statuses))
        and (branch is null or branches is null or branch = any(branches))
      and (program is null or programs is null or program = any(programs))
      """;

  private static final String OVERLAPPED =
      """
      create temporary table overlapped on commit drop as
      select id, %1$s as content, true as by_number, import_id
      from entry where bank = ? and (kind, %2$s) in (select kind, number from staged)
      union all
      select id, %1$s, false, import_id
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
      select serial, id, by_number
      from (select *, row_number() over (partition by content order by serial) as copy from hashed join uneven using (content)) file
        full join (select *, row_number() over (partition by content order by import_id is not null) as copy from overlapped join uneven using (content)) stored
        using (content, copy)
      where serial is null or id is null
      """
          .formatted(CONTENT);

  /**
   * The entries that no row equals. {@code by_number} says that the file has the entry's number.
   * {@link Removals} fills the last four columns.
   */
  private static final String LACKING =
      """
      create temporary table lacking on commit drop as
      select entry.*, county as county_in_file, by_number,
        false as is_gone, false as is_kept, false as is_exported_again, cast(null as text) as mark
      from entry join unmatched using (id) where bank = ?
      """;

  /** The imports of which the file has an entry, each with the series of files that it is in. */
  private static final String REPEATED =
      """
      create temporary table repeated on commit drop as
      select id, coalesce(series, id) as series from file_import
      where bank = ? and id in (
        select distinct import_id from overlapped where not exists (select from lacking where lacking.id = overlapped.id))
      """;

  /**
   * An entry whose number the file now has as a transfer, an adjustment or a skipped row, or the
   * other way round. Some systems number each kind from one, so the date or the weight must agree
   * too, and between a receipt and a shipment, both.
   */
  private static final String OF_ANOTHER_KIND_NOW =
      """
      insert into replacing (serial, row_number, id)
      select distinct on (stored.id) serial, row_number, stored.id
      from (select serial, row_number, kind, date, pounds, %1$s as number from arriving where ?
            union all select null, row_number, kind, date, pounds, number from set_aside) file
        join (select id, kind, date, pounds, %1$s as number from entry where bank = ? and import_id is not null) stored using (number)
      where stored.kind <> file.kind and not exists (select from overlapped where overlapped.id = stored.id)
        and case when array[stored.kind, file.kind] <@ array['donation', 'distribution', 'stock']
          then stored.date = file.date and abs(stored.pounds) = abs(file.pounds)
          else stored.date = file.date or (abs(stored.pounds) = abs(file.pounds) and abs(stored.date - file.date) <= 31) end
      """
          .formatted(NUMBER);

  private static final String LEAVING =
      """
      create temporary table leaving on commit drop as
      select entry.*, serial, row_number
      from entry join (select id, serial, row_number from replacing union all select id, null, null from lacking) going using (id)
      where bank = ?
      """;

  /** A blank cell does not clear what a person has typed. */
  private static final String KEEP_WHAT_WAS_TYPED =
      """
      update staged set branch = coalesce(staged.branch, typed.branch), donor = coalesce(staged.donor, typed.donor),
        program = coalesce(staged.program, typed.program),
        agency = coalesce(staged.agency, case when typed.county = staged.county then typed.agency end)
      from leaving typed where typed.serial = staged.serial and typed.import_id is null
      """;

  /** Nor does a file that has no column for programs clear those that an earlier one brought. */
  private static final String KEEP_THE_PROGRAMS =
      "update staged set program = was.program from leaving was where was.serial = staged.serial"
          + " and was.program is not null";

  private final ImportJob job;

  LedgerComparison(ImportJob job) {
    this.job = job;
  }

  /**
   * @param isMixed only a mixed ledger numbers all its kinds of entry in one series
   * @param knowsEveryNumber false if a bad row may have been any entry's
   */
  void compare(List<EntryType> negated, boolean isMixed, boolean knowsEveryNumber) {
    Removals removals = new Removals(job);
    TypedEntries typed = new TypedEntries(job);
    matchEqualRows(negated);
    CorrectedEntries.keep(job);
    boolean namesPrograms = namesPrograms();
    if (namesPrograms) {
      Pairing.HAS_ANOTHER_PROGRAM.replace();
    } else {
      Pairing.LACKS_ITS_PROGRAM.settle();
    }
    Pairing.BRINGS_ITS_NAME.replace();
    Pairing.LACKS_ITS_NAME.settle();
    Pairing.LACKS_ITS_BRANCH.settle();
    Pairing.HAS_ITS_NUMBER.replace();
    if (Sql.exists("select from entry where bank = ?", job.bank())) {
      Sql.run(OF_ANOTHER_KIND_NOW, isMixed, job.bank());
    }
    Sql.run(REPEATED, job.bank());
    typed.matchThePlain();
    removals.decide(knowsEveryNumber);
    typed.matchTheAnswered();
    if (removals.isUnattended()) {
      typed.keepTheTyped();
    }
    Sql.run("analyze replacing, lacking");
    Sql.run(LEAVING, job.bank());
    Sql.run("analyze leaving");
    if (Sql.exists("select from leaving where import_id is null")) {
      Sql.run(KEEP_WHAT_WAS_TYPED);
    }

    if (!namesPrograms && Sql.exists("select from leaving where program is not null")) {
      Sql.run(KEEP_THE_PROGRAMS);
    }
    typed.noteTheRest();
    OverlapDoubts doubts = new OverlapDoubts(job);
    doubts.noteOpenPledges();
    doubts.noteOneSidedTransfers();
    // The entry of a row that cannot be read yet only seems to be lacking.
    boolean isReadWhole =
        job.findings().skipsBadRows() || job.findings().count(Findings.Count.REJECTED) == 0;
    if (!removals.isUnattended()
        && isReadWhole
        && !typed.ask()
        && !removals.askAboutTheNumbered()) {
      // These come last, since their answer ends all asking.
      removals.askAboutTheRest();
      doubts.askAboutNumbersUsedAgain();
    }
  }

  private boolean namesPrograms() {
    return job.findings().columns().stream()
            .anyMatch(column -> LedgerColumns.PROGRAM.name().equals(column.field()))
        || Sql.exists("select from staged where program is not null");
  }

  private void matchEqualRows(List<EntryType> negated) {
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
          county, county_in_file, source, agency, branch, status, program, entry_no, %s from staged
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
    Sql.run(LACKING, job.bank());
    Sql.run("analyze lacking");
    for (String pairs : List.of("replacing", "settled")) {
      Sql.run(
          "create temporary table %s (serial integer, row_number integer, id text) on commit drop"
              .formatted(pairs));
    }
    Sql.run(
        "create temporary view arriving as select * from incoming"
            + " where not exists (select from settled where settled.serial = incoming.serial)"
            + (overlaps ? " and serial in (select serial from unmatched)" : ""));
  }
}
