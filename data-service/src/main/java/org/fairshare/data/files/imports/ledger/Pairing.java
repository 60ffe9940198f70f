package org.fairshare.data.files.imports.ledger;

import org.fairshare.data.core.support.Sql;
import org.fairshare.data.records.ledger.Copies;

/**
 * A way in which a row that is not stored can be an entry that the file lacks. Each row and each
 * entry is paired once at most.
 *
 * @param key the columns in which the two agree
 * @param order how the rows and the entries with one key are lined up
 * @param rows which rows take part
 * @param entries which entries take part
 * @param condition what else must hold between {@code file} and {@code stored}
 */
record Pairing(String key, String order, String rows, String entries, String condition) {
  /** The rows to store that have not taken an entry's place. */
  static final String SPARE_ROWS =
      "(select * from arriving where not exists (select from replacing where replacing.serial ="
          + " arriving.serial))";

  private static final String ANY = "true";
  private static final String LOAD =
      "kind, date, food_type, pounds, source, status, entry_no, coalesce(county_in_file, county)";
  private static final String NAME = "coalesce(agency, donor)";
  private static final String HAS_A_NAME = NAME + " is not null";
  private static final String HAS_NO_NAME = NAME + " is null";

  static final Pairing HAS_ANOTHER_PROGRAM =
      new Pairing(LOAD + ", branch, " + NAME, "program", ANY, ANY, ANY);
  static final Pairing LACKS_ITS_PROGRAM =
      new Pairing(LOAD + ", branch, " + NAME, "date", ANY, "program is not null", ANY);
  static final Pairing BRINGS_ITS_NAME =
      new Pairing(LOAD + ", branch", "date", HAS_A_NAME, HAS_NO_NAME, ANY);

  static final Pairing LACKS_ITS_NAME =
      new Pairing(LOAD + ", branch", "date", HAS_NO_NAME, HAS_A_NAME, ANY);

  static final Pairing LACKS_ITS_BRANCH =
      new Pairing(
          LOAD,
          NAME,
          "branch is null",
          "branch is not null",
          "(coalesce(file.agency, file.donor) is null or coalesce(file.agency, file.donor) ="
              + " coalesce(stored.agency, stored.donor))");

  static final Pairing HAS_ITS_NUMBER =
      new Pairing(
          "kind, " + LedgerComparison.NUMBER,
          "branch, pounds",
          "entry_no is not null",
          "by_number",
          ANY);

  private static final String SORT = "kind, food_type, status, month_total, ";
  private static final String PARTIES = "coalesce(agency, county, source), branch, donor, program";

  /** As when the export has gained its entry numbers. */
  static final Pairing SAYS_MORE_OR_LESS =
      new Pairing(
          SORT + "date, pounds, coalesce(county, source)",
          "agency, branch, donor",
          ANY,
          Removals.UNNUMBERED,
          "(file.agency = stored.agency and file.branch = stored.branch and file.donor ="
              + " stored.donor) is not false");

  /** In a file that repeats nothing, another weight may as well be the day's second load. */
  static final Pairing CORRECTS_ITS_WEIGHT =
      new Pairing(
          SORT + "date, " + PARTIES,
          "pounds",
          ANY,
          Removals.UNNUMBERED,
          "(is_exported_again and file.pounds * stored.pounds >= 0) or stored.month_total or"
              + " stored.kind = 'stock'");

  static final Pairing CORRECTS_ITS_DATE =
      new Pairing(
          SORT + "pounds, " + PARTIES,
          "date",
          ANY,
          Removals.UNNUMBERED + " and is_exported_again",
          "abs(file.date - stored.date) <= " + Copies.MOST_DAYS_APART);

  static final Pairing CORRECTS_ITS_PLACE =
      new Pairing(
          SORT + "date, pounds", PARTIES, ANY, Removals.UNNUMBERED + " and is_exported_again", ANY);

  private static final String PAIRS =
      """
      with stored as materialized (
          select *, row_number() over (partition by key order by is_kept, %2$s, id) as copy
          from (select *, hash_record_extended(row(%1$s), 0) as key from lacking where %4$s) hashed),
        file as (
          select *, row_number() over (partition by key order by %2$s, serial) as copy
          from (select *, hash_record_extended(row(%1$s), 0) as key from %6$s spare where %3$s) hashed
          where key in (select key from stored)),
        paired as (
          insert into %7$s (serial, row_number, id)
          select serial, file.row_number, id from file join stored using (key, copy) where %5$s
          returning id)
      delete from lacking where id in (select id from paired)
      """;

  /** Each such row takes its entry's place. */
  void replace() {
    pairInto("replacing");
  }

  /** Each such row is stored already, and its entry stays as it is. */
  void settle() {
    pairInto("settled");
  }

  private void pairInto(String table) {
    if (Sql.exists("select from lacking where " + entries)) {
      Sql.run(PAIRS.formatted(key, order, rows, entries, condition, SPARE_ROWS, table));
    }
  }
}
