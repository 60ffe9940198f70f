package org.fairshare.data.records.ledger;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.NavigableMap;
import java.util.Optional;

/** The days on which one food bank received or distributed food of any type. */
interface LedgerDays {
  Optional<LocalDate> findLastUpTo(LocalDate day);

  Optional<LocalDate> findFirstFrom(LocalDate day);

  /** The pounds moved, by day of the month. It reads every entry of the month. */
  NavigableMap<Integer, Double> poundsIn(YearMonth month);
}
