package org.fairshare.data.records.ledger;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Set;
import java.util.stream.Collectors;

/** Says which days and months a ledger covers. For a whole ledger it takes three index lookups. */
@Singleton
public class LedgerSpans {

  public LedgerSpan of(String bank, LocalDate today) {
    StoredLedgerDays days = new StoredLedgerDays(bank);
    return days.findLastDistributionUpTo(today)
        .or(() -> days.findLastUpTo(today))
        .map(through -> new LedgerSpan(through, PartMonths.find(days, YearMonth.from(today))))
        .orElse(LedgerSpan.EMPTY);
  }

  /** The months from the first to the last in which food of any type went out. */
  public Set<YearMonth> monthsWithDistributions(String bank, YearMonth first, YearMonth last) {
    return new StoredLedgerDays(bank)
        .monthsWithDistributions(first, last)
        .map(YearMonth::from)
        .collect(Collectors.toUnmodifiableSet());
  }
}
