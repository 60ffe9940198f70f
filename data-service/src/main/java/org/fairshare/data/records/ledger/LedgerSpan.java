package org.fairshare.data.records.ledger;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How far a food bank's ledger reaches.
 *
 * @param through the day of the last distribution up to today, else that of the last receipt, else
 *     null
 * @param partMonths ended months that the ledger covers only in part, so that history and forecasts
 *     must leave them out
 */
public record LedgerSpan(@Nullable LocalDate through, Set<YearMonth> partMonths) {
  public static final LedgerSpan EMPTY = new LedgerSpan(null, Set.of());

  public LedgerSpan {
    partMonths = Set.copyOf(partMonths);
  }
}
