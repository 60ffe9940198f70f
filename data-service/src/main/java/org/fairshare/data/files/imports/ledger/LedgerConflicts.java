package org.fairshare.data.files.imports.ledger;

import static java.util.Objects.requireNonNull;

import org.fairshare.data.core.support.Sql;
import org.fairshare.data.files.imports.job.LastStep;
import org.fairshare.data.records.editing.Edit;
import org.fairshare.data.records.ledger.Copies;

/**
 * Tells whether what people have changed during a ledger's import could have altered its outcome.
 * It leaves the temporary table {@code entry_by_hand}, with each changed entry as it was and as it
 * is.
 */
final class LedgerConflicts {
  private static final String ENTRIES =
      """
      create temporary table entry_by_hand on commit drop as
      select record_id as id, before is not null as existed, rtrim(kind, 's') as kind, date, upper("foodType") as food_type,
        pounds, county, agency, source, branch, upper(status) as status, donor, "entryNo" as entry_no, program
      from %s, unnest(array[before, after]) side,
        jsonb_to_record(cast(side as jsonb)) as given (date date, "foodType" text, pounds float8, county text,
          agency text, source text, branch text, status text, donor text, "entryNo" text, program text)
      where side is not null and %s
      """
          .formatted(LastStep.CHANGES_BY_HAND, LastStep.IS_OF_AN_ENTRY);

  /** The rows may name a place that is gone, and one that the file adds may be there by now. */
  private static final String OF_PLACES =
      """
      select from %s where kind in ('counties', 'branches', 'sources', 'agencies', 'programs')
        and (after is null or exists (select from change where import_id = ?))
      """
          .formatted(LastStep.CHANGES_BY_HAND);

  private static final String COMPARED =
      """
      select from (select id from overlapped union all select id from leaving union all select id from settled) compared
      where id in (select id from entry_by_hand where existed)
      """;

  private static final String WITH_A_ROWS_NUMBER =
      """
      select from (select number from staged union all select number from set_aside) file
      where number in (select %s from entry_by_hand where entry_no is not null)
      """
          .formatted(LedgerComparison.NUMBER);

  private static final String LIKE_A_ROW = Copies.pairs("entry_by_hand", "incoming", "typed.id");

  private LedgerConflicts() {}

  static boolean existWith(Edit edit) {
    boolean hasEntries = Sql.run(ENTRIES) > 0;
    if (hasEntries) {
      Sql.run("analyze entry_by_hand");
    }
    return Sql.exists(OF_PLACES, requireNonNull(edit.importId()))
        || (hasEntries
            && (Sql.exists(COMPARED) || Sql.exists(WITH_A_ROWS_NUMBER) || Sql.exists(LIKE_A_ROW)));
  }
}
