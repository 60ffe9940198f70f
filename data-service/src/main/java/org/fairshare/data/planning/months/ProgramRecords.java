package org.fairshare.data.planning.months;

import java.time.YearMonth;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.fairshare.data.records.ledger.MonthlyPounds;
import org.fairshare.domain.forecast.Forecast;
import org.fairshare.domain.programs.Program;
import org.fairshare.domain.programs.ProgramHistory;

/**
 * What the ledger has of one program and food type. The fields are those of {@link MonthRecords}.
 *
 * @param pledged for the eleven months after this one
 */
record ProgramRecords(
    Program program,
    Map<String, Double> donated,
    Forecast forecast,
    MonthlyPounds receivedHistory,
    MonthlyPounds pledged,
    MonthLedger ledger,
    ProgramHistory byAgency,
    ProgramHistory byCounty) {
  /** With fewer, its food is a gift that may not come again. */
  private static final int LEAST_MONTHS_TO_FORECAST = 3;

  /**
   * A month in which only other food came brought the program nothing, so that one which has ended
   * is not expected for ever.
   *
   * @param known the months whose receipts are on record
   */
  static Forecast forecastOf(MonthlyPounds received, Set<YearMonth> known, YearMonth next) {
    NavigableMap<YearMonth, Double> months = new TreeMap<>(received.totals());
    if (months.tailMap(next.minusMonths(MonthReader.HISTORY_MONTHS)).size()
        < LEAST_MONTHS_TO_FORECAST) {
      return Forecast.from(Map.of(), next);
    }
    known.stream()
        .filter(months.firstKey()::isBefore)
        .forEach(month -> months.putIfAbsent(month, 0.0));
    return Forecast.from(months, next);
  }

  /** The month's records, with this program's food in place of the shared. */
  MonthRecords within(MonthRecords shared) {
    return MonthRecordsBuilder.builder(shared)
        .donated(donated)
        .forecast(forecast)
        .receivedHistory(receivedHistory)
        .ledger(ledger)
        .build();
  }
}
