package org.fairshare.data.records.ledger;

/**
 * Says when an entry that was typed in or posted, and one from a file, may be the same load. The
 * rule is the same whichever comes first.
 */
public final class Copies {
  /** A load is often posted after a weekend. */
  public static final int MOST_DAYS_APART = 3;

  /** A typed weight is often the slip's, and the file's the scale's. */
  private static final double SLACK = 0.05;

  /**
   * Two numbers are two loads, and so are two agencies, branches, programs or donors. A donor's
   * code and a donor's name cannot be held against each other. Two counts of one day would be added
   * up, so they are alike whatever they weigh.
   */
  private static final String PAIRS =
      """
      select %%3$s,
        filed.date = typed.date and abs(filed.pounds - typed.pounds) <= 0.5 and (%3$s = %4$s) is not false as is_plain,
        abs(filed.date - typed.date) + 100 * abs(filed.pounds - typed.pounds) / greatest(abs(typed.pounds), 1) as distance
      from (select *, date + generate_series(-%1$s, %1$s) as day from %%1$s typed) typed
        join %%2$s filed on filed.kind = typed.kind and filed.food_type = typed.food_type and filed.date = typed.day
          and coalesce(filed.county, filed.source, '') = coalesce(typed.county, typed.source, '')
      where filed.status is not distinct from typed.status and filed.month_total is not true
        and case when typed.kind = 'stock' then filed.date = typed.date and filed.program is not distinct from typed.program
          else typed.pounds <> 0 and abs(filed.pounds - typed.pounds) <= %2$s * abs(typed.pounds) end
        and (filed.entry_no is null or typed.entry_no is null)
        and (filed.agency = typed.agency) is not false and (filed.branch = typed.branch) is not false
        and (filed.program = typed.program) is not false
        and (%3$s = %4$s or (filed.donor ~ '\\d') <> (typed.donor ~ '\\d')
          or (filed.donor !~ '\\d' and strpos(%3$s, %4$s) + strpos(%4$s, %3$s) > 0)) is not false
      """
          .formatted(MOST_DAYS_APART, SLACK, donorOf("filed"), donorOf("typed"));

  private Copies() {}

  /**
   * A query for the pairs that are alike. It has the given columns of {@code typed} and {@code
   * filed}, then {@code is_plain} for a pair that leaves no doubt, and its {@code distance}.
   */
  public static String pairs(String typed, String filed, String columns) {
    return PAIRS.formatted(typed, filed, columns);
  }

  private static String donorOf(String side) {
    return "regexp_replace(lower(" + side + ".donor), '\\W', '', 'g')";
  }
}
